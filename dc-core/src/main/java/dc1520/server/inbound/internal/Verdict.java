package dc1520.server.inbound.internal;

import dc1520.server.core.Phrase;
import dc1520.server.inbound.internal.MessageResult.Outcome;
import java.util.Optional;

/**
 * What a message, or a part of one, would come to. Nothing has changed yet.
 *
 * @param subject as in {@link MessageReceipt}
 * @param effect carries it out
 */
record Verdict(Outcome outcome, Optional<Phrase> cause, String subject, Runnable effect) {
    static final Verdict UNCHANGED = new Verdict(Outcome.UNCHANGED, Optional.empty(), "", () -> {});

    static Verdict applied(Runnable effect) {
        return new Verdict(Outcome.APPLIED, Optional.empty(), "", effect);
    }

    static Verdict of(Outcome outcome, Phrase cause) {
        return new Verdict(outcome, Optional.of(cause), "", () -> {});
    }

    static Verdict refused(Phrase cause) {
        return of(Outcome.REFUSED, cause);
    }

    static Verdict outdated() {
        return of(Outcome.OUTDATED, Phrase.of("inbound.outdated"));
    }

    Verdict doing(Runnable more) {
        return new Verdict(outcome, cause, subject, () -> {
            effect.run();
            more.run();
        });
    }

    Verdict about(String what) {
        return new Verdict(outcome, cause, what, effect);
    }

    /** Both parts, this one first. */
    Verdict and(Verdict other) {
        Verdict decisive = other.outcome.compareTo(outcome) > 0 ? other : this;
        return new Verdict(decisive.outcome, decisive.cause.or(() -> cause).or(other::cause), subject, effect)
                .doing(other.effect);
    }
}
