package dc1520.launcher.chaos;

import dc1520.railway.id.PointId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import java.time.Duration;
import java.util.Random;
import java.util.UUID;

/** Puts reminder locks on one point, and tries to throw the point both while it is locked and while it is free. */
record LockScript(ApiClient client, PointId point, Random random) {
    private static final Duration BETWEEN_THROWS = Duration.ofSeconds(5);
    private static final int THROWS_UNDER_A_LOCK = 3;

    /** So that the point's movement is long over when the next lock comes. */
    private static final Duration FREE = Duration.ofSeconds(8);

    void cycle() {
        lockForAWhile();
        throwOver();
        Wait.pass(FREE);
    }

    /** It waits for each answer, so that the answers about one lock come in the order of the acts. */
    void lockForAWhile() {
        UUID id = newId();
        if (ask(ApiExchange.Act.LOCK, id).accepted()) {
            for (int attempt = 0; attempt < THROWS_UNDER_A_LOCK; attempt++) {
                Wait.pass(BETWEEN_THROWS);
                throwOver();
            }
            Wait.pass(BETWEEN_THROWS);
        }
        while (!ask(ApiExchange.Act.LIFT, id).fromArea()) {
            Wait.pass(Duration.ofSeconds(1));
        }
    }

    private void throwOver() {
        if (order(CommandType.POINT_PLUS).alreadySo()) {
            order(CommandType.POINT_MINUS);
        }
    }

    private ApiExchange.Answer order(CommandType type) {
        return client.ask(random.nextInt(2), ApiExchange.Request.command(newId(), new Order(type, point)))
                .join();
    }

    private ApiExchange.Answer ask(ApiExchange.Act act, UUID id) {
        return client.ask(random.nextInt(2), ApiExchange.Request.of(act, id, Deployment.DISPATCHER, point))
                .join();
    }

    private UUID newId() {
        return new UUID(random.nextLong(), random.nextLong());
    }
}
