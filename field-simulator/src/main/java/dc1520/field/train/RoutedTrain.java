package dc1520.field.train;

import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.DeadlockSearch;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.route.Route;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A train, and how far the routes that are set let it run.
 *
 * @param routes those ahead of it, in order
 * @param limit the first signal that has no route for it; empty if it has all that it needs
 * @param metres from its head to that signal
 * @param call its call at the station of that signal; empty if it is shunting, or no way leads from there to its end
 * @param track the station track that it has or is routed onto, unless it has its route out
 */
record RoutedTrain(
        Train train,
        List<Route> routes,
        Optional<Signal> limit,
        double metres,
        Optional<RunCall> call,
        Optional<StationTrack> track) {
    RunId run() {
        return train.run().id();
    }

    Optional<DeadlockSearch.Position> position() {
        return call.flatMap(at -> limit.map(signal -> new DeadlockSearch.Position(at, signal.id())));
    }

    /** How long it has stood still beyond the time of its call. */
    Duration waited(Instant now) {
        long due = call.map(at ->
                        track.isPresent() ? at.time() : at.planned().arrival().orElse(at.time()))
                .orElse(now)
                .toEpochMilli();
        return Duration.ofMillis(Math.max(0, now.toEpochMilli() - Math.max(due, train.movedAt())));
    }
}
