package dc1520.launcher.bench.load;

import dc1520.launcher.embedded.Loopback;
import dc1520.railway.Railway;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.StationKeys;
import dc1520.server.DcServer;
import dc1520.server.ServerSettings;
import dc1520.server.store.DatabaseAddress;
import dc1520.server.web.Site;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.slf4j.LoggerFactory;

/**
 * The main class of the measured process, which runs either the server or the relay baseline. It reads its set-up and
 * then requests from standard input, a line of JSON each, and ends when that input does, so it never outlives the
 * benchmark.
 */
public final class Subject {
    /** Begins each answer, since the JVM may write to standard output too. */
    static final String ANSWER = "answer ";

    enum Kind {
        SERVER,
        RELAY
    }

    record SetUp(Kind kind, BusyLine shape, KafkaSettings kafka, DatabaseAddress database, String keysFile) {}

    /** The railway's clock showed one time at a real instant, and has run at this speed since. */
    record Clock(Instant shows, Instant since, double speed) implements RailwayClock {
        @Override
        public Instant now() {
            return shows.plus(Math.round(ChronoUnit.MICROS.between(since, Instant.now()) * speed), ChronoUnit.MICROS);
        }
    }

    /** With a clock it sets the railway's, and gets no answer. Without, it asks for the {@link HeapUsage.Heap}. */
    record Request(Optional<Clock> clock) {}

    private final BufferedReader requests =
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));

    private final HeapUsage usage = new HeapUsage();
    private volatile Clock clock = new Clock(CorridorRecording.START, Instant.now(), 0);

    private Subject() {}

    public static void main(String[] arguments) throws IOException {
        try {
            new Subject().run();
        } catch (RuntimeException failure) {
            LoggerFactory.getLogger(Subject.class).error("The measured process has failed", failure);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    private void run() throws IOException {

        SetUp setUp = Json.MAPPER.readValue(requests.readLine(), SetUp.class);

        answer(
                setUp.kind() == Kind.RELAY
                        ? new RelayBaseline(setUp.shape().areaIds(), setUp.kafka()).port()
                        : serve(setUp));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            Json.MAPPER
                    .readValue(line, Request.class)
                    .clock()
                    .ifPresentOrElse(next -> clock = next, () -> answer(usage.heap()));
        }
    }

    private static void answer(Object value) {
        System.out.println(ANSWER + Json.MAPPER.writeValueAsString(value));
    }

    /** What {@code dc server} starts, but for its clock. It returns when every area has been taken over. */
    private int serve(SetUp setUp) throws IOException {
        Railway railway = setUp.shape().railway();
        RailwayClock settable = new RailwayClock() {
            @Override
            public Instant now() {
                return clock.now();
            }

            @Override
            public double speed() {
                return clock.speed();
            }
        };
        Line line = railway.line();
        StationKeys keys = StationKeys.read(
                Path.of(setUp.keysFile()),
                line.stations().stream().map(Station::id).toList());
        Site site = new Site(Loopback.HOST, 0, List.of(), false);
        DcServer server = DcServer.start(
                new ServerSettings(railway, settable, setUp.kafka(), setUp.database(), keys, site, List.of()));
        BoundedWait.require(
                "the server's areas",
                () -> server.areas().status().size() == line.areas().size());
        return server.port();
    }
}
