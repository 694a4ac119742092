package dc1520.server.poll;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.command.internal.CommandFit;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Picture;
import dc1520.server.indication.PictureListener;
import dc1520.server.poll.PollView.Standing;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Sends a poll and tells whether it was answered. It changes nothing in the field, so it needs no control or live link. */
public final class Polls implements AreaCapability<Polls.State>, PictureListener {
    private static final Duration ANSWER = Duration.ofSeconds(8);
    private static final Duration SHOWN = Duration.ofSeconds(30);

    public record State(List<PollView> polls) {}

    private final Desk desk;
    private final Map<ObjectId, PollView> polls = new LinkedHashMap<>();

    public Polls(Desk desk, Picture picture) {
        this.desk = desk;
        picture.listen(this);
    }

    @Override
    public void accept(Input input) {
        if (input instanceof AskForState ask) {
            ask(ask.object(), ask.person());
        } else if (input instanceof Input.Tick) {
            List.copyOf(polls.values()).forEach(this::age);
        }
    }

    private void ask(ObjectId object, Person person) {
        if (!desk.owns(object) || !desk.line().has(object)) {
            desk.refuse(Phrase.of("veto.no-such-object", "object", object));
            return;
        }
        Optional<Phrase> unreported = new CommandFit(desk.railway()).unreported(object);
        if (unreported.isPresent()) {
            desk.refuse(unreported.get());
            return;
        }
        put(new PollView(object, person.login(), Standing.ASKED, desk.now()));
        desk.send(new Instruction.Poll(
                object.station(), object instanceof StationId ? Optional.empty() : Optional.of(object)));
    }

    private void age(PollView poll) {
        boolean open = poll.standing() == Standing.ASKED;
        if (!desk.now().isAfter(poll.since().plus(desk.stretched(open ? ANSWER : SHOWN)))) {
            return;
        }
        if (open) {
            end(poll, Standing.UNANSWERED, Phrase.of("poll.unanswered", "object", poll.object()));
        } else {
            polls.remove(poll.object());
            desk.hide(poll);
        }
    }

    @Override
    public void heard(Report report) {
        for (PollView poll : List.copyOf(polls.values())) {
            if (poll.standing() == Standing.ASKED && answers(report, poll.object())) {
                end(poll, Standing.ANSWERED, Phrase.of("poll.answered", "object", poll.object()));
            }
        }
    }

    private static boolean answers(Report report, ObjectId object) {
        if (report.body() instanceof Report.Changes changes) {
            return !(object instanceof StationId)
                    && changes.indications().stream().anyMatch(told -> told.id().equals(object));
        }
        return report.body() instanceof Report.FullState && report.station().equals(object.station());
    }

    private void end(PollView poll, Standing standing, Phrase text) {
        put(new PollView(poll.object(), poll.author(), standing, desk.now()));
        desk.note(Note.of(desk.now(), Note.Kind.LINK, text)
                .about(poll.object().station())
                .by(poll.author()));
    }

    private void put(PollView poll) {
        polls.put(poll.object(), poll);
        desk.show(poll);
    }

    @Override
    public String name() {
        return "polls";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromPerson(AskForState.class));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of();
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(List.copyOf(polls.values()));
    }

    @Override
    public void restore(State state) {
        state.polls().forEach(this::put);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new State(change.byObject(State::polls, PollView::object)));
    }
}
