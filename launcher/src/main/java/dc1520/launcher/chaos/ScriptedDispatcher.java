package dc1520.launcher.chaos;

import dc1520.railway.Railway;
import dc1520.railway.address.Coding;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Json;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Gives commands through both servers whatever is broken, beside those of automatic routing. They hold up no train: it
 * switches warnings and heating, and puts shunting signals to stop. Like a careful client it repeats a command under the
 * same id through the other server when it gets no answer, and now and then when it does.
 */
final class ScriptedDispatcher implements AutoCloseable {
    private static final Duration PERIOD = Duration.ofMillis(250);
    private static final Duration IMPATIENCE = Duration.ofSeconds(2);

    /** A lever comes round no sooner than this, so that a pulse can be told from that of the next like it. */
    private static final Duration ROUND = Duration.ofSeconds(12);

    private static final int REPEATED_ONE_IN = 5;
    private static final List<List<CommandType>> SWITCHES = List.of(
            List.of(CommandType.WORKER_WARNING_ON, CommandType.WORKER_WARNING_OFF),
            List.of(CommandType.PASSENGER_WARNING_ON, CommandType.PASSENGER_WARNING_OFF),
            List.of(CommandType.POINT_CLEANING_ON, CommandType.POINT_CLEANING_OFF),
            List.of(CommandType.POINT_HEATING_ON, CommandType.POINT_HEATING_OFF));

    /** Orders that are given in turn, such as on and off. */
    private record Lever(List<Order> orders, AtomicInteger turns) {}

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "dispatcher"));
    private final Map<UUID, List<Instant>> given = new ConcurrentHashMap<>();
    private final Deployment system;
    private final Random random;
    private final List<Lever> script;
    private int next;

    ScriptedDispatcher(Railway railway, Deployment system, long seed) {
        this.system = system;
        random = new Random(seed);
        script = script(railway, random);
        if (!script.isEmpty()) {
            long period = Math.max(PERIOD.toMillis(), ROUND.toMillis() / script.size());
            thread.scheduleWithFixedDelay(this::giveNext, 0, period, TimeUnit.MILLISECONDS);
        }
    }

    private static List<Lever> script(Railway railway, Random random) {
        List<Lever> script = new ArrayList<>();
        for (Station station : railway.line().stations()) {
            Stream<List<Order>> switches = SWITCHES.stream()
                    .map(pair -> pair.stream()
                            .map(type -> new Order(type, station.id()))
                            .toList());
            Stream<List<Order>> stop = station.signals().stream()
                    .filter(signal -> signal.kind() == Signal.Kind.SHUNTING)
                    .limit(1)
                    .map(signal -> List.of(new Order(CommandType.SIGNAL_STOP, signal.id())));
            Coding coils = new Coding(railway.addresses(station.id()));
            Stream.concat(switches, stop)
                    .filter(orders -> orders.stream()
                            .allMatch(
                                    order -> coils.coil(order, Stage.EXECUTIVE).isPresent()))
                    .forEach(orders -> script.add(new Lever(orders, new AtomicInteger())));
        }
        Collections.shuffle(script, random);
        return script;
    }

    /** When each command was sent to a server, repeats included. */
    Map<UUID, List<Instant>> given() {
        return Map.copyOf(given);
    }

    private void giveNext() {
        Lever lever = script.get(next++ % script.size());
        int turn = lever.turns().get();
        UUID id = new UUID(random.nextLong(), random.nextLong());
        int server = random.nextInt(2);
        boolean anyway = random.nextInt(REPEATED_ONE_IN) == 0;
        post(id, lever, turn, server)
                .completeOnTimeout(false, IMPATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .thenAccept(answered -> {
                    if (anyway || !answered) {
                        post(id, lever, turn, 1 - server);
                    }
                });
    }

    /** The request stays open long after the dispatcher has given up on it, as a browser's would. */
    private CompletableFuture<Boolean> post(UUID id, Lever lever, int turn, int server) {
        Order order = lever.orders().get(turn % lever.orders().size());
        String body = Json.MAPPER.writeValueAsString(Map.of(
                "id",
                id,
                "station",
                order.station(),
                "type",
                order.type(),
                "object",
                order.object().name()));
        HttpRequest request = HttpRequest.newBuilder(
                        system.servers().get(server).url().resolve("/api/v1/commands"))
                .header("Authorization", "Bearer " + system.token())
                .header("Content-Type", "application/json")
                .timeout(Duration.ofMinutes(1))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        given.computeIfAbsent(id, first -> new CopyOnWriteArrayList<>()).add(system.now());
        return http.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .thenApply(answer -> {
                    if (answer.statusCode() < 300 && moved(Json.MAPPER.readTree(answer.body()))) {
                        lever.turns().compareAndSet(turn, turn + 1);
                    }
                    return answer.statusCode() < 500;
                })
                .exceptionally(unanswered -> false);
    }

    private static boolean moved(JsonNode command) {
        return !command.path("state").asString("").equals("refused")
                || command.at("/cause/code").asString("").equals("veto.already-so");
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
