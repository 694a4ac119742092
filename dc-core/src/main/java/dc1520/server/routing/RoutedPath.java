package dc1520.server.routing;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.route.Route;
import dc1520.server.train.Train;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * The way that a train can go on the routes that are set or asked for.
 *
 * @param tracks the station tracks that it stands on or has routes onto, in order
 * @param unsure those of them whose route out has been asked for, and may yet fail
 * @param station the station at which its way ends
 * @param line the line track on which its way ends, outside that station
 * @param signal the signal at which its way ends, unless another train is nearer to it
 * @param distance metres from the end of its head section to that signal
 * @param closed the routes on its way that are locked with their signals at stop
 */
record RoutedPath(
        Train train,
        Optional<PlannedRun> run,
        List<SectionId> tracks,
        StationId station,
        Optional<LineTrack> line,
        Optional<SignalId> signal,
        double distance,
        List<Route> closed,
        List<SectionId> unsure) {

    /** The track on which it will have to stand until it is given another route. */
    Optional<SectionId> berth() {
        if (line.isPresent() || tracks.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(tracks.get(tracks.size() - 1))
                .filter(track -> track.station().equals(station));
    }

    /** Whether its run ends at the station that it has reached, so that it will be taken off the line. */
    boolean ending() {
        return run.filter(planned -> planned.last().station().equals(station)).isPresent();
    }

    /** When it should leave the station that it has reached. */
    Optional<Instant> due() {
        return run.flatMap(planned -> planned.callAt(station)).map(PlannedCall::time);
    }
}
