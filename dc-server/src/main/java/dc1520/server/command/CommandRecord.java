package dc1520.server.command;

import dc1520.railway.order.Order;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/**
 * A command and how it stands.
 *
 * @param reason what its author wrote
 * @param cause why it ended without being executed
 * @param until when the present state runs out; for an ended command, when it ended
 */
public record CommandRecord(
        UUID id,
        Order order,
        Person author,
        Optional<String> reason,
        Instant requested,
        Optional<String> confirmedBy,
        CommandState state,
        Optional<Phrase> cause,
        Instant until)
        implements View {

    static CommandRecord of(CommandInput.Request request, Instant now) {
        return new CommandRecord(
                request.id(),
                request.order(),
                request.author(),
                request.reason(),
                now,
                Optional.empty(),
                CommandState.SENT,
                Optional.empty(),
                now);
    }

    CommandRecord in(CommandState next, Optional<Phrase> why, Instant end) {
        return new CommandRecord(id, order, author, reason, requested, confirmedBy, next, why, end);
    }

    CommandRecord confirmed(Person person) {
        return new CommandRecord(
                id, order, author, reason, requested, Optional.of(person.login()), state, cause, until);
    }

    Note note(Instant at) {
        Phrase text = Phrase.of(
                "command",
                "type",
                order.type(),
                "object",
                order.object(),
                "state",
                state,
                "reason",
                reason.orElse(""),
                "confirmedBy",
                confirmedBy.orElse(""));
        Note.Kind kind = order.type().responsible() ? Note.Kind.RESPONSIBLE : Note.Kind.COMMAND;
        return Note.of(at, kind, text).about(order.station()).by(author.login()).because(cause);
    }

    @Override
    public String topic() {
        return "command";
    }

    @Override
    public String key() {
        return id.toString();
    }
}
