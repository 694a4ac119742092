package dc1520.server.alarm;

import dc1520.server.annotation.Annotations;
import java.util.List;

/** No new route is set into a possession, but one that was locked when it began is for the dispatcher to cancel. */
record PossessionCheck(Annotations annotations, Board board) implements AlarmCheck {
    @Override
    public void tick() {
        List<AlarmCause> causes = annotations.routesIntoClosedTrack().stream()
                .map(route -> AlarmCause.of(AlarmKind.ROUTE_INTO_POSSESSION, route.signal(), "route", route.id()))
                .toList();
        board.exactly(AlarmKind.ROUTE_INTO_POSSESSION, causes);
    }
}
