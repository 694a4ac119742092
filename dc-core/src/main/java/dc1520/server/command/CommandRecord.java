package dc1520.server.command;

import com.fasterxml.jackson.annotation.JsonInclude;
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
 * @param cause why it ended without being executed; for any other, what is unusual about it
 * @param until when the present state runs out; for an ended command, when it ended
 * @param recovered whether the journal had lost it, so that this was made from what its gateway was sent and reported.
 *     Its author's role is then not known, and is given as the least.
 * @param wrongTrack whether it leads a train onto or off a line track against its usual direction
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
        Instant until,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean recovered,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean wrongTrack)
        implements View {

    public CommandRecord(
            UUID id,
            Order order,
            Person author,
            Optional<String> reason,
            Instant requested,
            Optional<String> confirmedBy,
            CommandState state,
            Optional<Phrase> cause,
            Instant until,
            boolean recovered) {
        this(id, order, author, reason, requested, confirmedBy, state, cause, until, recovered, false);
    }

    public CommandRecord(
            UUID id,
            Order order,
            Person author,
            Optional<String> reason,
            Instant requested,
            Optional<String> confirmedBy,
            CommandState state,
            Optional<Phrase> cause,
            Instant until) {
        this(id, order, author, reason, requested, confirmedBy, state, cause, until, false);
    }

    static CommandRecord of(CommandInput.Request request, Instant now, boolean wrongTrack) {
        return new CommandRecord(
                request.id(),
                request.order(),
                request.author(),
                request.reason(),
                now,
                Optional.empty(),
                CommandState.SENT,
                Optional.empty(),
                now,
                false,
                wrongTrack);
    }

    CommandRecord in(CommandState next, Optional<Phrase> why, Instant end) {
        return new CommandRecord(
                id, order, author, reason, requested, confirmedBy, next, why, end, recovered, wrongTrack);
    }

    CommandRecord confirmed(Person person) {
        return new CommandRecord(
                id,
                order,
                author,
                reason,
                requested,
                Optional.of(person.login()),
                state,
                cause,
                until,
                recovered,
                wrongTrack);
    }

    /** The points, and so the way of a call-on, may change while it awaits its second person. */
    CommandRecord leading(boolean overWrongTrack) {
        return new CommandRecord(
                id, order, author, reason, requested, confirmedBy, state, cause, until, recovered, overWrongTrack);
    }

    Note note(Instant at) {
        Phrase text = Phrase.of(
                recovered ? "command.recovered" : "command",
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
        return Note.of(at, kind, wrongTrack ? text.ofKind("WRONG_TRACK") : text)
                .about(order.station())
                .by(author.login())
                .because(cause);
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
