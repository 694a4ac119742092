package dc1520.server.graph;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Capability;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The recent rows of the executed graph. A time that a person has corrected outranks any later indication. */
public final class ExecutedGraph implements Capability<ExecutedGraph.State> {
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

    /** Takes a row as the indications give it. */
    public void record(ExecutedCall seen) {
        put(find(seen.key())
                .flatMap(old -> old.correction().map(by -> keepCorrected(old.call(), by, seen)))
                .orElse(seen));
    }

    /** Strikes out a row that later indications have disproved, or that belongs to another run. */
    public void withdraw(ExecutedCall row) {
        put(find(row.key()).orElse(row).withdraw());
    }

    private static ExecutedCall keepCorrected(ActualCall typed, ExecutedCall.Correction by, ExecutedCall seen) {
        ActualCall call = seen.call();
        boolean arrivalTyped = !typed.arrival().equals(by.originalArrival());
        boolean departureTyped = !typed.departure().equals(by.originalDeparture());
        return seen.corrected(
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
            ExecutedCall row = find(correction.row().key()).orElse(correction.row());
            obstacle(correction, row).ifPresentOrElse(desk::refuse, () -> correct(correction, row));
        } else if (input instanceof Input.Tick) {
            forgetOld();
        }
    }

    private Optional<Phrase> obstacle(CorrectTimes wish, ExecutedCall row) {
        List<Instant> times = Stream.concat(wish.arrival().stream(), wish.departure().stream())
                .toList();
        Role role = wish.person().role();
        return Phrase.of("graph.not-allowed")
                .when(!role.dispatches() && role != Role.DUTY)
                .or(() -> Phrase.of("graph.no-such-row")
                        .when(row.withdrawn() || !desk.owns(row.call().station())))
                .or(() -> Phrase.of("graph.no-reason").when(wish.reason().isBlank()))
                .or(() -> Phrase.of("graph.no-time").when(times.isEmpty()))
                .or(() -> Phrase.of("graph.leaves-before-arrival")
                        .when(times.get(0).isAfter(times.get(times.size() - 1))))
                .or(() -> Phrase.of("graph.in-the-future").when(times.stream().anyMatch(desk.now()::isBefore)));
    }

    private void correct(CorrectTimes wish, ExecutedCall row) {
        ActualCall call = row.call();
        ExecutedCall.Correction by = new ExecutedCall.Correction(
                row.correction().map(ExecutedCall.Correction::originalArrival).orElse(call.arrival()),
                row.correction().map(ExecutedCall.Correction::originalDeparture).orElse(call.departure()),
                wish.person().login(),
                wish.reason(),
                desk.now());
        put(row.corrected(wish.arrival(), wish.departure(), by));
        Phrase text = Phrase.of(
                "graph.corrected",
                "number",
                call.number(),
                "before",
                times(call.arrival(), call.departure()),
                "after",
                times(wish.arrival(), wish.departure()),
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
    public List<Class<? extends Input>> inputs() {
        return List.of(CorrectTimes.class);
    }

    @Override
    public Class<State> stateType() {
        return State.class;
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
}
