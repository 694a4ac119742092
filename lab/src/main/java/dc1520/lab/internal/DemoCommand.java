package dc1520.lab.internal;

import dc1520.launcher.cli.internal.StopSignal;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.simulation.internal.FreightPlanner;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the whole system on this machine. */
@Command(name = "demo", description = "Run the whole system on loopback, against a simulated railway, until stopped.")
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--line", paramLabel = "DIR", description = "The line folder. Default: examples/demo.")
    private Path line = Path.of(System.getProperty("dc.home", "."), "examples", "demo");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Where to keep data between runs. Default: a folder for the line under data/.")
    private @Nullable Path data;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The HTTP port; 0 picks a free one. Default: ${DEFAULT-VALUE}.")
    private int port = 8080;

    @Option(
            names = "--speed",
            paramLabel = "X",
            description = "Railway seconds in a real second, 0.1 to 600. Default: 1.")
    private double speed = 1;

    @Option(
            names = "--history",
            paramLabel = "HOURS",
            description = "Hours simulated before a first start, 0 to 24. Default: 3.")
    private double history = 3;

    @Option(
            names = "--freight",
            paramLabel = "N",
            description = "Freight trains a day that no timetable has, 0 to " + FreightPlanner.MOST_TRAINS
                    + ". Default: ${DEFAULT-VALUE}.")
    private int freight = 24;

    @Override
    public Integer call() {
        require(port >= 0 && port <= 65_535, "--port must be from 0 to 65535");
        require(speed >= 0.1 && speed <= 600, "--speed must be from 0.1 to 600");
        require(history >= 0 && history <= 24, "--history must be from 0 to 24");
        require(
                freight >= 0 && freight <= FreightPlanner.MOST_TRAINS,
                "--freight must be from 0 to " + FreightPlanner.MOST_TRAINS);
        PrintWriter err = spec.commandLine().getErr();
        DemoSettings settings = new DemoSettings(
                line,
                Optional.ofNullable(data),
                port,
                speed,
                Duration.ofMinutes(Math.round(history * 60)),
                Optional.empty(),
                Set.of(),
                err::println,
                freight);
        try (StopSignal stop = new StopSignal(err);
                Demo demo = Demo.start(settings)) {
            if (!stop.asked()) {
                welcome(demo);
                err.println("Ctrl-C stops it. The data is kept for the next run.");
            }
            stop.await();
        }
        return 0;
    }

    private void welcome(Demo demo) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(demo.railway().line().name() + " is running, simulated, at " + demo.url());
        if (demo.firstStart()) {
            demo.passwords().forEach((login, password) -> out.printf("  %-10s  %s%n", login, password));
        }
        out.println("The passwords are kept in " + demo.accountsFile());
        out.flush();
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
