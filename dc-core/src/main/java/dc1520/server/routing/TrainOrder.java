package dc1520.server.routing;

import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Station;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the run that should take a line track ahead of a train: by the working plan, or else by the timetable. */
record TrainOrder(Surroundings around, TrackClaims claims, DeadlockAvoidance avoidance) {

    /** A train waits for one that is expected within this time. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private static final Duration SEARCH = Duration.ofHours(3);

    /**
     * Another run's passage over the line section that a train wants.
     *
     * @param start the call from which it enters the section
     * @param here its call at the station where the train waits
     */
    private record Passage(RunCall start, RunCall here) {}

    Optional<PlannedRun> ahead(RunCall call, LineTrack track) {
        RunId id = call.run().id();
        List<RunId> decided = around.workingPlan()
                .decisions()
                .sequence(call.station(), call.next().orElseThrow().station());
        if (decided.contains(id)) {
            return decided.subList(0, decided.indexOf(id)).stream()
                    .flatMap(other -> around.plans().run(other).stream())
                    .flatMap(other -> nextPassage(other, call, track).stream())
                    .filter(passage -> inSight(passage.start().run()) && canGetBy(passage, call))
                    .map(passage -> passage.start().run())
                    .findFirst();
        }
        return around.switches().policy() == Policy.TIMETABLE ? byTimetable(call, track) : Optional.empty();
    }

    /** A sequence does not say which of a run's passages it means, so a later one counts only when it is near. */
    private Optional<Passage> nextPassage(PlannedRun other, RunCall call, LineTrack track) {
        boolean first = true;
        for (int index = 0; index < other.calls().size(); index++) {
            RunCall here = new RunCall(other, index);
            if (here.station().equals(call.station())) {
                for (Passage passage : passages(here, call, track)) {
                    if (!gone(passage.start())) {
                        return first || expectedSoon(passage.start(), call) ? Optional.of(passage) : Optional.empty();
                    }
                    first = false;
                }
            }
        }
        return Optional.empty();
    }

    /** An opposing run counts only if it needs this line track, having none of its own. */
    private List<Passage> passages(RunCall here, RunCall call, LineTrack track) {
        DirectedSection way = call.sectionAfter(line()).orElseThrow();
        List<Passage> found = new ArrayList<>(0);
        if (track.single()
                && here.sectionBefore(line()).equals(Optional.of(way.reversed()))
                && RunRoutes.usualTracks(way.reversed()).size() == 1) {
            found.add(new Passage(here.previous().orElseThrow(), here));
        }
        if (here.sectionAfter(line()).equals(Optional.of(way))) {
            found.add(new Passage(here, here));
        }
        return found;
    }

    /** A plan may be old, so a run that is long overdue and nowhere to be seen is not waited for. */
    private boolean inSight(PlannedRun run) {
        return claims.path(run).isPresent()
                || around.desk().now().isBefore(run.last().time().plus(PATIENCE));
    }

    private Optional<PlannedRun> byTimetable(RunCall call, LineTrack track) {
        Instant due = call.time();
        return around.plans().callsDue(call.station(), due.minus(SEARCH), due.plus(SEARCH)).stream()
                .filter(here -> !here.of(call.run().id()))
                .flatMap(here -> passages(here, call, track).stream())
                .filter(passage -> passage.start().time().isBefore(due)
                        && !gone(passage.start())
                        && expectedSoon(passage.start(), call)
                        && canGetBy(passage, call))
                .map(passage -> passage.start().run())
                .findFirst();
    }

    /** Whether a run has left a call, or has its route out of it. */
    private boolean gone(RunCall call) {
        return claims.path(call.run())
                .map(path -> path.call().filter(at -> at.index() > call.index()).isPresent())
                .orElseGet(() -> around.seenFrom(call));
    }

    private boolean expectedSoon(RunCall other, RunCall call) {
        return expected(other)
                .filter(later(call.time(), around.desk().now()).plus(PATIENCE)::isAfter)
                .isPresent();
    }

    /** Carries a run's present delay forward. One that is not in sight is taken to be on time until it is overdue. */
    private Optional<Instant> expected(RunCall call) {
        Instant now = around.desk().now();
        Optional<Instant> due = claims.path(call.run()).flatMap(RoutedPath::due);
        if (due.isEmpty()) {
            return Optional.of(call.time()).filter(time -> now.isBefore(time.plus(PATIENCE.dividedBy(2))));
        }
        return Optional.of(call.time().plus(Duration.between(due.get(), later(due.get(), now))));
    }

    /** Whether the other run can make its passage while the train stays where it is. */
    private boolean canGetBy(Passage passage, RunCall call) {
        RunCall here = passage.here();
        if (avoidance.waitsFor(here.run().id(), call.run().id())) {
            return false;
        }
        Station station = line().station(here.station());
        if (station.post()) {
            DirectedSection held = call.sectionBefore(line()).orElseThrow();
            return RunRoutes.usualTracks(held).size() > 1
                    || !(here.sectionBefore(line()).equals(Optional.of(held))
                            || (RunRoutes.singleTrack(held)
                                    && here.sectionAfter(line()).equals(Optional.of(held.reversed()))));
        }
        if (claims.path(here.run())
                .filter(path -> path.berth().isPresent() && path.call().equals(Optional.of(here)))
                .isPresent()) {
            return true;
        }
        if (here.index() == 0) {
            return station.track(here.planned().track()).stream()
                    .allMatch(track -> claims.holder(track.section()).isEmpty());
        }
        return claims.roomFor(here);
    }

    private Line line() {
        return around.desk().line();
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
