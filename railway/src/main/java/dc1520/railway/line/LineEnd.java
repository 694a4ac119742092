package dc1520.railway.line;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SignalId;
import dc1520.railway.track.Heading;
import java.util.Optional;

/**
 * Where a line track meets a station.
 *
 * @param outward the first piece of the line track, heading away from the station
 * @param entry the signal that admits trains from it; a one-way departure track has none
 */
public record LineEnd(LineEndId id, Heading outward, Optional<SignalId> entry) {
    /** The direction of the trains that leave here. */
    public Parity departing() {
        return outward.parity();
    }
}
