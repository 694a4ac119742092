package dc1520.launcher.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of the gateway's own archive, which has no other command. */
@Command(
        name = "dc",
        description = "The gateway of DC 1520. The other commands are in the full archive.",
        version = Invocation.VERSION,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = GatewayCommand.class)
final class GatewayDc {
    private GatewayDc() {}

    public static void main(String[] arguments) {
        System.exit(Invocation.onConsole(parser(), arguments));
    }

    static CommandLine parser() {
        return Invocation.configured(new CommandLine(new GatewayDc()));
    }
}
