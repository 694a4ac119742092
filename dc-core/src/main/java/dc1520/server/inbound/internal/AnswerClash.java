package dc1520.server.inbound.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.UUID;

/** @param take true to take the message's value, and false to keep what stands */
@JsonTypeName("clash-answer")
public record AnswerClash(Person person, UUID clash, boolean take) implements Input {}
