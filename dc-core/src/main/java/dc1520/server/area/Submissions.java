package dc1520.server.area;

import dc1520.server.area.internal.Submission;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** Remembers the forms that the area has carried out, so that one which is sent again does nothing twice. */
final class Submissions implements AreaCapability<Submissions.State> {
    /** In real time: two shifts, for a form that was left open. */
    private static final Duration KEPT = Duration.ofHours(24);

    private static final int MOST_KEPT = 2000;

    record Done(String key, UUID digest, Instant until) {}

    record State(List<Done> done) {}

    private final Desk desk;
    private final Map<String, Done> done = new LinkedHashMap<>();

    Submissions(Desk desk) {
        this.desk = desk;
    }

    /** A form that was refused has done nothing, so it may be corrected and sent again under its id. */
    void once(Submission submission, Consumer<Input> work) {
        done.values().removeIf(old -> old.until().isBefore(desk.now()));
        Done first = done.get(submission.key());
        if (first == null) {
            work.accept(submission.content());
            if (!desk.hasRefused()) {
                remember(new Done(
                        submission.key(), submission.digest(), desk.now().plus(desk.stretched(KEPT))));
            }
        } else if (!first.digest().equals(submission.digest())) {
            desk.refuse(Phrase.of("repeat.differs"));
        }
    }

    private void remember(Done form) {
        done.put(form.key(), form);
        if (done.size() > MOST_KEPT) {
            done.remove(done.keySet().iterator().next());
        }
    }

    @Override
    public String name() {
        return "submissions";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromPerson(Submission.class));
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
        return new State(List.copyOf(done.values()));
    }

    @Override
    public void restore(State state) {
        state.done().forEach(this::remember);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(change.nearest());
    }
}
