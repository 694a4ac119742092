package dc1520.launcher.chaos;

import dc1520.railway.id.PointId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import java.time.Duration;
import java.util.Random;
import java.util.UUID;

/**
 * Holds and frees one point by responsible commands. The author of every second one tries to confirm it alone, and half
 * of those are then withdrawn with no second person.
 */
final class TwoPersonScript {
    private static final Duration PREPARING = Duration.ofSeconds(6);

    /** Until a held point is freed, or a command that came to nothing is given again. */
    private static final Duration SOON = Duration.ofSeconds(3);

    private static final Duration FREE = Duration.ofSeconds(12);

    /** Time for a confirmation that should have been refused to reach the field. */
    private static final Duration ALONE = Duration.ofSeconds(1);

    private final ApiClient client;
    private final PointId point;
    private final Random random;
    private boolean held;

    TwoPersonScript(ApiClient client, PointId point, Random random) {
        this.client = client;
        this.point = point;
        this.random = random;
    }

    void cycle() {
        UUID id = new UUID(random.nextLong(), random.nextLong());
        Order order = new Order(held ? CommandType.POINT_UNLOCK : CommandType.POINT_LOCK, point);
        ApiExchange.Answer given = client.ask(random.nextInt(2), ApiExchange.Request.command(id, order))
                .join();
        boolean changed = given.alreadySo() || (given.accepted() && confirmed(id));
        if (changed) {
            held = !held;
        } else if (given.accepted() || given.inDoubt()) {
            ask(ApiExchange.Act.WITHDRAW, id, Deployment.DISPATCHER);
        }
        Wait.pass(changed && !held ? FREE : SOON);
    }

    private boolean confirmed(UUID id) {
        Wait.until(PREPARING, () -> {
            ApiExchange.Answer now = client.command(random.nextInt(2), id);
            return now.fromArea() && !now.state().equals("preparing");
        });
        if (random.nextBoolean()) {
            ask(ApiExchange.Act.CONFIRM, id, Deployment.DISPATCHER);
            Wait.pass(ALONE);
            if (random.nextBoolean()) {
                return false;
            }
        }
        return ask(ApiExchange.Act.CONFIRM, id, Deployment.SENIOR).accepted();
    }

    private ApiExchange.Answer ask(ApiExchange.Act act, UUID id, String login) {
        return client.ask(random.nextInt(2), ApiExchange.Request.of(act, id, login, point))
                .join();
    }
}
