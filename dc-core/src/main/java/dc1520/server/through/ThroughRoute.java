package dc1520.server.through;

import dc1520.railway.order.Order;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A through route and how far it has got.
 *
 * @param done how many of its steps the field has confirmed
 * @param command the command of the next step, once that has been given
 * @param since when it last changed
 * @param cause why it stopped short
 */
public record ThroughRoute(
        UUID id,
        List<Order> steps,
        Person author,
        Standing standing,
        int done,
        Optional<UUID> command,
        Instant since,
        Optional<Phrase> cause)
        implements View {

    public enum Standing {
        SETTING,
        SET,
        STOPPED
    }

    List<Order> left() {
        return standing == Standing.SETTING ? steps.subList(done, steps.size()) : List.of();
    }

    ThroughRoute giving(UUID given) {
        return new ThroughRoute(id, steps, author, standing, done, Optional.of(given), since, cause);
    }

    ThroughRoute advanced(Instant now) {
        Standing next = done + 1 == steps.size() ? Standing.SET : Standing.SETTING;
        return new ThroughRoute(id, steps, author, next, done + 1, Optional.empty(), now, cause);
    }

    ThroughRoute stopped(Instant now, Optional<Phrase> why) {
        return new ThroughRoute(id, steps, author, Standing.STOPPED, done, Optional.empty(), now, why);
    }

    @Override
    public String topic() {
        return "through";
    }

    @Override
    public String key() {
        return id.toString();
    }
}
