package dc1520.server.report;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.annotation.Place;
import dc1520.server.core.internal.Minutes;
import dc1520.server.graph.ExecutedCall;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One run: its plan, what it really did, or both.
 *
 * @param rows in order of time; each has a time, and none is withdrawn
 */
public record TrainRecord(RunId id, Optional<PlannedRun> plan, List<ExecutedCall> rows) {

    /** The runs that have rows, each with its plan if it has one. */
    static List<TrainRecord> join(Map<RunId, PlannedRun> plans, List<ExecutedCall> rows) {
        Map<RunId, List<ExecutedCall>> byRun = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> !row.withdrawn()
                        && row.call().arrival().or(row.call()::departure).isPresent())
                .sorted(Comparator.comparing(TrainRecord::reached))
                .forEach(row -> byRun.computeIfAbsent(row.call().run(), run -> new ArrayList<>())
                        .add(row));
        return byRun.entrySet().stream()
                .map(run -> new TrainRecord(run.getKey(), Optional.ofNullable(plans.get(run.getKey())), run.getValue()))
                .toList();
    }

    public static TrainRecord notRun(PlannedRun plan) {
        return new TrainRecord(plan.id(), Optional.of(plan), List.of());
    }

    /** The number that it set out with. */
    public String number() {
        return rows.isEmpty() ? plan.orElseThrow().number() : rows.get(0).call().number();
    }

    /** The number that it had at its first call at a station or, where it has no row there, the one that it had last before. */
    public String numberAt(StationId station) {
        OptionalInt call = plan.map(run -> run.indexOf(station, 0)).orElse(OptionalInt.empty());
        return rows.stream()
                .map(ExecutedCall::call)
                .filter(row -> row.station().equals(station))
                .map(ActualCall::number)
                .findFirst()
                .orElseGet(() -> call.isPresent() ? numberAt(call.getAsInt()) : number());
    }

    /** The number under which it left a planned call: that of its last row up to there, unless the plan changes it since. */
    public String numberAt(int call) {
        PlannedRun run = plan.orElseThrow();
        for (int index = call; index >= 0; index--) {
            OptionalInt wanted = OptionalInt.of(index);
            Optional<String> number = rows.stream()
                    .filter(row -> plannedIndex(row).equals(wanted))
                    .map(row -> row.call().number())
                    .findFirst()
                    .or(run.calls().get(index)::newNumber);
            if (number.isPresent()) {
                return number.get();
            }
        }
        return number();
    }

    /** On a line section it has the number with which it left the first of the two stations. */
    public String numberAt(Place place) {
        return numberAt(rows.stream()
                .map(row -> row.call().station())
                .filter(place::touches)
                .findFirst()
                .orElse(place.station()));
    }

    public Category category() {
        return plan.map(PlannedRun::category).orElseGet(() -> rows.get(0).category());
    }

    /** What was planned for a row. A train that comes to a station more often than planned does so outside its plan. */
    public Optional<PlannedCall> planned(ExecutedCall row) {
        return plannedIndex(row).stream()
                .mapToObj(index -> plan.orElseThrow().calls().get(index))
                .findFirst();
    }

    private OptionalInt plannedIndex(ExecutedCall row) {
        return plan.map(run -> run.indexOf(row.call().station(), row.visit())).orElse(OptionalInt.empty());
    }

    /** The line section from a row to the next one; empty if there is none, or if their stations are not neighbours. */
    public Optional<DirectedSection> sectionAfter(int row, Line line) {
        return row + 1 == rows.size()
                ? Optional.empty()
                : line.network()
                        .between(
                                rows.get(row).call().station(),
                                rows.get(row + 1).call().station(),
                                rows.get(row)
                                        .onward()
                                        .or(() -> plannedMove(row)
                                                .flatMap(calls -> calls.get(0).onward())));
    }

    /** Its planned stops at halts between a row and the next one, at estimated times, unless it took another line. */
    public List<HaltCall> haltsAfter(int row) {
        Optional<LineSectionId> taken = rows.get(row).onward();
        return plannedMove(row)
                .filter(calls -> taken.isEmpty()
                        || calls.get(0).onward().isEmpty()
                        || taken.equals(calls.get(0).onward()))
                .map(calls -> HaltEstimates.between(
                        calls.get(0), calls.get(1), left(rows.get(row)), reached(rows.get(row + 1))))
                .orElse(List.of());
    }

    /** The planned calls of a row and the next one, if they follow each other in the plan too. */
    private Optional<List<PlannedCall>> plannedMove(int row) {
        OptionalInt from = plannedIndex(rows.get(row));
        return row + 1 < rows.size()
                        && from.isPresent()
                        && plannedIndex(rows.get(row + 1)).equals(OptionalInt.of(from.getAsInt() + 1))
                ? plan.map(run -> run.calls().subList(from.getAsInt(), from.getAsInt() + 2))
                : Optional.empty();
    }

    /** Whole minutes late at a row, or early if negative: in leaving or, until then, in arriving. */
    public Optional<Long> deviation(ExecutedCall row) {
        return planned(row)
                .flatMap(call -> minutes(call.departure(), row.call().departure())
                        .or(() -> minutes(call.arrival(), row.call().arrival())));
    }

    static Optional<Long> minutes(Optional<Instant> planned, Optional<Instant> actual) {
        return planned.flatMap(due -> actual.map(at -> Minutes.of(Duration.between(due, at))));
    }

    /** How long a train stood at a station on its way. It is zero for a pass, and at either end of the run. */
    static Duration stood(Optional<Instant> arrival, Optional<Instant> departure) {
        return arrival.flatMap(from -> departure.map(to -> Duration.between(from, to)))
                .orElse(Duration.ZERO);
    }

    public static Instant reached(ExecutedCall row) {
        return row.call().arrival().or(row.call()::departure).orElseThrow();
    }

    public static Instant left(ExecutedCall row) {
        return row.call().departure().or(row.call()::arrival).orElseThrow();
    }
}
