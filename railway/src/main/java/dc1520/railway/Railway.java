package dc1520.railway;

import dc1520.railway.address.AddressTable;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.route.RouteTable;
import dc1520.railway.timetable.Holidays;
import dc1520.railway.timetable.Timetable;
import java.util.Map;
import java.util.Objects;

/**
 * Everything that a line folder describes.
 *
 * @param dataVersions a digest of each station's objects, routes and addresses; gateway and server must agree on it
 * @param holidays its timetable observes them; like the timetable, they are in neither the digests nor the source
 */
public record Railway(
        Line line,
        RouteTable routes,
        Map<StationId, AddressTable> addressTables,
        Map<StationId, String> dataVersions,
        Timetable timetable,
        LineSource source,
        Holidays holidays) {

    /** A railway with no list of holidays. */
    public Railway(
            Line line,
            RouteTable routes,
            Map<StationId, AddressTable> addressTables,
            Map<StationId, String> dataVersions,
            Timetable timetable,
            LineSource source) {
        this(line, routes, addressTables, dataVersions, timetable, source, Holidays.NONE);
    }

    /** A railway that was read from no files. */
    public Railway(
            Line line,
            RouteTable routes,
            Map<StationId, AddressTable> addressTables,
            Map<StationId, String> dataVersions,
            Timetable timetable) {
        this(line, routes, addressTables, dataVersions, timetable, LineSource.NONE);
    }

    public AddressTable addresses(StationId station) {
        return Objects.requireNonNull(addressTables.get(station), station::name);
    }

    public String dataVersion(StationId station) {
        return Objects.requireNonNull(dataVersions.get(station), station::name);
    }
}
