package dc1520.field.train;

import dc1520.field.internal.RegisterEntry;
import dc1520.field.internal.RouteGraph;
import dc1520.field.internal.RunNotice;
import dc1520.field.signalling.Signalling;
import dc1520.railway.Railway;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunRoutes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every train on the line, and the runs that are still to start. */
public final class Traffic {
    /** Trains move once in this time. */
    public static final Duration STEP = Duration.ofMillis(500);

    static final double STEP_SECONDS = STEP.toMillis() / 1000.0;

    /** Runs that wait for their track look at it this often, and so do duty officers at their trains. */
    private static final long PLACING_INTERVAL = 5_000;

    private static final double COUPLING_GAP = 0.1;

    /** Everything that changes, for saving. The types of its parts are not public. */
    public record Saved(
            List<Booking> waiting,
            List<Train.Saved> trains,
            Logbook logbook,
            Map<SectionId, Long> vacated,
            RunNotices.Saved notices) {

        public Saved {
            notices = notices == null ? RunNotices.Saved.NONE : notices;
        }

        /** For traffic whose plan nobody has changed. */
        public Saved(List<Booking> waiting, List<Train.Saved> trains, Logbook logbook, Map<SectionId, Long> vacated) {
            this(waiting, trains, logbook, vacated, RunNotices.Saved.NONE);
        }

        public static Saved empty() {
            return new Saved(List.of(), List.of(), new Logbook(), Map.of());
        }
    }

    private final RailState rails;
    private final TrainPlacer placer;
    private final UnplannedWays unplanned;
    private final DutyOfficers officers;
    private final List<Booking> waiting = new ArrayList<>();
    private final List<Train> trains = new ArrayList<>();
    private final Logbook logbook;
    private final RunNotices notices;

    /**
     * Goes on from a saved state, with signalling of the same moment.
     *
     * @param onTrailed hears of each point that a train runs through
     */
    public Traffic(Railway railway, Signalling signalling, Consumer<PointId> onTrailed, Saved saved) {
        rails = new RailState(railway, signalling, onTrailed, saved.vacated());
        RunRoutes routes = new RunRoutes(railway);
        RouteGraph graph = new RouteGraph(railway);
        DeadlockAnswers search = new DeadlockAnswers(routes);
        unplanned = new UnplannedWays(railway.line(), graph);
        RoutedTrainFinder finder = new RoutedTrainFinder(rails, signalling, routes, unplanned);
        Supplier<TrafficSituation> situations = () -> new TrafficSituation(routes, search, finder.find(trains));
        placer = new TrainPlacer(
                rails, new ApproachingTrains(rails, railway.routes(), trains), routes, situations, waiting, trains);
        officers = new DutyOfficers(new OfficerPanel(rails, signalling), routes, graph, situations, waiting);
        logbook = saved.logbook().copy();
        notices = new RunNotices(new Rebooking(rails, logbook), waiting, trains, saved.notices());
        waiting.addAll(saved.waiting());
        saved.trains().forEach(train -> trains.add(new Train(rails, logbook, train)));
    }

    public Saved save() {
        return new Saved(
                List.copyOf(waiting),
                trains.stream().map(Train::save).toList(),
                logbook.copy(),
                rails.vacated(),
                notices.save());
    }

    /** Adds planned runs, with the random delays of this seed if they are to be delayed. */
    public void plan(List<PlannedRun> runs, long seed, boolean delayed) {
        RandomDelays delays = new RandomDelays(delayed, seed);
        runs.forEach(run -> notices.book(Booking.planned(run, delays)));
    }

    /** Tells drivers and duty officers of changed runs. A yard's trains have random delays as planned ones do. */
    public void tell(List<RunNotice> told, long seed, boolean delayed) {
        told.forEach(notice -> notices.take(notice, new RandomDelays(delayed, seed)));
        notices.handOut();
    }

    /** Adds a run outside the plan, which is placed as soon as its track allows. */
    public void add(PlannedRun run) {
        waiting.add(0, Booking.extra(unplanned.complete(run), millis()));
    }

    /** Moves every train by one step, which ends at the signalling's present instant. */
    public void step() {
        long now = millis();
        for (int i = 0; i < trains.size(); i++) {
            Train train = trains.get(i);
            if (!train.finished()) {
                LookAhead lookAhead = train.step(now);
                if (train.shunter().active() && train.standing()) {
                    carryOutOrder(train, lookAhead);
                }
            }
        }
        takeOffFinished();
        if (now % PLACING_INTERVAL == 0) {
            placeDue(now);
            notices.handOut();
            officers.work();
        }
    }

    private void placeDue(long now) {
        for (Booking booking :
                waiting.stream().filter(due -> due.readyAt() <= now).toList()) {
            placer.placeable(booking).ifPresent(placed -> {
                waiting.remove(booking);
                trains.add(new Train(rails, logbook, placed, placer.put(placed.run())));
            });
        }
    }

    private void takeOffFinished() {
        for (Iterator<Train> each = trains.iterator(); each.hasNext(); ) {
            Train train = each.next();
            if (train.finished()) {
                train.lift();
                each.remove();
            }
        }
    }

    private void carryOutOrder(Train train, LookAhead lookAhead) {
        ShuntMove move = train.shunter().current();
        if (move == null) {
            return;
        }
        boolean done = true;
        switch (move.kind()) {
            case GO -> done = train.shunter().arrived(train.body());
            case JOIN -> done = join(train, lookAhead.obstacle());
            case REVERSE -> train.body().reverse();
            case SPLIT -> split(train, move.metres());
            case DEPART -> train.workAsTrain();
            case REMOVE -> train.finish();
        }
        if (done) {
            train.shunter().done();
        }
    }

    private boolean join(Train train, LookAhead.@Nullable Obstacle ahead) {
        if (ahead == null || ahead.distance() > COUPLING_GAP) {
            return false;
        }
        Optional<Train> front = trains.stream()
                .filter(other -> other.body() == ahead.vehicles() && other.standing() && !other.finished())
                .findFirst();
        front.ifPresent(other -> {
            if (ahead.facing()) {
                other.body().reverse();
            }
            train.body().couple(other.body());
            other.finish();
        });
        return front.isPresent();
    }

    /** The rear of 3401 becomes 3401/2, or the next such number that is free. There must be a rear to leave. */
    private void split(Train train, double kept) {
        if (kept > train.body().length() - 1) {
            return;
        }
        PlannedRun whole = train.run();
        String suffix = Stream.iterate(2, part -> part + 1)
                .map(part -> "/" + part)
                .filter(candidate -> find(train.journey().number() + candidate).isEmpty())
                .findFirst()
                .orElseThrow();
        TrainBody body = train.body().split(kept);
        PlannedRun rear = new PlannedRun(
                new RunId(whole.id() + suffix),
                train.journey().number() + suffix,
                whole.category(),
                whole.startDirection(),
                body.length(),
                whole.maxSpeedKmh(),
                whole.calls().stream()
                        .skip(train.journey().reached())
                        .map(call -> withSuffix(call, suffix))
                        .toList());
        Train left = new Train(rails, logbook, Booking.extra(rear, millis()), body);
        left.shunter().setActive(true);
        trains.add(left);
    }

    private static PlannedCall withSuffix(PlannedCall call, String suffix) {
        return new PlannedCall(
                call.station(),
                call.track(),
                call.arrival(),
                call.departure(),
                call.stop(),
                call.onward(),
                call.halts(),
                call.newNumber().map(number -> number + suffix));
    }

    /** The run of the train that has or had this id or number: one on the line, or else the next to start. */
    public Optional<RunId> find(String name) {
        String folded = LookAlikes.fold(name);
        return Stream.concat(trains.stream().map(Train::booking), waiting.stream())
                .filter(booking -> booking.runs()
                        .anyMatch(run -> run.id().text().equals(name)
                                || run.numbers()
                                        .anyMatch(number ->
                                                LookAlikes.fold(number).equals(folded))))
                .map(booking -> booking.run().id())
                .findFirst();
    }

    /** A train on the line stops and stands for this long; one that has not started starts so much later. */
    public void delay(RunId run, Duration time) {
        change(run, train -> train.hold(time), booking -> booking.laterBy(time, millis()));
    }

    /** Its driver answers no vigilance check for this long. */
    public void distract(RunId run, Duration time) {
        long until = millis() + time.toMillis();
        change(run, train -> train.distractUntil(until), booking -> booking.distracted(until));
    }

    /** The train takes up these orders when it next stands in their station. */
    public void shunt(RunId run, List<ShuntMove> moves) {
        change(run, train -> train.shunter().order(moves), booking -> booking.shunting(moves));
    }

    public void remove(RunId run) {
        waiting.removeIf(booking -> booking.run().id().equals(run));
        change(run, Train::finish, booking -> booking);
        takeOffFinished();
    }

    private void change(RunId run, Consumer<Train> onLine, UnaryOperator<Booking> notStarted) {
        trains.stream().filter(train -> train.run().id().equals(run)).forEach(onLine);
        waiting.replaceAll(booking -> booking.run().id().equals(run) ? notStarted.apply(booking) : booking);
    }

    public List<TrainPosition> positions() {
        return trains.stream().map(Train::position).toList();
    }

    /** Finished rows in the order of their last event, then the arrivals of trains that still stand in stations. */
    public List<ActualCall> calls() {
        return Stream.concat(logbook.calls().stream(), trains.stream().flatMap(train -> train.openRow().stream()))
                .toList();
    }

    /** The times at unequipped stations that have not been reported yet, in the order in which they were written down. */
    public List<RegisterEntry> register() {
        return List.copyOf(logbook.register());
    }

    public void strikeOff(RegisterEntry reported) {
        logbook.register().remove(reported);
    }

    public List<Incident> incidents() {
        return List.copyOf(logbook.incidents());
    }

    public List<Unfinished> unfinished() {
        return Stream.concat(
                        trains.stream()
                                .filter(train -> !notices.stabled(train))
                                .map(train -> unfinished(
                                        train.run().id(),
                                        train.journey().number(),
                                        true,
                                        train.movedAt(),
                                        train.body().headPiece().section())),
                        waiting.stream()
                                .map(booking -> unfinished(
                                        booking.run().id(),
                                        booking.run().number(),
                                        false,
                                        booking.readyAt(),
                                        placer.track(booking.run()).section())))
                .toList();
    }

    private Unfinished unfinished(RunId run, String number, boolean placed, long since, SectionId where) {
        return new Unfinished(run, number, placed, Duration.ofMillis(Math.max(0, millis() - since)), where);
    }

    /** Drops old calls and incidents, and runs that were due long ago and never got their track. */
    public void forgetBefore(Instant limit) {
        logbook.forgetBefore(limit);
        notices.forgetBefore(limit);
        waiting.removeIf(booking -> booking.readyAt() < limit.toEpochMilli());
    }

    private long millis() {
        return rails.now().toEpochMilli();
    }
}
