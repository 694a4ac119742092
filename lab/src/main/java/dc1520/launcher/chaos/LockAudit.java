package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Checks that a reminder lock stands from its acceptance until it is lifted and at no other time, and that its point
 * does not move meanwhile. The answer to each attempt to lift it tells whether it stood.
 */
final class LockAudit {
    /** A command that the area took just before a lock may reach Kafka this long after the lock's answer. */
    private static final Duration SENDING = Duration.ofSeconds(3);

    /** From a command in Kafka to the start of its point's movement. A route moves its points one after another. */
    private static final Duration THROW_BEGINS = Duration.ofSeconds(7);

    private static final Duration ROUTE_LAID = Duration.ofSeconds(40);

    private final Evidence evidence;
    private final Findings findings;
    private final List<FieldEvent.Shown> movements = new ArrayList<>();

    LockAudit(Evidence evidence, Findings findings) {
        this.evidence = evidence;
        this.findings = findings;
        Set<ObjectId> moving = new HashSet<>();
        evidence.field(FieldEvent.Shown.class).forEach(shown -> {
            if (!shown.indication().has(Flag.MOVING)) {
                moving.remove(shown.indication().id());
            } else if (moving.add(shown.indication().id())) {
                movements.add(shown);
            }
        });
    }

    /** Gives the number of locks that were accepted. */
    int check() {
        int accepted = 0;
        for (List<ApiExchange> acts :
                evidence.exchanges(ApiExchange.Act.LOCK, ApiExchange.Act.LIFT).values()) {
            ApiExchange placing = acts.get(0);
            List<ApiExchange> lifts = acts.subList(1, acts.size());
            follow(placing, lifts);
            if (placing.answer().accepted()) {
                accepted++;
                Instant until = lifts.stream()
                        .filter(lift ->
                                lift.answer().accepted() || lift.answer().inDoubt())
                        .map(lift -> lift.span().from())
                        .findFirst()
                        .orElse(evidence.span().to());
                requireStill(placing, new TimeSpan(placing.span().to(), until));
            }
        }
        return accepted;
    }

    private void follow(ApiExchange placing, List<ApiExchange> lifts) {
        boolean mustStand = placing.answer().accepted();
        boolean mayStand = mustStand || placing.answer().inDoubt();
        for (ApiExchange lift : lifts) {
            String when = " at " + lift.span().from();
            if (mustStand && lift.answer().cause().equals("reminder.absent")) {
                findings.add(Findings.Kind.LOCKS_LOST, name(placing) + " was gone" + when);
                return;
            }
            if (!mayStand && lift.answer().accepted()) {
                findings.add(Findings.Kind.LOCKS_REVIVED, name(placing) + " was refused or lifted, yet stood" + when);
                return;
            }
            mustStand &= !lift.answer().accepted() && !lift.answer().inDoubt();
            mayStand &= !lift.answer().accepted();
        }
    }

    private void requireStill(ApiExchange placing, TimeSpan locked) {
        ObjectId point = placing.request().object();
        movements.stream()
                .filter(movement -> movement.indication().id().equals(point) && locked.holds(movement.at()))
                .filter(movement -> !orderedBefore(locked.from().plus(SENDING), point, movement.at()))
                .forEach(movement -> findings.add(
                        Findings.Kind.LOCKED_POINTS_MOVED, name(placing) + " let its point move at " + movement.at()));
    }

    /** A lock does not call back a command that is under way. */
    private boolean orderedBefore(Instant lock, ObjectId point, Instant movement) {
        return evidence.sent().stream()
                .filter(sent -> sent.at().isBefore(lock) && sent.at().isBefore(movement))
                .anyMatch(sent -> {
                    Order order = sent.command().order();
                    boolean route = order.type() == CommandType.SET_ROUTE
                            && order.station().equals(point.station());
                    return (route || order.object().equals(point))
                            && movement.isBefore(sent.at().plus(route ? ROUTE_LAID : THROW_BEGINS));
                });
    }

    private static String name(ApiExchange placing) {
        return "Lock %s on %s, answered %s at %s,"
                .formatted(
                        placing.request().id(),
                        placing.request().object().key(),
                        placing.answer(),
                        placing.span().to());
    }
}
