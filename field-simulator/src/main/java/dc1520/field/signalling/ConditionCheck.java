package dc1520.field.signalling;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The result of checking some conditions: all are met, one is not and refuses, or one is not met yet and can be waited
 * for.
 */
final class ConditionCheck {
    private final Set<Condition> omitted;
    private @Nullable String refusal;
    private boolean waiting;

    ConditionCheck(Set<Condition> omitted) {
        this.omitted = omitted;
    }

    /** The outcome of an order that has no conditions. */
    static ConditionCheck done() {
        return new ConditionCheck(Set.of());
    }

    /** The outcome of an order that means nothing to this object, or not now. */
    static ConditionCheck inapplicable() {
        ConditionCheck check = done();
        check.refusal = "NOT_APPLICABLE";
        return check;
    }

    ConditionCheck require(Condition condition, boolean met) {
        if (!met && refusal == null && !omitted.contains(condition)) {
            refusal = condition.name();
        }
        return this;
    }

    /** For a condition that comes true by itself within seconds, such as a point reaching its position. */
    ConditionCheck await(Condition condition, boolean met) {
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

    ConditionCheck ifPassed(Runnable action) {
        if (passed()) {
            action.run();
        }
        return this;
    }

    ConditionCheck unlessRefused(Runnable action) {
        if (!refused()) {
            action.run();
        }
        return this;
    }
}
