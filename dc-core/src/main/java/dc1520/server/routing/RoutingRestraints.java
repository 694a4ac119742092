package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.routing.internal.ReturnSignal;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps automatic routing off an object for a while: after a person's command, or its own that went wrong. */
final class RoutingRestraints {
    private static final Duration AFTER_FAILURE = Duration.ofSeconds(60);

    /** The end that has just been given a line track gets this long to use it. */
    private static final Duration AFTER_TURNING = Duration.ofSeconds(20);

    /** A line track is left this long as a person has set it. */
    private static final Duration AFTER_PERSON = Duration.ofSeconds(60);

    /**
     * @param held the signals that the first version of the rules held, by whom
     * @param signals since version 2
     * @param linesKept since version 2
     */
    record State(
            Map<SignalId, String> held,
            Map<ObjectId, Instant> resting,
            HeldSignals.State signals,
            Map<ObjectId, Instant> linesKept) {}

    private final Surroundings around;
    private final Desk desk;
    private final HeldSignals signals;
    private final Map<SignalId, String> heldAtSending = new LinkedHashMap<>();
    private final Map<ObjectId, Instant> resting = new LinkedHashMap<>();
    private final Map<ObjectId, Instant> linesKept = new LinkedHashMap<>();

    RoutingRestraints(Surroundings around) {
        this.around = around;
        this.desk = around.desk();
        this.signals = new HeldSignals(around);
    }

    void heard(CommandRecord command) {
        if (command.author().automatic()) {
            if (command.state().ended() && command.state() != CommandState.EXECUTED) {
                resting.put(command.order().object(), desk.now().plus(AFTER_FAILURE));
            }
        } else if (!byEffect()) {
            restrainAtSending(command);
        } else if (command.order().object() instanceof LineEndId end) {
            if (mayHaveActed(command)) {
                bothEnds(end).forEach(each -> keepLine(each, AFTER_PERSON));
            }
        } else {
            signals.heard(command);
        }
    }

    private static boolean mayHaveActed(CommandRecord command) {
        return command.state() == CommandState.OUTCOME_UNKNOWN
                || (command.state() == CommandState.EXECUTED && !Commands.alreadySo(command));
    }

    /** The first version of the rules, which did not wait for a command's outcome. */
    private void restrainAtSending(CommandRecord command) {
        if (command.state() != CommandState.SENT) {
            return;
        }
        ObjectId object = command.order().object();
        CommandType type = command.order().type();
        if (type == CommandType.SIGNAL_STOP || type == CommandType.CANCEL_ROUTE) {
            heldAtSending.put((SignalId) object, command.author().login());
        } else if (object instanceof RouteId route) {
            heldAtSending.remove(desk.railway().routes().route(route).signal());
        } else if (object instanceof LineEndId end) {
            bothEnds(end).forEach(each -> resting.put(each, desk.now().plus(AFTER_FAILURE)));
        }
    }

    /**
     * The rules change only at a take-over. Signals that the first version held without showing it are shown as held
     * from then on.
     */
    void takenOver() {
        if (byEffect()) {
            heldAtSending.forEach(signals::adopt);
            heldAtSending.clear();
        }
    }

    void turnedAway(LineEndId end) {
        keepLine(end, desk.stretched(Duration.ofSeconds(1)).plus(AFTER_TURNING));
    }

    /** A duty officer needs time to use a consent, or to give one when ours has been withdrawn. */
    void leftToDutyOfficer(LineEndId end) {
        if (!around.picture().has(end, Flag.LINE_BUSY)) {
            keepLine(end, AFTER_PERSON);
        }
    }

    private void keepLine(LineEndId end, Duration time) {
        (byEffect() ? linesKept : resting)
                .merge(end, desk.now().plus(time), (old, fresh) -> old.isAfter(fresh) ? old : fresh);
    }

    void switched(SwitchRouting change) {
        heldAtSending.keySet().removeIf(signal -> signal.station().equals(change.station()));
        signals.switched(change.station(), change.mode(), change.person());
    }

    void giveBack(ReturnSignal request) {
        signals.giveBack(request);
    }

    void expire() {
        resting.values().removeIf(desk.now()::isAfter);
        linesKept.values().removeIf(desk.now()::isAfter);
        signals.releaseThoseSeenOpen();
    }

    Optional<Phrase> on(SignalId signal) {
        return Optional.ofNullable(heldAtSending.get(signal))
                .map(login -> Phrase.of("wait.held", "signal", signal, "person", login))
                .or(() -> signals.on(signal));
    }

    Optional<Phrase> on(Order order) {
        ObjectId object = order.object();
        return Phrase.of("wait.retry", "object", object)
                .when(resting.containsKey(object))
                .or(() -> Phrase.of("wait.line-kept", "end", object)
                        .when(linesKept.containsKey(object) || (byEffect() && workedByPerson(object))));
    }

    /** Whether a person's command for either end of this line track has been sent and has not ended. */
    private boolean workedByPerson(ObjectId object) {
        return object instanceof LineEndId end
                && around.commands().underWay().stream()
                        .filter(command -> !command.author().automatic())
                        .filter(command ->
                                command.state() == CommandState.SENT || command.state() == CommandState.DELIVERED)
                        .anyMatch(command ->
                                bothEnds(end).anyMatch(command.order().object()::equals));
    }

    private Stream<LineEndId> bothEnds(LineEndId end) {
        return Stream.concat(desk.line().farEnd(end).stream(), Stream.of(end));
    }

    private boolean byEffect() {
        return desk.applies(RuleChange.ONLY_EFFECTIVE_ACTS_RESTRAIN_ROUTING);
    }

    State save() {
        return new State(
                new LinkedHashMap<>(heldAtSending),
                new LinkedHashMap<>(resting),
                signals.save(),
                new LinkedHashMap<>(linesKept));
    }

    void restore(State state) {
        heldAtSending.putAll(state.held());
        resting.putAll(state.resting());
        signals.restore(state.signals());
        linesKept.putAll(state.linesKept());
    }

    static State carryOver(LineChange<State> change) {
        return new State(
                change.byKey(State::held),
                change.byKey(State::resting),
                HeldSignals.carryOver(change.part(State::signals)),
                change.byKey(State::linesKept));
    }
}
