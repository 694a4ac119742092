package dc1520.server.details.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.Optional;

/**
 * A person types details of a train, which need not have appeared.
 *
 * @param seen what their form began with. A detail that has been given yet another value since refuses the edit.
 */
@JsonTypeName("train-details-edit")
public record EditDetails(Person person, RunId run, GivenDetails given, Optional<Particulars> seen) implements Input {}
