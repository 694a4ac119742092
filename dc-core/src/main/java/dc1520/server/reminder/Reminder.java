package dc1520.server.reminder;

import dc1520.railway.id.ObjectId;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** A lock on a point, a signal or a section. An object may carry several, each for its own cause. */
public record Reminder(UUID id, ObjectId object, String note, Person author, Instant since) implements Outstanding {

    @Override
    public List<Matter> matters() {
        return List.of(Matter.at(object.station(), Kind.LOCK, obstacle()));
    }

    Phrase obstacle() {
        return Phrase.of("veto.reminder", "object", object, "note", note, "person", author.login());
    }

    @Override
    public String topic() {
        return "reminder";
    }

    @Override
    public String key() {
        return id.toString();
    }
}
