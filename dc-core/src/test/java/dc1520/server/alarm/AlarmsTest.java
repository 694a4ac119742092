package dc1520.server.alarm;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.point;
import static dc1520.server.area.Console.section;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.indication.Received;
import dc1520.server.indication.Silence;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AlarmsTest extends OnConsole {
    private static final Indication LAMP_OUT = signal("Н", Aspect.RED, Flag.LAMP_FAILED);
    private static final Indication LAMP_SOUND = signal("Н", Aspect.RED);

    @Test
    void anAlarmStaysUntilItIsBothOverAndAcknowledged() {
        console.indicate(LAMP_OUT).after(3);
        assertThat(standing()).containsExactly("LAMP_FAILED Н");
        assertThat(only().matters()).hasSize(1);

        console.indicate(LAMP_SOUND).after(11);
        assertThat(only().cleared()).isPresent();

        acknowledge(DISPATCHER);
        assertThat(console.views(Alarm.class)).isEmpty();
        assertThat(journal()).containsExactly("alarm.raised", "alarm.cleared", "alarm.acknowledged by dispatcher");
    }

    @Test
    void onlyADispatcherAcknowledges() {
        console.indicate(LAMP_OUT).after(3);
        acknowledge(Console.DUTY);

        assertThat(only().acknowledgedBy()).isEmpty();
        assertThat(refusals()).containsExactly("veto.role");
    }

    @Test
    void aChatteringContactIsOneAlarmAndFiveLinesOfTheJournal() {
        for (int i = 0; i < 20; i++) {
            console.indicate(LAMP_OUT).after(15).indicate(LAMP_SOUND).after(15);
        }
        assertThat(standing()).containsExactly("LAMP_FAILED Н");
        assertThat(journal())
                .containsExactly("alarm.raised", "alarm.cleared", "alarm.raised", "alarm.cleared", "alarm.chattering");

        console.after(600);
        assertThat(standing()).isEmpty();
    }

    @Test
    void aShelvedAlarmIsSilentUntilItsTimeIsUpEvenOverARestart() {
        console.indicate(LAMP_OUT).after(3);
        console.give(new AlarmInput.Shelve(only().id(), Duration.ofMinutes(2), "Lamp on its way", DISPATCHER));
        console.indicate(LAMP_SOUND).after(20).indicate(LAMP_OUT).after(20).restored();
        assertThat(only().acknowledgedBy()).isPresent();
        assertThat(only().shelf().orElseThrow().reason()).isEqualTo("Lamp on its way");

        console.after(81);
        assertThat(only().shelf()).isEmpty();
        assertThat(only().acknowledgedBy()).isEmpty();
    }

    @Test
    void shelvingNeedsAReasonAndAShortTimeForACriticalAlarm() {
        console.indicate(point("1", Detection.NONE, Flag.TRAILED)).after(20);
        console.give(new AlarmInput.Shelve(only().id(), Duration.ofMinutes(5), " ", DISPATCHER));
        console.give(new AlarmInput.Shelve(only().id(), Duration.ofMinutes(61), "Clamped", DISPATCHER));
        console.give(new AlarmInput.Shelve(only().id(), Duration.ofMinutes(-1), "Clamped", DISPATCHER));
        console.give(new AlarmInput.Unshelve(UUID.randomUUID(), DISPATCHER));

        assertThat(refusals()).containsExactly("alarm.no-reason", "alarm.shelf-time", "alarm.shelf-time", "alarm.gone");
        assertThat(only().shelf()).isEmpty();
    }

    @Test
    void aLostStationIsOneAlarmAndItsOthersWait() {
        console.indicate(LAMP_OUT).after(3);
        console.indicate(point("1", Detection.NONE), section("2П", Occupancy.OCCUPIED));
        console.give(new Silence(B)).after(120);
        assertThat(standing()).containsExactly("LAMP_FAILED Н", "LINK_LOST b");

        found(LAMP_OUT);
        console.after(20);
        assertThat(standing()).containsExactly("LAMP_FAILED Н");
        assertThat(journal()).containsExactly("alarm.raised", "alarm.raised", "alarm.cleared");
    }

    @Test
    void aBacklogRaisesOnlyWhatStillStandsAtItsEnd() {
        console.give(new Received(console.next(B, changes(point("1", Detection.NONE, Flag.TRAILED), LAMP_OUT)), true));
        console.after(20).give(new Received(console.next(B, changes(point("1", Detection.MINUS))), true));
        console.report(B, new Report.Heartbeat()).after(20);

        assertThat(only().kind()).isEqualTo(AlarmKind.LAMP_FAILED);
    }

    @Test
    void aTakeOverKeepsAlarmsAndGivesTheLinksTimeToComeBack() {
        console.indicate(LAMP_OUT).after(3);
        Alarm before = only();
        console.restored().give(new Input.TakeOver(2)).after(20);
        assertThat(only()).isEqualTo(before);

        console.reportAtRest(new StationId("a")).reportAtRest(B).after(15);
        assertThat(standing()).containsExactly("LINK_LOST c");
    }

    @Test
    void anotherVersionOfTheDataIsNotALostLink() {
        console.give(
                new Received(new Report(B, "other", new UUID(2, 2), 1, console.now(), new Report.Heartbeat()), false));
        console.after(60);

        assertThat(standing()).containsExactly("DATA_MISMATCH b");
    }

    @Test
    void contradictoryBitsLeaveTheObjectsOtherAlarmStanding() {
        console.indicate(LAMP_OUT)
                .after(3)
                .indicate(signal("Н", Aspect.UNKNOWN))
                .after(30);

        assertThat(standing()).containsExactly("LAMP_FAILED Н", "CONTRADICTORY_BITS Н");
    }

    @Test
    void aPointWithoutDetectionGetsTimeToMove() {
        console.indicate(station(ControlMode.AUTONOMOUS));
        console.indicate(point("1", Detection.NONE, Flag.MOVING)).after(12);
        assertThat(standing()).isEmpty();

        console.after(3);
        assertThat(standing()).containsExactly("DETECTION_LOST 1");
    }

    @Test
    void aJournalThatWentBackSaysWhetherAllWasRestored() {
        console.give(new AlarmInput.JournalWentBack(true));
        assertThat(console.views(Alarm.class))
                .extracting(alarm -> alarm.text().code())
                .containsExactly("alarm");

        console.give(new AlarmInput.JournalWentBack(false)).restored().after(60);
        assertThat(console.views(Alarm.class))
                .extracting(alarm -> alarm.text().code())
                .containsExactly("alarm.journal-incomplete");
    }

    @Test
    void aFailedCommandAndAnUnreadableRecordEndWhenAcknowledged() {
        UUID command = console.ask(DISPATCHER, CommandType.SET_ROUTE, "Н-IП");
        console.receipt(command, Stage.EXECUTIVE, Report.Outcome.PULSED).after(60);
        console.give(new AlarmInput.RecordSetAside("reports", 7)).give(new AlarmInput.RecordSetAside("reports", 9));
        assertThat(standing()).containsExactly("COMMAND_FAILED Н", "RECORD_SET_ASIDE");

        acknowledge(DISPATCHER);
        assertThat(console.views(Alarm.class)).isEmpty();
    }

    @Test
    void aValueMustComeWellInsideItsLimitToClear() {
        volts(17.5).after(11);
        assertThat(only().text().values()).containsEntry("value", "17.5").containsEntry("limit", "18");

        volts(18.2).after(60);
        assertThat(standing()).containsExactly("RELAY_VOLTAGE 2П");

        volts(20).after(11);
        assertThat(standing()).isEmpty();
    }

    @Test
    void theVoltageUnderATrainIsNoMeasurement() {
        found(section("2П", Occupancy.OCCUPIED));
        volts(0.3).after(60);
        volts(23).restored().indicate(section("2П", Occupancy.CLEAR)).after(60);

        assertThat(standing()).isEmpty();
        assertThat(console.views(Reading.class)).extracting(Reading::value).containsExactly(23.0);
    }

    private Console volts(double value) {
        Measurement relay = new Measurement(new SectionId(B, "2П"), Measurement.Quantity.RELAY_VOLTAGE, value);
        return console.report(B, new Report.Changes(List.of(), List.of(relay)));
    }

    private static Report.Changes changes(Indication... states) {
        return new Report.Changes(List.of(states), List.of());
    }

    private void acknowledge(Person person) {
        console.give(new AlarmInput.Acknowledge(
                console.views(Alarm.class).stream().map(Alarm::id).toList(), person));
    }

    private List<String> refusals() {
        return console.outputs(Output.Refusal.class).stream()
                .map(refusal -> refusal.reason().code())
                .toList();
    }
}
