package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.safety.SafetyMonitor;
import dc1520.field.scenario.Scenario;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.train.Train;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/** A short morning under automatic routing, whose plan a dispatcher changes. Times are minutes after midnight. */
final class ChangedDay {

    static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);

    //  a ══ b ─┬─(h)─ c ── d ┄┄ e     a and b are one area; e is unequipped
    //          ╰── f
    static final Railway RAILWAY = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: UTC
            areas:
              - {id: west, stations: [a, b, f]}
              - {id: east, stations: [c, d, e, g]}
            stations:
              - {id: a, km: 0, template: terminus, tracks: 4, trackLength: 1050}
              - {id: b, km: 5, template: junction, branch: f, tracks: 4, trackLength: 1050}
              - {id: c, km: 11, template: passing-loop, tracks: 3, trackLength: 750}
              - {id: d, km: 16, template: passing-loop, tracks: 3, trackLength: 1050}
              - {id: e, km: 21, template: passing-loop, tracks: 3, equipped: false}
              - {id: g, km: 26, template: terminus, tracks: 3, trackLength: 1050, equipped: false}
              - {id: f, km: 10, template: terminus, tracks: 3, trackLength: 1050}
            sections:
              - {from: a, to: b, tracks: 2}
              - {from: b, to: c, tracks: 1, halts: [{id: h, km: 7.5}, {id: k, km: 9}]}
              - {from: c, to: d, tracks: 1}
              - {from: d, to: e, tracks: 1, block: semi-automatic}
              - {from: e, to: g, tracks: 1, block: semi-automatic, equipped: false}
              - {from: b, to: f, tracks: 1}
            """, "timetable.csv", """
            train,station,arrival,departure
            6301,a,,00:10
            6301,b,00:16,00:17
            6301,k,00:21,00:22
            6301,c,00:26,00:26
            6301,d,00:32,
            6303,a,,01:10
            6303,b,01:16,01:17
            6303,c,01:24,01:25
            6303,d,01:31,
            """));

    static final DayPlan PLAN = DayPlanner.plan(RAILWAY, LocalDate.of(2026, 3, 2));
    static final Instant MIDNIGHT = PLAN.day().atStartOfDay(ZoneOffset.UTC).toInstant();
    static final RunId FIRST = PLAN.runs().get(0).id();

    final Field field = Field.create(RAILWAY, MIDNIGHT, FieldOptions.UNTROUBLED);

    private final SafetyMonitor monitor = SafetyMonitor.watch(field);
    private final Map<String, ExecutedCall> graph = new LinkedHashMap<>();
    private final List<Output> refusals = new ArrayList<>();
    private final List<RunId> changed = new ArrayList<>();
    final Simulation simulation =
            new Simulation(RAILWAY, field, (area, now, input, outputs) -> outputs.forEach(this::hear));

    ChangedDay() {
        simulation.load(PLAN);
    }

    static StationId at(String station) {
        return new StationId(station);
    }

    static Instant minute(double minutes) {
        return MIDNIGHT.plusSeconds(Math.round(minutes * 60));
    }

    ChangedDay until(double minutes) {
        simulation.runUntil(minute(minutes));
        return this;
    }

    /** Gives the run that the train goes on under. */
    RunId change(RunId run, PlanEdit.Builder edit) {
        UUID id = new UUID(0, changed.size());
        simulation.change(new PlanChange(id, DISPATCHER, Optional.ofNullable(run), edit.build(), "Test"));
        assertThat(refusals).isEmpty();
        return changed.get(changed.size() - 1);
    }

    void undo(RunId run) {
        change(run, PlanEdit.of(PlanEdit.Action.UNDO));
    }

    void addTrain(String number, String station, String track, String to) {
        field.run(Scenario.ofStep(
                Map.of(
                        "do",
                        "add-train",
                        "train",
                        number,
                        "station",
                        station,
                        "track",
                        track,
                        "to",
                        to,
                        "length",
                        "400"),
                RAILWAY));
    }

    /** The train that the centre shows, if it shows only one. */
    Train shown() {
        return RAILWAY.line().areas().stream()
                .flatMap(area -> simulation.core(area.id()).reader().trains().stream()
                        .filter(train -> area.stations().contains(train.head().station())))
                .findFirst()
                .orElseThrow();
    }

    List<ActualCall> rows(RunId run) {
        return field.truth().stream().filter(row -> row.run().equals(run)).toList();
    }

    ActualCall row(RunId run, String station) {
        return rows(run).stream()
                .filter(row -> row.station().equals(at(station)))
                .findFirst()
                .orElseThrow();
    }

    /** The stations that a run really came to, as one word. */
    String way(RunId run) {
        return rows(run).stream().map(row -> row.station().name()).collect(Collectors.joining());
    }

    /** Runs on until all trains have ended, safely, and gives how the centre's record agrees with theirs. */
    Agreement finish() {
        until(130);
        assertThat(field.unfinished()).isEmpty();
        assertThat(monitor.violations()).isEmpty();
        assertThat(field.incidents()).isEmpty();
        assertThat(refusals).isEmpty();
        return Agreement.between(field.truth(), executed(), call -> false);
    }

    void finishWithAllRowsRight() {
        int rows = finish().rows();
        assertThat(finish())
                .as(
                        "%s%nagainst%n%s",
                        executed().stream().map(row -> row.call() + "\n").toList(),
                        field.truth().stream().map(row -> row + "\n").toList())
                .isEqualTo(new Agreement(rows, rows, 0, 0, 0));
    }

    private List<ExecutedCall> executed() {
        return graph.values().stream().filter(row -> !row.withdrawn()).toList();
    }

    private void hear(Output output) {
        if (output instanceof Output.Refusal) {
            refusals.add(output);
        } else if (output instanceof Output.Show show && show.view() instanceof ExecutedCall row) {
            graph.put(row.key(), row);
        } else if (output instanceof Output.Show show && show.view() instanceof RevisedRun run) {
            changed.add(run.run());
        }
    }
}
