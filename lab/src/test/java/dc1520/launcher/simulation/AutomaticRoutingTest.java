package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.annotation.Annotate;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandRecord;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.indication.Picture;
import dc1520.server.routing.Policy;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.RoutingView;
import dc1520.server.routing.SwitchRouting;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AutomaticRoutingTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);
    private static final Instant MIDNIGHT = DAY.atStartOfDay(ZoneOffset.UTC).toInstant();
    private static final AreaId AREA = new AreaId("main");
    private static final StationId B = new StationId("b");
    private static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);
    private static final String ONE_TRAIN = "6301,a,,00:10\n6301,b,00:19,00:20\n6301,d,00:38,\n";

    //  a ──── b ──── c ──── d     single track, two tracks at each station; c to d is semi-automatic
    private static Railway line(String timetable) {
        return LineFolder.read(
                Map.of("timetable.csv", "train,station,arrival,departure\n" + timetable, "line.yaml", """
                format: 1
                name: Test
                timeZone: UTC
                stations:
                  - {id: a, km: 0, template: terminus}
                  - {id: b, km: 7, template: passing-loop}
                  - {id: c, km: 14, template: passing-loop, interlocking: small-station}
                  - {id: d, km: 21, template: terminus}
                sections:
                  - {from: a, to: b, tracks: 1}
                  - {from: b, to: c, tracks: 1}
                  - {from: c, to: d, tracks: 1, block: semi-automatic}
                """));
    }

    private final List<CommandRecord> commands = new ArrayList<>();
    private final Map<StationId, RoutingView> waits = new LinkedHashMap<>();
    private Field field;

    @ParameterizedTest
    @EnumSource(Policy.class)
    void anImpossibleTimetableOnSingleTrackStillEndsWithoutDeadlock(Policy policy) {
        StringBuilder timetable = new StringBuilder();
        for (int pair = 0; pair < 5; pair++) {
            String start = "00:" + (10 + 3 * pair);
            String end = "00:" + (35 + 3 * pair);
            timetable.append("%1$d,a,,%3$s\n%1$d,d,%4$s,\n%2$d,d,,%3$s\n%2$d,a,%4$s,\n"
                    .formatted(2001 + 2 * pair, 6302 + 2 * pair, start, end));
        }
        Railway railway = line(timetable.toString());
        SimulatedDay day = SimulatedDay.run(
                railway, DayPlanner.plan(railway, DAY), new FieldOptions(3, false, true), policy, this::heard);

        assertThat(day.findings()).as("Last waits: %s", waits.values()).isEmpty();
        assertThat(day.summary().executedGraph()).isEqualTo(new Agreement(40, 40, 0, 0, 0));
        assertThat(commands)
                .isNotEmpty()
                .noneMatch(command -> command.order().type().responsible());
    }

    @Test
    void aSlowTrainWaitsToBeOvertakenWhereTheTimetableSaysSo() {
        Simulation simulation = start("2001,a,,00:10\n2001,b,00:20,00:36\n2001,d,00:58,\n15,a,,00:22\n15,d,00:44,\n");
        simulation.runUntil(minute(70));
        assertThat(departure("15", B)).isBefore(departure("2001", B));
    }

    @Test
    void aSignalThatAPersonClosedStaysClosedUntilRoutingIsSwitchedOnAgain() {
        Simulation simulation = start(ONE_TRAIN);
        SignalId entry = new SignalId(B, "Н");
        for (int second = 0;
                !simulation.core(AREA).capability(Picture.class).aspect(entry).open();
                second++) {
            assertThat(second).as("seconds until the signal opens").isLessThan(20 * 60);
            simulation.runUntil(minute(0).plusSeconds(second));
        }
        simulation.feed(
                AREA,
                new CommandInput.Request(
                        UUID.randomUUID(), new Order(CommandType.SIGNAL_STOP, entry), DISPATCHER, Optional.empty()));
        simulation.runUntil(minute(25));
        assertThat(simulation.core(AREA).views())
                .contains(new RoutingView(
                        B,
                        RoutingMode.AUTOMATIC,
                        List.of(new RoutingView.Wait(
                                "6301", Phrase.of("wait.held", "signal", entry, "person", "dispatcher"))),
                        List.of()));

        simulation.feed(AREA, new SwitchRouting(B, RoutingMode.AUTOMATIC, DISPATCHER));
        simulation.runUntil(minute(35));
        assertThat(departure("6301", B)).isAfter(minute(25));
    }

    @Test
    void aStationThatIsSwitchedOffGetsNoCommand() {
        Simulation simulation = start(ONE_TRAIN);
        simulation.feed(AREA, new SwitchRouting(B, RoutingMode.OFF, DISPATCHER));
        simulation.runUntil(minute(25));
        assertThat(commands)
                .isNotEmpty()
                .noneMatch(command -> command.order().station().equals(B));
    }

    @Test
    void trainsAreNotSentToCrossAtALoopWhoseSecondTrackIsClosed() {
        Simulation simulation = start(
                "6301,a,,00:10\n6301,b,00:18,00:20\n6301,c,00:28,\n6302,c,,00:10\n6302,b,00:18,00:20\n6302,a,00:28,\n");
        Mark closed = new Mark(new Subject.Possession(), Place.at(B).onTrack("2"), minute(0), minute(300), "");
        simulation.feed(AREA, new Annotate.Enter(DISPATCHER, UUID.randomUUID(), closed));
        simulation.runUntil(minute(70));
        assertThat(field.unfinished()).isEmpty();
        assertThat(field.truth())
                .filteredOn(call -> call.station().equals(B))
                .extracting(ActualCall::track)
                .containsExactly("I", "I");
    }

    private Simulation start(String timetable) {
        Railway railway = line(timetable);
        field = Field.create(railway, MIDNIGHT, FieldOptions.UNTROUBLED);
        Simulation simulation = new Simulation(railway, field, this::heard);
        simulation.load(DayPlanner.plan(railway, DAY));
        return simulation;
    }

    private void heard(AreaId area, Instant now, Input input, List<Output> outputs) {
        for (Output output : outputs) {
            if (output instanceof Output.Show show && show.view() instanceof CommandRecord command) {
                commands.add(command);
            } else if (output instanceof Output.Show show && show.view() instanceof RoutingView view) {
                waits.put(view.station(), view);
            }
        }
    }

    private Instant departure(String number, StationId station) {
        return field.truth().stream()
                .filter(call -> call.number().equals(number) && call.station().equals(station))
                .flatMap(call -> call.departure().stream())
                .findFirst()
                .orElseThrow();
    }

    private static Instant minute(int minute) {
        return MIDNIGHT.plusSeconds(60L * minute);
    }
}
