package dc1520.server.plan;

import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import java.util.List;
import java.util.Optional;

/** Notes each import of a timetable in the area's journal, once. The plans themselves come as {@link PlanLoaded}. */
public final class ImportNotes implements AreaCapability<ImportNotes.State> {
    public record State(long noted) {}

    private final Desk desk;
    private long noted;

    public ImportNotes(Desk desk) {
        this.desk = desk;
    }

    @Override
    public void accept(Input input) {
        if (input instanceof TimetableImport given && given.id() > noted) {
            noted = given.id();
            Phrase text = Phrase.of("timetable.imported", "file", given.file(), "from", given.from());
            desk.note(Note.of(desk.now(), Note.Kind.SYSTEM, text).by(given.author()));
        }
    }

    @Override
    public String name() {
        return "import-notes";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromSystem(TimetableImport.class));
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
        return new State(noted);
    }

    @Override
    public void restore(State state) {
        noted = state.noted();
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(change.nearest());
    }
}
