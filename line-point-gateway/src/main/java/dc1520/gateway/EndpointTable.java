package dc1520.gateway;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The file that says where each station's device is. A station's second row is its endpoint to change over to. */
public final class EndpointTable {
    private static final Column STATION = Column.required("station", "станция", "станція");
    private static final Column HOST = Column.required("host", "узел", "вузол");
    private static final Column PORT = Column.optional("port", "порт");
    private static final Column UNIT = Column.optional("unit", "устройство", "пристрій");
    private static final int MODBUS_PORT = 502;

    private EndpointTable() {}

    /** @throws BadInput with every fault in the file; a row for a station that is not equipped is one */
    public static Map<StationId, List<Endpoint>> read(Path file, Line line) {
        return read(
                file,
                line.stations().stream().map(Station::id).toList(),
                station -> line.station(station).equipped());
    }

    /** @throws BadInput with every fault in the file */
    public static Map<StationId, List<Endpoint>> read(Path file, List<StationId> stations) {
        return read(file, stations, station -> true);
    }

    private static Map<StationId, List<Endpoint>> read(
            Path file, List<StationId> stations, Predicate<StationId> equipped) {
        Map<StationId, List<Endpoint>> endpoints = new LinkedHashMap<>();
        Map<Endpoint, Place> seen = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        Table.read(file, List.of(STATION, HOST, PORT, UNIT)).forEach(row -> {
            try {
                StationId station = LookAlikes.find(row.require(STATION), stations)
                        .orElseThrow(() -> row.bad(STATION, "the id of a station of the line"));
                if (!equipped.test(station)) {
                    throw row.bad(
                            "station " + station + " has 'equipped: false' in line.yaml, so no gateway serves it");
                }
                Endpoint endpoint = endpoint(row);
                Place earlier = seen.putIfAbsent(endpoint, row.place());
                if (earlier != null) {
                    throw row.bad(endpoint + " is given already, on line " + earlier.line());
                }
                endpoints.computeIfAbsent(station, unused -> new ArrayList<>()).add(endpoint);
            } catch (BadInput bad) {
                problems.addAll(bad.problems());
            }
        });
        if (endpoints.isEmpty() && problems.isEmpty()) {
            problems.add(Problem.error(new Place(file.toString(), 0), "the table names no station"));
        }
        if (!problems.isEmpty()) {
            throw new BadInput(problems);
        }
        return endpoints;
    }

    private static Endpoint endpoint(Row row) {
        try {
            return new Endpoint(
                    row.require(HOST),
                    row.find(PORT).isPresent() ? row.integer(PORT) : MODBUS_PORT,
                    row.find(UNIT).isPresent() ? row.integer(UNIT) : 1);
        } catch (IllegalArgumentException wrong) {
            throw row.bad(String.valueOf(wrong.getMessage()));
        }
    }
}
