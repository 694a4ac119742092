package dc1520.railway.plan;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.Station;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.Trip;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Finds the way of a trip over the line, and the times at which it reaches the stations that it does not name. */
final class LegFinder {
    private record Passage(Station station, Optional<Trip.DatedStop> named, Parity parity) {
        Optional<Instant> arrival() {
            return named.flatMap(stop -> stop.arrival().or(stop::departure));
        }

        Optional<Instant> departure() {
            return named.flatMap(stop -> stop.departure().or(stop::arrival));
        }
    }

    private final Line line;
    private final boolean feed;
    private final Consumer<Problem> warnings;
    private final StationNames names;
    private final Set<String> unknownStations = new HashSet<>();

    LegFinder(Line line, boolean feed, Consumer<Problem> warnings) {
        this.line = line;
        this.feed = feed;
        this.warnings = warnings;
        this.names = new StationNames(line.stations());
    }

    /**
     * One leg, several for a train that reverses, or none for a feed's train that lies off the line. Any other trip that
     * the line cannot carry is a {@link BadInput}.
     */
    List<Leg> of(Trip trip, LocalDate day) {
        List<Passage> passages = passages(trip, day);
        while (!passages.isEmpty()
                && passages.get(passages.size() - 1).arrival().isEmpty()) {
            passages.remove(passages.size() - 1);
        }
        if (passages.size() < 2) {
            if (feed) {
                return List.of();
            }
            throw new BadInput(
                    trip.place(),
                    "train " + trip.number() + " has times at fewer than two stations of the line, so it is left out");
        }
        List<Leg.Waypoint> waypoints = timed(passages, trip.place());
        List<Leg> legs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < passages.size(); i++) {
            Parity parity = passages.get(i).parity();
            boolean last = i + 1 == passages.size();
            if (last || passages.get(i + 1).parity() != parity) {
                legs.add(new Leg(parity, waypoints.subList(start, i + 1)));
                start = i;
                if (!last) {
                    warnings.accept(Problem.warning(
                            waypoints.get(i).place(),
                            "train " + trip.number() + " reverses at "
                                    + passages.get(i).station().name() + ", so it is planned as two runs"));
                }
            }
        }
        return legs;
    }

    private List<Passage> passages(Trip trip, LocalDate day) {
        List<Passage> passages = new ArrayList<>();
        Iterator<Optional<Station>> stations =
                SameNameStations.stations(trip.stops(), names).iterator();
        for (Trip.DatedStop stop : trip.on(day, line.timeZone())) {
            Optional<Station> station = reported(stop.stop(), stations.next());
            if (station.isPresent() && !passages.isEmpty()) {
                extend(passages, station.get(), stop, trip);
            } else if (station.isPresent()
                    && (stop.arrival().isPresent() || stop.departure().isPresent())) {
                passages.add(new Passage(station.get(), Optional.of(stop), Parity.ODD));
            }
        }
        return passages;
    }

    private Optional<Station> reported(Trip.Stop stop, Optional<Station> station) {
        if (station.isEmpty()) {
            String message = "the line has no station '" + stop.station() + "'";
            if (!feed) {
                throw new BadInput(stop.place(), message + "; correct the name, or add it to a station's aliases");
            }
            if (unknownStations.add(stop.station())) {
                warnings.accept(Problem.warning(stop.place(), message + ", so calls there are left out"));
            }
        }
        return station;
    }

    private void extend(List<Passage> passages, Station to, Trip.DatedStop stop, Trip trip) {
        Passage from = passages.get(passages.size() - 1);
        if (from.station().id().equals(to.id())) {
            Trip.DatedStop both = new Trip.DatedStop(
                    stop.stop(),
                    from.arrival(),
                    stop.departure().or(stop::arrival).or(from::departure));
            passages.set(passages.size() - 1, new Passage(to, Optional.of(both), from.parity()));
            return;
        }
        for (Parity parity : List.of(from.parity(), from.parity().opposite())) {
            List<StationId> way = way(from.station().id(), to.id(), parity);
            if (!way.isEmpty()) {
                way.subList(0, way.size() - 1)
                        .forEach(id -> passages.add(new Passage(line.station(id), Optional.empty(), parity)));
                passages.add(new Passage(to, Optional.of(stop), parity));
                return;
            }
        }
        String message = "train " + trip.number() + " cannot run from "
                + from.station().name() + " to " + to.name() + " in one direction; name the station where it reverses";
        throw new BadInput(List.of(
                new Problem(stop.stop().place(), feed ? Problem.Severity.WARNING : Problem.Severity.ERROR, message)));
    }

    /** The stations after the first on the way with the fewest, or none if there is no way in this direction. */
    private List<StationId> way(StationId from, StationId to, Parity parity) {
        Map<StationId, StationId> cameFrom = new HashMap<>();
        Deque<StationId> open = new ArrayDeque<>(List.of(from));
        while (!open.isEmpty() && !cameFrom.containsKey(to)) {
            StationId here = open.remove();
            for (LineEnd end : line.station(here).ends()) {
                if (end.departing() == parity
                        && line.lineTrackOf(end.id())
                                .filter(track -> track.allows(parity))
                                .isPresent()) {
                    line.farEnd(end.id())
                            .map(LineEndId::station)
                            .filter(next -> !next.equals(from) && cameFrom.putIfAbsent(next, here) == null)
                            .ifPresent(open::add);
                }
            }
        }
        List<StationId> way = new ArrayList<>();
        for (StationId at = to; cameFrom.containsKey(at); at = cameFrom.get(at)) {
            way.add(0, at);
        }
        return way;
    }

    /** Between two stations with times, a train is taken to run at an even speed. */
    private static List<Leg.Waypoint> timed(List<Passage> passages, Place trip) {
        double[] metres = new double[passages.size()];
        for (int i = 1; i < metres.length; i++) {
            metres[i] = metres[i - 1]
                    + Math.max(
                            1,
                            Math.abs(passages.get(i).station().ordinate()
                                    - passages.get(i - 1).station().ordinate()));
        }
        List<Leg.Waypoint> waypoints = new ArrayList<>();
        int before = 0;
        for (int i = 0; i < metres.length; i++) {
            Passage passage = passages.get(i);
            int after = i;
            while (passages.get(after).arrival().isEmpty()) {
                after++;
            }
            Instant arrival = passages.get(after).arrival().orElseThrow();
            if (after == i) {
                before = i;
            } else {
                Instant left = passages.get(before).departure().orElseThrow();
                double share = (metres[i] - metres[before]) / (metres[after] - metres[before]);
                arrival = left.plusSeconds(
                        Math.round(share * Duration.between(left, arrival).toSeconds()));
            }
            Optional<Trip.Stop> stop = passage.named().map(Trip.DatedStop::stop);
            waypoints.add(new Leg.Waypoint(
                    passage.station(),
                    arrival,
                    passage.departure().orElse(arrival),
                    stop.map(Trip.Stop::passes).orElse(true),
                    stop.flatMap(Trip.Stop::track),
                    stop.map(Trip.Stop::place).orElse(trip)));
        }
        return waypoints;
    }
}
