package dc1520.server.graph;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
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
import dc1520.server.core.Role;
import dc1520.server.core.StateUpgrade;
import dc1520.server.core.internal.Merge;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.graph.CorrectTimes.Times;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The recent rows of the executed graph. A time that a person has typed or corrected outranks any later indication. */
public final class ExecutedGraph implements AreaCapability<ExecutedGraph.State> {
    /** A shift, and an hour to hand it over. Older rows are in the journal. */
    private static final Duration KEPT = Duration.ofHours(13);

    public record Entry(ExecutedCall row, Instant changed) {}

    public record State(List<Entry> entries) {}

    private final Desk desk;
    /** In the order of their last change. */
    private final Map<String, Entry> entries = new LinkedHashMap<>();

    public ExecutedGraph(Desk desk) {
        this.desk = desk;
    }

    /** What a run has done at a station on its latest visit. */
    public Optional<ActualCall> call(RunId run, StationId station) {
        Optional<ActualCall> latest = Optional.empty();
        for (int visit = 0; ; visit++) {
            Optional<ExecutedCall> row = find(ExecutedCall.key(run, station, visit));
            if (row.isEmpty() || row.get().withdrawn()) {
                return latest;
            }
            latest = row.map(ExecutedCall::call);
        }
    }

    /** A row, for as long as the area keeps it. */
    public Optional<ExecutedCall> row(RunId run, StationId station, int visit) {
        return find(ExecutedCall.key(run, station, visit));
    }

    /** Takes a row as the indications give it. */
    public void record(ExecutedCall seen) {
        Optional<ExecutedCall> typed = typed(seen);
        if (typed.isPresent()) {
            put(typed.get().completedBy(seen));
            return;
        }
        put(find(seen.key())
                .flatMap(old -> old.correction().map(by -> keepCorrected(old.call(), by, seen)))
                .orElse(seen));
    }

    /** Strikes out a row that later indications have disproved, or that belongs to another run. */
    public void withdraw(ExecutedCall row) {
        put(typed(row)
                .map(ExecutedCall::typedOnly)
                .orElseGet(() -> find(row.key()).orElse(row).withdraw()));
    }

    /** Takes a row as a person has typed it, in place of whatever it was. */
    public void type(ExecutedCall row) {
        put(row);
    }

    /** The rows that count, in the order of their last change. */
    public Stream<ExecutedCall> rows() {
        return entries.values().stream().map(Entry::row).filter(row -> !row.withdrawn());
    }

    private Optional<ExecutedCall> typed(ExecutedCall row) {
        return find(row.key()).filter(old -> old.typed() && !old.withdrawn());
    }

    private ExecutedCall keepCorrected(ActualCall typed, ExecutedCall.Correction by, ExecutedCall seen) {
        ActualCall call = seen.call();
        boolean arrivalTyped = !typed.arrival().equals(by.originalArrival());
        boolean departureTyped = !typed.departure().equals(by.originalDeparture());
        return corrected(
                seen,
                arrivalTyped ? typed.arrival() : call.arrival(),
                departureTyped ? typed.departure() : call.departure(),
                new ExecutedCall.Correction(
                        arrivalTyped ? by.originalArrival() : call.arrival(),
                        departureTyped ? by.originalDeparture() : call.departure(),
                        by.author(),
                        by.reason(),
                        by.at()));
    }

    @Override
    public void accept(Input input) {
        if (input instanceof CorrectTimes correction) {
            consider(correction);
        } else if (input instanceof Input.Tick) {
            forgetOld();
        }
    }

    private void consider(CorrectTimes wish) {
        ExecutedCall row = find(wish.row().key()).orElse(wish.row());
        Times typed = new Times(wish.arrival(), wish.departure());
        if (!desk.applies(RuleChange.CORRECTIONS_MERGED_AND_CHECKED)) {
            obstacle(wish, row).or(() -> against(typed)).ifPresentOrElse(desk::refuse, () -> correct(wish, row, typed));
            return;
        }
        Times seen = wish.seen().orElseGet(() -> Times.of(wish.row()));
        Times present = Times.of(row);
        Merge merge = new Merge();
        Times wanted = new Times(
                merge.field(seen.arrival(), typed.arrival(), present.arrival()),
                merge.field(seen.departure(), typed.departure(), present.departure()));
        Optional<Phrase> refusal = obstacle(wish, row)
                .or(() -> stale(row, seen).when(merge.conflicts()))
                .or(() -> against(wanted))
                .or(() -> new TimeRules(desk.line()).against(row, wanted, rowsOfRun(wish)));
        boolean sentAgain = wanted.equals(present) && !seen.equals(present);
        if (refusal.isPresent()) {
            desk.refuse(refusal.get());
        } else if (!sentAgain) {
            correct(wish, row, wanted);
        }
    }

    /** Names whoever corrected the row last, unless the person has seen all that people typed in it. */
    private Phrase stale(ExecutedCall row, Times seen) {
        Times present = Times.of(row);
        Times indicated = row.indicated();
        boolean byPerson =
                (!present.arrival().equals(seen.arrival()) && !present.arrival().equals(indicated.arrival()))
                        || (!present.departure().equals(seen.departure())
                                && !present.departure().equals(indicated.departure()));
        String before = times(seen.arrival(), seen.departure());
        String after = times(present.arrival(), present.departure());
        return row.correction()
                .filter(by -> byPerson)
                .map(by -> Phrase.of(
                        "graph.stale-corrected",
                        "author",
                        by.author(),
                        "before",
                        before,
                        "after",
                        after,
                        "reason",
                        by.reason()))
                .orElseGet(() -> Phrase.of("graph.stale", "before", before, "after", after));
    }

    /** The area's own rows are newer than the stored ones. */
    private Collection<ExecutedCall> rowsOfRun(CorrectTimes wish) {
        Map<String, ExecutedCall> rows = new LinkedHashMap<>();
        Stream.concat(wish.others().stream(), entries.values().stream().map(Entry::row))
                .filter(row -> row.call().run().equals(wish.row().call().run()))
                .forEach(row -> rows.put(row.key(), row));
        return rows.values();
    }

    private Optional<Phrase> obstacle(CorrectTimes wish, ExecutedCall row) {
        Role role = wish.person().role();
        return Phrase.of("graph.not-allowed")
                .when(!role.dispatches() && role != Role.DUTY)
                .or(() -> Phrase.of("graph.no-such-row")
                        .when(row.withdrawn() || !desk.owns(row.call().station())))
                .or(() -> Phrase.of("graph.no-reason").when(wish.reason().isBlank()));
    }

    private Optional<Phrase> against(Times wanted) {
        List<Instant> times = wanted.present();
        return Phrase.of("graph.no-time")
                .when(times.isEmpty())
                .or(() -> Phrase.of("graph.leaves-before-arrival")
                        .when(times.get(0).isAfter(times.get(times.size() - 1))))
                .or(() -> Phrase.of("graph.in-the-future").when(times.stream().anyMatch(desk.now()::isBefore)));
    }

    private ExecutedCall corrected(
            ExecutedCall row, Optional<Instant> arrival, Optional<Instant> departure, ExecutedCall.Correction by) {
        ExecutedCall timed = row.corrected(arrival, departure, by);
        return desk.applies(RuleChange.ESTIMATES_OUTLAST_CORRECTIONS)
                        && !timed.uncorrectedTimes().isEmpty()
                ? timed
                : timed.notEstimated();
    }

    private void correct(CorrectTimes wish, ExecutedCall row, Times wanted) {
        ActualCall call = row.call();
        ExecutedCall.Correction by = new ExecutedCall.Correction(
                row.indicated().arrival(),
                row.indicated().departure(),
                wish.person().login(),
                wish.reason(),
                desk.now());
        put(corrected(row, wanted.arrival(), wanted.departure(), by));
        Phrase text = Phrase.of(
                "graph.corrected",
                "number",
                call.number(),
                "before",
                times(call.arrival(), call.departure()),
                "after",
                times(wanted.arrival(), wanted.departure()),
                "reason",
                wish.reason());
        desk.note(Note.of(desk.now(), Note.Kind.TRAIN, text)
                .about(call.station())
                .by(wish.person().login()));
    }

    private String times(Optional<Instant> arrival, Optional<Instant> departure) {
        DateTimeFormatter clock =
                DateTimeFormatter.ofPattern("HH:mm:ss").withZone(desk.line().timeZone());
        return arrival.map(clock::format).orElse("—") + " / "
                + departure.map(clock::format).orElse("—");
    }

    private Optional<ExecutedCall> find(String key) {
        return Optional.ofNullable(entries.get(key)).map(Entry::row);
    }

    private void put(ExecutedCall row) {
        entries.remove(row.key());
        entries.put(row.key(), new Entry(row, desk.now()));
        desk.show(row);
    }

    private void forgetOld() {
        for (Iterator<Entry> oldestFirst = entries.values().iterator(); oldestFirst.hasNext(); ) {
            Entry entry = oldestFirst.next();
            if (entry.changed().plus(KEPT).isAfter(desk.now())) {
                return;
            }
            oldestFirst.remove();
            desk.hide(entry.row());
        }
    }

    @Override
    public String name() {
        return "graph";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromPerson(CorrectTimes.class));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of(StoredRows.latest(ExecutedCall.class, ExecutedCall::key, QueryTable.EXECUTED_CALLS));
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
        return new State(List.copyOf(entries.values()));
    }

    @Override
    public void restore(State state) {
        for (Entry entry : state.entries()) {
            entries.put(entry.row().key(), entry);
            desk.show(entry.row());
        }
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new State(
                change.byObject(State::entries, entry -> entry.row().call().station())));
    }
}
