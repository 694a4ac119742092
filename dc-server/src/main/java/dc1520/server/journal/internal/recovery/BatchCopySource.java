package dc1520.server.journal.internal.recovery;

import dc1520.railway.id.AreaId;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads the copies of an area's batches. */
public interface BatchCopySource {
    BatchCopySource NONE = (area, partition, offsets, wanted) -> List.of();

    /**
     * The wanted copies, in the order in which they were written. It blocks.
     *
     * @param partition the area's partition on the line that the copies were written for
     * @param offsets those of the area's progress. No copy of a later batch lies before them.
     */
    List<BatchCopy> read(AreaId area, int partition, Map<String, Long> offsets, Predicate<BatchCopy> wanted);
}
