package dc1520.server.through;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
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
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.through.ThroughRoute.Standing;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Checks a through route whole, then gives its commands one by one in the order of travel. Whatever has been set when
 * a step goes wrong stays set, and ends at a signal at stop.
 */
public final class ThroughRoutes implements AreaCapability<ThroughRoutes.State> {
    /** One station's report of a step may come a little before its neighbour's. */
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private static final Duration SHOWN_WHEN_SET = Duration.ofSeconds(20);

    public record State(List<ThroughRoute> routes) {}

    private final Desk desk;
    private final Commands commands;
    private final Function<Person, ThroughRouteFinder> finders;
    private final Map<UUID, ThroughRoute> routes = new LinkedHashMap<>();

    public ThroughRoutes(Desk desk, Picture picture, LockedRoutes locked, Commands commands) {
        this.desk = desk;
        this.commands = commands;
        this.finders = person -> new ThroughRouteFinder(desk, picture, locked, commands, person);
        commands.addVeto(this::keepsItsWay);
        commands.listen(this::follow);
    }

    /** The best way from a signal to a track, a line end or a signal, with what stands in it now. */
    public Optional<Survey> preview(SignalId from, ObjectId to, Person person) {
        return finders.apply(person).find(from, to);
    }

    public Optional<ThroughRoute> find(UUID id) {
        return Optional.ofNullable(routes.get(id));
    }

    @Override
    public void accept(Input input) {
        if (input instanceof ThroughInput.Begin begin && !routes.containsKey(begin.id())) {
            begin(begin);
        } else if (input instanceof ThroughInput.Halt halt) {
            halt(halt);
        } else if (input instanceof Input.TakeOver) {
            setting().forEach(route -> stop(route, Optional.of(Phrase.of("abort.failover"))));
        } else if (input instanceof Input.Tick && !routes.isEmpty()) {
            setting().forEach(this::proceed);
            List.copyOf(routes.values()).stream()
                    .filter(route -> route.standing() == Standing.SET && lasted(route, SHOWN_WHEN_SET))
                    .forEach(this::forget);
        }
    }

    private void begin(ThroughInput.Begin begin) {
        Optional<Survey> survey = finders.apply(begin.person()).check(begin.routes());
        Optional<Phrase> refusal = Phrase.of("veto.dispatcher-only")
                .when(!begin.person().role().dispatches())
                .or(() -> Phrase.of("through.no-way").when(survey.isEmpty()))
                .or(() -> survey.flatMap(Survey::obstacle));
        if (refusal.isPresent()) {
            desk.refuse(refusal.get());
            return;
        }
        List<Order> steps =
                survey.orElseThrow().steps().stream().map(Survey.Step::order).toList();
        ThroughRoute route = new ThroughRoute(
                begin.id(), steps, begin.person(), Standing.SETTING, 0, Optional.empty(), desk.now(), Optional.empty());
        put(route);
        note(route, Phrase.of("through.begun", "steps", steps.size(), "last", place(steps.get(steps.size() - 1))));
        proceed(route);
    }

    private void halt(ThroughInput.Halt halt) {
        ThroughRoute route = routes.get(halt.id());
        if (!halt.person().role().dispatches()) {
            desk.refuse(Phrase.of("veto.dispatcher-only"));
        } else if (route != null && route.standing() == Standing.SETTING) {
            stop(
                    route,
                    Optional.of(
                            Phrase.of("abort.withdrawn", "person", halt.person().login())));
        } else if (route != null) {
            forget(route);
        }
    }

    private void proceed(ThroughRoute route) {
        if (route.standing() != Standing.SETTING || route.command().isPresent()) {
            return;
        }
        Order step = route.left().get(0);
        Optional<Phrase> obstacle = commands.obstacle(step, route.author());
        if (finders.apply(route.author()).done(step)) {
            proceed(advance(route));
        } else if (obstacle.isEmpty()) {
            put(route.giving(commands.issue(step, route.author()).id()));
        } else if (lasted(route, PATIENCE)) {
            stop(route, obstacle);
        }
    }

    private void follow(CommandRecord command) {
        for (ThroughRoute route : setting()) {
            boolean ours = route.command().equals(Optional.of(command.id()));
            if (ours && command.state() == CommandState.EXECUTED) {
                advance(route);
            } else if (ours && command.state().ended()) {
                stop(route, command.cause());
            } else if (command.state() == CommandState.SENT && countermands(command.order(), route)) {
                stop(
                        route,
                        Optional.of(Phrase.of(
                                "stack.countermanded",
                                "person",
                                command.author().login())));
            }
        }
    }

    private boolean countermands(Order order, ThroughRoute route) {
        return (order.type() == CommandType.SIGNAL_STOP || order.type() == CommandType.CANCEL_ROUTE)
                && route.steps().stream()
                        .flatMap(this::routeOf)
                        .anyMatch(part -> part.signal().equals(order.object()));
    }

    /** Until it is whole, neither automatic routing nor the stack may cut across it or turn a line that it needs. */
    private Optional<Phrase> keepsItsWay(Order order, Person author) {
        if (routes.isEmpty() || !author.system()) {
            return Optional.empty();
        }
        return routes.values().stream()
                .flatMap(route -> route.left().stream())
                .flatMap(this::routeOf)
                .filter(part -> crosses(order, part))
                .findFirst()
                .map(part -> Phrase.of("veto.through", "route", part.id()));
    }

    private boolean crosses(Order order, Route part) {
        if (order.object() instanceof LineEndId end) {
            return part.kind() == Route.Kind.DEPARTURE
                    && part.lineEnd()
                            .flatMap(desk.line()::lineTrackOf)
                            .equals(desk.line().lineTrackOf(end));
        }
        return routeOf(order)
                .anyMatch(other -> other.equals(part) || desk.railway().routes().hostile(other, part));
    }

    private Stream<Route> routeOf(Order order) {
        return order.object() instanceof RouteId id ? desk.railway().routes().find(id).stream() : Stream.empty();
    }

    private ThroughRoute advance(ThroughRoute route) {
        ThroughRoute next = route.advanced(desk.now());
        put(next);
        if (next.standing() == Standing.SET) {
            note(next, Phrase.of("through.set", "last", place(route.left().get(0))));
        }
        return next;
    }

    private void stop(ThroughRoute route, Optional<Phrase> why) {
        ThroughRoute stopped = route.stopped(desk.now(), why);
        put(stopped);
        note(
                stopped,
                Phrase.of(
                        "through.stopped",
                        "done",
                        route.done(),
                        "steps",
                        route.steps().size(),
                        "next",
                        place(route.left().get(0))));
    }

    private String place(Order step) {
        String station = desk.line().has(step.station())
                ? desk.line().station(step.station()).name()
                : step.station().name();
        return station + " " + step.object().name();
    }

    private boolean lasted(ThroughRoute route, Duration real) {
        return desk.now().isAfter(route.since().plus(desk.stretched(real)));
    }

    private List<ThroughRoute> setting() {
        return routes.values().stream()
                .filter(route -> route.standing() == Standing.SETTING)
                .toList();
    }

    private void note(ThroughRoute route, Phrase text) {
        desk.note(Note.of(desk.now(), Note.Kind.COMMAND, text)
                .about(route.steps().get(0).station())
                .by(route.author().login())
                .because(route.cause()));
    }

    private void put(ThroughRoute route) {
        routes.put(route.id(), route);
        desk.show(route);
    }

    private void forget(ThroughRoute route) {
        routes.remove(route.id());
        desk.hide(route);
    }

    @Override
    public String name() {
        return "through";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromPerson(ThroughInput.Begin.class), InputRule.fromPerson(ThroughInput.Halt.class));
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
    public State save() {
        return new State(List.copyOf(routes.values()));
    }

    @Override
    public void restore(State state) {
        state.routes().forEach(this::put);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        if (change.restored()) {
            return Optional.empty();
        }
        return Optional.of(new State(
                change.byObjects(State::routes, route -> route.steps().stream().map(Order::object))));
    }
}
