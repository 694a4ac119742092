package dc1520.railway.line;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import java.util.List;

/**
 * A path through the network that people chose to draw as one train graph. It may run along a line section in either
 * direction and come to a station twice, as a ring does. {@link Network#way} gives its sections with their directions.
 *
 * @param sections the one between each station and the next; empty stands for the first that joins each pair
 */
public record Corridor(String id, String name, List<StationId> stations, List<LineSectionId> sections) {

    public Corridor(String id, String name, List<StationId> stations) {
        this(id, name, stations, List.of());
    }
}
