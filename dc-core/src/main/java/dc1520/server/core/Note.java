package dc1520.server.core;

import dc1520.railway.id.StationId;
import java.time.Instant;
import java.util.Optional;

/**
 * A line of the journal as people read it.
 *
 * @param cause why it happened, where that needs saying
 */
public record Note(
        Instant at,
        Kind kind,
        Optional<StationId> station,
        Optional<String> author,
        Phrase text,
        Optional<Phrase> cause) {

    public enum Kind {
        INDICATION,
        LINK,
        COMMAND,
        RESPONSIBLE,
        TRAIN,
        ROUTING,
        CONTROL,
        ALARM,
        SYSTEM
    }

    public static Note of(Instant at, Kind kind, Phrase text) {
        return new Note(at, kind, Optional.empty(), Optional.empty(), text, Optional.empty());
    }

    public Note about(StationId id) {
        return new Note(at, kind, Optional.of(id), author, text, cause);
    }

    public Note by(String login) {
        return new Note(at, kind, station, Optional.of(login), text, cause);
    }

    public Note because(Optional<Phrase> why) {
        return new Note(at, kind, station, author, text, why);
    }
}
