package dc1520.railway.folder;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Corridor;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the corridors that a line's file lists, and makes more from the line sections and stations that they leave out. */
final class CorridorReader {
    private final LineFile line;
    private final FolderFindings findings;
    private final List<Corridor> corridors = new ArrayList<>();

    CorridorReader(LineFile line, FolderFindings findings) {
        this.line = line;
        this.findings = findings;
    }

    List<Corridor> read(Yaml root) {
        root.items("corridors").forEach(this::addListed);
        String lineName = root.get("name").text();
        Set<LineSectionId> drawn = corridors.stream()
                .flatMap(corridor -> corridor.sections().stream())
                .collect(Collectors.toSet());
        List<LineSectionEntry> left = line.sections().stream()
                .filter(section -> section.stations().count() == 2 && !drawn.contains(section.id()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (root.has("corridors")) {
            left.forEach(section -> findings.warning(
                    section.place(),
                    "the line section " + section.title() + " is in no corridor, so one is added for it"));
        }
        while (!left.isEmpty()) {
            addChain(left, lineName);
        }
        Set<StationId> shown = corridors.stream()
                .flatMap(corridor -> corridor.stations().stream())
                .collect(Collectors.toSet());
        for (StationEntry station : line.stations()) {
            if (!shown.contains(station.id())
                    && (!root.has("corridors") || line.endsAt(station).findAny().isPresent())) {
                addUnnamed(lineName, List.of(station.id()), List.of());
            }
        }
        return List.copyOf(corridors);
    }

    private void addListed(Yaml entry) {
        String id = entry.get("id").text();
        if (taken(id)) {
            findings.error(entry.place(), "there is already a corridor " + id);
        }
        List<StationEntry> stations = entry.items("stations").stream()
                .flatMap(reference -> line.station(reference).stream())
                .toList();
        Set<String> via = entry.items("via").stream()
                .map(section -> LookAlikes.fold(section.text()))
                .collect(Collectors.toSet());
        List<LineSectionId> sections = new ArrayList<>();
        Set<LineSectionId> used = new HashSet<>();
        for (int i = 1; i < stations.size(); i++) {
            Optional<LineSectionId> section = line.joining(stations.get(i - 1), stations.get(i)).stream()
                    .map(LineSectionEntry::id)
                    .min(Comparator.comparing((LineSectionId each) -> used.contains(each))
                            .thenComparing(each -> !via.contains(LookAlikes.fold(each.name()))));
            if (section.isEmpty() && line.refusedSectionAt(stations.get(i)).isEmpty()) {
                findings.error(
                        entry.place(),
                        "no line section leads from " + stations.get(i - 1).id() + " to "
                                + stations.get(i).id());
            }
            section.ifPresent(sections::add);
            section.ifPresent(used::add);
        }
        for (Yaml named : entry.items("via")) {
            if (sections.stream()
                    .noneMatch(section -> LookAlikes.fold(section.name()).equals(LookAlikes.fold(named.text())))) {
                findings.error(
                        named.place(),
                        "no line section with the id '" + named.text()
                                + "' joins two stations that follow each other in corridor " + id);
            }
        }
        corridors.add(new Corridor(
                id,
                entry.text("name", id),
                stations.stream().map(StationEntry::id).toList(),
                List.copyOf(sections)));
    }

    /** A chain runs in the odd direction and follows the first-listed section out of every station, so later ones become branches. */
    private void addChain(List<LineSectionEntry> left, String lineName) {
        Deque<LineSectionEntry> chain = new ArrayDeque<>(List.of(left.remove(0)));
        for (int known = 0; known < chain.size() && !closed(chain); ) {
            known = chain.size();
            take(left, LineSectionEntry::from, chain.getLast().to()).ifPresent(chain::addLast);
        }
        for (int known = 0; known < chain.size() && !closed(chain); ) {
            known = chain.size();
            take(left, LineSectionEntry::to, chain.getFirst().from()).ifPresent(chain::addFirst);
        }
        addUnnamed(
                lineName,
                Stream.concat(
                                chain.getFirst().from().stream(),
                                chain.stream().flatMap(section -> section.to().stream()))
                        .map(StationEntry::id)
                        .toList(),
                chain.stream().map(LineSectionEntry::id).toList());
    }

    private static boolean closed(Deque<LineSectionEntry> chain) {
        return chain.getFirst().from().equals(chain.getLast().to());
    }

    /** Removes the first section that has this station at this end. */
    private static Optional<LineSectionEntry> take(
            List<LineSectionEntry> sections,
            Function<LineSectionEntry, Optional<StationEntry>> end,
            Optional<StationEntry> station) {
        Optional<LineSectionEntry> found = sections.stream()
                .filter(section -> end.apply(section).equals(station))
                .findFirst();
        found.ifPresent(sections::remove);
        return found;
    }

    private void addUnnamed(String lineName, List<StationId> stations, List<LineSectionId> sections) {
        int number = corridors.size();
        while (taken("branch-" + number)) {
            number++;
        }
        corridors.add(
                number == 0
                        ? new Corridor("main", lineName, stations, sections)
                        : new Corridor("branch-" + number, lineName + " " + (number + 1), stations, sections));
    }

    private boolean taken(String id) {
        return corridors.stream().anyMatch(corridor -> corridor.id().equals(id));
    }
}
