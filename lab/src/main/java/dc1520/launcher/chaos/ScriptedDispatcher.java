package dc1520.launcher.chaos;

import dc1520.railway.Railway;
import dc1520.railway.address.Coding;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Gives commands through both servers whatever is broken, beside those of automatic routing. They hold up no train: it
 * switches warnings and heating, and puts shunting signals to stop. Like a careful client it repeats a command under the
 * same id through the other server when it gets no answer, and now and then when it does.
 */
final class ScriptedDispatcher {
    private static final Duration PERIOD = Duration.ofMillis(250);
    private static final Duration IMPATIENCE = Duration.ofSeconds(2);

    /** The least time between two commands to one switch, so that a pulse can be told from that of the next like it. */
    private static final Duration ROUND = Duration.ofSeconds(12);

    private static final int REPEATED_ONE_IN = 5;
    private static final List<List<CommandType>> SWITCHES = List.of(
            List.of(CommandType.WORKER_WARNING_ON, CommandType.WORKER_WARNING_OFF),
            List.of(CommandType.PASSENGER_WARNING_ON, CommandType.PASSENGER_WARNING_OFF),
            List.of(CommandType.POINT_CLEANING_ON, CommandType.POINT_CLEANING_OFF),
            List.of(CommandType.POINT_HEATING_ON, CommandType.POINT_HEATING_OFF));

    /** Orders that are given in turn, such as on and off. */
    private record Toggle(List<Order> orders, AtomicInteger turns) {}

    private final ApiClient client;
    private final Random random;
    private final List<Toggle> script;
    private int next;

    ScriptedDispatcher(Railway railway, ApiClient client, Random random) {
        this.client = client;
        this.random = random;
        script = script(railway, random);
    }

    private static List<Toggle> script(Railway railway, Random random) {
        List<Toggle> script = new ArrayList<>();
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
                    .forEach(orders -> script.add(new Toggle(orders, new AtomicInteger())));
        }
        Collections.shuffle(script, random);
        return script;
    }

    /** Gives the next command, and waits until another is due. */
    void cycle() {
        if (!script.isEmpty()) {
            giveNext();
        }
        Wait.pass(Collections.max(List.of(PERIOD, ROUND.dividedBy(Math.max(1, script.size())))));
    }

    private void giveNext() {
        Toggle toggle = script.get(next++ % script.size());
        int turn = toggle.turns().get();
        UUID id = new UUID(random.nextLong(), random.nextLong());
        int server = random.nextInt(2);
        boolean anyway = random.nextInt(REPEATED_ONE_IN) == 0;
        post(id, toggle, turn, server)
                .completeOnTimeout(false, IMPATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .thenAccept(answered -> {
                    if (anyway || !answered) {
                        post(id, toggle, turn, 1 - server);
                    }
                });
    }

    private CompletableFuture<Boolean> post(UUID id, Toggle toggle, int turn, int server) {
        Order order = toggle.orders().get(turn % toggle.orders().size());
        return client.ask(server, ApiExchange.Request.command(id, order)).thenApply(answer -> {
            if (answer.accepted() || answer.alreadySo()) {
                toggle.turns().compareAndSet(turn, turn + 1);
            }
            return answer.fromArea();
        });
    }
}
