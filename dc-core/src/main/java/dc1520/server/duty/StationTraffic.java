package dc1520.server.duty;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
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
import java.util.stream.Stream;

/** Reads one station's traffic from the planned runs and the executed graph of the whole line. */
public final class StationTraffic {
    private static final Duration AHEAD = Duration.ofHours(2);

    /** A train that has not started this long after it was due here is taken not to be running. */
    private static final Duration NOT_RUNNING = Duration.ofMinutes(30);

    private final StationId station;
    private final Optional<Line> line;
    private final Map<RunId, PlannedRun> planned = new LinkedHashMap<>();
    private final Map<RunId, List<ExecutedCall>> executed = new LinkedHashMap<>();

    /** Takes each run's executed calls in their order. */
    public StationTraffic(StationId station, List<PlannedRun> runs, List<ExecutedCall> calls) {
        this(Optional.empty(), station, runs, calls);
    }

    /** @param line without it, trains are taken to keep the direction in which they start */
    public StationTraffic(Optional<Line> line, StationId station, List<PlannedRun> runs, List<ExecutedCall> calls) {
        this.line = line;
        this.station = station;
        runs.forEach(run -> planned.put(run.id(), run));
        calls.forEach(row -> executed.computeIfAbsent(row.call().run(), run -> new ArrayList<>())
                .add(row));
    }

    /**
     * The trains that are here or are expected within two hours, soonest first.
     *
     * @param forecast the runs' next calls at this station as forecast; any other run has its delay carried forward
     */
    public List<ComingTrain> coming(Instant now, Map<RunId, PlannedCall> forecast) {
        return coming(now, forecast, Map.of());
    }

    /** @param numbers those that runs carry now; any other run has the number of its last call */
    public List<ComingTrain> coming(Instant now, Map<RunId, PlannedCall> forecast, Map<RunId, String> numbers) {
        return planned.values().stream()
                .flatMap(run ->
                        coming(run, number(run, numbers), now, Optional.ofNullable(forecast.get(run.id()))).stream())
                .filter(train -> train.due().isBefore(now.plus(AHEAD)))
                .sorted(Comparator.comparing(ComingTrain::due))
                .toList();
    }

    /** The calls that touch a period, which includes its start and not its end, oldest first. */
    public List<RegisterRow> register(Instant from, Instant to) {
        List<RegisterRow> rows = new ArrayList<>();
        for (List<ExecutedCall> calls : executed.values()) {
            for (int index = 0; index < calls.size(); index++) {
                ActualCall call = calls.get(index).call();
                if (call.station().equals(station)
                        && times(call).anyMatch(at -> !at.isBefore(from) && at.isBefore(to))) {
                    rows.add(row(calls, index));
                }
            }
        }
        rows.sort(
                Comparator.comparing(row -> times(row.here().call()).findFirst().orElseThrow()));
        return rows;
    }

    private String number(PlannedRun run, Map<RunId, String> carried) {
        List<ExecutedCall> calls = executed.getOrDefault(run.id(), List.of());
        return Optional.ofNullable(carried.get(run.id()))
                .or(() -> element(calls, calls.size() - 1).map(row -> row.call().number()))
                .orElse(run.number());
    }

    private static Instant shown(Instant expected, Optional<Instant> booked) {
        return Minutes.expected(expected, booked.orElse(expected));
    }

    private Optional<ComingTrain> coming(PlannedRun run, String number, Instant now, Optional<PlannedCall> forecast) {
        if (run.nextIndexOf(station, 0).isEmpty()) {
            return Optional.empty();
        }
        RunProgress progress = RunProgress.byCall(run, call -> actual(run, call), now);
        boolean stands = progress.seen()
                && progress.last() < run.calls().size() - 1
                && actual(run, progress.last()).flatMap(ActualCall::departure).isEmpty();
        int index = run.nextIndexOf(station, stands ? progress.last() : progress.last() + 1)
                .orElse(-1);
        if (index < 0
                || (!progress.seen()
                        && run.calls().get(index).time().plus(NOT_RUNNING).isBefore(now))) {
            return Optional.empty();
        }
        PlannedCall call = run.calls().get(index);
        RunProgress.Times carried = progress.times().get(index);
        boolean here = progress.last() == index;
        RunProgress.Times expected = new RunProgress.Times(
                carried.arrival()
                        .map(time -> here
                                ? time
                                : shown(forecast.flatMap(PlannedCall::arrival).orElse(time), call.arrival())),
                carried.departure()
                        .map(time ->
                                shown(forecast.flatMap(PlannedCall::departure).orElse(time), call.departure())));
        Optional<StationId> lastSeen = element(run.calls(), progress.last()).map(PlannedCall::station);
        return Optional.of(new ComingTrain(
                run.id(),
                number,
                run.category(),
                line.flatMap(on -> run.sectionBefore(index, on)
                                .map(way -> on.network().sideEntered(way).entering()))
                        .orElse(run.startDirection()),
                element(run.calls(), index - 1).map(PlannedCall::station),
                element(run.calls(), index + 1).map(PlannedCall::station),
                call,
                expected,
                lastSeen,
                Optional.of(run.numberAfter(progress.last())).filter(booked -> !booked.equals(number)),
                lastSeen.flatMap(at -> actual(run, progress.last()))
                        .filter(row -> row.departure().isEmpty())
                        .isPresent()));
    }

    private RegisterRow row(List<ExecutedCall> calls, int index) {
        ExecutedCall here = calls.get(index);
        Optional<PlannedRun> run = Optional.ofNullable(planned.get(here.call().run()));
        Optional<ActualCall> before = element(calls, index - 1).map(ExecutedCall::call);
        Optional<ActualCall> after = element(calls, index + 1).map(ExecutedCall::call);
        return new RegisterRow(
                here,
                run.flatMap(each -> plannedCall(each, here, 0)),
                before.map(ActualCall::station),
                before.flatMap(ActualCall::departure),
                after.map(ActualCall::station)
                        .or(() ->
                                run.flatMap(each -> plannedCall(each, here, 1)).map(PlannedCall::station)),
                after.flatMap(ActualCall::arrival));
    }

    /** A row's own planned call, or one so many after it. A visit beyond those planned counts as the first. */
    private Optional<PlannedCall> plannedCall(PlannedRun run, ExecutedCall row, int after) {
        int index =
                run.indexOf(station, row.visit()).orElse(run.indexOf(station, 0).orElse(-1));
        return index < 0 ? Optional.empty() : element(run.calls(), index + after);
    }

    /** What a run did at a call. Its last call at a station also stands for any visit there beyond those planned. */
    private Optional<ActualCall> actual(PlannedRun run, int index) {
        StationId at = run.calls().get(index).station();
        return executed.getOrDefault(run.id(), List.of()).stream()
                .filter(row -> row.call().station().equals(at)
                        && (row.visit() == run.visit(index)
                                || (row.visit() > run.visit(index)
                                        && run.nextIndexOf(at, index + 1).isEmpty())))
                .map(ExecutedCall::call)
                .reduce((earlier, later) -> later);
    }

    private static Stream<Instant> times(ActualCall call) {
        return Stream.concat(call.arrival().stream(), call.departure().stream());
    }

    private static <T> Optional<T> element(List<T> list, int index) {
        return index >= 0 && index < list.size() ? Optional.of(list.get(index)) : Optional.empty();
    }
}
