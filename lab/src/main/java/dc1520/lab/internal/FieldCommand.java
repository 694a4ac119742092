package dc1520.lab.internal;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.FieldState;
import dc1520.field.Instructor;
import dc1520.field.LiveField;
import dc1520.field.device.Endpoint;
import dc1520.field.device.Witness;
import dc1520.field.recording.Recorder;
import dc1520.field.scenario.Scenario;
import dc1520.launcher.cli.internal.ClockOption;
import dc1520.launcher.demo.internal.LiveDrivers;
import dc1520.launcher.demo.internal.LiveTypist;
import dc1520.launcher.demo.internal.RepeatedTask;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.table.CsvWriter;
import dc1520.railway.table.TextFile;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Runs the simulated railway alone, as equipment for a gateway to poll. */
@Command(
        name = "field",
        description = "Simulate the interlockings and trains of a line, and serve them over Modbus TCP until stopped.",
        showDefaultValues = true)
final class FieldCommand implements Callable<Integer> {
    private static final long INBOX_PERIOD_MILLIS = 100;

    @Spec
    private CommandSpec spec;

    @Option(names = "--line", paramLabel = "DIR", description = "The line folder.")
    private Path line = Path.of(System.getProperty("dc.home", "."), "examples", "demo");

    @Option(names = "--bind", paramLabel = "ADDRESS", description = "Where to listen. Modbus has no authentication.")
    private String bind = "127.0.0.1";

    @Option(names = "--port", paramLabel = "N", description = "The port of the first 247 stations; 0 picks a free one.")
    private int port = 5020;

    @Option(names = "--second-port", paramLabel = "N", description = "The same for a duplicate channel.")
    private @Nullable Integer secondPort;

    @Option(names = "--start", paramLabel = "TIME", description = "Such as 2026-03-02T06:00+03:00, instead of now.")
    private @Nullable OffsetDateTime start;

    @Option(names = "--speed", paramLabel = "X", description = "Railway seconds in a real second, 0.1 to 600.")
    private double speed = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Decides the faults and delays.")
    private long seed = 1;

    @Option(names = "--faults", description = "Let equipment fail, about 80 times a day.")
    private boolean faults;

    @Option(names = "--delays", description = "Let some trains start late, overstay and run slowly.")
    private boolean delays;

    @Option(names = "--scenario", paramLabel = "FILE", description = "A scenario to run from the start.")
    private @Nullable Path scenario;

    @Option(names = "--record", paramLabel = "FILE", description = "Write every change, poll and pulse here.")
    private @Nullable Path record;

    @Option(
            names = "--centre",
            paramLabel = "URL",
            description =
                    "A server from which drivers learn of changes to the plan, and at which the duty officers of unequipped"
                            + " stations type their times. It may be repeated.")
    private List<URI> centres = new ArrayList<>();

    @Option(names = "--token-file", paramLabel = "FILE", description = "With --centre: holds a duty officer's token.")
    private @Nullable Path tokenFile;

    @Option(names = "--resume", paramLabel = "FILE", hidden = true, description = "A saved field to go on from.")
    private @Nullable Path saved;

    @Option(
            names = "--inbox",
            paramLabel = "DIR",
            hidden = true,
            description = "For rehearsals: each scenario that appears here as a .yaml file is run and deleted.")
    private @Nullable Path inbox;

    @Mixin
    private ClockOption clockOption = new ClockOption();

    @Override
    public Integer call() throws IOException {
        Optional<String> token = token();
        RailwayClock clock = clockOption.clock();
        Railway railway = LineFolder.read(line);
        Optional<Scenario> exercise = Optional.ofNullable(scenario)
                .map(file -> Scenario.read(file.toString(), TextFile.bytes(file, TextFile.MAX_BYTES), railway));
        Field field = field(railway, clock);
        OptionalInt second = secondPort == null ? OptionalInt.empty() : OptionalInt.of(secondPort);
        LiveField.Settings settings =
                new LiveField.Settings(bind, port, second, speed, day -> DayPlanner.plan(railway, day));
        try (Recorder recorder = record == null ? null : new Recorder(record, clock);
                LiveField live = LiveField.start(field, settings, recorder == null ? Witness.NOBODY : recorder);
                RepeatedTask typist = token.map(secret -> LiveTypist.start(live, centres, secret))
                        .orElse(null);
                RepeatedTask drivers = token.map(secret -> LiveDrivers.start(live, centres, secret))
                        .orElse(null)) {
            exercise.ifPresent(live.instructor()::run);
            print(live.endpoints());
            if (live.inspect(Field::unfinished).isEmpty()) {
                spec.commandLine()
                        .getErr()
                        .println("No more trains of the timetable start today; --start picks another time.");
            }
            if (typist == null && !railway.line().stations().stream().allMatch(Station::equipped)) {
                spec.commandLine()
                        .getErr()
                        .println(
                                "A person must type the times of the unequipped stations; with --centre their officers do.");
            }
            if (drivers == null) {
                spec.commandLine()
                        .getErr()
                        .println("The trains keep to the timetable; with --centre they obey changes to the plan.");
            }
            spec.commandLine().getErr().println("The simulated field is running. Ctrl-C stops it.");
            while (inbox != null) {
                runArrivals(inbox, live.instructor());
                Thread.sleep(INBOX_PERIOD_MILLIS);
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return 0;
    }

    private Optional<String> token() {
        if (centres.isEmpty() != (tokenFile == null)) {
            throw new ParameterException(spec.commandLine(), "--centre and --token-file go together");
        }
        for (URI centre : centres) {
            if (centre.getHost() == null || !String.valueOf(centre.getScheme()).matches("https?")) {
                throw new ParameterException(
                        spec.commandLine(), "--centre takes an address such as http://127.0.0.1:8080, not " + centre);
            }
        }
        return Optional.ofNullable(tokenFile).map(file -> {
            String token = TextFile.decode(file.toString(), TextFile.bytes(file, TextFile.MAX_BYTES))
                    .strip();
            if (!token.matches("\\p{Graph}+")) {
                throw new BadInput(new Place(file.toString(), 1), "this must be a token and nothing else");
            }
            return token;
        });
    }

    private static void runArrivals(Path folder, Instructor instructor) throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                instructor.run(instructor.read(file.toString(), TextFile.bytes(file, TextFile.MAX_BYTES)));
                Files.delete(file);
            }
        }
    }

    private Field field(Railway railway, RailwayClock clock) throws IOException {
        if (saved == null) {
            return Field.create(
                    railway, start == null ? clock.now() : start.toInstant(), new FieldOptions(seed, faults, delays));
        }
        Field field = Field.restore(railway, Json.MAPPER.readValue(Files.readAllBytes(saved), FieldState.class));
        field.advanceTo(clock.now());
        return field;
    }

    private void print(Map<StationId, List<Endpoint>> endpoints) {
        PrintWriter out = spec.commandLine().getOut();
        CsvWriter table = new CsvWriter(out);
        table.row("station", "host", "port", "unit");
        endpoints.forEach(
                (station, channels) -> channels.forEach(at -> table.row(station, at.host(), at.port(), at.unit())));
        out.flush();
    }
}
