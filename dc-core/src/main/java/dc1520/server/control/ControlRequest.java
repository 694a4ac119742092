package dc1520.server.control;

import dc1520.server.core.Note;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * A request for a change of control, and how far it has got.
 *
 * @param command the command that carries it out, once it has been accepted
 * @param cause why it was declined, was imposed, lapsed or failed
 * @param until when an open request expires; otherwise when it entered its state
 */
public record ControlRequest(
        UUID id,
        Proposal proposal,
        String author,
        Party from,
        State state,
        Optional<String> answeredBy,
        Optional<UUID> command,
        Optional<Phrase> cause,
        Instant until)
        implements Outstanding {

    public enum State {
        OPEN,
        /** Its command is on its way to the field. */
        ACCEPTED,
        DONE,
        DECLINED,
        WITHDRAWN,
        EXPIRED,
        /** The station changed meanwhile, so that it no longer applies. */
        LAPSED,
        FAILED;

        boolean ended() {
            return this != OPEN && this != ACCEPTED;
        }
    }

    static ControlRequest open(UUID id, Proposal proposal, Person author, Instant until) {
        Party from = Party.of(author).orElseThrow();
        return new ControlRequest(
                id,
                proposal,
                author.login(),
                from,
                State.OPEN,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                until);
    }

    ControlRequest in(State next, Optional<Phrase> why, Instant now) {
        return new ControlRequest(id, proposal, author, from, next, answeredBy, command, why, now);
    }

    ControlRequest answered(Person person, Optional<UUID> by) {
        return new ControlRequest(id, proposal, author, from, state, Optional.of(person.login()), by, cause, until);
    }

    Note note(Instant at) {
        Map<String, String> values = new LinkedHashMap<>(proposal.text().values());
        values.put("state", state.name());
        Phrase wording =
                proposal.minutes().isPresent() ? Phrase.of("control.request-for") : Phrase.of("control.request");
        Note note = Note.of(at, Note.Kind.CONTROL, new Phrase(wording.code(), values))
                .about(proposal.station())
                .because(cause);
        return switch (state) {
            case OPEN -> note.by(author);
            case ACCEPTED, DECLINED, WITHDRAWN -> note.by(answeredBy.orElseThrow());
            case DONE, EXPIRED, LAPSED, FAILED -> note;
        };
    }

    @Override
    public List<Matter> matters() {
        return state.ended() ? List.of() : List.of(Matter.at(proposal.station(), Kind.REQUEST, proposal.text()));
    }

    @Override
    public String topic() {
        return "request";
    }

    @Override
    public String key() {
        return id.toString();
    }
}
