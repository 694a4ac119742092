package dc1520.launcher.cli;

import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit 0 is success, 1 a finding or bad input, and 2 bad usage. */
@Command(
        name = "dc",
        description = "Dispatcher centralization for 1520 mm railways.",
        footer = "%nIn a source checkout, 'dc test' runs every check and test, and 'dc package' builds the archives.",
        version = Invocation.VERSION,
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
            SecretsCommand.class,
            AccountCommand.class,
            JournalCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            BenchCommand.class,
            ChaosCommand.class
        })
public final class Dc {
    Dc() {}

    public static void main(String[] arguments) {
        System.exit(Invocation.onConsole(new Dc(), arguments));
    }

    /** Runs one command line and gives its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return Invocation.run(new Dc(), out, err, arguments);
    }
}
