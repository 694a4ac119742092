package dc1520.railway.line;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * One track of a line section. A side that leaves the described line has no end.
 *
 * @param name I or II
 * @param low the end that odd trains leave from
 * @param high the end that odd trains arrive at
 * @param blocks in the order an odd train meets them; each is reported by the nearer station
 * @param signals the block signals of both directions
 * @param usual the right direction on double track; empty on single track
 * @param reversible whether the direction can be changed, as it always can on single track
 */
public record LineTrack(
        String name,
        Optional<LineEndId> low,
        Optional<LineEndId> high,
        Block block,
        List<SectionId> blocks,
        List<SignalId> signals,
        Optional<Parity> usual,
        boolean reversible) {

    public enum Block {
        AUTOMATIC,
        SEMI_AUTOMATIC
    }

    public Optional<LineEndId> start(Parity parity) {
        return parity == Parity.ODD ? low : high;
    }

    public Optional<LineEndId> finish(Parity parity) {
        return start(parity.opposite());
    }

    public boolean single() {
        return usual.isEmpty();
    }

    public boolean allows(Parity parity) {
        return reversible || usual.equals(Optional.of(parity));
    }

    /** The blocks in the order a train of this direction meets them. */
    public List<SectionId> blocksFor(Parity parity) {
        List<SectionId> ordered = new ArrayList<>(blocks);
        if (parity == Parity.EVEN) {
            Collections.reverse(ordered);
        }
        return ordered;
    }
}
