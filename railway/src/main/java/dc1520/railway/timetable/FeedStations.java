package dc1520.railway.timetable;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The stops of a feed, merged into stations by their parent or else by their name. */
final class FeedStations {
    static final Column STOP = Column.required("stop_id");

    private static final Column NAME = Column.required("stop_name");
    private static final Column PARENT = Column.optional("parent_station");
    private static final Column LATITUDE = Column.optional("stop_lat");
    private static final Column LONGITUDE = Column.optional("stop_lon");
    private static final Pattern PLATFORM = Pattern.compile(
            "(?iu)[-,( ]{1,4}((platform|track|gleis|voie|путь|платформа|колія) ?\\d{1,2}\\w?|(north|south|east|west|in|out)bound|[nsew]b)\\)?$");

    private final Map<String, Row> stops = new LinkedHashMap<>();
    private final Map<String, Set<String>> namesByStem = new HashMap<>();
    private final Map<String, String> stationOfStop = new HashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, Row> firstStop = new HashMap<>();

    FeedStations(FeedFiles files) {
        Faults.forEach(files.require("stops.txt", STOP, NAME, PARENT, LATITUDE, LONGITUDE), row -> {
            Row earlier = stops.putIfAbsent(row.require(STOP), row);
            if (earlier != null && !earlier.text(NAME).equals(row.text(NAME))) {
                throw row.bad("stop " + row.text(STOP) + " is listed twice");
            }
            namesByStem
                    .computeIfAbsent(stem(row.text(NAME)), stem -> new HashSet<>())
                    .add(row.text(NAME));
        });
    }

    /** The name of the station that a row of stop_times.txt calls at. */
    String stationOf(Row call) {
        return stationOfStop.computeIfAbsent(call.require(STOP), id -> {
            Row stop = stops.get(id);
            if (stop == null) {
                throw call.bad(STOP, "in stops.txt");
            }
            Row parent = stops.getOrDefault(stop.text(PARENT), stop);
            String name = parent.require(NAME);
            String merged = namesByStem.getOrDefault(stem(name), Set.of()).size() > 1 ? stem(name) : name;
            String station = spellings.computeIfAbsent(LookAlikes.fold(merged), folded -> merged);
            firstStop.putIfAbsent(station, stop.find(LATITUDE).isPresent() ? stop : parent);
            return station;
        });
    }

    Coordinates coordinates(String station) {
        return Coordinates.read(Objects.requireNonNull(firstStop.get(station)), LATITUDE, LONGITUDE);
    }

    private static String stem(String name) {
        return PLATFORM.matcher(name).replaceFirst("");
    }
}
