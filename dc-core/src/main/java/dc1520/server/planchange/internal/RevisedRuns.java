package dc1520.server.planchange.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.RunId;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.QueryTable;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.plan.Plans;
import dc1520.server.plan.internal.Amendments;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Keeps the changed and added runs that concern an area, lays them over its plans, and shares its own changes with the
 * other areas on each train's way. It must come before the describer, which reads the plans when it is restored.
 */
public final class RevisedRuns implements AreaCapability<RevisedRuns.State> {
    /** A run is kept this long after its last planned time or change. Nothing looks further back for a train. */
    private static final Duration KEPT = Duration.ofHours(24);

    private static final Duration BETWEEN_CLEARINGS = Duration.ofMinutes(10);

    record State(List<RunHistory> runs, Instant nextClearing) {}

    /** The runs that one change in another area has altered. It may come more than once, and after a later one. */
    @JsonTypeName("runs-revised")
    record Shared(List<RunHistory> runs) implements Input {}

    private final Desk desk;
    private final Amendments amendments;
    private final Map<RunId, RunHistory> runs = new LinkedHashMap<>();
    private final List<Consumer<RevisedRun>> listeners = new ArrayList<>();
    private BiConsumer<RunId, RevisedRun.Change> onDisplaced = (run, change) -> {};
    private Predicate<RunId> inSight = run -> false;
    private Instant nextClearing = Instant.EPOCH;

    public RevisedRuns(Desk desk, Plans plans) {
        this.desk = desk;
        this.amendments = plans.amendments();
    }

    /** Calls a listener with each new revision, from whichever area, once the plans have it. */
    public void listen(Consumer<RevisedRun> listener) {
        listeners.add(listener);
    }

    public Optional<RevisedRun> find(RunId run) {
        return history(run).map(RunHistory::present);
    }

    public List<RevisedRun> all() {
        return runs.values().stream().map(RunHistory::present).toList();
    }

    /** The runs that a change has altered or made, the one that it named first. */
    public List<RevisedRun> changedBy(UUID id) {
        return all().stream().filter(run -> run.change(id).isPresent()).toList();
    }

    Optional<RunHistory> history(RunId run) {
        return Optional.ofNullable(runs.get(run));
    }

    /**
     * @param displaced hears of each change of this area that another area's revision lacks
     * @param seen whether the area has a run's train in sight
     */
    void connect(BiConsumer<RunId, RevisedRun.Change> displaced, Predicate<RunId> seen) {
        onDisplaced = displaced;
        inSight = seen;
    }

    /** Takes what this area has decided. The others hear of it before any hand-over of a train that follows from it. */
    void decide(List<RunHistory> revised) {
        revised.stream()
                .flatMap(run -> run.areas().stream())
                .distinct()
                .filter(area -> !area.equals(desk.area().id()))
                .forEach(area -> desk.handOver(area, new Shared(revised)));
        take(revised);
    }

    @Override
    public void accept(Input input) {
        if (input instanceof Shared shared) {
            merge(shared.runs());
        } else if (input instanceof Input.Tick && !runs.isEmpty() && !desk.now().isBefore(nextClearing)) {
            nextClearing = desk.now().plus(BETWEEN_CLEARINGS);
            all().stream().filter(this::outdated).forEach(old -> {
                runs.remove(old.run());
                desk.hide(old);
            });
            amend();
        }
    }

    private void merge(List<RunHistory> told) {
        List<RunHistory> newer = told.stream()
                .filter(run -> run.present().plan().fits(desk.line()))
                .filter(run ->
                        find(run.present().run()).map(run.present()::replaces).orElse(true))
                .toList();
        List<RevisedRun> former = newer.stream()
                .flatMap(run -> find(run.present().run()).stream())
                .toList();
        take(newer);
        newer.stream()
                .flatMap(run -> run.present().changes().stream())
                .filter(change ->
                        former.stream().allMatch(old -> old.change(change.id()).isEmpty()))
                .distinct()
                .forEach(this::note);
        for (RevisedRun old : former) {
            old.changes().stream()
                    .filter(change -> change.area().equals(desk.area().id()))
                    .filter(change ->
                            find(old.run()).orElseThrow().change(change.id()).isEmpty())
                    .forEach(change -> onDisplaced.accept(old.run(), change));
        }
    }

    /** Enters a change in the area's journal. */
    void note(RevisedRun.Change change) {
        Phrase text = change.outcome() == RevisedRun.Outcome.DISPLACED
                ? Phrase.of("plan.displaced").with("change", change.text())
                : change.text();
        desk.note(Note.of(desk.now(), Note.Kind.TRAIN, text)
                .about(change.station())
                .by(change.author())
                .because(Phrase.of("plan.reason", "reason", change.reason())
                        .when(!change.reason().isBlank())));
    }

    private void take(List<RunHistory> revised) {
        revised.forEach(run -> runs.put(run.present().run(), run));
        amend();
        for (RunHistory run : revised) {
            desk.show(run.present());
            listeners.forEach(listener -> listener.accept(run.present()));
        }
    }

    /** A train that stands on a track keeps its run for as long as it does. */
    private boolean outdated(RevisedRun run) {
        Instant limit = desk.now().minus(KEPT);
        return !inSight.test(run.run())
                && run.latest().isBefore(limit)
                && run.changes().stream().allMatch(change -> change.at().isBefore(limit));
    }

    private void amend() {
        Map<RunId, Amendments.Amendment> amended = new LinkedHashMap<>();
        Map<RunId, Amendments.Successor> successors = new LinkedHashMap<>();
        for (RevisedRun run : all()) {
            amended.put(
                    run.run(),
                    new Amendments.Amendment(Optional.of(run.plan()).filter(any -> !run.cancelled()), run.start()));
            StationId station = run.plan().first().station();
            run.continues().ifPresent(former -> {
                if (!run.cancelled()) {
                    successors.put(
                            former.run(),
                            new Amendments.Successor(run.run(), run.plan().number(), station, false));
                } else if (run.continuedBy().isEmpty()) {
                    successors.putIfAbsent(
                            run.run(), new Amendments.Successor(former.run(), former.number(), station, true));
                }
            });
        }
        amendments.replace(new Amendments.Changes(amended, successors));
    }

    @Override
    public String name() {
        return "revised-runs";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromSystem(Shared.class));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of(StoredRows.latest(RevisedRun.class, RevisedRun::key, QueryTable.REVISED_RUNS));
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(List.copyOf(runs.values()), nextClearing);
    }

    @Override
    public void restore(State state) {
        nextClearing = state.nextClearing();
        take(state.runs());
    }

    /** A run that no longer fits the line falls back to the timetable, and an undo reaches only plans that still fit. */
    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        Line line = change.after().line();
        Map<RunId, RunHistory> kept = new LinkedHashMap<>();
        change.formers().stream()
                .flatMap(former -> former.state().runs().stream())
                .filter(run -> run.present().plan().fits(line))
                .forEach(run -> kept.merge(
                        run.present().run(),
                        run.on(line),
                        (one, other) -> other.present().replaces(one.present()) ? other : one));
        return Optional.of(new State(List.copyOf(kept.values()), Instant.EPOCH));
    }
}
