package dc1520.railway.folder;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Corridor;
import dc1520.railway.yaml.Yaml;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the corridors that a line's file lists, or else makes them from the chains that its line sections form. */
final class CorridorReader {
    private final LineFile line;
    private final FolderFindings findings;

    CorridorReader(LineFile line, FolderFindings findings) {
        this.line = line;
        this.findings = findings;
    }

    List<Corridor> read(Yaml root) {
        return root.has("corridors")
                ? listed(root.items("corridors"))
                : chained(root.get("name").text());
    }

    private List<Corridor> listed(List<Yaml> entries) {
        List<Corridor> corridors = new ArrayList<>();
        for (Yaml entry : entries) {
            String id = entry.get("id").text();
            if (corridors.stream().anyMatch(corridor -> corridor.id().equals(id))) {
                findings.error(entry.place(), "there is already a corridor " + id);
            }
            List<StationEntry> stations = entry.items("stations").stream()
                    .flatMap(reference -> line.station(reference).stream())
                    .toList();
            for (int i = 1; i < stations.size(); i++) {
                if (!line.joined(stations.get(i - 1), stations.get(i))) {
                    findings.error(
                            entry.place(),
                            "no line section leads from " + stations.get(i - 1).id() + " to "
                                    + stations.get(i).id());
                }
            }
            corridors.add(new Corridor(
                    id,
                    entry.text("name", id),
                    stations.stream().map(StationEntry::id).toList()));
        }
        for (LineSectionEntry section : line.sections()) {
            List<StationId> pair = stationsOf(section);
            if (corridors.stream().allMatch(corridor -> Collections.indexOfSubList(corridor.stations(), pair) < 0)) {
                findings.error(section.place(), "the line section " + section.title() + " is in no corridor");
            }
        }
        return corridors;
    }

    /** Each chain follows the first-listed line section out of every station, so later ones become branches. */
    private List<Corridor> chained(String lineName) {
        List<List<StationId>> left = new ArrayList<>(line.sections().stream()
                .map(CorridorReader::stationsOf)
                .filter(pair -> pair.size() == 2)
                .toList());
        List<List<StationId>> chains = new ArrayList<>();
        while (!left.isEmpty()) {
            Deque<StationId> chain = new ArrayDeque<>(left.remove(0));
            boolean grew = true;
            while (grew) {
                Optional<StationId> next = take(left, 0, chain.getLast());
                Optional<StationId> previous = take(left, 1, chain.getFirst());
                next.ifPresent(chain::addLast);
                previous.ifPresent(chain::addFirst);
                grew = next.isPresent() || previous.isPresent();
            }
            chains.add(List.copyOf(chain));
        }
        for (StationEntry station : line.stations()) {
            if (chains.stream().noneMatch(chain -> chain.contains(station.id()))) {
                chains.add(List.of(station.id()));
            }
        }
        return IntStream.range(0, chains.size())
                .mapToObj(i -> i == 0
                        ? new Corridor("main", lineName, chains.get(i))
                        : new Corridor("branch-" + i, lineName + " " + (i + 1), chains.get(i)))
                .toList();
    }

    /** Removes the first pair that has this station on this side, and gives its other station. */
    private static Optional<StationId> take(List<List<StationId>> pairs, int side, StationId station) {
        Optional<List<StationId>> found =
                pairs.stream().filter(pair -> pair.get(side).equals(station)).findFirst();
        found.ifPresent(pairs::remove);
        return found.map(pair -> pair.get(1 - side));
    }

    private static List<StationId> stationsOf(LineSectionEntry section) {
        return section.stations().map(StationEntry::id).toList();
    }
}
