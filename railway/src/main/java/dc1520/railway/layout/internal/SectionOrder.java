package dc1520.railway.layout.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lists stations and line sections along the corridors. Each section is turned to lead away from a station that is
 * already listed, so that kilometres can count on from there.
 */
final class SectionOrder {
    private static final int STATIONS_IN_AREA = 40;

    private final StopNetwork network;
    private final Map<Hop, Stretch> sections = new LinkedHashMap<>();

    /** For each station, which side of the stop is the left of its plan. */
    private final Map<Integer, Boolean> left = new LinkedHashMap<>();

    /** For each station, those that were first reached from it. */
    private final Map<Integer, List<Integer>> beyond = new LinkedHashMap<>();

    private final List<Integer> origins = new ArrayList<>();

    SectionOrder(StopNetwork network, List<List<Stretch>> corridors) {
        this.network = network;
        List<List<Stretch>> waiting = new ArrayList<>(corridors);
        while (!waiting.isEmpty()) {
            List<Stretch> next =
                    waiting.stream().filter(this::joined).findFirst().orElse(waiting.get(0));
            waiting.remove(next);
            if (!joined(next)) {
                Stretch first = next.get(0);
                origins.add(first.first());
                left.put(first.first(), !network.side(first.first(), first.second()));
            }
            next.forEach(this::lay);
            for (int i = next.size() - 1; i >= 0; i--) {
                lay(next.get(i).reversed());
            }
        }
    }

    List<Integer> stations() {
        return List.copyOf(left.keySet());
    }

    List<Stretch> sections() {
        return List.copyOf(sections.values());
    }

    /** How many networks there are that no train joins. */
    int networks() {
        return origins.size();
    }

    /** Whether a section leaves its first station on the left of the plan. */
    boolean leavesOnLeft(Stretch stretch) {
        return network.side(stretch.first(), stretch.second()) == Objects.requireNonNull(left.get(stretch.first()));
    }

    /** Groups of joined stations, each within a dispatcher's limit. Small networks share one. */
    List<List<Integer>> areas() {
        List<Set<Integer>> areas = new ArrayList<>();
        Map<Integer, Set<Integer>> groups = new LinkedHashMap<>();
        List<Integer> stations = stations();
        for (int i = stations.size() - 1; i >= 0; i--) {
            int station = stations.get(i);
            Set<Integer> group = new HashSet<>(List.of(station));
            beyond.getOrDefault(station, List.of()).stream()
                    .map(next -> Objects.requireNonNull(groups.remove(next)))
                    .sorted(Comparator.comparingInt(Set::size))
                    .forEach(branch -> joinOrKeep(group, branch, areas));
            groups.put(station, group);
        }
        List<Set<Integer>> shared = new ArrayList<>(List.of(new HashSet<>()));
        origins.forEach(origin ->
                joinOrKeep(shared.get(shared.size() - 1), Objects.requireNonNull(groups.get(origin)), shared));
        areas.addAll(shared);
        return areas.stream()
                .map(area -> stations.stream().filter(area::contains).toList())
                .sorted(Comparator.comparingInt(area -> stations.indexOf(area.get(0))))
                .toList();
    }

    private static void joinOrKeep(Set<Integer> group, Set<Integer> other, List<Set<Integer>> apart) {
        if (group.size() + other.size() <= STATIONS_IN_AREA) {
            group.addAll(other);
        } else {
            apart.add(other);
        }
    }

    private boolean joined(List<Stretch> corridor) {
        return corridor.stream()
                .anyMatch(stretch -> left.containsKey(stretch.first()) || left.containsKey(stretch.last()));
    }

    private void lay(Stretch stretch) {
        if (left.containsKey(stretch.first())
                && sections.putIfAbsent(stretch.key(), stretch) == null
                && !left.containsKey(stretch.last())) {
            left.put(
                    stretch.last(),
                    network.side(stretch.last(), stretch.reversed().second()));
            beyond.computeIfAbsent(stretch.first(), station -> new ArrayList<>())
                    .add(stretch.last());
        }
    }
}
