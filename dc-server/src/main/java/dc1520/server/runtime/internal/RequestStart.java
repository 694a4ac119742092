package dc1520.server.runtime.internal;

/**
 * The moment at which this server picked a request up. The request's input is refused once that is too long ago.
 *
 * @param nanos a reading of {@link System#nanoTime}
 */
public record RequestStart(long nanos) {
    public static RequestStart now() {
        return new RequestStart(System.nanoTime());
    }
}
