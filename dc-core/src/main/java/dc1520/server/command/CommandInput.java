package dc1520.server.command;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.util.Optional;
import java.util.UUID;

/** What people do about commands, and what the server has to report of one. */
public sealed interface CommandInput extends Input {

    /** Asks for a command. A repeat of an id changes nothing. */
    @JsonTypeName("command")
    record Request(UUID id, Order order, Person author, Optional<String> reason) implements CommandInput {}

    /**
     * The second person's step of a responsible command.
     *
     * @param order what that person believes they are confirming, if their screen says
     */
    @JsonTypeName("confirmation")
    record Confirm(UUID id, Person person, Optional<Order> order) implements CommandInput {}

    /** Drops a responsible command that has not been confirmed. */
    @JsonTypeName("withdrawal")
    record Withdraw(UUID id, Person person) implements CommandInput {}

    /** The command's last stage could not be journalled in time, so it was not sent and never will be. */
    @JsonTypeName("command-withheld")
    record Withheld(UUID id) implements CommandInput {}

    /** The area's stations are behind gateways, which answer every command with a receipt. */
    @JsonTypeName("receipts-expected")
    record ReceiptsExpected() implements CommandInput {}

    /** Kafka holds this stage of a command, signed by a former controller. The journal may lack it. */
    @JsonTypeName("command-found")
    record Found(UUID id, Order order, Stage stage, String author) implements CommandInput {}
}
