package dc1520.railway.line;

import dc1520.railway.id.Direction;
import dc1520.railway.id.Parity;
import dc1520.railway.id.SignalId;
import dc1520.railway.track.Heading;

/**
 * A signal at an insulated joint.
 *
 * @param beyond the first piece that a movement enters on passing it; the signal stands at {@code beyond.behind()}
 * @param shunting whether it can show a shunting aspect, as exit signals usually can
 */
public record Signal(SignalId id, Kind kind, Heading beyond, boolean shunting, boolean callOn) {
    public enum Kind {
        ENTRY,
        /** НД, ЧД: an entry from the wrong track. */
        WRONG_TRACK_ENTRY,
        EXIT,
        /** Leads from one yard of a station to another. */
        TRANSFER,
        SHUNTING,
        BLOCK
    }

    /** The direction that it faces, on its station's plan or along its line section. */
    public Direction direction() {
        return beyond.direction();
    }

    public int node() {
        return beyond.behind();
    }

    public boolean forTrains() {
        return kind != Kind.SHUNTING;
    }

    /** @deprecated Use {@link #direction}. */
    @Deprecated
    public Parity parity() {
        return Parity.of(direction());
    }
}
