package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What keeps automatic routing's hands off an object for a while: a person's word, or a command that went wrong. */
final class Restraints {
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(60);

    /** The end that has just been given a line track gets this long to use it. */
    private static final Duration AFTER_TURNING = Duration.ofSeconds(20);

    record State(Map<SignalId, String> held, Map<ObjectId, Instant> resting) {}

    private final Desk desk;
    private final Map<SignalId, String> held = new LinkedHashMap<>();
    private final Map<ObjectId, Instant> resting = new LinkedHashMap<>();

    Restraints(Desk desk) {
        this.desk = desk;
    }

    /** A signal that a person closed stays closed until a person sets a route from it or switches routing on again. */
    void heard(CommandRecord command) {
        ObjectId object = command.order().object();
        CommandType type = command.order().type();
        if (command.author().automatic()) {
            if (command.state().ended() && command.state() != CommandState.EXECUTED) {
                resting.put(object, desk.now().plus(AFTER_FAILURE));
            }
        } else if (command.state() == CommandState.SENT) {
            if (type == CommandType.SIGNAL_STOP || type == CommandType.CANCEL_ROUTE) {
                held.put((SignalId) object, command.author().login());
            } else if (object instanceof RouteId route) {
                held.remove(desk.railway().routes().route(route).signal());
            } else if (object instanceof LineEndId end) {
                desk.line()
                        .farEnd(end)
                        .ifPresent(far -> resting.put(far, desk.now().plus(AFTER_FAILURE)));
                resting.put(end, desk.now().plus(AFTER_FAILURE));
            }
        }
    }

    void turnedAway(LineEndId end) {
        resting.merge(
                end,
                desk.now().plus(desk.stretched(Duration.ofSeconds(1))).plus(AFTER_TURNING),
                (old, fresh) -> old.isAfter(fresh) ? old : fresh);
    }

    void release(StationId station) {
        held.keySet().removeIf(signal -> signal.station().equals(station));
    }

    void expire() {
        resting.values().removeIf(desk.now()::isAfter);
    }

    Optional<Phrase> on(SignalId signal) {
        return Optional.ofNullable(held.get(signal))
                .map(login -> Phrase.of("wait.held", "signal", signal, "person", login));
    }

    Optional<Phrase> on(Order order) {
        return Phrase.of("wait.retry", "object", order.object()).when(resting.containsKey(order.object()));
    }

    State save() {
        return new State(new LinkedHashMap<>(held), new LinkedHashMap<>(resting));
    }

    void restore(State state) {
        held.putAll(state.held());
        resting.putAll(state.resting());
    }
}
