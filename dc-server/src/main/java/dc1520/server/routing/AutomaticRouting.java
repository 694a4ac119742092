package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.LineEnd;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.RunId;
import dc1520.railway.route.Route;
import dc1520.server.core.Capability;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.indication.PictureListener;
import dc1520.server.indication.Update;
import dc1520.server.train.Train;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Sets routes for planned trains just ahead of them, at the stations where a dispatcher has switched it on. It gives
 * only ordinary commands, through the same rules and journal as a person's.
 */
public final class AutomaticRouting implements Capability<AutomaticRouting.State>, PictureListener {
    /** The traffic is looked over this often, and at the next tick after a command ends. */
    private static final Duration ROUND = Duration.ofSeconds(4);

    /** Since when a train has been waiting for a route at a signal. */
    record Waiting(RunId run, SignalId signal, Instant since) {}

    record State(List<StationId> automatic, Policy policy, List<Waiting> waiting, Restraints.State restraints, Instant nextRound, List<RoutingView> views) {}

    private final Surroundings around;
    private final Desk desk;
    private final Ways ways;
    private final Restraints restraints;
    private final Set<StationId> automatic = new LinkedHashSet<>();
    private Map<RunId, Waiting> waiting = new LinkedHashMap<>();
    private List<RoutingView> views = List.of();
    private Instant nextRound = Instant.EPOCH;
    private Policy policy = Policy.TIMETABLE;

    public AutomaticRouting(Surroundings around) {
        this.around = around;
        this.desk = around.desk();
        this.ways = new Ways(desk.railway());
        this.restraints = new Restraints(desk);
        around.commands().listen(command -> {
            restraints.heard(command);
            if (command.state().ended()) {
                nextRound = desk.now();
            }
        });
        around.picture().listen(this);
        show(Map.of());
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Input.Tick && !desk.now().isBefore(nextRound)) {
            nextRound = desk.now().plus(ROUND);
            restraints.expire();
            work();
        } else if (input instanceof SwitchRouting change && permitted(change.person()) && desk.owns(change.station())) {
            switchTo(change);
        } else if (input instanceof Policy.Choose choice && permitted(choice.person())) {
            policy = choice.policy();
        }
    }

    @Override
    public void changed(Update update) {
        for (Update.Change change : update.changes()) {
            boolean turned = change.before().state() == LineDirection.DEPARTURE
                    && change.after().state() == LineDirection.RECEPTION;
            if (change.id() instanceof LineEndId end && (turned || change.gained(Flag.CONSENT_GIVEN))) {
                restraints.turnedAway(end);
            }
        }
    }

    private boolean permitted(Person person) {
        if (!person.role().dispatches()) {
            desk.refuse(Phrase.of("veto.dispatcher-only"));
        }
        return person.role().dispatches();
    }

    private void switchTo(SwitchRouting change) {
        if (change.mode() == RoutingMode.AUTOMATIC) {
            automatic.add(change.station());
        } else {
            automatic.remove(change.station());
        }
        restraints.release(change.station());
        nextRound = desk.now();
        show(Map.of());
        desk.note(Note.of(desk.now(), Note.Kind.ROUTING, Phrase.of("routing.switched", "mode", change.mode()))
                .about(change.station())
                .by(change.person().login()));
    }

    /** Each command changes what the other trains may do, so the traffic is read afresh after each. */
    private void work() {
        Map<StationId, List<RoutingView.Wait>> waits = new HashMap<>();
        Map<RunId, Waiting> stillWaiting = new LinkedHashMap<>();
        List<Course> courses = automatic.isEmpty() ? List.of() : courses();
        NextMove next = new NextMove(around, ways, restraints, policy, courses);
        giveArrivals(next);
        for (Train train : courses.stream().sorted(turn()).map(Course::train).toList()) {
            Course course = courses.stream().filter(each -> each.train().equals(train)).findFirst().orElseThrow();
            Optional<Route> closed = course.closed().stream().findFirst().filter(route -> course.run().isPresent());
            StationId station = closed.map(Route::station).orElse(course.station());
            Move move = closed.map(next::reopen).orElse(Move.NOT_YET);
            if (move instanceof Move.NotYet) {
                station = course.station();
                move = next.of(course, Duration.between(since(course), desk.now()));
            }
            if (move instanceof Move.Give give && automatic.contains(give.order().station())) {
                around.commands().issue(give.order(), Person.AUTOMATIC);
                courses = courses();
                next = new NextMove(around, ways, restraints, policy, courses);
            } else if (move instanceof Move.Wait wait) {
                waits.computeIfAbsent(station, id -> new ArrayList<>())
                        .add(new RoutingView.Wait(train.number(), wait.cause()));
            }
            if (!(move instanceof Move.NotYet) && course.signal().isPresent()) {
                stillWaiting.put(train.run(), new Waiting(train.run(), course.signal().get(), since(course)));
            }
        }
        waiting = stillWaiting;
        show(waits);
    }

    private List<Course> courses() {
        Collection<Train> trains = List.copyOf(around.describer().trains());
        return trains.stream()
                .map(train -> new CourseFinder(around, ways, trains, train).find())
                .toList();
    }

    private Comparator<Course> turn() {
        Comparator<Course> byTimetable = Comparator.comparing(course -> course.due().orElse(Instant.MAX));
        Comparator<Course> first = policy == Policy.FIRST_COME ? Comparator.comparing(this::since) : byTimetable;
        return first.thenComparing(byTimetable).thenComparing(course -> course.train().run().text());
    }

    private Instant since(Course course) {
        Waiting before = waiting.get(course.train().run());
        return before != null && course.signal().equals(Optional.of(before.signal())) ? before.since() : desk.now();
    }

    /** Frees semi-automatic block behind each train that the field shows to have arrived. */
    private void giveArrivals(NextMove next) {
        for (StationId station : automatic) {
            for (LineEnd end : desk.line().station(station).ends()) {
                if (around.picture().has(end.id(), Flag.ARRIVED)
                        && next.give(new Order(CommandType.ARRIVAL_GIVE, end.id())) instanceof Move.Give give) {
                    around.commands().issue(give.order(), Person.AUTOMATIC);
                }
            }
        }
    }

    private void show(Map<StationId, List<RoutingView.Wait>> waits) {
        views = desk.area().stations().stream()
                .map(station -> automatic.contains(station)
                        ? new RoutingView(station, RoutingMode.AUTOMATIC, waits.getOrDefault(station, List.of()))
                        : new RoutingView(station, RoutingMode.OFF, List.of()))
                .toList();
        views.forEach(desk::show);
    }

    @Override
    public String name() {
        return "routing";
    }

    @Override
    public List<Class<? extends Input>> inputs() {
        return List.of(SwitchRouting.class, Policy.Choose.class);
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(List.copyOf(automatic), policy, List.copyOf(waiting.values()), restraints.save(), nextRound, views);
    }

    @Override
    public void restore(State state) {
        state.automatic().stream().filter(desk::owns).forEach(automatic::add);
        policy = state.policy();
        state.waiting().forEach(each -> waiting.put(each.run(), each));
        restraints.restore(state.restraints());
        nextRound = state.nextRound();
        show(state.views().stream().collect(Collectors.toMap(RoutingView::station, RoutingView::waits)));
    }
}
