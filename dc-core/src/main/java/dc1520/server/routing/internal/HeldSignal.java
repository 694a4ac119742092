package dc1520.server.routing.internal;

import dc1520.railway.id.SignalId;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A signal that is out of automatic routing because a person closed it or cancelled its route.
 *
 * @param command the command that did so, if it is known
 * @param confirmed false while it is not known whether that command took effect
 */
public record HeldSignal(SignalId signal, String person, Instant since, Optional<UUID> command, boolean confirmed)
        implements Outstanding {

    public Phrase text() {
        return confirmed
                ? Phrase.of("routing.held", "signal", signal, "person", person)
                : Phrase.of("routing.held-unconfirmed", "signal", signal, "person", person);
    }

    @Override
    public List<Matter> matters() {
        return List.of(Matter.at(signal.station(), Kind.HELD_SIGNAL, text()));
    }

    @Override
    public String topic() {
        return "held-signal";
    }

    @Override
    public String key() {
        return signal.key();
    }
}
