package dc1520.server.poll;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.ObjectId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;

/** Asks the line point to read one object afresh or, if the object is the station, all of them. */
@JsonTypeName("poll")
public record AskForState(ObjectId object, Person person) implements Input {}
