package dc1520.server.shift;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.Optional;

/**
 * A dispatcher's step about the shift.
 *
 * @param to for an offer, the relief's login
 */
@JsonTypeName("shift")
public record ShiftInput(Step step, Optional<String> to, String remark, Person person) implements Input {
    public enum Step {
        /** A vacant shift, or one on offer. A senior may take any, and says why. */
        TAKE,
        OFFER,
        /** Withdraws the offer. */
        KEEP,
        /** Ends the shift with no relief. */
        LEAVE
    }
}
