package dc1520.railway.track;

import java.util.Optional;

/** A way on from the end of a piece, with the turnout it passes, if any. */
public record Step(Heading next, Optional<Over> over) {

    /** Running over a turnout that must lie in this position. */
    public record Over(Node.Turnout turnout, Position position, boolean facing) {
        public boolean diverging() {
            return position != turnout.straight();
        }
    }
}
