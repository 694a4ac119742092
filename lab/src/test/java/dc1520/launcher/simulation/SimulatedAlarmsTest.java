package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.fault.FaultKind;
import dc1520.field.fault.InjectedFault;
import dc1520.field.scenario.Action;
import dc1520.field.scenario.Scenario;
import dc1520.field.train.Incident;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Detection;
import dc1520.railway.line.ControlZone;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.Place;
import dc1520.railway.track.Position;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.alarm.Alarms;
import dc1520.server.area.AreaCore;
import dc1520.server.command.CommandInput;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.indication.Picture;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulatedAlarmsTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final Instant MIDNIGHT = DAY.atStartOfDay(ZoneOffset.UTC).toInstant();
    private static final StationId B = new StationId("b");
    private static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);

    //  a ════ b ──┊── c ──── d     an area border between b and c; c to d is semi-automatic
    private static final Railway LINE = line();

    private static Railway line() {
        StringBuilder timetable = new StringBuilder("train,station,arrival,departure\n");
        for (int hour = 1; hour < 23; hour += 2) {
            timetable.append("""
                    63%1$02d,a,,%1$02d:00
                    63%1$02d,b,%1$02d:08,%1$02d:09
                    63%1$02d,d,%1$02d:30,
                    20%2$02d,d,,%1$02d:05
                    20%2$02d,a,%1$02d:45,
                    40%1$02d,b,,%2$02d:00
                    40%1$02d,c,%2$02d:10,
                    """.formatted(hour, hour + 1));
        }
        return LineFolder.read(Map.of("timetable.csv", timetable.toString(), "line.yaml", """
                format: 1
                name: Test
                timeZone: UTC
                areas: [{id: west, stations: [a, b]}, {id: east, stations: [c, d]}]
                stations:
                  - {id: a, km: 0, template: terminus}
                  - {id: b, km: 7, template: double-to-single, siding: true, zone: true}
                  - {id: c, km: 14, template: passing-loop, tracks: 3, interlocking: small-station}
                  - {id: d, km: 21, template: terminus}
                sections:
                  - {from: a, to: b, tracks: 2, crossings: [{km: 4.5}]}
                  - {from: b, to: c, tracks: 1}
                  - {from: c, to: d, tracks: 1, block: semi-automatic}
                """));
    }

    private final AlarmLog log = new AlarmLog(LINE.line());
    private final Field field = Field.create(LINE, MIDNIGHT, FieldOptions.UNTROUBLED);
    private final Simulation simulation = new Simulation(LINE, field, log);

    @Test
    void aDayWithDelaysAndNoFaultRaisesNoAlarmAtAll() {
        Field run = day(LINE, new FieldOptions(1, false, true), log);

        assertThat(run.unfinished()).isEmpty();
        assertThat(run.truth()).hasSizeGreaterThan(100);
        assertThat(log.raised()).isEmpty();
    }

    @Test
    void onADayOfFaultsEachThatShowsRaisesItsAlarm() {
        List<InjectedFault> faults = repaired(day(LINE, new FieldOptions(1, true, true), log));

        assertThat(faults.stream().filter(log::showed)).hasSizeGreaterThan(60).allMatch(log::answered);
        assertThat(log.groundless(faults)).isEmpty();
    }

    /** The faults that chance may never show are made to: a train meets the poor contact, and the point is thrown. */
    @ParameterizedTest
    @MethodSource("kindsAtB")
    void eachKindOfFaultRaisesItsOwnAlarmsAndEndsThemWhenRepaired(FaultKind kind) {
        ObjectId object = kind.objectsAt(LINE.line().station(B)).get(0);
        runFor(1);
        if (kind == FaultKind.LOSS_OF_SHUNT) {
            object = LINE.line().station(B).track("I").orElseThrow().section();
            simulation.load(DayPlanner.plan(LINE, DAY));
            runFor(62);
        }
        act(new Action.Inject(kind, object, Optional.of(Duration.ofMinutes(15))));
        runFor(10);
        if (object instanceof PointId && (kind == FaultKind.JAMMED_POINT || kind == FaultKind.MOVEMENT_TIME_DRIFT)) {
            command(CommandType.POINT_MINUS, object);
        }
        runFor(6);

        assertThat(log.raised())
                .extracting(AlarmLog.Raised::kind)
                .containsOnly(Stream.concat(Stream.of(AlarmLog.rightAlarm(kind)), besides(kind))
                        .toArray(AlarmKind[]::new));
        assertThat(log.answered(field.faults().get(0))).isTrue();
        // A point's measurements stay until its next movement.
        assertThat(west().capability(Alarms.class).listed())
                .filteredOn(alarm -> alarm.cleared().isEmpty() && !alarm.kind().event())
                .allMatch(alarm -> alarm.kind() == AlarmKind.MOVEMENT_TIME || alarm.kind() == AlarmKind.MOTOR_CURRENT);
    }

    private static Stream<AlarmKind> besides(FaultKind kind) {
        return switch (kind) {
            case JAMMED_POINT -> Stream.of(AlarmKind.MOVEMENT_TIME, AlarmKind.MOTOR_CURRENT, AlarmKind.COMMAND_FAILED);
            case MOVEMENT_TIME_DRIFT -> Stream.of(AlarmKind.MOTOR_CURRENT);
            default -> Stream.empty();
        };
    }

    @Test
    void aTrainThatIsTakenOffTheLineHasVanished() {
        simulation.load(DayPlanner.plan(LINE, DAY));
        runFor(64);
        act(new Action.Remove("6301"));
        runFor(1);

        assertThat(log.raised()).extracting(AlarmLog.Raised::kind).containsExactly(AlarmKind.TRAIN_VANISHED);
    }

    @Test
    void aSignalClosedInADriversFaceIsPassedAtStop() {
        SignalId entry = new SignalId(B, "Н");
        simulation.load(DayPlanner.plan(LINE, DAY));
        runFor(62);
        double signal =
                LINE.line().graph().node(LINE.line().signal(entry).node()).ordinate();
        while (field.trains().stream()
                .noneMatch(train -> train.number().equals("6301") && train.headOrdinate() > signal - 100)) {
            simulation.runUntil(field.now().plusMillis(500));
        }
        command(CommandType.SIGNAL_STOP, entry);
        runFor(1);

        assertThat(field.incidents()).extracting(Incident::kind).contains(Incident.Kind.OVERRUN);
        assertThat(log.raised())
                .extracting(AlarmLog.Raised::kind, AlarmLog.Raised::object)
                .containsExactly(tuple(AlarmKind.SIGNAL_PASSED_AT_STOP, entry));
    }

    @Test
    void fleetingAndAShuntersPointsRaiseNothing() {
        ControlZone zone = LINE.line().station(B).zones().get(0);
        runFor(1);
        command(CommandType.LOCAL_CONTROL_GRANT, zone.id());
        act(new Action.ThrowPoint(zone.points().get(0), Position.MINUS));
        runFor(1);
        assertThat(west().capability(Picture.class).detection(zone.points().get(0)))
                .isEqualTo(Detection.MINUS);
        command(CommandType.LOCAL_CONTROL_WITHDRAW, zone.id());
        command(CommandType.SET_ROUTE, new RouteId(B, "Н-IП"));
        command(CommandType.FLEETING_ON, new SignalId(B, "Н"));
        simulation.load(DayPlanner.plan(LINE, DAY));
        runFor(90);

        assertThat(field.truth())
                .anyMatch(call -> call.station().equals(B) && call.departure().isPresent());
        assertThat(west().capability(Picture.class).aspect(new SignalId(B, "Н")).open())
                .isTrue();
        assertThat(log.raised()).isEmpty();
    }

    /** Prints the figures of docs/figures/alarms.md. Each seed takes about a minute. */
    @Test
    @EnabledIfSystemProperty(named = "alarms.seeds", matches = "[\\d,]+")
    void theDemoLine() {
        Railway demo = LineFolder.read(Path.of(System.getProperty("project.root"), "examples", "demo"));
        List<Object> wrong = new ArrayList<>();
        for (String seed : System.getProperty("alarms.seeds").split(",")) {
            AlarmLog sound = new AlarmLog(demo.line());
            day(demo, new FieldOptions(Long.parseLong(seed), false, true), sound);
            AlarmLog faulty = new AlarmLog(demo.line());
            List<InjectedFault> faults =
                    repaired(day(demo, new FieldOptions(Long.parseLong(seed), true, true), faulty));
            List<InjectedFault> showed = faults.stream().filter(faulty::showed).toList();
            System.out.printf(
                    "seed %s: %d alarms without faults; %d faults, %d showed, %d answered, %d alarms, %d groundless; hidden: %s%n",
                    seed,
                    sound.raised().size(),
                    faults.size(),
                    showed.size(),
                    showed.stream().filter(faulty::answered).count(),
                    faulty.raised().size(),
                    faulty.groundless(faults).size(),
                    faults.stream()
                            .filter(fault -> !showed.contains(fault))
                            .map(InjectedFault::kind)
                            .sorted()
                            .toList());
            wrong.addAll(sound.raised());
            wrong.addAll(faulty.groundless(faults));
            showed.stream().filter(fault -> !faulty.answered(fault)).forEach(wrong::add);
        }
        assertThat(wrong).isEmpty();
    }

    private static Field day(Railway railway, FieldOptions options, AlarmLog into) {
        Instant midnight = DAY.atStartOfDay(railway.line().timeZone()).toInstant();
        Field run = Field.create(railway, midnight.minusSeconds(600), options);
        Simulation whole = new Simulation(railway, run, into);
        whole.load(DayPlanner.plan(railway, DAY));
        whole.runUntil(midnight.plus(Duration.ofDays(1)));
        return run;
    }

    private static List<InjectedFault> repaired(Field run) {
        return run.faults().stream().filter(fault -> !fault.activeAt(run.now())).toList();
    }

    static Stream<FaultKind> kindsAtB() {
        return Stream.of(FaultKind.values())
                .filter(kind -> !kind.objectsAt(LINE.line().station(B)).isEmpty());
    }

    private AreaCore west() {
        return simulation.core(new AreaId("west"));
    }

    private void act(Action action) {
        field.run(new Scenario("", "", List.of(new Scenario.Step(Duration.ZERO, action, new Place("test", 0)))));
    }

    private void command(CommandType type, ObjectId object) {
        simulation.feed(
                new AreaId("west"),
                new CommandInput.Request(UUID.randomUUID(), new Order(type, object), DISPATCHER, Optional.empty()));
        simulation.runUntil(field.now().plusSeconds(20));
    }

    private void runFor(int minutes) {
        simulation.runUntil(field.now().plus(Duration.ofMinutes(minutes)));
    }
}
