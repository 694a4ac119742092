package dc1520.field.safety;

import dc1520.field.Field;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Point;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import dc1520.railway.track.Step;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Orders aimed at a train: the ones that a sound interlocking exists to refuse or to delay. */
final class HostileOrders {
    private final Field field;
    private final Line line;
    private final SeededRandom random;

    HostileOrders(Field field, SeededRandom random) {
        this.field = field;
        this.line = field.railway().line();
        this.random = random;
    }

    Optional<Order> against(TrainPosition train) {
        SectionId section = random.of(random.percent(40) ? train.sections() : sectionsAhead(train));
        Station station = line.station(section.station());
        List<Order> orders = new ArrayList<>();
        for (Point point : station.points()) {
            if (line.sectionsHolding(point.id()).contains(section)) {
                boolean plus = field.signalling().lie(point.id()).equals(Optional.of(Position.PLUS));
                orders.add(new Order(plus ? CommandType.POINT_MINUS : CommandType.POINT_PLUS, point.id()));
                orders.add(new Order(
                        plus ? CommandType.AUXILIARY_POINT_MINUS : CommandType.AUXILIARY_POINT_PLUS, point.id()));
            }
        }
        List<Route> through = field.railway().routes().at(station.id()).stream()
                .filter(route -> route.sections().contains(section)
                        || route.destinations().contains(section))
                .toList();
        random.any(through).ifPresent(route -> {
            orders.add(new Order(CommandType.SET_ROUTE, route.id()));
            orders.add(new Order(random.percent(70) ? CommandType.CANCEL_ROUTE : CommandType.CALL_ON, route.signal()));
        });
        line.lineTrackOf(section)
                .flatMap(track -> track.finish(train.head().direction()))
                .ifPresent(end -> {
                    orders.add(new Order(CommandType.DIRECTION_CHANGE, end));
                    orders.add(new Order(CommandType.ARRIVAL_GIVE, end));
                    line.farEnd(end).ifPresent(behind -> orders.add(new Order(CommandType.CONSENT_GIVE, behind)));
                });
        return random.any(orders);
    }

    /** As the points lie, past any signal. */
    private List<SectionId> sectionsAhead(TrainPosition train) {
        Set<SectionId> sections = new LinkedHashSet<>();
        Optional<Heading> on = Optional.of(train.head());
        while (on.isPresent() && sections.size() < 6) {
            sections.add(on.get().section());
            on = line.graph().steps(on.get()).stream()
                    .filter(this::liesFor)
                    .findFirst()
                    .map(Step::next);
        }
        return List.copyOf(sections);
    }

    private boolean liesFor(Step step) {
        return step.over().stream()
                .allMatch(over -> field.signalling().lie(over.turnout().point()).equals(Optional.of(over.position())));
    }
}
