package dc1520.railway.timetable;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A small GTFS feed that a test builds up. */
final class SampleFeed {
    private static final double KM_IN_DEGREE = 111.195;

    private final Map<String, String> files = new LinkedHashMap<>();

    SampleFeed() {
        add("agency.txt", "agency_name,agency_timezone", "Sample,Europe/Kyiv");
        add("routes.txt", "route_id,route_type", "rail,2", "bus,3");
        add(
                "calendar.txt",
                "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
                "all,1,1,1,1,1,1,1,20240101,20241231");
        add("stops.txt", "stop_id,stop_name,stop_lat,stop_lon,parent_station");
        add("trips.txt", "route_id,service_id,trip_id");
        add("stop_times.txt", "trip_id,arrival_time,departure_time,stop_id,stop_sequence");
    }

    static Path caltrain() {
        Path feed = Path.of(System.getProperty("project.root"), "../shared/data/caltrain-2017");
        assumeTrue(Files.isDirectory(feed), "the outside data is absent");
        return feed;
    }

    SampleFeed add(String file, String... rows) {
        files.merge(file, String.join("\n", rows) + "\n", String::concat);
        return this;
    }

    SampleFeed replace(String file, String... rows) {
        files.remove(file);
        return add(file, rows);
    }

    SampleFeed station(String name, double kmEast, double kmNorth) {
        return add("stops.txt", name + "," + name + "," + degrees(kmNorth) + "," + degrees(kmEast) + ",");
    }

    static String degrees(double km) {
        return String.format(Locale.ROOT, "%.7f", km / KM_IN_DEGREE);
    }

    /** A daily train with calls such as "A 7:05", or "A" for one without a time. */
    SampleFeed train(String number, String... calls) {
        return trip("rail,all", number, calls);
    }

    SampleFeed trip(String routeAndService, String number, String... calls) {
        add("trips.txt", routeAndService + "," + number);
        for (int i = calls.length - 1; i >= 0; i--) {
            String[] call = calls[i].split(" ", -1);
            String time = call.length > 1 ? call[1] + ":00" : "";
            add("stop_times.txt", String.join(",", number, time, time, call[0], String.valueOf(5 * i)));
        }
        return this;
    }

    Path zip(Path folder) throws IOException {
        Path path = folder.resolve("feed.zip");
        try (var zip = new java.util.zip.ZipOutputStream(Files.newOutputStream(path))) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new java.util.zip.ZipEntry("gtfs/" + file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return path;
    }
}
