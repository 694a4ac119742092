package dc1520.field.train;

import dc1520.railway.indication.Aspect;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.track.Heading;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides when a run may be put on its first track, and puts it there. */
final class TrainPlacer {
    /** A track is seen clear for this long before a new train appears on it. */
    private static final Duration CLEAR_FOR = Duration.ofSeconds(20);

    /** A yard leaves a track to a train of the timetable that is to start from it within this time. */
    private static final Duration LEFT_TO_TIMETABLE = Duration.ofMinutes(15);

    private final RailState rails;
    private final ApproachingTrains approaches;
    private final RunRoutes routes;
    private final Supplier<TrafficSituation> situations;
    private final List<Booking> waiting;
    private final List<Train> trains;

    /** Both lists are live views, and the waiting runs are in planned order. */
    TrainPlacer(
            RailState rails,
            ApproachingTrains approaches,
            RunRoutes routes,
            Supplier<TrafficSituation> situations,
            List<Booking> waiting,
            List<Train> trains) {
        this.rails = rails;
        this.approaches = approaches;
        this.routes = routes;
        this.situations = situations;
        this.waiting = waiting;
        this.trains = trains;
    }

    StationTrack track(PlannedRun run) {
        return rails.line()
                .station(run.first().station())
                .track(run.first().track())
                .orElseThrow();
    }

    /** The run on its first track if it may be put there now or, while a train is stabled on that, on another. */
    Optional<Booking> placeable(Booking booking) {
        PlannedRun run = booking.run();
        if (!holdsStabledTrain(track(run))) {
            return Optional.of(booking).filter(any -> allows(booking, run));
        }
        return rails.line().station(run.first().station()).tracks().stream()
                .filter(other -> routes.signalAfter(other.section(), run.startDirection())
                        .filter(signal ->
                                !routes.onward(signal, new RunCall(run, 0)).isEmpty())
                        .isPresent())
                .map(other -> run.over(Stream.concat(
                                Stream.of(run.first().on(other.name())),
                                run.calls().stream().skip(1))
                        .toList()))
                .filter(moved -> allows(booking, moved))
                .findFirst()
                .map(booking::revised);
    }

    private boolean holdsStabledTrain(StationTrack track) {
        return trains.stream()
                .anyMatch(train -> train.run().stays()
                        && train.journey().callsAhead().isEmpty()
                        && track.sections().contains(train.body().headPiece().section()));
    }

    private boolean allows(Booking booking, PlannedRun run) {
        Station station = rails.line().station(run.first().station());
        return rails.freeFor(track(run), CLEAR_FOR)
                && rails.laidAlong(chain(run))
                && !movementWithoutRoute(station)
                && (booking.extra() || inTurn(booking))
                && (!booking.added() || !wantedByTimetable(run.first()))
                && avoidsDeadlock(station, run)
                && routes.signalAfter(track(run).section(), run.startDirection()).stream()
                        .allMatch(signal -> situations.get().safeWith(new RunCall(run, 0), signal));
    }

    /** Stands the train with its head near the end that it leaves from. One that is too long is shortened. */
    TrainBody put(PlannedRun run) {
        List<Heading> chain = chain(run);
        double length = TrackLayout.length(chain);
        double head = length - LookAhead.stopsShort(length, run.length());
        return TrainBody.on(rails, chain, Math.max(0.5, head - run.length()), head);
    }

    private List<Heading> chain(PlannedRun run) {
        return rails.layout().along(track(run), run.startDirection());
    }

    /** Nothing tells which track a train under a call-on signal will come onto. */
    private boolean movementWithoutRoute(Station station) {
        return station.signals().stream().anyMatch(signal -> rails.aspect(signal) == Aspect.CALL_ON)
                || trains.stream()
                        .anyMatch(train ->
                                inThroat(train, station) && train.position().onSight() && !train.standing());
    }

    private boolean inThroat(Train train, Station station) {
        Section under = rails.section(train.body().headPiece());
        return under.kind() == Section.Kind.THROAT && under.id().station().equals(station.id());
    }

    private boolean inTurn(Booking booking) {
        PlannedCall start = booking.run().first();
        boolean patient = rails.now().isBefore(start.time().plus(PlannedRun.WAITS_FOR_TRACK));
        for (Booking earlier : waiting.subList(0, waiting.indexOf(booking))) {
            List<PlannedCall> calls =
                    patient ? earlier.run().calls() : List.of(earlier.run().first());
            if (earlier.timetabled() && useTrackBefore(calls, start)) {
                return false;
            }
        }
        return !patient
                || trains.stream()
                        .noneMatch(train -> train.booking().timetabled()
                                && useTrackBefore(train.journey().callsAhead(), start));
    }

    private boolean wantedByTimetable(PlannedCall start) {
        Instant from = rails.now().minus(PlannedRun.WAITS_FOR_TRACK);
        Instant until = rails.now().plus(LEFT_TO_TIMETABLE);
        return waiting.stream()
                .filter(Booking::timetabled)
                .map(other -> other.run().first())
                .anyMatch(call -> call.station().equals(start.station())
                        && call.track().equals(start.track())
                        && call.time().isAfter(from)
                        && call.time().isBefore(until));
    }

    private static boolean useTrackBefore(List<PlannedCall> calls, PlannedCall start) {
        return calls.stream()
                .anyMatch(call -> call.station().equals(start.station())
                        && call.track().equals(start.track())
                        && !call.time().isAfter(start.time()));
    }

    private boolean avoidsDeadlock(Station station, PlannedRun run) {
        List<LineEnd> singleEnds = station.ends().stream()
                .filter(end -> rails.line()
                        .lineTrackOf(end.id())
                        .filter(LineTrack::single)
                        .isPresent())
                .toList();
        if (singleEnds.isEmpty()) {
            return true;
        }
        List<SingleTrackDeadlockCheck.Claim> claims = singleEnds.stream()
                .flatMap(end -> approaches.claims(end).stream())
                .toList();
        return new SingleTrackDeadlockCheck(
                        routes, station.tracks(), approaches.held(station, run.startDirection()), claims)
                .allow(track(run), run.startDirection());
    }
}
