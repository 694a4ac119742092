package dc1520.server.alarm;

import dc1520.server.annotation.Annotations;
import java.util.List;

/**
 * Raises an alarm for each locked route that leads into a possession. No new route is set into one, but a route that
 * was locked when it began is for the dispatcher to cancel.
 */
record PossessionCheck(Annotations annotations, Board board) implements AlarmCheck {
    @Override
    public void tick() {
        List<AlarmCause> causes = annotations.routesIntoClosedTrack().stream()
                .map(route -> AlarmCause.of(AlarmKind.ROUTE_INTO_POSSESSION, route.signal(), "route", route.id()))
                .toList();
        board.exactly(AlarmKind.ROUTE_INTO_POSSESSION, causes);
    }
}
