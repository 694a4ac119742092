package dc1520.railway.plan;

import dc1520.railway.line.Station;
import dc1520.railway.timetable.Trip;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the stations of a trip's calls, where a feed may give one name to several places. Such a call is at the station
 * of that name which lies nearest to the calls before and after it. If the line has neither of those, the place is taken
 * to be off the line too.
 */
final class SameNameStations {
    private SameNameStations() {}

    /** For each call its station, or none if the line does not have it. */
    static List<Optional<Station>> stations(List<Trip.Stop> calls, StationNames names) {
        List<Optional<Station>> found = new ArrayList<>();
        List<List<Station>> doubtful = new ArrayList<>();
        for (Trip.Stop call : calls) {
            Optional<Station> named = names.find(call.station());
            List<Station> candidates = call.listing()
                    .flatMap(Trip.StopListing::sharedName)
                    .filter(shared -> named.isEmpty())
                    .map(names::sharing)
                    .orElse(List.of());
            found.add(named);
            doubtful.add(candidates);
        }
        for (int i = 0; i < calls.size(); i++) {
            List<Station> beside = IntStream.of(i - 1, i + 1)
                    .filter(next -> next >= 0 && next < calls.size())
                    .mapToObj(found::get)
                    .flatMap(Optional::stream)
                    .toList();
            if (!doubtful.get(i).isEmpty() && !beside.isEmpty()) {
                found.set(
                        i,
                        doubtful.get(i).stream()
                                .min(Comparator.comparingDouble(candidate -> beside.stream()
                                        .mapToDouble(other -> Math.abs(other.ordinate() - candidate.ordinate()))
                                        .sum())));
            }
        }
        return found;
    }
}
