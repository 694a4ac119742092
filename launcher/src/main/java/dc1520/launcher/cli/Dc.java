package dc1520.launcher.cli;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.CannotRun;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit 0 is success, 1 a finding or bad input, and 2 bad usage. */
@Command(
        name = "dc",
        description = "Dispatcher centralization for 1520 mm railways.",
        footer = "%n'dc test' runs every check and test of a source checkout.",
        version = "dc 0.1.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            DemoCommand.class,
            ServerCommand.class,
            GatewayCommand.class,
            FieldCommand.class,
            InitCommand.class,
            CheckCommand.class,
            RoutesCommand.class,
            TimetableCommand.class,
            SimulateCommand.class,
            AccountCommand.class,
            JournalCommand.class,
            BenchCommand.class
        })
public final class Dc {
    private Dc() {}

    public static void main(String[] arguments) {
        System.exit(run(utf8(System.out), utf8(System.err), arguments));
    }

    /** Runs one command line and gives its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int exit = new CommandLine(new Dc())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> explain(failure, err))
                .execute(arguments);
        out.flush();
        err.flush();
        return exit;
    }

    private static int explain(Exception failure, PrintWriter err) throws Exception {
        if (failure instanceof BadInput) {
            err.println(failure.getMessage());
        } else if (failure instanceof CannotRun) {
            err.println("dc: " + failure.getMessage());
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            err.println("dc: cannot use " + cause.getMessage() + " (" + words(cause) + ")");
        } else {
            throw failure;
        }
        return 1;
    }

    /** AccessDeniedException becomes "access denied". */
    private static String words(Throwable cause) {
        String name = cause.getClass().getSimpleName().replace("Exception", "");
        return name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }
}
