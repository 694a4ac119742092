package dc1520.field.safety;

import dc1520.field.Field;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import java.util.Collections;
import java.util.List;

/**
 * What a careful dispatcher has someone look at before a responsible command. It covers the check that the command
 * bypasses. Routes, locking and other signals stay the interlocking's business. No interlocking can tell whether a
 * train on a track has stopped, so that is looked at before shunting there.
 */
final class OnSiteCheck {
    private final Line line;
    private final PhysicalState physical;
    private final RouteTable routes;

    OnSiteCheck(Field field) {
        line = field.railway().line();
        routes = field.railway().routes();
        physical = new FieldPhysicalState(field);
    }

    boolean allows(Order order) {
        ObjectId object = order.object();
        return switch (order.type()) {
            case AUXILIARY_POINT_PLUS, AUXILIARY_POINT_MINUS -> empty(line.sectionsHolding((PointId) object));
            case AUXILIARY_DIRECTION_CHANGE, ARTIFICIAL_ARRIVAL ->
                empty(line.lineTrackOf(object).orElseThrow().blocks());
            case ARTIFICIAL_RELEASE -> nothingMovesNear(object.station());
            case CALL_ON -> roadIsFit(line.signal((SignalId) object));
            case SET_ROUTE -> {
                Route route = routes.route((RouteId) object);
                yield route.forTrains() || noTrainRunsInto(route.destinations());
            }
            default -> true;
        };
    }

    boolean noTrainRunsInto(List<SectionId> sections) {
        return physical.trains().stream()
                .filter(train -> !train.shunting() && train.speedKmh() > 0)
                .allMatch(train -> Collections.disjoint(
                        PathAhead.from(train.head(), false, line, physical).sections(), sections));
    }

    /** The points lie right and the throat is empty. Vehicles may stand on the track, or run ahead on the line. */
    private boolean roadIsFit(Signal signal) {
        PathAhead path = PathAhead.from(signal.beyond(), false, line, physical);
        return path.wrongPoint().isEmpty()
                && empty(path.fouling())
                && empty(path.sections().stream().filter(this::inThroat).toList());
    }

    /** No train is in a throat of the station, or running within braking distance of it. */
    private boolean nothingMovesNear(StationId station) {
        return physical.trains().stream()
                .noneMatch(train -> train.sections().stream()
                        .anyMatch(section ->
                                section.station().equals(station) && (inThroat(section) || train.speedKmh() > 0)));
    }

    private boolean inThroat(SectionId section) {
        return line.section(section).kind() == Section.Kind.THROAT;
    }

    private boolean empty(List<SectionId> sections) {
        return physical.trains().stream().allMatch(train -> Collections.disjoint(train.sections(), sections));
    }
}
