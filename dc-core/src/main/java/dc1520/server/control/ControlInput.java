package dc1520.server.control;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.StationId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.UUID;

/** What people do about requests for a change of control. */
public sealed interface ControlInput extends Input {
    enum Verdict {
        ACCEPT,
        DECLINE,
        /** By the party that asked. */
        WITHDRAW,
        /** A senior dispatcher takes control back from a station that does not answer, and says why. */
        IMPOSE
    }

    /** A repeat of an id changes nothing. */
    @JsonTypeName("control-request")
    record Ask(UUID id, Proposal proposal, Person person) implements ControlInput {}

    /** The station is the one at which the person's right to act was checked. */
    @JsonTypeName("control-answer")
    record Answer(UUID id, StationId station, Verdict verdict, String remark, Person person) implements ControlInput {}
}
