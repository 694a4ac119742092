package dc1520.server.shift;

import dc1520.railway.id.AreaId;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.core.StateUpgrade;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.graph.ExecutedGraph;
import dc1520.server.plan.Plans;
import dc1520.server.shift.internal.HolderUnfit;
import dc1520.server.shift.internal.PreviousShift;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps who holds the area's shift, and hands it over. While nobody does, any dispatcher may work the area. */
public final class Shifts implements AreaCapability<Shifts.State> {
    /** @param previous since version 2 */
    public record State(Optional<Shift> shift, Optional<PreviousShift> previous) {
        public State(Optional<Shift> shift) {
            this(shift, Optional.empty());
        }
    }

    private final Desk desk;
    private final ShiftSummary summary;
    private Optional<Shift> shift = Optional.empty();
    private Optional<PreviousShift> previous = Optional.empty();
    private Supplier<Optional<Phrase>> lock = Optional::empty;

    public Shifts(Desk desk, Plans plans, ExecutedGraph graph) {
        this.desk = desk;
        this.summary = new ShiftSummary(desk, plans, graph);
    }

    public Optional<Shift> shift() {
        return shift;
    }

    public Optional<PreviousShift> previous() {
        return previous;
    }

    public List<Outstanding.Matter> outstanding() {
        return summary.matters();
    }

    /** Why this person may not act for the centre now. It binds neither duty officers nor what the system gives by itself. */
    public Optional<Phrase> against(Person person) {
        return shift.filter(held -> person.role().dispatches() && !person.system())
                .filter(held -> !held.holder().equals(person.login()))
                .map(Shifts::heldByAnother);
    }

    /** While this gives a reason, the shift changes only by {@link #pass}, and people's steps are refused with it. */
    public void lockWhile(Supplier<Optional<Phrase>> reason) {
        lock = reason;
    }

    /**
     * Gives the shift to a person or to nobody, unchecked, and journals what is outstanding. The caller journals why.
     *
     * @param lastWords the remarks of the holder who gives it up
     */
    public void pass(Optional<String> login, String lastWords, Optional<String> author) {
        if (login.equals(shift.map(Shift::holder))) {
            shift.ifPresent(held -> hold(held.with(Optional.empty())));
        } else if (login.isEmpty()) {
            vacate(lastWords, Optional.empty());
        } else {
            shift.ifPresent(held -> keepRemarks(held, lastWords, Optional.empty()));
            hold(new Shift(desk.area().id(), login.get(), desk.now(), Optional.empty()));
        }
        noteOutstanding(author);
    }

    @Override
    public void accept(Input input) {
        if (input instanceof ShiftInput step) {
            lock.get().or(() -> obstacle(step)).ifPresentOrElse(desk::refuse, () -> carryOut(step));
        } else if (input instanceof HolderUnfit unfit
                && lock.get().isEmpty()
                && shift.map(Shift::holder).equals(Optional.of(unfit.login()))) {
            vacate("", Optional.of(unfit.cause()));
            int matters = noteOutstanding(Optional.empty());
            desk.note(Note.of(
                            desk.now(),
                            Note.Kind.CONTROL,
                            Phrase.of("shift.ended", "holder", unfit.login(), "matters", matters))
                    .because(Optional.of(unfit.cause())));
        }
    }

    private Optional<Phrase> obstacle(ShiftInput step) {
        Person person = step.person();
        if (!person.role().dispatches()) {
            return Optional.of(Phrase.of("veto.role"));
        }
        if (shift.isEmpty()) {
            return Phrase.of("shift.vacant").when(step.step() != ShiftInput.Step.TAKE);
        }
        Shift held = shift.get();
        boolean own = held.holder().equals(person.login());
        if (step.step() != ShiftInput.Step.TAKE) {
            return heldByAnother(held)
                    .when(!own)
                    .or(() -> Phrase.of("shift.yours").when(step.to().equals(Optional.of(person.login()))))
                    .or(() -> Phrase.of("veto.already-so")
                            .when(step.step() == ShiftInput.Step.KEEP
                                    && held.offer().isEmpty()));
        }
        if (own || held.offeredTo(person.login())) {
            return Phrase.of("shift.yours").when(own);
        }
        return person.role() == Role.SENIOR
                ? Phrase.of("veto.no-reason").when(step.remark().isBlank())
                : Optional.of(heldByAnother(held));
    }

    private void carryOut(ShiftInput step) {
        switch (step.step()) {
            case TAKE -> take(step);
            case OFFER -> {
                hold(shift.orElseThrow().with(Optional.of(new Shift.Offer(step.to(), step.remark()))));
                note(step, Phrase.of("shift.offered", "to", step.to().orElse("")));
            }
            case KEEP -> {
                hold(shift.orElseThrow().with(Optional.empty()));
                note(step, Phrase.of("shift.kept"));
            }
            case LEAVE -> {
                vacate(step.remark(), Optional.empty());
                noteWithSummary(step, count -> Phrase.of("shift.left", "matters", count));
            }
        }
    }

    private void vacate(String remark, Optional<Phrase> cause) {
        Shift held = shift.orElseThrow();
        keepRemarks(held, remark, cause);
        desk.hide(held);
        shift = Optional.empty();
    }

    /** If the holder leaves no remark, that of the offer is kept. */
    private void keepRemarks(Shift ended, String lastWords, Optional<Phrase> cause) {
        if (desk.applies(RuleChange.SHIFT_REMARKS_KEPT)) {
            String remark =
                    lastWords.isBlank() ? ended.offer().map(Shift.Offer::remark).orElse("") : lastWords;
            show(new PreviousShift(ended.area(), ended.holder(), desk.now(), remark, cause));
        }
    }

    private void show(PreviousShift ended) {
        previous = Optional.of(ended);
        desk.show(ended);
    }

    private void take(ShiftInput step) {
        String login = step.person().login();
        Optional<Shift> before = shift;
        before.ifPresent(held -> keepRemarks(held, "", Optional.empty()));
        hold(new Shift(desk.area().id(), login, desk.now(), Optional.empty()));
        noteWithSummary(
                step,
                count -> before.map(held -> held.offeredTo(login)
                                ? Phrase.of("shift.handed-over", "from", held.holder(), "matters", count)
                                : Phrase.of("shift.taken-over", "from", held.holder(), "matters", count))
                        .orElseGet(() -> Phrase.of("shift.taken", "matters", count)));
    }

    private void noteWithSummary(ShiftInput step, Function<Integer, Phrase> heading) {
        note(step, heading.apply(noteOutstanding(Optional.of(step.person().login()))));
    }

    /** Gives the number of matters. */
    private int noteOutstanding(Optional<String> author) {
        List<Outstanding.Matter> matters = outstanding();
        for (Outstanding.Matter matter : matters) {
            desk.note(new Note(
                    desk.now(),
                    Note.Kind.CONTROL,
                    matter.station(),
                    author,
                    Phrase.of("shift.outstanding", "matter", matter.kind()),
                    Optional.of(matter.text())));
        }
        return matters.size();
    }

    private void note(ShiftInput step, Phrase text) {
        desk.note(Note.of(desk.now(), Note.Kind.CONTROL, text)
                .by(step.person().login())
                .because(Phrase.of("control.remark", "remark", step.remark())
                        .when(!step.remark().isBlank())));
    }

    private void hold(Shift held) {
        shift = Optional.of(held);
        desk.show(held);
    }

    private static Phrase heldByAnother(Shift held) {
        return Phrase.of("veto.shift-held", "holder", held.holder());
    }

    @Override
    public String name() {
        return "shift";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromPerson(ShiftInput.class), InputRule.fromSystem(HolderUnfit.class));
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
    public List<StateUpgrade> upgrades() {
        return List.of(StateUpgrade.NEW_FIELDS);
    }

    @Override
    public State save() {
        return new State(shift, previous);
    }

    @Override
    public void restore(State state) {
        state.shift().ifPresent(this::hold);
        state.previous().ifPresent(this::show);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        AreaId area = change.area().id();
        return Optional.of(new State(
                change.nearest().shift().filter(held -> held.area().equals(area)),
                change.nearest().previous().filter(ended -> ended.area().equals(area))));
    }
}
