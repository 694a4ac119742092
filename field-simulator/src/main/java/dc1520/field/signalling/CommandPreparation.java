package dc1520.field.signalling;

import dc1520.railway.id.ObjectId;
import dc1520.railway.order.Order;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Holds the one responsible command that a station has prepared, until its executive stage, an abort or a time-out. */
final class CommandPreparation {
    /** Beyond the time for confirming, so that a confirmation given at the last moment still arrives. */
    private static final Duration MARGIN = Duration.ofSeconds(10);

    private final Interlocking station;
    private @Nullable Order prepared;
    private long lapses;

    CommandPreparation(Interlocking station) {
        this.station = station;
    }

    ConditionCheck prepare(Order order) {
        Equipment equipment = station.equipment();
        Duration window = equipment.line().timings().confirmation().plus(MARGIN);
        return equipment
                .check()
                .require(Condition.ONE_PREPARATION_AT_A_TIME, prepared == null || prepared.equals(order))
                .ifPassed(() -> {
                    prepared = order;
                    lapses = equipment.scheduler().now() + window.toMillis();
                    equipment.scheduler().wakeAt(lapses, station);
                    station.changed(false);
                });
    }

    /** Any executive stage uses the preparation up, so a mismatch aborts it. */
    ConditionCheck use(Order order) {
        ConditionCheck check =
                station.equipment().check().require(Condition.PREPARED_FOR_THIS_ORDER, order.equals(prepared));
        drop();
        return check;
    }

    void drop() {
        if (prepared != null) {
            prepared = null;
            station.changed(false);
        }
    }

    boolean concerns(ObjectId object) {
        return prepared != null && prepared.object().equals(object);
    }

    void update() {
        if (station.equipment().scheduler().now() >= lapses) {
            drop();
        }
    }
}
