package dc1520.railway.plan;

import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.timetable.Trip;
import dc1520.railway.timetable.internal.RunningTimes;
import dc1520.railway.track.Piece;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Gives the length and the top speed of the track between two calls of a timetable. */
final class StretchLookup {
    private final StationNames names;

    /** By a station's ordinate, the highest speed on its tracks and on the blocks that it reports. */
    private final NavigableMap<Double, Integer> speeds = new TreeMap<>();

    private final Map<List<String>, Optional<RunningTimes.Stretch>> known = new HashMap<>();

    StretchLookup(Line line) {
        names = new StationNames(line.stations());
        for (Piece piece : line.graph().pieces()) {
            speeds.merge(line.station(piece.section().station()).ordinate(), piece.speedKmh(), Math::max);
        }
    }

    /** Empty if it is not known which station of the line either of them is at. */
    Optional<RunningTimes.Stretch> between(Trip.Stop from, Trip.Stop to) {
        return known.computeIfAbsent(
                List.of(from.station(), to.station()),
                ends -> names.find(from.station())
                        .flatMap(one -> names.find(to.station()).flatMap(other -> between(one, other))));
    }

    private Optional<RunningTimes.Stretch> between(Station one, Station other) {
        double low = Math.min(one.ordinate(), other.ordinate());
        double high = Math.max(one.ordinate(), other.ordinate());
        return speeds.subMap(low, true, high, true).values().stream()
                .max(Integer::compare)
                .filter(speed -> high > low)
                .map(speed -> new RunningTimes.Stretch(high - low, speed));
    }
}
