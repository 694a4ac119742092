package dc1520.railway.plan;

import dc1520.railway.line.Line;
import dc1520.railway.line.Location;
import dc1520.railway.timetable.Trip;
import dc1520.railway.timetable.internal.RunningTimes.Stretch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the places of a trip's calls, where a feed may give one name to several. Such a call is at the place of that
 * name which lies nearest to the calls before and after it. If the line has neither of those, the place is taken to be
 * off the line too.
 */
final class SameNameStations {
    /** Metres that stand for no track between two places. */
    private static final double UNREACHABLE = 1e9;

    private final StationNames names;
    private final Distances distances;

    SameNameStations(Line line) {
        this.names = new StationNames(line);
        this.distances = new Distances(line);
    }

    /** For each call its place, or none if the line does not have it. */
    List<Optional<Location>> of(List<Trip.Stop> calls) {
        List<Optional<Location>> found = new ArrayList<>();
        List<List<Location>> doubtful = new ArrayList<>();
        for (Trip.Stop call : calls) {
            Optional<Location> named = names.find(call.station());
            List<Location> candidates = call.listing()
                    .flatMap(Trip.StopListing::sharedName)
                    .filter(shared -> named.isEmpty())
                    .map(names::sharing)
                    .orElse(List.of());
            found.add(named);
            doubtful.add(candidates);
        }
        for (int i = 0; i < calls.size(); i++) {
            List<Location> beside = IntStream.of(i - 1, i + 1)
                    .filter(next -> next >= 0 && next < calls.size())
                    .mapToObj(found::get)
                    .flatMap(Optional::stream)
                    .toList();
            if (!doubtful.get(i).isEmpty() && !beside.isEmpty()) {
                found.set(
                        i,
                        doubtful.get(i).stream()
                                .min(Comparator.comparingDouble(candidate -> distance(candidate, beside))));
            }
        }
        return found;
    }

    private double distance(Location from, List<Location> others) {
        return others.stream()
                .mapToDouble(other -> distances
                        .between(from.id(), other.id())
                        .map(Stretch::metres)
                        .orElse(UNREACHABLE))
                .sum();
    }
}
