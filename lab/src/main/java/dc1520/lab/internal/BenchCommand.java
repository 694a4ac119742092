package dc1520.lab.internal;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dc1520.launcher.bench.Bench;
import dc1520.launcher.bench.DisplibTrial;
import dc1520.launcher.bench.FaultTrial;
import dc1520.launcher.bench.ForecastTrial;
import dc1520.launcher.bench.PlanningTrial;
import dc1520.launcher.bench.PolicyComparison;
import dc1520.launcher.bench.WeekTrial;
import dc1520.launcher.bench.internal.AreaPlanningTrial;
import dc1520.launcher.bench.internal.FreightTrial;
import dc1520.launcher.bench.load.Extent;
import dc1520.launcher.cli.internal.SearchTimeOption;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Measures the product's figures on this machine, and writes them as JSON. */
@Command(
        name = "bench",
        description = "Measures the figures of docs/figures on this machine, on loopback.",
        footer = "%nA full run takes some minutes, and some gigabytes in the temporary folder until it ends.")
final class BenchCommand implements Callable<Integer> {
    private static final LocalDate A_MONDAY = LocalDate.of(2026, 3, 2);

    private static final int DAYS_OF_WEEK = 7;

    private enum Part {
        SERVER,
        LOAD,
        ARCHIVE,
        MEMORY,
        FAULTS,
        ROUTING,
        FREIGHT,
        FORECAST,
        PLANNING,
        DISPLIB
    }

    private record PlanningFigures(@JsonUnwrapped PlanningTrial crowded, List<AreaPlanningTrial> areaOnLongerLines) {}

    @Spec
    private CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the figures, as JSON.")
    private Path out;

    @Option(
            names = "--quick",
            description = "A small run: seconds of load, half an hour of each stored day, or one simulated day.")
    private boolean quick;

    @Option(names = "--line", paramLabel = "DIR", description = "The line folder. Default: examples/demo.")
    private Path line = Path.of(System.getProperty("dc.home", "."), "examples", "demo");

    @Option(
            names = "--part",
            paramLabel = "PART",
            description =
                    "server (the default), which is load and archive; simulated days: memory, faults, routing, freight, forecast or planning; or displib.")
    private Part part = Part.SERVER;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "How many simulated days. Default: 20, or 1 with --quick.")
    private @Nullable Integer seeds;

    @Option(
            names = "--first-seed",
            paramLabel = "N",
            description = "With --part routing or freight: the seed of the first day. Default: 1.")
    private int firstSeed = 1;

    @Option(
            names = "--stations",
            paramLabel = "N",
            description = "The size of the generated line under load. Default: ${DEFAULT-VALUE}.")
    private int stations = Extent.WHOLE_RAILWAY;

    @Option(
            names = "--stream",
            paramLabel = "FILE",
            description = "With --part memory: where to write the first area's stream.")
    private @Nullable Path stream;

    @Option(
            names = "--problems",
            paramLabel = "DIR",
            description = "With --part displib: the folder of problems and their best-known.csv.")
    private @Nullable Path problems;

    @Option(
            names = "--solutions",
            paramLabel = "DIR",
            description = "With --part displib: where to keep the solutions.")
    private @Nullable Path solutions;

    @Mixin
    private final SearchTimeOption seconds = new SearchTimeOption();

    @Override
    public Integer call() throws IOException {
        if (stations < 1 || stations > Extent.MOST_STATIONS || stations % Extent.CORRIDOR_STATIONS != 0) {
            throw new ParameterException(
                    spec.commandLine(),
                    "--stations must be a multiple of " + Extent.CORRIDOR_STATIONS + ", up to " + Extent.MOST_STATIONS);
        }
        if ((part == Part.DISPLIB) != (problems != null)) {
            throw new ParameterException(spec.commandLine(), "--part displib and --problems go together");
        }
        seconds.requireInRange();
        Bench.Settings settings = new Bench.Settings(
                LineFolder.read(line), quick, spec.commandLine().getErr()::println);
        // A file that cannot be written should be found now, not after the run.
        Files.writeString(out, "", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        String figures = measure(settings);
        Files.writeString(out, figures + "\n");
        spec.commandLine().getOut().println(figures);
        return 0;
    }

    private WeekTrial.Figures week(Bench.Settings settings, LocalDate first) throws IOException {
        try (Writer messages = stream == null ? Writer.nullWriter() : Files.newBufferedWriter(stream)) {
            return WeekTrial.on(settings.railway(), first, quick ? 1 : DAYS_OF_WEEK, messages, settings.progress());
        }
    }

    private DisplibTrial.Figures displib(Bench.Settings settings) throws IOException {
        Path folder = solutions == null ? Files.createTempDirectory("dc-bench") : solutions;
        try {
            return DisplibTrial.on(Objects.requireNonNull(problems), seconds.text(), folder, settings.progress());
        } finally {
            if (solutions == null) {
                PrivateFiles.deleteTree(folder);
            }
        }
    }

    private String measure(Bench.Settings settings) throws IOException {
        Railway railway = settings.railway();
        LocalDate day = DayPlanner.nearestDay(railway, A_MONDAY);
        int days = Objects.requireNonNullElse(seeds, quick ? 1 : 20);
        if (days < 1) {
            throw new ParameterException(spec.commandLine(), "--seeds must be at least 1");
        }
        Function<Object, String> json = Json.MAPPER.writerWithDefaultPrettyPrinter()::writeValueAsString;
        Optional<Extent> load = Optional.of(Extent.of(stations, quick));
        return switch (part) {
            case SERVER -> Bench.run(settings, load, true);
            case LOAD -> Bench.run(settings, load, false);
            case ARCHIVE -> Bench.run(settings, Optional.empty(), true);
            case MEMORY -> json.apply(week(settings, day));
            case FAULTS -> json.apply(FaultTrial.on(railway, day, days, settings.progress()));
            case ROUTING -> json.apply(PolicyComparison.on(railway, day, firstSeed, days, settings.progress()));
            case FREIGHT -> json.apply(FreightTrial.on(railway, day, firstSeed, days, settings.progress()));
            case FORECAST -> json.apply(ForecastTrial.on(railway, day, days));
            case PLANNING -> json.apply(new PlanningFigures(PlanningTrial.on(day), AreaPlanningTrial.on(day, quick)));
            case DISPLIB -> json.apply(displib(settings));
        };
    }
}
