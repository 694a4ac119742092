package dc1520.railway.line;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SignalId;
import dc1520.railway.track.Heading;
import java.util.Optional;

/**
 * Where a line track meets a station. The direction of a train may change its label here: {@link #outbound} is that on
 * the line track, and {@link Side#leaving} that on the station's plan.
 *
 * @param outward the first piece of the line track, heading away from the station
 * @param entry the signal that admits trains from it; a one-way departure track has none
 * @param side the side of the station's plan that it is on
 */
public record LineEnd(LineEndId id, Heading outward, Optional<SignalId> entry, Side side) {

    /** An end at which trains keep the label of their direction. */
    public LineEnd(LineEndId id, Heading outward, Optional<SignalId> entry) {
        this(id, outward, entry, Side.ahead(outward.direction()));
    }

    /** The direction along the line track of the trains that leave here. */
    public Direction outbound() {
        return outward.direction();
    }

    /** The direction along the line track of the trains that arrive here. */
    public Direction inbound() {
        return outbound().opposite();
    }

    /** @deprecated Use {@link #outbound} or {@link #side}. */
    @Deprecated
    public Parity departing() {
        return Parity.of(outbound());
    }
}
