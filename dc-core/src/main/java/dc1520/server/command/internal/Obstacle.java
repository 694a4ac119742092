package dc1520.server.command.internal;

import dc1520.server.core.Phrase;
import java.util.Optional;

/** What stands in the way of a command: its kind, which the rule that found it gives, and its text for people. */
public record Obstacle(Kind kind, Phrase text) {

    public enum Kind {
        /** Another route is locked or being set, or a point or section is locked. It usually ends as a train moves on. */
        LOCKING,
        OTHER
    }

    public static Obstacle locking(Phrase text) {
        return new Obstacle(Kind.LOCKING, text);
    }

    public static Obstacle other(Phrase text) {
        return new Obstacle(Kind.OTHER, text);
    }

    public Optional<Obstacle> when(boolean applies) {
        return applies ? Optional.of(this) : Optional.empty();
    }
}
