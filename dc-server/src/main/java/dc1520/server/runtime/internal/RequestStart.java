package dc1520.server.runtime.internal;

/**
 * When this server picked a request up. An input that comes of the request is refused once that is too long ago.
 *
 * @param nanos a reading of {@link System#nanoTime}
 */
public record RequestStart(long nanos) {
    public static RequestStart now() {
        return new RequestStart(System.nanoTime());
    }
}
