package dc1520.server.journal.internal.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The copies that continue a journal from its last batch.
 *
 * <p>A controller that has been replaced may go on writing copies for a while, under the same numbers as its
 * successor. So the highest epoch counts for each number, and a lower epoch never follows a higher one.
 *
 * @param links the copies of the next batches, without a gap
 * @param broken whether there are later copies that a gap separates from them
 */
public record CopyChain(List<BatchCopy> links, boolean broken) {
    /** Takes the number and the epoch of the journal's last batch. */
    public static CopyChain after(long number, long epoch, List<BatchCopy> copies) {
        NavigableMap<Long, BatchCopy> byNumber = new TreeMap<>();
        copies.forEach(copy ->
                byNumber.merge(copy.number(), copy, (one, other) -> other.epoch() >= one.epoch() ? other : one));
        List<BatchCopy> links = new ArrayList<>();
        long leastEpoch = epoch;
        for (BatchCopy copy : byNumber.tailMap(number, false).values()) {
            if (copy.epoch() >= leastEpoch) {
                if (copy.number() != number + links.size() + 1) {
                    return new CopyChain(links, true);
                }
                links.add(copy);
                leastEpoch = copy.epoch();
            }
        }
        return new CopyChain(links, false);
    }

    /** Whether the database once confirmed a batch that it now lacks. */
    public boolean wasCommitted() {
        return links.stream().anyMatch(BatchCopy::committed);
    }
}
