package dc1520.server.stacking;

import dc1520.railway.id.RouteId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.StateUpgrade;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.indication.PictureListener;
import dc1520.server.indication.Update;
import dc1520.server.stacking.StackedRoute.Standing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Sets each stacked route once, as soon as nothing stands in its way. No two of them are hostile, so their order
 * never matters. One whose command does not succeed is dropped, and never tried again.
 */
public final class RouteStack implements AreaCapability<RouteStack.State>, PictureListener {
    /** The obstacles which say that the route's part of the station has passed to the other party. */
    private static final Set<String> OTHER_HANDS =
            Set.of("veto.delegated", "veto.dispatcher-control", "veto.autonomous-control");

    public record State(List<StackedRoute> routes) {}

    private final Desk desk;
    private final Picture picture;
    private final LockedRoutes locked;
    private final Commands commands;
    private final StackedRouteReadiness readiness;
    private final Map<RouteId, StackedRoute> stack = new LinkedHashMap<>();

    public RouteStack(Desk desk, Picture picture, LockedRoutes locked, Commands commands) {
        this.desk = desk;
        this.picture = picture;
        this.locked = locked;
        this.commands = commands;
        this.readiness = new StackedRouteReadiness(desk, picture, locked, commands);
        commands.addVeto(this::keepsSignal);
        commands.listen(this::follow);
        picture.listen(this);
    }

    @Override
    public void accept(Input input) {
        if (input instanceof StackInput.Add add) {
            refusal(add).ifPresentOrElse(desk::refuse, () -> add(add));
        } else if (input instanceof StackInput.Remove remove) {
            remove(remove);
        } else if (input instanceof Input.Tick && !stack.isEmpty()) {
            live().forEach(this::attempt);
        }
    }

    private Optional<Phrase> refusal(StackInput.Add add) {
        return commands.forbidden(new Order(CommandType.SET_ROUTE, add.route()), add.person())
                .or(() -> live().stream()
                        .flatMap(other -> clash(route(add.route()), route(other.route())).stream())
                        .findFirst());
    }

    private Optional<Phrase> clash(Route route, Route other) {
        if (route.equals(other)) {
            return Optional.of(Phrase.of("stack.already", "route", other.id()));
        }
        return Phrase.of(
                        "stack.hostile",
                        "route",
                        other.id(),
                        "station",
                        desk.line().station(other.station()).name())
                .when(readiness.hostile(route, other));
    }

    private void add(StackInput.Add add) {
        StackedRoute entry = new StackedRoute(
                add.route(),
                add.person(),
                desk.now(),
                picture.mode(add.route().station()),
                Standing.WAITING,
                Optional.empty(),
                Optional.empty(),
                commands.wrongTrack(new Order(CommandType.SET_ROUTE, add.route())));
        put(entry);
        desk.note(note(entry, entry.added()).by(add.person().login()));
        attempt(entry);
    }

    private void remove(StackInput.Remove remove) {
        StackedRoute entry = stack.get(remove.route());
        Person person = remove.person();
        if (entry == null) {
            desk.refuse(Phrase.of("stack.absent", "route", remove.route()));
        } else if (!person.role().dispatches()
                && person.role() != entry.author().role()) {
            desk.refuse(Phrase.of("veto.role"));
        } else if (entry.command()
                .flatMap(commands::find)
                .filter(command -> sets(command, entry))
                .isPresent()) {
            desk.refuse(Phrase.of("stack.too-late", "route", entry.route()));
        } else {
            forget(entry);
            desk.note(note(entry, Phrase.of("stack.removed", "route", entry.route()))
                    .by(person.login()));
        }
    }

    private void attempt(StackedRoute entry) {
        if (entry.standing() != Standing.WAITING) {
            return;
        }
        Route route = route(entry.route());
        Person author = entry.author().throughStack();
        Order next = readiness.next(route, author);
        Optional<Phrase> obstacle = readiness.obstacle(route, next, author);
        if (obstacle.isEmpty()) {
            put(entry.setting(commands.issue(next, author).id()));
        } else if (OTHER_HANDS.contains(obstacle.get().code())) {
            drop(entry, obstacle);
        } else {
            put(entry.waiting(obstacle));
        }
    }

    private void follow(CommandRecord command) {
        for (StackedRoute entry : live()) {
            if (entry.command().equals(Optional.of(command.id()))) {
                settle(entry, command);
            } else if (command.state() == CommandState.SENT && sets(command, entry)) {
                put(entry.setting(command.id()));
            } else if (command.state() == CommandState.SENT && countermands(command.order(), route(entry.route()))) {
                drop(
                        entry,
                        Optional.of(Phrase.of(
                                "stack.countermanded",
                                "person",
                                command.author().login())));
            }
        }
    }

    private void settle(StackedRoute entry, CommandRecord command) {
        if (command.state() == CommandState.EXECUTED && sets(command, entry)) {
            forget(entry);
        } else if (command.state() == CommandState.EXECUTED) {
            put(entry.waiting(Optional.empty()));
        } else if (command.cause().equals(Optional.of(Commands.NO_DATABASE))) {
            put(entry.waiting(command.cause()));
        } else if (command.state().ended()) {
            drop(entry, command.cause());
        }
    }

    /** Whoever stops its signal, or cancels the very same route, does not want to see it open a moment later. */
    private boolean countermands(Order order, Route route) {
        return order.object().equals(route.signal())
                && (order.type() == CommandType.SIGNAL_STOP
                        || (order.type() == CommandType.CANCEL_ROUTE && ready(route)));
    }

    /** Automatic routing may only clear the signal again over a route that is locked there already. */
    private Optional<Phrase> keepsSignal(Order order, Person author) {
        if (stack.isEmpty() || !author.automatic() || !(order.object() instanceof RouteId id) || ready(route(id))) {
            return Optional.empty();
        }
        return live().stream()
                .filter(entry -> route(entry.route()).signal().equals(route(id).signal()))
                .findFirst()
                .map(entry -> Phrase.of("veto.stacked", "route", entry.route()));
    }

    @Override
    public void changed(Update update) {
        if (stack.isEmpty() || !update.touches(update.station())) {
            return;
        }
        ControlMode mode = picture.reported().mode(update.station());
        live().stream()
                .filter(entry -> entry.route().station().equals(update.station()))
                .filter(entry -> mode != ControlMode.UNKNOWN && mode != entry.mode())
                .forEach(entry -> drop(entry, Optional.of(Phrase.of("abort.mode-changed"))));
    }

    private void drop(StackedRoute entry, Optional<Phrase> why) {
        put(entry.dropped(why));
        desk.note(
                note(entry, Phrase.of("stack.dropped", "route", entry.route())).because(why));
    }

    private List<StackedRoute> live() {
        return stack.values().stream()
                .filter(entry -> entry.standing() != Standing.DROPPED)
                .toList();
    }

    private static boolean sets(CommandRecord command, StackedRoute entry) {
        return command.order().object().equals(entry.route());
    }

    private boolean ready(Route route) {
        return locked.readyAt(route.signal()).equals(Optional.of(route));
    }

    private Route route(RouteId id) {
        return desk.railway().routes().route(id);
    }

    private Note note(StackedRoute entry, Phrase text) {
        return Note.of(desk.now(), Note.Kind.COMMAND, text).about(entry.route().station());
    }

    private void put(StackedRoute entry) {
        stack.put(entry.route(), entry);
        desk.show(entry);
    }

    private void forget(StackedRoute entry) {
        stack.remove(entry.route());
        desk.hide(entry);
    }

    @Override
    public String name() {
        return "stack";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(
                InputRule.fromPerson(StackInput.Add.class),
                InputRule.fromShiftHolder(StackInput.Remove.class, StackInput.Remove::person));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of();
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public List<StateUpgrade> upgrades() {
        return List.of(StateUpgrade.NEW_FIELDS);
    }

    @Override
    public State save() {
        return new State(List.copyOf(stack.values()));
    }

    @Override
    public void restore(State state) {
        state.routes().stream()
                .filter(entry -> desk.owns(entry.route())
                        && desk.railway().routes().find(entry.route()).isPresent())
                .forEach(this::put);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        if (change.restored()) {
            return Optional.empty();
        }
        return Optional.of(new State(change.byObject(State::routes, StackedRoute::route)));
    }
}
