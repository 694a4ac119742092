package dc1520.server.alarm;

import dc1520.server.annotation.Annotations;
import java.util.List;

/** No new route is set into a possession, but one that was locked when it began is for the dispatcher to cancel. */
record PossessionCheck(Annotations annotations, Board board) implements Check {
    @Override
    public void tick() {
        List<Cause> causes = annotations.routesIntoClosedTrack().stream()
                .map(route -> Cause.of(AlarmKind.ROUTE_INTO_POSSESSION, route.signal(), "route", route.id()))
                .toList();
        board.exactly(AlarmKind.ROUTE_INTO_POSSESSION, causes);
    }
}
