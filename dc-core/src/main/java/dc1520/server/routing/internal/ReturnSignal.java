package dc1520.server.routing.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.SignalId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;

/** A dispatcher gives a held signal back to automatic routing. */
@JsonTypeName("signal-returned")
public record ReturnSignal(SignalId signal, Person person) implements Input {}
