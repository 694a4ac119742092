package dc1520.server.core;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.internal.RuleChange;

/**
 * An event or request that an area processes. Inputs are journalled and replayed, so each is a record with a lasting
 * {@code @JsonTypeName}, listed by the capability that takes it.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "input")
public interface Input {

    /**
     * Time has passed. About one tick comes each railway second.
     *
     * @param speed railway seconds in one real second, by which waits for the network are stretched
     */
    @JsonTypeName("tick")
    record Tick(double speed) implements Input {}

    /**
     * A server has begun to control the area. What the one before it had under way may not be carried on.
     *
     * @param rules the version of the rules from this input on. A journal that names none was written under the first.
     */
    @JsonTypeName("take-over")
    record TakeOver(long epoch, int rules) implements Input {
        public TakeOver {
            rules = Math.max(rules, RuleChange.FIRST_VERSION);
        }

        /** A take-over under the rules of this release. */
        public TakeOver(long epoch) {
            this(epoch, RuleChange.CURRENT_VERSION);
        }
    }
}
