package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.internal.RunCall;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Finds the trains that need consent to leave an unequipped station over semi-automatic block. Their routes are never
 * seen, and one that starts there is not seen at all before it leaves, so the plan tells when consent is due.
 */
record ConsentGiving(Surroundings around, List<RoutedPath> paths, NextMove next) {

    /** A run that is later than this gets its consent from a person. */
    private static final Duration LATEST = Duration.ofHours(6);

    private static final Duration EARLIEST = Duration.ofHours(1);

    /** Whether an end gives its consent to a duty officer. */
    static boolean servesDutyOfficer(Line line, LineEndId end) {
        return line.reports(end)
                && line.farEnd(end).filter(far -> !line.reports(far)).isPresent()
                && line.lineTrackOf(end)
                        .filter(track -> track.block() == LineTrack.Block.SEMI_AUTOMATIC
                                && track.reversible()
                                && !track.wrongFor(line.end(end).inbound()))
                        .isPresent();
    }

    /** The calls from which trains are about to leave toward an idle end, in the order of the timetable. */
    List<RunCall> wanting(LineEndId end) {
        if (around.picture().direction(end) != LineDirection.NONE) {
            return List.of();
        }
        Line line = around.desk().line();
        Instant now = around.desk().now();
        DirectedSection way = line.network().leavingBy(end).reversed();
        return around.plans().callsDue(way.from().orElseThrow(), now.minus(LATEST), now.plus(EARLIEST)).stream()
                .filter(call -> call.sectionAfter(line).equals(Optional.of(way)) && aboutToLeave(call))
                .toList();
    }

    RoutingMove move(RunCall call, LineEndId end) {
        LineEndId far = around.desk().line().farEnd(end).orElseThrow();
        return next.againstConsent(
                        call, far, Duration.between(call.time(), around.desk().now()))
                .<RoutingMove>map(RoutingMove.Wait::new)
                .orElseGet(() -> next.give(new Order(CommandType.CONSENT_GIVE, end)));
    }

    private boolean aboutToLeave(RunCall call) {
        if (NextMove.beforeDeparture(call.planned(), around.desk().now())) {
            return false;
        }
        return paths.stream()
                .filter(path -> call.of(path.train().run()))
                .findFirst()
                .map(path -> path.call().equals(Optional.of(call)) && !path.following() && !next.stillFar(path, call))
                .orElseGet(() -> call.index() == 0 && !around.seenFrom(call));
    }
}
