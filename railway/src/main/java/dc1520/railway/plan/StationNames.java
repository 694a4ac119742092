package dc1520.railway.plan;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.line.Line;
import dc1520.railway.line.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the station, post or halt that a timetable means: by its id, its name or an alias, however they are typed. */
final class StationNames {
    private static final Pattern TITLE =
            Pattern.compile("(?iu)^(ст|рзд|оп|о\\.п|зп)(\\. ?| )|^(станция|станція|разъезд) | station$");

    private static final Pattern REMARK = Pattern.compile(" \\(.*\\)$");

    private final Map<String, List<Location>> namesakes = new HashMap<>();
    private final Map<String, Location> exact = new HashMap<>();
    private final Map<String, Location> folded = new HashMap<>();
    private final Map<String, Optional<Location>> found = new HashMap<>();

    StationNames(Line line) {
        List<Location> stations = Stream.<Location>concat(line.stations().stream(), line.network().halts().stream())
                .toList();
        stations.forEach(station -> add(station.name(), station));
        stations.forEach(station -> add(station.id().name(), station));
        stations.forEach(station -> station.aliases().forEach(alias -> add(alias, station)));
        stations.forEach(station -> namesakes
                .computeIfAbsent(fold(REMARK.matcher(station.name()).replaceFirst("")), name -> new ArrayList<>())
                .add(station));
    }

    private void add(String name, Location station) {
        exact.putIfAbsent(name, station);
        folded.putIfAbsent(fold(name), station);
    }

    Optional<Location> find(String typed) {
        return found.computeIfAbsent(
                typed, name -> Optional.ofNullable(exact.getOrDefault(name, folded.get(fold(name)))));
    }

    /** The stations that go by this name, alone or with a remark in brackets that tells them apart. */
    List<Location> sharing(String name) {
        return Stream.concat(namesakes.getOrDefault(fold(name), List.of()).stream(), find(name).stream())
                .distinct()
                .toList();
    }

    private static String fold(String name) {
        return LookAlikes.fold(TITLE.matcher(name).replaceAll(""))
                .replace('Ё', 'Е')
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
