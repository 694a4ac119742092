package dc1520.launcher.bench.load;

import dc1520.launcher.embedded.Loopback;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.order.CommandType;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.KafkaSettings;
import dc1520.railway.wire.SignedInstruction;
import dc1520.railway.wire.StationKeys;
import dc1520.railway.wire.Topics;
import dc1520.railway.wire.UnreadableRecord;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gives commands over HTTP in an open loop, and times each from when it was due until its station's gateway has read it
 * from Kafka and checked its signature. They switch point heating, which leaves the recorded trains alone.
 */
final class CommandGenerator implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(CommandGenerator.class);
    private static final int STATIONS_TO_COMMAND_A_SECOND = 50;

    private final Line line;
    private final StationKeys keys;
    private final URI commands;
    private final List<String> tokens;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(2);
    private final Map<UUID, Long> dueNanos = new ConcurrentHashMap<>();
    private final Map<StationId, CommandType> switched = new ConcurrentHashMap<>();
    private final Map<UUID, String> answers = new ConcurrentHashMap<>();
    private final Latency.Samples latencies = new Latency.Samples();
    private int given;

    /** Takes the token of each area's dispatcher. */
    CommandGenerator(Line line, StationKeys keys, int port, List<String> tokens) {
        this.line = line;
        this.keys = keys;
        this.tokens = tokens;
        commands = URI.create("http://" + Loopback.HOST + ":" + port + "/api/v1/commands");
    }

    /** Starts to read the instructions, and to pass the commands on. */
    void listen(KafkaSettings kafka, Consumer<Instruction.Command> gateways) {
        threads.execute(() -> {
            try (KafkaConsumer<byte[], byte[]> consumer =
                    new KafkaConsumer<>(kafka.consumer("dc-bench-instructions"))) {
                consumer.assign(ReportsTopic.partitions(kafka.instructionsTopic(), Topics.partitions(line)));
                while (!threads.isShutdown()) {
                    consumer.poll(Duration.ofMillis(200))
                            .forEach(record -> command(record).ifPresent(command -> {
                                Optional.ofNullable(dueNanos.remove(command.id()))
                                        .ifPresent(due -> latencies.addNanos(System.nanoTime() - due));
                                switched.put(command.station(), command.order().type());
                                gateways.accept(command);
                            }));
                }
            }
        });
    }

    /** Schedules the commands of a stretch of time. */
    void schedule(long fromNanos, Duration lasting, boolean counted) {
        long apart = TimeUnit.SECONDS.toNanos(1) / Math.max(1, line.stations().size() / STATIONS_TO_COMMAND_A_SECOND);
        for (long after = apart / 2; after < lasting.toNanos(); after += apart) {
            UUID id = UUID.randomUUID();
            int turn = given++;
            if (counted) {
                dueNanos.put(id, fromNanos + after);
            }
            threads.schedule(
                    () -> http.sendAsync(request(id, turn), HttpResponse.BodyHandlers.ofString())
                            .handle((answer, failure) ->
                                    answers.put(id, answer == null ? String.valueOf(failure) : answer.body())),
                    fromNanos + after - System.nanoTime(),
                    TimeUnit.NANOSECONDS);
        }
    }

    /** Waits a while, and counts the commands that have not reached a gateway. Each is timed as if it came now. */
    long missing() {
        BoundedWait.until(Duration.ofSeconds(2), dueNanos::isEmpty);
        dueNanos.keySet().stream()
                .findAny()
                .ifPresent(id -> LOG.warn(
                        "A command reached no gateway. The server said: {}", answers.getOrDefault(id, "nothing")));
        dueNanos.values().forEach(due -> latencies.addNanos(System.nanoTime() - due));
        return dueNanos.size();
    }

    Latency latency() {
        return latencies.summary();
    }

    @Override
    public void close() {
        threads.shutdown();
    }

    /** The areas take turns. A station's heating is switched the other way than it last was. */
    private HttpRequest request(UUID id, int turn) {
        int area = turn % tokens.size();
        List<StationId> stations = line.areas().get(area).stations();
        StationId station = stations.get(turn / tokens.size() % stations.size());
        CommandType type = switched.get(station) == CommandType.POINT_HEATING_ON
                ? CommandType.POINT_HEATING_OFF
                : CommandType.POINT_HEATING_ON;
        return HttpRequest.newBuilder(commands)
                .header("Authorization", "Bearer " + tokens.get(area))
                .header("Content-Type", "application/json")
                .timeout(Duration.ofSeconds(10))
                .POST(HttpRequest.BodyPublishers.ofString(Json.MAPPER.writeValueAsString(
                        Map.of("id", id, "station", station, "type", type, "object", station))))
                .build();
    }

    private Optional<Instruction.Command> command(ConsumerRecord<byte[], byte[]> record) {
        StationId station = new StationId(new String(record.key(), StandardCharsets.UTF_8));
        try {
            SignedInstruction signed = SignedInstruction.read(record.value(), station, keys.of(station));
            return signed.authentic() && signed.instruction() instanceof Instruction.Command command
                    ? Optional.of(command)
                    : Optional.empty();
        } catch (UnreadableRecord damaged) {
            return Optional.empty();
        }
    }
}
