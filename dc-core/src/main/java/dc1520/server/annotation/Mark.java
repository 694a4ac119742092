package dc1520.server.annotation;

import dc1520.server.core.internal.Merge;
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

    /** This mark with what a person changed from one version of it to another. All three are of one kind. */
    Mark edited(Mark seen, Mark wanted, Merge merge) {
        return new Mark(
                edited(seen.subject, wanted.subject, merge),
                place,
                merge.field(seen.from, wanted.from, from),
                merge.field(seen.until, wanted.until, until),
                merge.field(seen.text, wanted.text, text));
    }

    private Subject edited(Subject seen, Subject wanted, Merge merge) {
        if (subject instanceof Subject.Restriction present
                && seen instanceof Subject.Restriction old
                && wanted instanceof Subject.Restriction typed) {
            return new Subject.Restriction(
                    merge.field(old.speedKmh(), typed.speedKmh(), present.speedKmh()),
                    merge.field(old.stretch(), typed.stretch(), present.stretch()));
        }
        if (subject instanceof Subject.Delay present
                && seen instanceof Subject.Delay old
                && wanted instanceof Subject.Delay typed) {
            return new Subject.Delay(
                    merge.field(old.run(), typed.run(), present.run()),
                    merge.field(old.number(), typed.number(), present.number()),
                    merge.field(old.cause(), typed.cause(), present.cause()),
                    merge.field(old.minutes(), typed.minutes(), present.minutes()));
        }
        return subject;
    }
}
