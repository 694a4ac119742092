package dc1520.railway.wire;

/** A record that is damaged, or of a version that this release does not know. */
public final class UnreadableRecord extends Exception {
    private static final long serialVersionUID = 1L;

    UnreadableRecord(String message) {
        super(message);
    }
}
