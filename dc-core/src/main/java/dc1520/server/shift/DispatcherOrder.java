package dc1520.server.shift;

import dc1520.railway.id.StationId;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A written order to some stations. It is words for people, and commands nothing in the field.
 *
 * @param number counts the area's orders from 1 on each day
 */
public record DispatcherOrder(
        UUID id, int number, Signature given, String text, List<Copy> copies, Optional<Signature> cancelled)
        implements Outstanding {

    public record Signature(String login, Instant at) {}

    /** The order as one station has it. */
    public record Copy(StationId station, Optional<Signature> acknowledged) {}

    /** The stations that have still to acknowledge it. */
    List<StationId> awaited() {
        return copies.stream()
                .filter(copy -> copy.acknowledged().isEmpty() && cancelled.isEmpty())
                .map(Copy::station)
                .toList();
    }

    DispatcherOrder acknowledged(StationId station, Signature by) {
        List<Copy> signed = copies.stream()
                .map(copy -> copy.station().equals(station) ? new Copy(station, Optional.of(by)) : copy)
                .toList();
        return new DispatcherOrder(id, number, given, text, signed, cancelled);
    }

    DispatcherOrder cancel(Signature by) {
        return new DispatcherOrder(id, number, given, text, copies, Optional.of(by));
    }

    Instant lastSigned() {
        return Stream.concat(copies.stream().flatMap(copy -> copy.acknowledged().stream()), cancelled.stream())
                .map(Signature::at)
                .max(Comparator.naturalOrder())
                .orElse(given.at());
    }

    Phrase wording() {
        return Phrase.of("order.given", "number", number, "text", text);
    }

    @Override
    public List<Matter> matters() {
        return awaited().stream()
                .map(station -> Matter.at(station, Kind.ORDER, wording()))
                .toList();
    }

    @Override
    public String topic() {
        return "order";
    }

    @Override
    public String key() {
        return id.toString();
    }
}
