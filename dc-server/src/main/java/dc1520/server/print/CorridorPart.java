package dc1520.server.print;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Corridor;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.Station;
import dc1520.server.report.Coverage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Neighbouring stations of one corridor, from top to bottom.
 *
 * @param sections from each station down to the next
 */
record CorridorPart(List<Station> stations, List<DirectedSection> sections) {

    /** The corridors that a print covers or, for an area, their parts in it with the next station beyond each border. */
    static List<CorridorPart> of(Coverage coverage, List<Corridor> corridors) {
        List<CorridorPart> parts = new ArrayList<>();
        for (Corridor corridor : corridors) {
            List<StationId> ids = corridor.stations();
            List<Boolean> own = ids.stream().map(coverage::has).toList();
            if (own.contains(true)) {
                CorridorPart whole = new CorridorPart(
                        ids.stream().map(coverage.line()::station).toList(),
                        coverage.line().network().way(corridor));
                parts.add(whole.part(
                        Math.max(0, own.indexOf(true) - 1), Math.min(ids.size(), own.lastIndexOf(true) + 2)));
            }
        }
        return withoutShared(parts);
    }

    /** Corridors often share their first or last sections. Only the first of them has those. */
    private static List<CorridorPart> withoutShared(List<CorridorPart> parts) {
        Set<LineSection> drawn = new HashSet<>();
        List<CorridorPart> kept = new ArrayList<>();
        for (CorridorPart part : parts) {
            List<Boolean> own = part.sections().stream()
                    .map(way -> !drawn.contains(way.section()))
                    .toList();
            part.sections().forEach(way -> drawn.add(way.section()));
            if (own.isEmpty() || own.contains(true)) {
                kept.add(own.isEmpty() ? part : part.part(own.indexOf(true), own.lastIndexOf(true) + 2));
            }
        }
        return kept;
    }

    private CorridorPart part(int from, int until) {
        return new CorridorPart(stations.subList(from, until), sections.subList(from, until - 1));
    }

    static int rows(List<CorridorPart> parts) {
        return parts.stream().mapToInt(part -> part.stations().size()).sum();
    }

    /**
     * Shares parts out evenly among the fewest sheets of at most {@code most} stations. Where a part is cut, the
     * station at the cut stands on both sheets, so that no line section is lost between them.
     */
    static List<List<CorridorPart>> paged(List<CorridorPart> parts, int most) {
        int sheets = fill(parts, most).size();
        int rows = most;
        while (rows > 2 && sheets > 1 && fill(parts, rows - 1).size() == sheets) {
            rows--;
        }
        return fill(parts, rows);
    }

    private static List<List<CorridorPart>> fill(List<CorridorPart> parts, int rows) {
        List<List<CorridorPart>> sheets = new ArrayList<>();
        int free = 0;
        for (CorridorPart part : parts) {
            int size = part.stations().size();
            for (int from = 0, until = 0; until < size; from = until - 1) {
                if (free < 2) {
                    sheets.add(new ArrayList<>());
                    free = rows;
                }
                until = Math.min(size, from + free);
                sheets.get(sheets.size() - 1).add(part.part(from, until));
                free -= until - from;
            }
        }
        return sheets;
    }
}
