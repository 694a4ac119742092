package dc1520.server.journal;

import dc1520.server.core.Note;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of an area's past, which a screen can play in either direction without asking again.
 *
 * @param views all that was shown at {@code from}
 * @param frames what happened after {@code from}, up to and including {@code to}
 * @param gaps times that touch the stretch and in which no server controlled the area, so that screens showed nothing
 * @param journal from the area's first input to its last; empty if it has none
 * @param partial whether no snapshot could be read, so that what happened some hours earlier is missing
 * @param lines the version of the line at {@code from}, and any that took its place
 * @param historyBegins the instant before which retention has removed history
 * @param unreadInputs how many inputs since the last snapshot could not be read, so that their effects are missing
 */
public record Reel(
        Instant from,
        Instant to,
        List<Keyed> views,
        List<Frame> frames,
        List<Span> gaps,
        Optional<Span> journal,
        boolean partial,
        List<Era> lines,
        Optional<Instant> historyBegins,
        int unreadInputs) {

    public Reel(
            Instant from,
            Instant to,
            List<Keyed> views,
            List<Frame> frames,
            List<Span> gaps,
            Optional<Span> journal,
            boolean partial,
            List<Era> lines,
            Optional<Instant> historyBegins) {
        this(from, to, views, frames, gaps, journal, partial, lines, historyBegins, 0);
    }

    public Reel(
            Instant from,
            Instant to,
            List<Keyed> views,
            List<Frame> frames,
            List<Span> gaps,
            Optional<Span> journal,
            boolean partial) {
        this(from, to, views, frames, gaps, journal, partial, List.of(), Optional.empty());
    }

    /** A version of the line, and the instant from which the reel shows it. */
    public record Era(Instant from, int version) {}

    /** A view as the stream carries it. No value removes it. */
    public record Keyed(String topic, String key, @Nullable View value) {
        static Keyed of(View view) {
            return new Keyed(view.topic(), view.key(), view);
        }
    }

    /** All that the inputs of one instant changed and noted. */
    public record Frame(Instant at, List<Keyed> views, List<Note> notes) {}

    public record Span(Instant from, Instant to) {}
}
