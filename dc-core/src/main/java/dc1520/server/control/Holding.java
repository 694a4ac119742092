package dc1520.server.control;

import dc1520.railway.id.ObjectId;
import dc1520.railway.wire.Json;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A station or a zone that the dispatcher does not work at present.
 *
 * @param until the end of the agreed period; empty for good
 * @param overdue whether that has passed. Control never returns by the clock, since a movement may be under way.
 */
public record Holding(Kind kind, ObjectId object, Instant since, Optional<Instant> until, boolean overdue)
        implements Outstanding {

    public enum Kind {
        AUTONOMOUS,
        RESERVE,
        LOCAL,
        DELEGATED
    }

    static String key(Kind kind, ObjectId object) {
        return kind + "/" + Json.text(object);
    }

    Phrase text() {
        return Phrase.of("control.held", "kind", kind, "object", object);
    }

    @Override
    public List<Matter> matters() {
        return List.of(Matter.at(object.station(), Outstanding.Kind.CONTROL, text()));
    }

    @Override
    public String topic() {
        return "holding";
    }

    @Override
    public String key() {
        return key(kind, object);
    }
}
