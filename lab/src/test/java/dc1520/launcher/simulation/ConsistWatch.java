package dc1520.launcher.simulation;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.safety.SafetyMonitor;
import dc1520.field.train.TrainPosition;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.routing.Policy;
import dc1520.server.routing.RoutingView;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs some trains under automatic routing, and notes from the simulator's own knowledge what their consists forbid. */
final class ConsistWatch {

    static final LocalDate DAY = LocalDate.of(2026, 3, 2);

    private static final Duration STANDSTILL = Duration.ofMinutes(90);

    final Field field;
    final Simulation simulation;
    final AlarmLog alarms;

    /** What each train has been said to wait for, by its number. */
    final Map<String, Set<Phrase>> waits = new TreeMap<>();

    private final Line line;
    private final RunRoutes routes;
    private final SafetyMonitor monitor;
    private final Map<RunId, PlannedRun> runs = new HashMap<>();
    private final Map<String, ExecutedCall> graph = new HashMap<>();
    private final Map<StationId, List<RoutingView.Wait>> lastWaits = new LinkedHashMap<>();
    private final Set<String> forbidden = new TreeSet<>();

    ConsistWatch(Railway railway, List<PlannedRun> planned, FieldOptions options, Policy policy) {
        line = railway.line();
        routes = new RunRoutes(railway);
        alarms = new AlarmLog(line);
        field = Field.create(railway, DAY.atStartOfDay(line.timeZone()).toInstant(), options);
        monitor = SafetyMonitor.watch(field);
        simulation = new Simulation(railway, field, this::accepted);
        planned.forEach(run -> runs.put(run.id(), run));
        simulation.feedAll(new Policy.Choose(policy, Person.AUTOMATIC));
        simulation.load(new DayPlan(DAY, planned));
    }

    /** The same run with no stop between its ends. */
    static PlannedRun nonStop(PlannedRun run) {
        return run.over(run.calls().stream()
                .map(call -> new PlannedCall(
                        call.station(),
                        call.track(),
                        call.arrival().map(any -> call.time()),
                        call.departure(),
                        call == run.first() || call == run.last(),
                        call.onward(),
                        List.of(),
                        call.newNumber()))
                .toList());
    }

    ConsistWatch until(Instant end) {
        while (field.now().isBefore(end)) {
            simulation.runUntil(field.now().plusSeconds(5));
            field.trains().forEach(this::look);
        }
        return this;
    }

    ConsistWatch toTheEnd() {
        Instant lastStart = runs.values().stream()
                .map(run -> run.first().time())
                .max(Instant::compareTo)
                .orElseThrow();
        until(lastStart);
        while (field.unfinished().stream()
                        .anyMatch(train -> train.placed() && train.stoodStill().compareTo(STANDSTILL) < 0)
                || (!field.unfinished().isEmpty() && field.now().isBefore(lastStart.plus(STANDSTILL)))) {
            until(field.now().plusSeconds(60));
        }
        return until(field.now().plusSeconds(120));
    }

    /** A sentence for each forbidden stop or meeting, each breach of safety and each train that has not ended. */
    List<String> findings() {
        return Stream.of(
                        forbidden.stream(),
                        monitor.violations().stream().map(Object::toString),
                        field.unfinished().stream()
                                .map(train -> train.number() + " is left at "
                                        + train.where().key()))
                .flatMap(Function.identity())
                .toList();
    }

    Agreement rows() {
        return Agreement.between(
                field.truth(),
                graph.values().stream().filter(row -> !row.withdrawn()).toList(),
                call -> false);
    }

    ActualCall call(String number, String station) {
        return field.truth().stream()
                .filter(call ->
                        call.number().equals(number) && call.station().name().equals(station))
                .findFirst()
                .orElseThrow();
    }

    List<String> waitCodes(String number) {
        return waits.getOrDefault(number, Set.of()).stream()
                .map(Phrase::code)
                .distinct()
                .toList();
    }

    @Override
    public String toString() {
        return "At " + field.now() + " routing waits for " + lastWaits;
    }

    private void accepted(AreaId area, Instant now, Input input, List<Output> outputs) {
        alarms.accepted(area, now, input, outputs);
        for (Output output : outputs) {
            View view = output instanceof Output.Show show ? show.view() : null;
            if (view instanceof ExecutedCall row) {
                graph.put(row.key(), row);
            } else if (view instanceof RoutingView routing) {
                lastWaits.put(routing.station(), routing.waits());
                routing.waits()
                        .forEach(wait -> waits.computeIfAbsent(wait.train(), any -> new LinkedHashSet<>())
                                .add(wait.cause()));
            }
        }
    }

    private void look(TrainPosition train) {
        PlannedRun run = runs.get(train.run());
        SectionId head = train.head().section();
        line.stationTrack(head).ifPresent(track -> {
            boolean booked = run.calls().stream()
                    .anyMatch(call -> call.stop() && call.station().equals(head.station()));
            TrackLimits.Use use = train.speedKmh() == 0 && !booked ? TrackLimits.Use.WAIT : TrackLimits.Use.PASS;
            routes.limits()
                    .against(run, track, train.head().direction(), use)
                    .filter(any -> !run.first().station().equals(head.station()))
                    .ifPresent(
                            bar -> forbidden.add("%s: %s on %s, %s".formatted(train.number(), use, head.key(), bar)));
        });
        line.lineTrackOf(head).ifPresent(track -> lookOnLine(train, run, track));
    }

    private void lookOnLine(TrainPosition train, PlannedRun run, LineTrack track) {
        DirectedSection way = line.network().sectionOf(track).along(train.head().direction());
        IntStream.range(1, run.calls().size())
                .mapToObj(index -> new RunCall(run, index))
                .filter(call ->
                        train.speedKmh() == 0 && call.sectionBefore(line).equals(Optional.of(way)))
                .filter(call ->
                        line.reports(call.station()) == line.reports(way.from().orElseThrow()))
                .flatMap(call -> routes.limits().outside(call).stream())
                .forEach(bar -> forbidden.add("%s: stands on %s, %s".formatted(train.number(), track.section(), bar)));
        if (routes.limits().meetsNoneOn(run, way.section())) {
            field.trains().stream()
                    .filter(other -> other.head().direction() != way.direction()
                            && line.lineTrackOf(other.head().section())
                                    .filter(under -> under.section().equals(track.section()))
                                    .isPresent())
                    .forEach(other -> forbidden.add(
                            "%s: meets %s on %s".formatted(train.number(), other.number(), track.section())));
        }
    }
}
