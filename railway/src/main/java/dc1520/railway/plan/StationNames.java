package dc1520.railway.plan;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.line.Station;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the station that a timetable means: by its id, its name or an alias, however they are typed. */
final class StationNames {
    private static final Pattern TITLE =
            Pattern.compile("(?iu)^(ст|рзд|оп|о\\.п|зп)(\\. ?| )|^(станция|станція|разъезд) | station$");

    private static final Pattern REMARK = Pattern.compile(" \\(.*\\)$");

    private final Map<String, List<Station>> namesakes = new HashMap<>();
    private final Map<String, Station> exact = new HashMap<>();
    private final Map<String, Station> folded = new HashMap<>();
    private final Map<String, Optional<Station>> found = new HashMap<>();

    StationNames(List<Station> stations) {
        stations.forEach(station -> add(station.name(), station));
        stations.forEach(station -> add(station.id().name(), station));
        stations.forEach(station -> station.aliases().forEach(alias -> add(alias, station)));
        stations.forEach(station -> namesakes
                .computeIfAbsent(fold(REMARK.matcher(station.name()).replaceFirst("")), name -> new ArrayList<>())
                .add(station));
    }

    private void add(String name, Station station) {
        exact.putIfAbsent(name, station);
        folded.putIfAbsent(fold(name), station);
    }

    Optional<Station> find(String typed) {
        return found.computeIfAbsent(
                typed, name -> Optional.ofNullable(exact.getOrDefault(name, folded.get(fold(name)))));
    }

    /** The stations that go by this name, alone or with a remark in brackets that tells them apart. */
    List<Station> sharing(String name) {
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
