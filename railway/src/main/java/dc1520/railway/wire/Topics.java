package dc1520.railway.wire;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * Says which Kafka partition, key and headers a record has. Each topic has one partition for each area, in the order of
 * the line file.
 */
public final class Topics {
    /**
     * The header of a report that has waited on the gateway's disk. Whatever its time says, it does not show the
     * present state.
     */
    public static final String SPOOLED = "spooled";

    /**
     * The header with the time at which the gateway sent a report, by its clock as that ran when it made the report:
     * milliseconds since 1970 in eight bytes, the highest first.
     */
    public static final String SENT = "sent";

    /** The header of a report that an earlier run of the gateway made. Its {@link #SENT} is by the clock as it is now. */
    public static final String RESTARTED = "restarted";

    private Topics() {}

    public static int partitions(Line line) {
        return line.areas().size();
    }

    public static int partition(Line line, AreaId area) {
        return line.areas().indexOf(line.area(area));
    }

    /** The area whose partition this is, unless the topic has more partitions than the line has areas. */
    public static Optional<AreaId> area(Line line, int partition) {
        return partition < partitions(line)
                ? Optional.of(line.areas().get(partition).id())
                : Optional.empty();
    }

    /** A station's reports go to every area that watches it, its own first. */
    public static List<Integer> reportPartitions(Line line, StationId station) {
        return line.watchers(station).stream()
                .map(area -> partition(line, area))
                .toList();
    }

    public static int instructionPartition(Line line, StationId station) {
        return partition(line, line.station(station).area());
    }

    /** The key of every record from or to a station. */
    public static byte[] key(StationId station) {
        return station.name().getBytes(StandardCharsets.UTF_8);
    }
}
