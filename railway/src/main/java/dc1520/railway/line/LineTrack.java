package dc1520.railway.line;

import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * One track of a line section. A side that leaves the described line has no end. Every direction here is the section's.
 *
 * @param name I, II, III and so on
 * @param low the end that odd trains leave from
 * @param high the end that odd trains arrive at
 * @param blocks its track sections, in the order an odd train meets them; each is reported by the nearer station
 * @param signals the block signals of both directions
 * @param rightWay the direction that it is meant for; empty if it serves both alike, as single track does
 * @param reversible whether the direction can be changed, as it always can on single track
 */
public record LineTrack(
        String name,
        Optional<LineEndId> low,
        Optional<LineEndId> high,
        Block block,
        List<SectionId> blocks,
        List<SignalId> signals,
        @JsonProperty("usual") Optional<Direction> rightWay,
        boolean reversible,
        LineSectionId section) {

    public enum Block {
        AUTOMATIC,
        SEMI_AUTOMATIC
    }

    /** @deprecated Give the track's section, and its right way as a {@link Direction}. */
    @Deprecated
    public LineTrack(
            String name,
            Optional<LineEndId> low,
            Optional<LineEndId> high,
            Block block,
            List<SectionId> blocks,
            List<SignalId> signals,
            Optional<Parity> usual,
            boolean reversible) {
        this(
                name,
                low,
                high,
                block,
                blocks,
                signals,
                usual.map(Parity::direction),
                reversible,
                LineSectionId.between(low.map(LineEndId::station), high.map(LineEndId::station)));
    }

    public Optional<LineEndId> start(Direction direction) {
        return direction == Direction.ODD ? low : high;
    }

    public Optional<LineEndId> finish(Direction direction) {
        return start(direction.opposite());
    }

    /** Whether it serves both directions alike. */
    public boolean single() {
        return rightWay.isEmpty();
    }

    public boolean allows(Direction direction) {
        return reversible || !wrongFor(direction);
    }

    /** Whether a train of this direction would be on the wrong track here. */
    public boolean wrongFor(Direction direction) {
        return rightWay.isPresent() && rightWay.get() != direction;
    }

    /** The blocks in the order a train of this direction meets them. */
    public List<SectionId> blocksFor(Direction direction) {
        List<SectionId> ordered = new ArrayList<>(blocks);
        if (direction == Direction.EVEN) {
            Collections.reverse(ordered);
        }
        return ordered;
    }

    /** @deprecated Use {@link #rightWay}. */
    @Deprecated
    public Optional<Parity> usual() {
        return rightWay.map(Parity::of);
    }

    /** @deprecated Use {@link #start(Direction)}. */
    @Deprecated
    public Optional<LineEndId> start(Parity parity) {
        return start(parity.direction());
    }

    /** @deprecated Use {@link #finish(Direction)}. */
    @Deprecated
    public Optional<LineEndId> finish(Parity parity) {
        return finish(parity.direction());
    }

    /** @deprecated Use {@link #allows(Direction)}. */
    @Deprecated
    public boolean allows(Parity parity) {
        return allows(parity.direction());
    }

    /** @deprecated Use {@link #blocksFor(Direction)}. */
    @Deprecated
    public List<SectionId> blocksFor(Parity parity) {
        return blocksFor(parity.direction());
    }
}
