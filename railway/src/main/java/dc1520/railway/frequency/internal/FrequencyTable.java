package dc1520.railway.frequency.internal;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Column;
import dc1520.railway.table.CsvWriter;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The table in a line folder that gives circuits their frequencies. It may leave out any circuit. */
public final class FrequencyTable {
    /** The names that its file may have. */
    public static final List<String> NAMES = List.of("frequencies.csv", "frequencies.xlsx");

    private static final Column STATION = Column.required("station", "станция", "станція");
    private static final Column CIRCUIT = Column.required("circuit", "рельсовая цепь", "рейкове коло");
    private static final Column CARRIER = Column.required("carrier", "несущая", "несуча");
    private static final Column MODULATION = Column.required("modulation", "модуляция", "модуляція");
    private static final Column FEED = Column.optional("feed", "питание", "живлення");
    private static final List<Column> COLUMNS = List.of(STATION, CIRCUIT, CARRIER, MODULATION, FEED);

    private final Line line;
    private final List<StationId> stations;
    private final Map<SectionId, Frequency> plan = new LinkedHashMap<>();
    private final Map<SectionId, Place> places = new HashMap<>();

    private FrequencyTable(Line line) {
        this.line = line;
        this.stations = line.stations().stream().map(Station::id).toList();
    }

    /** Every row of a CSV or XLSX table that cannot be read, and every breach of the rules among the others. */
    public static List<Problem> check(String file, byte[] content, Line line) {
        FrequencyTable table = new FrequencyTable(line);
        List<Problem> problems = new ArrayList<>();
        try {
            Table.read(file, content, COLUMNS).forEach(row -> {
                try {
                    table.add(row);
                } catch (BadInput bad) {
                    problems.addAll(bad.problems());
                }
            });
        } catch (BadInput bad) {
            problems.addAll(bad.problems());
        }
        new FrequencyRules(
                        line,
                        table.plan,
                        (circuit, cause) ->
                                problems.add(Problem.error(Objects.requireNonNull(table.places.get(circuit)), cause)))
                .apply();
        return problems;
    }

    public static void write(Map<SectionId, Frequency> plan, Appendable out) {
        CsvWriter csv =
                new CsvWriter(out).row(COLUMNS.stream().map(Column::name).toList());
        plan.forEach((circuit, frequency) -> csv.row(
                circuit.station(),
                circuit.name(),
                frequency.carrier(),
                frequency.modulation(),
                frequency.feed().map(neighbour -> Joints.name(neighbour, circuit.station()))));
    }

    private void add(Row row) {
        StationId station = LookAlikes.find(row.require(STATION), stations)
                .orElseThrow(() -> row.bad(STATION, "the id of a station of the line"));
        SectionId circuit = LookAlikes.find(
                        row.require(CIRCUIT),
                        line.station(station).sections().stream()
                                .map(Section::id)
                                .toList())
                .orElseThrow(() -> row.bad(CIRCUIT, "a track circuit that station " + station + " reports"));
        if (line.section(circuit).counted()) {
            throw row.bad(circuit.name() + " has axle counters, and so no frequency");
        }
        Frequency frequency = new Frequency(
                oneOf(row, CARRIER, Frequency.CARRIERS),
                oneOf(row, MODULATION, Frequency.MODULATIONS),
                row.find(FEED).map(typed -> neighbour(row, circuit, typed)));
        Place earlier = places.putIfAbsent(circuit, row.place());
        if (earlier != null) {
            throw row.bad(circuit.name() + " has a frequency already, on line " + earlier.line());
        }
        plan.put(circuit, frequency);
    }

    private static int oneOf(Row row, Column column, List<Integer> allowed) {
        if (!allowed.contains(row.integer(column))) {
            throw row.bad(
                    column,
                    "one of " + allowed.stream().sorted().map(String::valueOf).collect(Collectors.joining(", ")));
        }
        return row.integer(column);
    }

    private SectionId neighbour(Row row, SectionId circuit, String typed) {
        Map<String, SectionId> around = new LinkedHashMap<>();
        Joints.around(line, circuit).forEach(other -> around.put(Joints.name(other, circuit.station()), other));
        return around.entrySet().stream()
                .filter(named -> LookAlikes.fold(named.getKey()).equals(LookAlikes.fold(typed)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> row.bad(
                        FEED,
                        "the circuit that adjoins " + circuit.name() + " at its feed end: "
                                + String.join(" or ", around.keySet())));
    }
}
