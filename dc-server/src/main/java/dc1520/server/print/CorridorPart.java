package dc1520.server.print;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Corridor;
import dc1520.railway.line.Station;
import dc1520.server.report.Coverage;
import java.util.ArrayList;
import java.util.List;

/** Neighbouring stations of one corridor from top to bottom, so that odd trains run downward. */
record CorridorPart(List<Station> stations) {

    /** The corridors that a print covers or, for an area, their parts in it with the next station beyond each border. */
    static List<CorridorPart> of(Coverage coverage, List<Corridor> corridors) {
        List<CorridorPart> parts = new ArrayList<>();
        for (Corridor corridor : corridors) {
            List<StationId> ids = corridor.stations();
            List<Boolean> own = ids.stream().map(coverage::has).toList();
            if (own.contains(true)) {
                List<StationId> covered = ids.subList(
                        Math.max(0, own.indexOf(true) - 1), Math.min(ids.size(), own.lastIndexOf(true) + 2));
                parts.add(new CorridorPart(
                        covered.stream().map(coverage.line()::station).toList()));
            }
        }
        return parts;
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
            List<Station> rest = part.stations();
            while (!rest.isEmpty()) {
                if (free < 2) {
                    sheets.add(new ArrayList<>());
                    free = rows;
                }
                int taken = Math.min(free, rest.size());
                sheets.get(sheets.size() - 1).add(new CorridorPart(rest.subList(0, taken)));
                free -= taken;
                rest = taken == rest.size() ? List.of() : rest.subList(taken - 1, rest.size());
            }
        }
        return sheets;
    }
}
