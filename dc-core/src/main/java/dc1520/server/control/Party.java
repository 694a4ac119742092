package dc1520.server.control;

import dc1520.server.core.Person;
import dc1520.server.core.Role;
import java.util.Optional;

/** The two sides of a request. */
public enum Party {
    CENTRE,
    STATION;

    static Optional<Party> of(Person person) {
        if (person.role().dispatches()) {
            return Optional.of(CENTRE);
        }
        return person.role() == Role.DUTY ? Optional.of(STATION) : Optional.empty();
    }
}
