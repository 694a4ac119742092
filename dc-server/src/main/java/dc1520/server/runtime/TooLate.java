package dc1520.server.runtime;

/** A request was held up on its way to the area, so nothing was done. */
public final class TooLate extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public TooLate() {
        super("The request was held up for too long, so it was not carried out.");
    }
}
