package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.scenario.Scenario;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.area.internal.AreaReader;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.Outlook;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.PlanEdit.Action;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.planchange.internal.Whereabouts;
import dc1520.server.runtime.Reply;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A dispatcher who changes the plan of a simulated line with two areas, a halt, a branch and a second way. */
abstract class ChangingPlan {
    static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    static final AreaId WEST = new AreaId("west");
    static final AreaId EAST = new AreaId("east");
    static final Person ANNA = new Person("anna", Role.DISPATCHER);
    static final RunId LOCAL = new RunId(DAY + "/6001");
    static final RunId FREIGHT = new RunId(DAY + "/2001");

    //              west ┊ east
    //  a ──── b ──(h)───┊── c ──── d ──── e ──── f
    //                       ╰───── x ─────╯
    static final Railway RAILWAY = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: UTC
            areas:
              - {id: west, stations: [a, b]}
              - {id: east, stations: [c, d, x, e, f]}
            stations:
              - {id: a, km: 0, template: terminus, tracks: 4, trackLength: 1050}
              - {id: b, km: 6, template: passing-loop, tracks: 3, trackLength: 850}
              - {id: c, km: 12, template: junction, trackLength: 1050}
              - {id: d, km: 18, template: passing-loop, trackLength: 1050}
              - {id: x, km: 19, template: passing-loop, trackLength: 1050}
              - {id: e, km: 24, template: junction, trackLength: 1050}
              - {id: f, km: 30, template: terminus, trackLength: 1050}
            sections:
              - {from: a, to: b, speed: 100}
              - {from: b, to: c, speed: 100, halts: [{id: h, km: 9}]}
              - {from: c, to: d, speed: 100}
              - {from: c, to: x, speed: 100}
              - {from: d, to: e, speed: 100}
              - {from: x, to: e, speed: 100, km: [19, 27]}
              - {from: e, to: f, speed: 100}
            """, "timetable.csv", """
            train,station,arrival,departure
            6001,a,,00:05
            6001,b,00:10,00:11
            6001,c,00:16,00:17
            6001,d,00:22,00:23
            6001,e,00:28,
            2001,a,,00:40
            2001,d,00:58,00:58
            2001,f,01:10,
            """));

    final List<Output> outputs = new ArrayList<>();
    final Field field = Field.create(RAILWAY, minute(0), FieldOptions.UNTROUBLED);
    final Simulation simulation = new Simulation(RAILWAY, field, (area, now, input, done) -> outputs.addAll(done));
    private long changes;

    ChangingPlan() {
        simulation.load(DayPlanner.plan(RAILWAY, DAY));
        runTo(1);
    }

    static PlanEdit.Builder at(Action action, String station) {
        return PlanEdit.of(action).station(id(station));
    }

    static PlanEdit.Builder announce(String number, String from, String to, int minute) {
        return at(Action.ANNOUNCE, from).number(number).to(id(to)).time(minute(minute));
    }

    PlanChange request(RunId run, PlanEdit.Builder edit) {
        return new PlanChange(new UUID(0, ++changes), ANNA, Optional.ofNullable(run), edit.build(), "Test");
    }

    /** Gives the run that the train goes on under. */
    RevisedRun change(RunId run, PlanEdit.Builder edit) {
        PlanChange change = request(run, edit);
        AreaId area = deciding(change);
        assertThat(give(area, change)).isEmpty();
        List<RevisedRun> altered = reader(area).changedBy(change.id());
        simulation.runUntil(field.now().plusSeconds(3));
        return altered.get(altered.size() - 1);
    }

    /** Gives the code of the refusal, having checked that it changed nothing. */
    String refusal(RunId run, PlanEdit.Builder edit) {
        PlanChange change = request(run, edit);
        AreaId area = deciding(change);
        List<RevisedRun> before = reader(area).revisedRuns();
        Phrase refusal = give(area, change).orElseThrow();
        assertThat(reader(area).revisedRuns()).isEqualTo(before);
        return refusal.code();
    }

    Optional<Phrase> give(AreaId area, Input input) {
        int before = outputs.size();
        simulation.feed(area, input);
        return new Reply(List.copyOf(outputs.subList(before, outputs.size()))).refusal();
    }

    AreaId deciding(PlanChange change) {
        List<Whereabouts> known = Stream.of(WEST, EAST)
                .flatMap(area -> change.run().flatMap(reader(area)::whereabouts).stream())
                .toList();
        return RAILWAY.line()
                .station(Whereabouts.deciding(change.edit(), known, RAILWAY.line())
                        .orElseThrow())
                .area();
    }

    /** A train that no plan has appears on a track of a. */
    void appears(String number, String track, String to) {
        field.run(Scenario.ofStep(
                Map.of("do", "add-train", "train", number, "station", "a", "track", track, "to", to), RAILWAY));
        simulation.runUntil(field.now().plusSeconds(15));
    }

    AreaReader reader(AreaId area) {
        return simulation.core(area).reader();
    }

    PlannedRun plan(AreaId area, RunId run) {
        return reader(area).plannedRun(run).orElseThrow();
    }

    /** Such as "a 5, b 10-11, c(16), d 22": a pass is in brackets, and each time is its minute of the day. */
    static String calls(PlannedRun run) {
        return run.calls().stream()
                .map(call -> call.station().name()
                        + (call.stop()
                                ? " "
                                        + Stream.concat(call.arrival().stream(), call.departure().stream())
                                                .map(ChangingPlan::minuteOf)
                                                .collect(Collectors.joining("-"))
                                : "(" + minuteOf(call.time()) + ")"))
                .collect(Collectors.joining(", "));
    }

    static List<String> stations(PlannedRun run) {
        return run.calls().stream().map(call -> call.station().name()).toList();
    }

    List<RunId> forecastRuns(AreaId area) {
        return new Forecaster(RAILWAY)
                .forecast(area, simulation.sights()).forecast().stream()
                        .map(Outlook.Forecast::run)
                        .toList();
    }

    List<String> journal() {
        return outputs.stream()
                .flatMap(output -> output instanceof Output.Noted noted
                        ? Stream.of(noted.note().text().code())
                        : Stream.empty())
                .filter(code -> code.startsWith("plan."))
                .toList();
    }

    void runTo(int minute) {
        simulation.runUntil(minute(minute));
    }

    static StationId id(String name) {
        return new StationId(name);
    }

    static Instant minute(int minute) {
        return DAY.atStartOfDay(ZoneOffset.UTC).toInstant().plusSeconds(60L * minute);
    }

    private static String minuteOf(Instant time) {
        return String.valueOf(Duration.between(minute(0), time).toMinutes());
    }
}
