package dc1520.server.print;

import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Halt;
import dc1520.railway.line.Station;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A corridor's part on a sheet. A station that the corridor comes to twice has two rows.
 *
 * @param heights of each station's axis, from the top down
 */
record Band(CorridorPart part, List<Double> heights) {

    List<Station> stations() {
        return part.stations();
    }

    IntStream rowsOf(StationId station) {
        return IntStream.range(0, heights.size())
                .filter(row -> stations().get(row).id().equals(station));
    }

    /** The height of a station's first row. */
    Optional<Double> y(StationId station) {
        return rowsOf(station).mapToObj(heights::get).findFirst();
    }

    /** The height of an offset along the section below a row. */
    double y(int row, double offset) {
        DirectedSection below = part.sections().get(row);
        double share = offset / below.length();
        return heights.get(row)
                + (below.direction() == Direction.ODD ? share : 1 - share) * (heights.get(row + 1) - heights.get(row));
    }

    /** The height of a halt on the section below a row. */
    Optional<Double> y(int row, StationId halt) {
        return part.sections().get(row).halts().stream()
                .filter(each -> each.id().equals(halt))
                .map(Halt::offset)
                .map(offset -> y(row, offset))
                .findFirst();
    }

    double top() {
        return heights.get(0);
    }

    double bottom() {
        return heights.get(heights.size() - 1);
    }
}
