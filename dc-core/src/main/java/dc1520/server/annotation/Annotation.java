package dc1520.server.annotation;

import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * A mark with its history. The journal keeps the last view of each.
 *
 * @param revision counts its changes from 0
 * @param changed when it was entered or last changed, by {@code changedBy}
 * @param withdrawn whether it was called off or entered by mistake, and no longer counts
 * @param summary the mark in words
 */
public record Annotation(
        UUID id,
        Mark mark,
        String author,
        int revision,
        String changedBy,
        Instant changed,
        boolean withdrawn,
        Phase phase,
        Phrase summary)
        implements Outstanding {

    public enum Phase {
        AHEAD,
        IN_FORCE,
        OVER;

        static Phase of(Mark mark, Instant now) {
            return now.isBefore(mark.from()) ? AHEAD : mark.holdsAt(now) ? IN_FORCE : OVER;
        }
    }

    @Override
    public String topic() {
        return "annotation";
    }

    @Override
    public String key() {
        return id.toString();
    }

    @Override
    public List<Matter> matters() {
        if (!binds()) {
            return List.of();
        }
        Kind kind = mark.subject() instanceof Subject.Possession ? Kind.POSSESSION : Kind.RESTRICTION;
        return List.of(Matter.at(mark.place().station(), kind, summary));
    }

    /** Whether it is a possession or a restriction that holds now or will later. */
    boolean binds() {
        return !withdrawn
                && phase != Phase.OVER
                && (mark.subject() instanceof Subject.Possession || mark.subject() instanceof Subject.Restriction);
    }

    Annotation at(Instant now) {
        return new Annotation(id, mark, author, revision, changedBy, changed, withdrawn, Phase.of(mark, now), summary);
    }
}
