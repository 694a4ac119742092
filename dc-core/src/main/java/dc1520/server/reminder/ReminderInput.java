package dc1520.server.reminder;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.UUID;

/** What people do about reminder locks. */
public sealed interface ReminderInput extends Input {

    /** A repeat of the id of a standing lock changes nothing. */
    @JsonTypeName("place-reminder")
    record Place(UUID id, ObjectId object, String note, Person person) implements ReminderInput {}

    @JsonTypeName("lift-reminder")
    record Lift(StationId station, UUID id, Person person) implements ReminderInput {}
}
