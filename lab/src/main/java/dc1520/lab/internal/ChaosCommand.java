package dc1520.lab.internal;

import dc1520.launcher.chaos.Chaos;
import dc1520.launcher.chaos.ChaosFigures;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Breaks the parts of a running system, and checks that nothing was lost. */
@Command(
        name = "chaos",
        description = "Kill, freeze and cut off the parts of a whole system on loopback, then check its journal"
                + " against the simulated field's own record.",
        footer = "%nExits with 1 if anything was lost, doubled or late. 100 faults take about a quarter of an hour.")
final class ChaosCommand implements Callable<Integer> {
    private static final int USUAL_FAULTS = 100;
    private static final int MOST_FAULTS = 1000;

    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the figures, as JSON.")
    private Path out;

    @Option(names = "--line", paramLabel = "DIR", description = "The line folder. Default: examples/demo.")
    private Path line = Path.of(System.getProperty("dc.home", "."), "examples", "demo");

    @Option(names = "--faults", paramLabel = "N", description = "How many, up to 1000. Default: 100.")
    private @Nullable Integer faults;

    @Option(names = "--quick", description = "Only the first six faults, which include two take-overs.")
    private boolean quick;

    @Option(
            names = "--minutes",
            paramLabel = "N",
            description = "Begin no more faults after so long. Default: no limit.")
    private int minutes = Integer.MAX_VALUE;

    @Option(
            names = "--only",
            paramLabel = "KIND",
            split = ",",
            description = "Play only the rounds that have one of these kinds of fault, such as rewindDatabase.")
    private @Nullable List<String> only;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the faults and the commands. Default: 1.")
    private long seed = 1;

    @Option(names = "--keep", paramLabel = "DIR", description = "Work in this new folder, and leave its logs and data.")
    private @Nullable Path keep;

    @Override
    public Integer call() throws IOException {
        int count = Objects.requireNonNullElse(faults, quick ? Chaos.QUICK_FAULTS : USUAL_FAULTS);
        if (count < 1 || count > MOST_FAULTS) {
            throw new ParameterException(spec.commandLine(), "--faults must be from 1 to " + MOST_FAULTS);
        }
        if (minutes < 1) {
            throw new ParameterException(spec.commandLine(), "--minutes must be at least 1");
        }
        List<String> kinds = Objects.requireNonNullElse(only, Chaos.kinds());
        if (kinds.isEmpty() || !Chaos.kinds().containsAll(kinds)) {
            throw new ParameterException(spec.commandLine(), "--only takes any of " + String.join(", ", Chaos.kinds()));
        }
        PrintWriter err = spec.commandLine().getErr();
        Chaos chaos = new Chaos(line, Optional.ofNullable(keep), err::println);
        // A file that cannot be written should be found now, not after the run.
        Files.write(out, new byte[0], StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        ChaosFigures figures = chaos.run(count, Duration.ofMinutes(minutes), seed, kinds);
        Files.writeString(out, figures.json() + "\n");
        spec.commandLine().getOut().println(figures.json());
        err.println(figures.verdict());
        return figures.clean() ? 0 : 1;
    }
}
