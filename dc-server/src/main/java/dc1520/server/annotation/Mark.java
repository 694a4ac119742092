package dc1520.server.annotation;

import java.time.Instant;

/**
 * What a person puts on the graph.
 *
 * @param until the first instant at which it no longer holds; the same as {@code from} for a mere moment
 */
public record Mark(Subject subject, Place place, Instant from, Instant until, String text) {
    public boolean holdsAt(Instant time) {
        return !time.isBefore(from) && time.isBefore(until);
    }
}
