package dc1520.launcher.cli;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.text.internal.ControlCharacters;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;

/** Runs a command line, and turns the failures that a user can mend into a message and exit code 1. */
final class Invocation {
    static final String VERSION = "dc 0.1.0";

    private Invocation() {}

    static int onConsole(CommandLine parser, String... arguments) {
        return run(parser, utf8(System.out), utf8(System.err), arguments);
    }

    static int run(CommandLine parser, PrintWriter out, PrintWriter err, String... arguments) {
        for (int index = 0; index < arguments.length; index++) {
            Optional<String> complaint = ControlCharacters.complaint(arguments[index]);
            if (complaint.isPresent()) {
                err.println("dc: argument " + (index + 1) + " " + complaint.get());
                err.flush();
                return CommandLine.ExitCode.USAGE;
            }
        }
        int exit = parser.setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((failure, failed, parsed) -> explain(failure, err))
                .execute(arguments);
        out.flush();
        err.flush();
        return exit;
    }

    /** Picocli passes these settings on only to the subcommands that are there already. */
    static CommandLine configured(CommandLine parser) {
        return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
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
