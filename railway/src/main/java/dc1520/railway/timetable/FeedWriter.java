package dc1520.railway.timetable;

import dc1520.railway.table.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes trips that were read from a feed as a feed of their own, under the same trip and stop ids. */
final class FeedWriter {
    private static final int LONG_DISTANCE_RAIL = 102;
    private static final int RAIL = 2;

    private final Map<String, StringBuilder> files = new LinkedHashMap<>();

    private FeedWriter() {}

    static void write(Path folder, FeedAgency agency, FeedStations stations, List<Trip> trips) {
        FeedWriter feed = new FeedWriter();
        List<ZoneId> zones = Stream.concat(
                        Stream.of(agency.requireZone()), trips.stream().flatMap(trip -> trip.zone().stream()))
                .distinct()
                .toList();
        feed.agenciesAndRoutes(agency, zones);
        CsvWriter stops = feed.file("stops.txt", "stop_id,stop_name,stop_lat,stop_lon");
        Map<String, String> names = new LinkedHashMap<>();
        trips.forEach(trip -> trip.stops()
                .forEach(stop -> names.put(stop.listing().orElseThrow().stopId(), stop.station())));
        names.forEach((id, name) -> {
            Coordinates place = stations.coordinates(name);
            stops.row(id, name, degrees(place.latitude()), degrees(place.longitude()));
        });
        List<ServiceDays> services = trips.stream().map(Trip::days).distinct().toList();
        feed.calendar(services);
        feed.trips(trips, services, zones);
        try {
            Files.createDirectories(folder);
            for (Map.Entry<String, StringBuilder> file : feed.files.entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void calendar(List<ServiceDays> services) {
        CsvWriter regular = file(
                "calendar.txt",
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date");
        CsvWriter exceptions = file("calendar_dates.txt", "service_id,date,exception_type");
        for (int i = 0; i < services.size(); i++) {
            ServiceDays days = services.get(i);
            int id = i + 1;
            if (!days.weekdays().isEmpty() || days.exceptions().isEmpty()) {
                List<Object> row = new ArrayList<>(List.of(id));
                Stream.of(DayOfWeek.values())
                        .forEach(day -> row.add(days.weekdays().contains(day) ? 1 : 0));
                row.addAll(List.of(date(days.from()), date(days.until())));
                regular.row(row);
            }
            days.exceptions().forEach((day, added) -> exceptions.row(id, date(day), added ? 1 : 2));
        }
    }

    /** GTFS wants one zone for a feed. Where a feed has more all the same, each keeps an agency and routes. */
    private void agenciesAndRoutes(FeedAgency agency, List<ZoneId> zones) {
        boolean several = zones.size() > 1;
        String idHeading = several ? ",agency_id" : "";
        CsvWriter agencies = file("agency.txt", "agency_name,agency_url,agency_timezone" + idHeading);
        CsvWriter routes = file("routes.txt", "route_id,route_long_name,route_type" + idHeading);
        int width = several ? 4 : 3;
        for (int i = 0; i < zones.size(); i++) {
            agencies.row(
                    List.of(agency.name(), agency.url(), zones.get(i), i + 1).subList(0, width));
            routes.row(List.of(route(FeedReader.SUBURBAN, i), "Suburban", RAIL, i + 1)
                            .subList(0, width))
                    .row(List.of(route(FeedReader.LONG_DISTANCE, i), "Long distance", LONG_DISTANCE_RAIL, i + 1)
                            .subList(0, width));
        }
    }

    private static String route(String category, int zone) {
        return zone == 0 ? category : category + "-" + (zone + 1);
    }

    private void trips(List<Trip> trips, List<ServiceDays> services, List<ZoneId> zones) {
        CsvWriter list = file("trips.txt", "route_id,service_id,trip_id,trip_short_name,repeat_of,repeat_start");
        CsvWriter times = file(
                "stop_times.txt",
                "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type");
        for (Trip trip : trips) {
            Trip.Listing listing = trip.listing().orElseThrow();
            Optional<String> start = listing.start().map(FeedWriter::time);
            String id = listing.tripId() + start.map(time -> "@" + time).orElse("");
            list.row(
                    route(
                            trip.category().orElseThrow(),
                            trip.zone().map(zones::indexOf).orElse(0)),
                    services.indexOf(trip.days()) + 1,
                    id,
                    trip.number(),
                    start.map(time -> listing.tripId()),
                    start);
            for (Trip.Stop stop : trip.stops()) {
                int closed = stop.passes() ? 1 : 0;
                times.row(
                        id,
                        stop.arrival().map(FeedWriter::time),
                        stop.departure().map(FeedWriter::time),
                        stop.listing().orElseThrow().stopId(),
                        stop.listing().orElseThrow().sequence(),
                        closed,
                        closed);
            }
        }
    }

    private CsvWriter file(String name, String headings) {
        return new CsvWriter(files.computeIfAbsent(name, key -> new StringBuilder(headings + "\n")));
    }

    private static String degrees(double degrees) {
        return String.format(Locale.ROOT, "%.6f", degrees);
    }

    private static String date(LocalDate day) {
        return DateTimeFormatter.BASIC_ISO_DATE.format(day);
    }

    private static String time(Duration time) {
        return String.format(Locale.ROOT, "%02d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }
}
