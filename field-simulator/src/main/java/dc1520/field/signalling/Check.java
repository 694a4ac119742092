package dc1520.field.signalling;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outcome of going through some conditions: all are met, one refuses, or one is worth waiting for. */
final class Check {
    private final Set<Condition> omitted;
    private @Nullable String refusal;
    private boolean waiting;

    Check(Set<Condition> omitted) {
        this.omitted = omitted;
    }

    /** The outcome of an order that has no conditions. */
    static Check done() {
        return new Check(Set.of());
    }

    /** The outcome of an order that means nothing to this object, or not now. */
    static Check inapplicable() {
        Check check = done();
        check.refusal = "NOT_APPLICABLE";
        return check;
    }

    Check require(Condition condition, boolean met) {
        if (!met && refusal == null && !omitted.contains(condition)) {
            refusal = condition.name();
        }
        return this;
    }

    /** For a condition that comes true by itself within seconds, such as a point reaching its position. */
    Check await(Condition condition, boolean met) {
        waiting |= !met && !omitted.contains(condition);
        return this;
    }

    boolean passed() {
        return refusal == null && !waiting;
    }

    boolean refused() {
        return refusal != null;
    }

    Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    Check ifPassed(Runnable action) {
        if (passed()) {
            action.run();
        }
        return this;
    }

    Check unlessRefused(Runnable action) {
        if (!refused()) {
            action.run();
        }
        return this;
    }
}
