package dc1520.server.journal.internal.recovery;

import dc1520.railway.id.AreaId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the Kafka offsets at which an area goes on after a change of line, which may give it another partition.
 *
 * @param readers the areas of each former version of the line in the order of their partitions, oldest version first
 * @param reached the offsets that each of those areas last committed
 */
public record InheritedOffsets(List<List<AreaId>> readers, Map<AreaId, Map<String, Long>> reached) {
    /** Offsets belong to a partition, so they come from the area that last read it, unless it has read another since. */
    public Map<String, Long> of(int partition) {
        Set<AreaId> later = new HashSet<>();
        for (int i = readers.size() - 1; i >= 0; i--) {
            List<AreaId> areas = readers.get(i);
            if (partition < areas.size()) {
                AreaId reader = areas.get(partition);
                return later.contains(reader) ? Map.of() : reached.getOrDefault(reader, Map.of());
            }
            later.addAll(areas);
        }
        return Map.of();
    }
}
