package dc1520.server.duty;

import dc1520.railway.id.StationId;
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
    private final Map<RunId, PlannedRun> planned = new LinkedHashMap<>();
    private final Map<RunId, List<ExecutedCall>> executed = new LinkedHashMap<>();

    /** Takes each run's executed calls in their order. */
    public StationTraffic(StationId station, List<PlannedRun> runs, List<ExecutedCall> calls) {
        this.station = station;
        runs.forEach(run -> planned.put(run.id(), run));
        calls.forEach(row -> executed.computeIfAbsent(row.call().run(), run -> new ArrayList<>())
                .add(row));
    }

    /**
     * The trains that are here or are expected within two hours, soonest first.
     *
     * @param forecast the runs' calls at this station as forecast; any other run has its delay carried forward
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
        int index = indexOfStation(run);
        if (index < 0) {
            return Optional.empty();
        }
        PlannedCall call = run.calls().get(index);
        RunProgress progress = RunProgress.of(run, at -> actual(run.id(), at), now);
        boolean gone = progress.last() > index
                || actual(run.id(), station)
                        .filter(here ->
                                here.departure().isPresent() || call.departure().isEmpty())
                        .isPresent();
        if (gone || (!progress.seen() && call.time().plus(NOT_RUNNING).isBefore(now))) {
            return Optional.empty();
        }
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
                run.startDirection(),
                element(run.calls(), index - 1).map(PlannedCall::station),
                element(run.calls(), index + 1).map(PlannedCall::station),
                call,
                expected,
                lastSeen,
                Optional.of(run.number()).filter(booked -> !booked.equals(number)),
                lastSeen.flatMap(at -> actual(run.id(), at))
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
                run.flatMap(each -> each.callAt(station)),
                before.map(ActualCall::station),
                before.flatMap(ActualCall::departure),
                after.map(ActualCall::station)
                        .or(() -> run.flatMap(each -> each.callAfter(station)).map(PlannedCall::station)),
                after.flatMap(ActualCall::arrival));
    }

    private Optional<ActualCall> actual(RunId run, StationId at) {
        return executed.getOrDefault(run, List.of()).stream()
                .map(ExecutedCall::call)
                .filter(call -> call.station().equals(at))
                .reduce((earlier, later) -> later);
    }

    private int indexOfStation(PlannedRun run) {
        return run.calls().stream().map(PlannedCall::station).toList().indexOf(station);
    }

    private static Stream<Instant> times(ActualCall call) {
        return Stream.concat(call.arrival().stream(), call.departure().stream());
    }

    private static <T> Optional<T> element(List<T> list, int index) {
        return index >= 0 && index < list.size() ? Optional.of(list.get(index)) : Optional.empty();
    }
}
