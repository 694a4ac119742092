package dc1520.server.control;

import dc1520.server.core.Person;
import dc1520.server.core.Role;
import java.util.Optional;

/** The two parties that may control a station: the dispatcher at the centre, and its duty officer. */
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
