package dc1520.server.routing;

import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.indication.States;
import dc1520.server.routing.internal.HeldSignal;
import dc1520.server.routing.internal.ReturnSignal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * Keeps automatic routing from opening a signal that a person has closed. Only a stop or a cancellation that took effect,
 * or may have, holds a signal. Each hold is on the screens, and its start and end are in the journal.
 */
final class HeldSignals {
    /** A command whose outcome is unknown can no longer reach the field after this much real time. */
    private static final Duration IN_FLIGHT = Duration.ofSeconds(10);

    /** What a stop or a cancellation finds to act on. */
    enum Target {
        NOTHING,
        /** A route at a closed signal: locked, being set, or about to be set again by fleeting. */
        ROUTE,
        /** A signal that is open, or not known to be closed. */
        OPEN_SIGNAL
    }

    /** A person's stop or cancellation that is still under way. */
    record Closing(UUID command, SignalId signal, String person, Target target) {}

    record State(List<HeldSignal> held, List<Closing> closings) {}

    private final Surroundings around;
    private final Desk desk;
    private final Map<SignalId, HeldSignal> held = new LinkedHashMap<>();
    private final Map<UUID, Closing> closings = new LinkedHashMap<>();

    HeldSignals(Surroundings around) {
        this.around = around;
        this.desk = around.desk();
    }

    /** Why automatic routing must leave a signal alone. */
    Optional<Phrase> on(SignalId signal) {
        HeldSignal hold = held.get(signal);
        if (hold != null) {
            Phrase cause = Phrase.of("wait.held", "signal", signal, "person", hold.person());
            return Optional.of(hold.confirmed() ? cause : cause.ofKind("UNCONFIRMED"));
        }
        return closings.values().stream()
                .filter(closing -> closing.signal().equals(signal))
                .findFirst()
                .map(closing -> Phrase.of("wait.closing", "signal", signal, "person", closing.person()));
    }

    /** Takes each change in the state of a command that is not automatic routing's own. */
    void heard(CommandRecord command) {
        CommandType type = command.order().type();
        if (type == CommandType.SIGNAL_STOP || type == CommandType.CANCEL_ROUTE) {
            follow(command, (SignalId) command.order().object());
        } else if (command.order().object() instanceof RouteId id && command.state() == CommandState.EXECUTED) {
            release(
                    hold -> hold.signal().equals(signalOf(id)),
                    Optional.of(command.author().login()),
                    Optional.of(Phrase.of("routing.route-set", "route", id)));
        }
    }

    private void follow(CommandRecord command, SignalId signal) {
        String person = command.author().login();
        if (!command.state().ended()) {
            closings.put(command.id(), new Closing(command.id(), signal, person, target(command, signal)));
            return;
        }
        Closing closing = closings.remove(command.id());
        if (closing == null) {
            settle(command, signal);
        } else if (command.state() == CommandState.OUTCOME_UNKNOWN) {
            if (closing.target() != Target.NOTHING) {
                hold(new HeldSignal(signal, person, desk.now(), Optional.of(command.id()), false));
            }
        } else if (tookEffect(command, signal, closing.target())) {
            hold(new HeldSignal(signal, person, desk.now(), Optional.of(command.id()), true));
        }
    }

    /** A late receipt or indication may tell how a command of unknown outcome ended. */
    private void settle(CommandRecord command, SignalId signal) {
        HeldSignal hold = held.get(signal);
        if (hold == null
                || hold.confirmed()
                || !hold.command().equals(Optional.of(command.id()))
                || command.state() == CommandState.OUTCOME_UNKNOWN) {
            return;
        }
        if (tookEffect(command, signal, Target.OPEN_SIGNAL)) {
            hold(new HeldSignal(signal, hold.person(), hold.since(), hold.command(), true));
        } else {
            releaseAsIneffective(hold::equals);
        }
    }

    /** What the command finds at its signal. That is judged when the command is sent, and again at its pulse. */
    private Target target(CommandRecord command, SignalId signal) {
        Aspect aspect = around.picture().aspect(signal);
        if (command.recovered() || aspect == Aspect.UNKNOWN || lit(aspect)) {
            return Target.OPEN_SIGNAL;
        }
        boolean cancels = command.order().type() == CommandType.CANCEL_ROUTE && !routeOccupied(signal);
        return cancels || aboutToOpen(signal, state -> true) ? Target.ROUTE : Target.NOTHING;
    }

    private boolean tookEffect(CommandRecord command, SignalId signal, Target target) {
        States states = around.picture().reported();
        if (command.state() == CommandState.FAILED) {
            // A cancellation may close the signal and yet leave the route locked.
            return target == Target.OPEN_SIGNAL && !lit(states.aspect(signal)) && states.routeLocked(signal);
        }
        if (Commands.alreadySo(command)) {
            return aboutToOpen(signal, CommandState.DELIVERED::equals);
        }
        return command.state() == CommandState.EXECUTED
                && (target != Target.NOTHING || states.has(signal, Flag.CANCELLING));
    }

    /** A stop at a closed signal still drops a route that is being set from it, and ends fleeting. */
    private boolean aboutToOpen(SignalId signal, Predicate<CommandState> request) {
        States states = around.picture().reported();
        return states.has(signal, Flag.SETTING)
                || states.has(signal, Flag.FLEETING)
                || around.commands().underWay().stream()
                        .anyMatch(other -> request.test(other.state())
                                && other.order().object() instanceof RouteId id
                                && signalOf(id).equals(signal));
    }

    /**
     * Whether a train is in the signal's route. Such a route cannot be cancelled, so if it goes, the train has released
     * it.
     */
    private boolean routeOccupied(SignalId signal) {
        return around.locked().latestFrom(signal).stream()
                .flatMap(route -> route.sections().stream())
                .anyMatch(section -> around.picture().occupancy(section) == Occupancy.OCCUPIED);
    }

    /** Takes over a hold that was made under rules which did not ask whether its command took effect. */
    void adopt(SignalId signal, String person) {
        hold(new HeldSignal(signal, person, desk.now(), Optional.empty(), false));
    }

    /** Holds a signal, unless automatic routing is off at its station or the hold would add nothing. */
    private void hold(HeldSignal hold) {
        HeldSignal before = held.get(hold.signal());
        if (around.switches().at(hold.signal().station()) == RoutingMode.OFF
                || (before != null && (before.confirmed() || !hold.confirmed()))) {
            return;
        }
        held.put(hold.signal(), hold);
        desk.show(hold);
        note(hold, Optional.of(hold.person()), hold.text(), Optional.empty());
    }

    /** A signal that is seen open, when a command of unknown outcome can act no more, was not closed by it. */
    void releaseThoseSeenOpen() {
        Duration wait = desk.stretched(IN_FLIGHT);
        releaseAsIneffective(hold -> !hold.confirmed()
                && desk.now().isAfter(hold.since().plus(wait))
                && around.picture().aspect(hold.signal()).open());
    }

    void giveBack(ReturnSignal request) {
        if (!request.person().role().dispatches()) {
            desk.refuse(Phrase.of("veto.dispatcher-only"));
        } else if (!held.containsKey(request.signal())) {
            desk.refuse(Phrase.of("routing.not-held", "signal", request.signal()));
        } else {
            release(
                    hold -> hold.signal().equals(request.signal()),
                    Optional.of(request.person().login()),
                    Optional.empty());
        }
    }

    void switched(StationId station, RoutingMode mode, Person person) {
        release(
                hold -> hold.signal().station().equals(station),
                Optional.of(person.login()),
                Optional.of(Phrase.of("routing.switched", "mode", mode)));
    }

    private void releaseAsIneffective(Predicate<HeldSignal> which) {
        release(which, Optional.empty(), Optional.of(Phrase.of("routing.no-effect")));
    }

    private void release(Predicate<HeldSignal> which, Optional<String> author, Optional<Phrase> cause) {
        for (HeldSignal hold : held.values().stream().filter(which).toList()) {
            held.remove(hold.signal());
            desk.hide(hold);
            note(hold, author, Phrase.of("routing.returned", "signal", hold.signal()), cause);
        }
    }

    private void note(HeldSignal hold, Optional<String> author, Phrase text, Optional<Phrase> cause) {
        desk.note(new Note(
                desk.now(), Note.Kind.ROUTING, Optional.of(hold.signal().station()), author, text, cause));
    }

    private SignalId signalOf(RouteId route) {
        return desk.railway().routes().route(route).signal();
    }

    private static boolean lit(Aspect aspect) {
        return aspect.open() || aspect == Aspect.CALL_ON;
    }

    State save() {
        return new State(List.copyOf(held.values()), List.copyOf(closings.values()));
    }

    void restore(State state) {
        state.held().stream()
                .filter(hold -> desk.owns(hold.signal()) && desk.line().has(hold.signal()))
                .forEach(hold -> held.put(hold.signal(), hold));
        state.closings().forEach(closing -> closings.put(closing.command(), closing));
        held.values().forEach(desk::show);
    }

    static State carryOver(LineChange<State> change) {
        return new State(
                change.byObject(State::held, HeldSignal::signal), change.byObject(State::closings, Closing::signal));
    }
}
