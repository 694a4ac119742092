package dc1520.server.alarm;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.end;
import static dc1520.server.area.Console.point;
import static dc1520.server.area.Console.section;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.wire.Instruction;
import dc1520.server.area.Console;
import dc1520.server.command.Commands;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.indication.LinkState;
import dc1520.server.indication.Silence;
import dc1520.server.poll.AskForState;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Alarms and commands at station b, whose line section toward c each test describes. */
class OpenLineTest {
    private static final String SIGNALS =
            "from: b, to: c, blocks: [10, 11, 12, 13], circuits: [{to: 9.5, name: A}, {from: 10, to: 10.5, name: B1},"
                    + " {from: 10.5, to: 11, name: B2}, {from: 11, to: 12, name: C, detection: axle-counters}]";

    private Console console = new Console();

    private void start(String stationC, String section) {
        console = Console.live(LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: Test
                timeZone: UTC
                stations:
                  - {id: a, km: 0, template: terminus}
                  - {id: b, km: 8, template: passing-loop}
                  - {id: c, %s, template: terminus}
                sections: [{from: a, to: b}, {%s}]
                """.formatted(stationC, section))));
        console.indicate(end("Ч", LineDirection.DEPARTURE));
    }

    private List<String> alarms() {
        return console.after(40).views(Alarm.class).stream()
                .map(alarm -> alarm.kind() + " " + alarm.object().orElseThrow().name())
                .toList();
    }

    private Optional<String> obstacle(CommandType type, StationId station, String name) {
        return console.core()
                .capability(Commands.class)
                .obstacle(new Order(type, type.objectKind().at(station, name)), DISPATCHER)
                .map(Phrase::code);
    }

    private Optional<String> againstDeparture() {
        return obstacle(CommandType.SET_ROUTE, B, "НI-Ч");
    }

    @Test
    void anUnequippedStationIsNeverMissedAndRefusesCommandsAndPolls() {
        StationId c = new StationId("c");
        start("km: 30, equipped: false", "from: b, to: c");
        console.give(new Silence(c)).restored();

        assertThat(alarms()).isEmpty();
        assertThat(console.picture().linkState(c)).isEqualTo(LinkState.UNEQUIPPED);
        assertThat(obstacle(CommandType.SIGNAL_STOP, c, "Н")).contains("veto.unequipped");
        console.give(new AskForState(c, DISPATCHER));
        assertThat(console.sent(Instruction.Poll.class)).isEmpty();
        assertThat(console.outputs(Output.Refusal.class))
                .singleElement()
                .asString()
                .contains("veto.unequipped");
    }

    @Test
    void trainsComeAndGoOverAnUnequippedSectionWithoutVetoOrAlarm() {
        start("km: 30", "from: b, to: c, equipped: false");
        console.indicate(Indication.unknown(new SectionId(B, "Ч1П")));
        assertThat(againstDeparture()).isEmpty();

        console.showRoute("Ч-IП").indicate(section("ЧП", Occupancy.OCCUPIED, Flag.TRAIN_ROUTE));
        console.indicate(signal("Ч", Aspect.RED));
        assertThat(alarms()).isEmpty();
    }

    @Test
    void aTrainWhoseDirectionChangesItsLabelAtTheLineEndRaisesNoAlarm() {
        start("km: 30", "from: c, to: b, fromSide: left, toSide: right, km: [0, 22], blocks: [18, 20]");
        console.give(new Silence(B)).skip(3000).reportAtRest(B);
        console.indicate(Indication.unknown(new SectionId(B, "Ч2П")));
        console.indicate(section("Ч2П", Occupancy.OCCUPIED), signal("1Ч", Aspect.YELLOW))
                .after(30);
        console.indicate(section("Ч1П", Occupancy.OCCUPIED), signal("1Ч", Aspect.RED))
                .after(30);
        console.showRoute("Ч-IП")
                .indicate(section("ЧП", Occupancy.OCCUPIED, Flag.TRAIN_ROUTE), signal("Ч", Aspect.RED));

        assertThat(alarms()).doesNotContain("OCCUPANCY_FROM_NOWHERE ЧП", "OCCUPANCY_FROM_NOWHERE Ч1П");
    }

    @Test
    void anyCircuitOfTheFirstBlockBarsADeparture() {
        start("km: 30", SIGNALS);
        assertThat(againstDeparture()).isEmpty();
        console.indicate(section("Ч2П", Occupancy.OCCUPIED));
        assertThat(againstDeparture()).contains("veto.occupied");
    }

    @ParameterizedTest
    @CsvSource({
        "3, YELLOW, B2, true",
        "3, GREEN, C, false",
        "4, YELLOW, C, false",
        "4, YELLOW_GREEN, C, true",
        "4, YELLOW_GREEN, Ч6П, false",
        "4, GREEN, Ч6П, true"
    })
    void anAspectIsHeldToTheBlocksThatItPromises(int aspects, Aspect shown, String occupied, boolean alarm) {
        start("km: 30", SIGNALS + ", aspects: " + aspects);
        console.indicate(signal("7Ч", shown), section(occupied, Occupancy.OCCUPIED));
        assertThat(alarms().contains("PROCEED_WITHOUT_ROUTE 7Ч")).isEqualTo(alarm);
    }

    @Test
    void onlyAnOccupiedCountedSectionIsReset() {
        start("km: 30", SIGNALS);
        assertThat(obstacle(CommandType.COUNTER_RESET, B, "B1")).contains("veto.does-not-fit");
        assertThat(obstacle(CommandType.COUNTER_RESET, B, "C")).contains("veto.counted-clear");
        console.indicate(section("C", Occupancy.OCCUPIED));
        assertThat(obstacle(CommandType.COUNTER_RESET, B, "C")).isEmpty();
        console.indicate(section("C", Occupancy.OCCUPIED, Flag.AWAITING_SWEEP));
        assertThat(obstacle(CommandType.COUNTER_RESET, B, "C")).contains("veto.already-so");
    }

    @Test
    void aSidingThatIsNotLockedAtPlusBarsADeparture() {
        start("km: 30", SIGNALS + ", sidings: [{km: 12.5, name: К}]");
        assertThat(obstacle(CommandType.POINT_MINUS, B, "К")).contains("veto.does-not-fit");

        console.indicate(point("К", Detection.NONE));
        assertThat(againstDeparture()).contains("veto.siding-point");
        console.indicate(
                new Indication.OfZone(new ControlZoneId(B, "К"), ZoneControl.LOCAL, Set.of()),
                point("К", Detection.MINUS));
        assertThat(againstDeparture()).contains("veto.siding-unlocked");
        assertThat(obstacle(CommandType.LOCAL_CONTROL_WITHDRAW, B, "К")).contains("veto.siding-point");
    }
}
