package dc1520.server.shift.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;

/** This account may no longer hold the area's shift. If it does hold it, the shift ends. */
@JsonTypeName("shift-holder-unfit")
public record HolderUnfit(String login, Phrase cause) implements Input {}
