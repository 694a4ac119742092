package dc1520.server.alarm;

import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.railway.id.ObjectId;
import dc1520.server.core.Note;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Phrase;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * An alarm of one kind at one object, from when it is raised until it is forgotten.
 *
 * @param object absent when the trouble is the whole area's
 * @param last when it was last raised
 * @param times how often it has been raised; a quick return is the same alarm again
 */
public record Alarm(
        UUID id,
        AlarmKind kind,
        Optional<ObjectId> object,
        Phrase text,
        Instant raised,
        Instant last,
        int times,
        Optional<Instant> cleared,
        Optional<String> acknowledgedBy,
        Optional<Shelf> shelf)
        implements Outstanding {
    private static final int CHATTERING_FROM = 3;

    /** Who has shelved the alarm, until when and why. A shelved alarm is silent and out of the way. */
    public record Shelf(String by, Instant until, String reason) {}

    static Alarm of(AlarmCause cause, Instant now) {
        UUID id = UUID.nameUUIDFromBytes((cause.subject() + "@" + now).getBytes(StandardCharsets.UTF_8));
        return new Alarm(
                id,
                cause.subject().kind(),
                cause.subject().object(),
                cause.text(),
                now,
                now,
                1,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    @JsonProperty
    public AlarmKind.Priority priority() {
        return kind.priority();
    }

    @JsonProperty
    public boolean chattering() {
        return times >= CHATTERING_FROM;
    }

    boolean active() {
        return cleared.isEmpty();
    }

    /** It stays on the screens until it is both over and acknowledged, and for as long as it is shelved. */
    boolean listed() {
        return active() || acknowledgedBy.isEmpty() || shelf.isPresent();
    }

    AlarmSubject subject() {
        return new AlarmSubject(kind, object);
    }

    Alarm again(Phrase latest, Instant now) {
        return new Alarm(
                id, kind, object, latest, raised, now, times + 1, Optional.empty(), shelf.map(Shelf::by), shelf);
    }

    Alarm saying(Phrase latest) {
        return new Alarm(id, kind, object, latest, raised, last, times, cleared, acknowledgedBy, shelf);
    }

    Alarm clearedAt(Instant now) {
        return new Alarm(id, kind, object, text, raised, last, times, Optional.of(now), acknowledgedBy, shelf);
    }

    Alarm handled(Optional<String> by, Optional<Shelf> onShelf) {
        return new Alarm(id, kind, object, text, raised, last, times, cleared, by, onShelf);
    }

    Note note(Instant at, Phrase step) {
        return new Note(at, Note.Kind.ALARM, object.map(ObjectId::station), Optional.empty(), step, Optional.of(text));
    }

    @Override
    public List<Matter> matters() {
        return active() ? List.of(new Matter(Kind.ALARM, object.map(ObjectId::station), text)) : List.of();
    }

    @Override
    public String topic() {
        return "alarm";
    }

    @Override
    public String key() {
        return id.toString();
    }
}
