package dc1520.railway.timetable;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.problem.BadInput;
import dc1520.railway.table.Column;
import dc1520.railway.table.Row;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stops of a feed, merged into stations by their parent, or else by their name where they lie close together. */
final class FeedStations {
    static final Column STOP = Column.required("stop_id");

    private static final Column NAME = Column.required("stop_name");
    private static final Column PARENT = Column.optional("parent_station");
    private static final Column LATITUDE = Column.optional("stop_lat");
    private static final Column LONGITUDE = Column.optional("stop_lon");
    private static final Pattern PLATFORM = Pattern.compile(
            "(?iu)[-,( ]{1,4}((platform|track|gleis|voie|путь|платформа|колія) ?\\d{1,2}\\w?|(north|south|east|west|in|out)bound|[nsew]b)\\)?$");

    /** Metres within which stops of one name are one station. */
    private static final double ONE_PLACE = 2000;

    /** What feeds write for a position that they do not know. */
    private static final Coordinates NOWHERE = new Coordinates(0, 0);

    private static final double FAR = 500_000;

    /** A stop or the parent that stands for it, with the row that gives its position. */
    private record Site(String id, String name, Row located, Optional<Coordinates> position) {
        double metresTo(Site other) {
            return position.flatMap(here -> other.position.map(here::metresTo)).orElse(0.0);
        }
    }

    private final FeedIndex<Row> stops;
    private final Map<String, Set<String>> namesByStem = new HashMap<>();

    /** By stop id, in the order of their first calls. */
    private final Map<String, Site> sites = new LinkedHashMap<>();

    /** A station is known by the first of its sites. */
    private final Map<String, Site> firstOfSite = new HashMap<>();

    private final Map<String, Site> firstOfStation = new HashMap<>();
    private final Map<String, String> stationOfFirst = new HashMap<>();

    FeedStations(FeedFiles files, LeftOutTrips leftOut) {
        stops = new FeedIndex<>(STOP, "stops.txt", leftOut);
        stops.read(files.require("stops.txt", STOP, NAME, PARENT, LATITUDE, LONGITUDE), (id, row) -> {
            Row earlier = stops.values().putIfAbsent(id, row);
            if (earlier != null && !earlier.text(NAME).equals(row.text(NAME))) {
                throw row.bad("stop " + id + " is listed twice");
            }
            namesByStem
                    .computeIfAbsent(stem(row.text(NAME)), stem -> new HashSet<>())
                    .add(row.text(NAME));
        });
    }

    /** The name of what a row of stop_times.txt calls at. Several stations may have it. */
    String nameOf(Row call) {
        return sites.computeIfAbsent(call.require(STOP), id -> site(stops.of(call)))
                .name();
    }

    /** Makes stations of the stops at which these trips call. */
    void merge(Collection<Trip> trips) {
        Set<String> called = trips.stream()
                .flatMap(trip -> trip.stops().stream())
                .map(FeedStations::idOf)
                .collect(Collectors.toSet());
        sites.keySet().retainAll(called);
        Map<String, List<Site>> byName = new LinkedHashMap<>();
        for (Site site : sites.values()) {
            List<Site> places = byName.computeIfAbsent(LookAlikes.fold(site.name()), name -> new ArrayList<>());
            firstOfSite.computeIfAbsent(
                    site.id(),
                    id -> places.stream()
                            .filter(place -> place.metresTo(site) <= ONE_PLACE)
                            .findFirst()
                            .orElseGet(() -> {
                                places.add(site);
                                return site;
                            }));
        }
        List<Site> landmarks = byName.values().stream()
                .filter(places -> places.size() == 1)
                .map(places -> places.get(0))
                .toList();
        landmarks.forEach(place -> name(place, place.name()));
        byName.values().stream()
                .filter(places -> places.size() > 1)
                .flatMap(List::stream)
                .forEach(place -> name(place, distinctName(place, landmarks)));
    }

    /** The call under the name of its station, once the stops are merged. */
    Trip.Stop atStation(Trip.Stop call) {
        Site first = Objects.requireNonNull(
                firstOfSite.get(Objects.requireNonNull(sites.get(idOf(call))).id()));
        String station = Objects.requireNonNull(stationOfFirst.get(first.id()));
        Optional<String> shared = Optional.of(first.name()).filter(name -> !name.equals(station));
        return new Trip.Stop(
                station,
                call.arrival(),
                call.departure(),
                call.track(),
                call.passes(),
                call.place(),
                call.listing().map(own -> new Trip.StopListing(own.stopId(), own.sequence(), shared)));
    }

    /** A station whose position is missing, unreadable or 0, 0 far from all others is a {@link BadInput}. */
    Coordinates coordinates(String station) {
        Row row = Objects.requireNonNull(firstOfStation.get(station)).located();
        Coordinates place = Coordinates.read(row, LATITUDE, LONGITUDE);
        if (place.equals(NOWHERE)
                && sites.values().stream()
                        .flatMap(site -> site.position().stream())
                        .allMatch(other -> other.metresTo(NOWHERE) > FAR)) {
            throw row.bad("the position 0, 0 is not that of a station");
        }
        return place;
    }

    private Site site(Row stop) {
        Row parent = stops.values().getOrDefault(stop.text(PARENT), stop);
        String name = parent.require(NAME);
        Row located = stop.find(LATITUDE).isPresent() ? stop : parent;
        return new Site(
                parent.text(STOP),
                namesByStem.getOrDefault(stem(name), Set.of()).size() > 1 ? stem(name) : name,
                located,
                position(located));
    }

    private void name(Site first, String station) {
        stationOfFirst.put(first.id(), station);
        firstOfStation.put(station, first);
    }

    /** Places that share a name are told apart by the nearest station that does not: Sosnovka (Zarechye). */
    private String distinctName(Site place, List<Site> landmarks) {
        Stream<String> near = landmarks.stream()
                .filter(landmark -> landmark.position().isPresent())
                .sorted(Comparator.<Site>comparingLong(landmark -> Math.round(place.metresTo(landmark)))
                        .thenComparing(Site::name))
                .map(Site::name);
        return Stream.concat(near, Stream.iterate(1, count -> count + 1).map(String::valueOf))
                .map(remark -> place.name() + " (" + remark + ")")
                .filter(name -> !firstOfStation.containsKey(name))
                .findFirst()
                .orElseThrow();
    }

    private static Optional<Coordinates> position(Row stop) {
        try {
            return Optional.of(Coordinates.read(stop, LATITUDE, LONGITUDE)).filter(place -> !place.equals(NOWHERE));
        } catch (BadInput neededOnlyForALine) {
            return Optional.empty();
        }
    }

    private static String idOf(Trip.Stop call) {
        return call.listing().orElseThrow().stopId();
    }

    private static String stem(String name) {
        return PLATFORM.matcher(name).replaceFirst("");
    }
}
