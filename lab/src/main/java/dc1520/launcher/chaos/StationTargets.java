package dc1520.launcher.chaos;

import dc1520.railway.Railway;
import dc1520.railway.address.Coding;
import dc1520.railway.id.PointId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Point;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The objects of one station on which the scripted people act. They are those that hold up the fewest trains.
 *
 * @param stop puts a signal to stop, a shunting signal if there is one
 * @param locked takes the reminder locks
 * @param held takes the two-person commands
 */
record StationTargets(Station station, Order stop, Optional<PointId> locked, Optional<PointId> held) {
    /** Each station has threads of its own, so a long line is worked at only some. */
    private static final int MOST_IN_AN_AREA = 7;

    static List<StationTargets> of(Railway railway) {
        List<StationTargets> all = new ArrayList<>();
        for (Area area : railway.line().areas()) {
            area.stations().stream()
                    .map(railway.line()::station)
                    .filter(station -> station.equipped() && !station.permanentlyAutonomous())
                    .flatMap(station -> at(railway, station).stream())
                    .limit(MOST_IN_AN_AREA)
                    .forEach(all::add);
        }
        return all;
    }

    private static Optional<StationTargets> at(Railway railway, Station station) {
        Coding coils = new Coding(railway.addresses(station.id()));
        List<PointId> points = station.points().stream()
                .map(Point::id)
                .sorted(Comparator.comparingLong(point -> railway.routes().at(station.id()).stream()
                        .filter(Route::forTrains)
                        .filter(route -> route.lockedPoints().containsKey(point))
                        .count()))
                .toList();
        Optional<PointId> held = points.stream()
                .skip(1)
                .filter(point -> coils.coil(new Order(CommandType.POINT_LOCK, point), Stage.PRELIMINARY)
                        .isPresent())
                .findFirst();
        return station.signals().stream()
                .filter(signal -> signal.kind() != Signal.Kind.BLOCK)
                .sorted(Comparator.comparing(signal -> signal.kind() != Signal.Kind.SHUNTING))
                .map(signal -> new Order(CommandType.SIGNAL_STOP, signal.id()))
                .filter(stop -> coils.coil(stop, Stage.EXECUTIVE).isPresent())
                .findFirst()
                .map(stop -> new StationTargets(station, stop, points.stream().findFirst(), held));
    }
}
