package dc1520.server.command;

import dc1520.railway.order.Order;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import java.util.Optional;

/** A rule that may stop a command before anything is sent. It names the obstacle. */
@FunctionalInterface
public interface Veto {
    Optional<Phrase> against(Order order, Person author);
}
