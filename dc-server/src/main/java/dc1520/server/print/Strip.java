package dc1520.server.print;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Corridor;
import dc1520.railway.line.Station;
import dc1520.server.report.Coverage;
import java.util.ArrayList;
import java.util.List;

/** Neighbouring stations of one corridor from top to bottom, so that odd trains run downward. */
record Strip(List<Station> stations) {

    /** The corridors that a print covers or, for an area, their parts in it with the next station beyond each border. */
    static List<Strip> of(Coverage coverage, List<Corridor> corridors) {
        List<Strip> strips = new ArrayList<>();
        for (Corridor corridor : corridors) {
            List<StationId> ids = corridor.stations();
            List<Boolean> own = ids.stream().map(coverage::has).toList();
            if (own.contains(true)) {
                List<StationId> part = ids.subList(
                        Math.max(0, own.indexOf(true) - 1), Math.min(ids.size(), own.lastIndexOf(true) + 2));
                strips.add(new Strip(part.stream().map(coverage.line()::station).toList()));
            }
        }
        return strips;
    }

    static int rows(List<Strip> strips) {
        return strips.stream().mapToInt(strip -> strip.stations().size()).sum();
    }

    /**
     * Shares strips out evenly among the fewest sheets of so many stations. Where a strip is cut, the station at the cut
     * stands on both sheets, so that no line section is lost between them.
     */
    static List<List<Strip>> paged(List<Strip> strips, int most) {
        int sheets = fill(strips, most).size();
        int rows = most;
        while (rows > 2 && sheets > 1 && fill(strips, rows - 1).size() == sheets) {
            rows--;
        }
        return fill(strips, rows);
    }

    private static List<List<Strip>> fill(List<Strip> strips, int rows) {
        List<List<Strip>> sheets = new ArrayList<>();
        int free = 0;
        for (Strip strip : strips) {
            List<Station> rest = strip.stations();
            while (!rest.isEmpty()) {
                if (free < 2) {
                    sheets.add(new ArrayList<>());
                    free = rows;
                }
                int taken = Math.min(free, rest.size());
                sheets.get(sheets.size() - 1).add(new Strip(rest.subList(0, taken)));
                free -= taken;
                rest = taken == rest.size() ? List.of() : rest.subList(taken - 1, rest.size());
            }
        }
        return sheets;
    }
}
