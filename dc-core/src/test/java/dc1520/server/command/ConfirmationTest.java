package dc1520.server.command;

import static dc1520.railway.order.CommandType.CANCEL_ROUTE;
import static dc1520.railway.order.CommandType.FLEETING_ON;
import static dc1520.railway.order.CommandType.SET_ROUTE;
import static dc1520.railway.order.CommandType.SIGNAL_STOP;
import static dc1520.railway.wire.Report.Outcome.PULSED;
import static dc1520.railway.wire.Report.Outcome.REFUSED;
import static dc1520.railway.wire.Report.Outcome.UNKNOWN;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.area.Console;
import dc1520.server.core.Phrase;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An indication confirms only a command that could have caused it. */
class ConfirmationTest {
    private final Console console = Console.live().showRoute("Н-2П");

    private UUID given(CommandType type, String object, Report.Outcome outcome) {
        UUID id = console.ask(DISPATCHER, type, object);
        console.receipt(id, Stage.EXECUTIVE, outcome);
        return id;
    }

    private void signalCloses() {
        console.indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE));
    }

    private CommandState state(UUID id) {
        return console.command(id).state();
    }

    @Test
    void aChangeBeforeThePulseConfirmsNothing() {
        UUID stop = console.ask(DISPATCHER, SIGNAL_STOP, "Н");
        signalCloses();
        assertThat(state(stop)).isEqualTo(CommandState.SENT);
        console.receipt(stop, Stage.EXECUTIVE, REFUSED);
        assertThat(state(stop)).isEqualTo(CommandState.REFUSED);
    }

    @Test
    void aRouteThatOpensBeforeItsPulseIsNotConfirmedEither() {
        given(SIGNAL_STOP, "Н", PULSED);
        signalCloses();
        UUID route = console.restored().ask(DISPATCHER, SET_ROUTE, "Н-2П");
        console.showRoute("Н-2П").after(10);
        assertThat(state(route)).isEqualTo(CommandState.OUTCOME_UNKNOWN);
    }

    @Test
    void underAServerEvenAStationsFirstCommandNeedsItsReceipt() {
        signalCloses();
        UUID route =
                console.give(new CommandInput.ReceiptsExpected()).restored().ask(DISPATCHER, SET_ROUTE, "Н-2П");
        console.showRoute("Н-2П");
        assertThat(state(route)).isEqualTo(CommandState.SENT);
    }

    @ParameterizedTest
    @EnumSource(names = {"PULSED", "UNKNOWN"})
    void oneChangeConfirmsOnlyTheLaterOfTwoStops(Report.Outcome ofFirst) {
        UUID first = given(SIGNAL_STOP, "Н", ofFirst);
        UUID second = given(SIGNAL_STOP, "Н", PULSED);
        signalCloses();
        assertThat(state(first)).isEqualTo(CommandState.OUTCOME_UNKNOWN);
        assertThat(console.command(first).cause()).contains(Commands.SUPERSEDED);
        assertThat(state(second)).isEqualTo(CommandState.EXECUTED);
        assertThat(console.views(Alarm.class)).map(Alarm::kind).doesNotContain(AlarmKind.COMMAND_FAILED);
    }

    @Test
    void aStopThatWasIgnoredIsNotConfirmedByALaterCancellation() {
        UUID stop = given(SIGNAL_STOP, "Н", PULSED);
        UUID cancel = given(CANCEL_ROUTE, "Н", PULSED);
        console.indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE, Flag.CANCELLING));
        assertThat(state(stop)).isEqualTo(CommandState.OUTCOME_UNKNOWN);
        assertThat(state(cancel)).isEqualTo(CommandState.EXECUTED);
    }

    @Test
    void aRefusedCommandOrOneForSomethingElseSupersedesNothing() {
        UUID stop = given(SIGNAL_STOP, "Н", PULSED);
        UUID refused = given(SIGNAL_STOP, "Н", REFUSED);
        UUID fleeting = given(FLEETING_ON, "Н", PULSED);
        assertThat(state(fleeting)).isEqualTo(CommandState.DELIVERED);
        signalCloses();
        assertThat(state(stop)).isEqualTo(CommandState.EXECUTED);
        assertThat(state(refused)).isEqualTo(CommandState.REFUSED);
    }

    @Test
    void anUnansweredWriteIsConfirmedInItsTimeAcrossARestoreAndNotAfterIt() {
        UUID inTime = given(SIGNAL_STOP, "Н", UNKNOWN);
        console.after(2).restored();
        signalCloses();
        assertThat(state(inTime)).isEqualTo(CommandState.EXECUTED);

        UUID tooLate = given(SET_ROUTE, "Н-2П", UNKNOWN);
        console.after(60).showRoute("Н-2П");
        assertThat(state(tooLate)).isEqualTo(CommandState.OUTCOME_UNKNOWN);
        assertThat(console.command(tooLate).cause()).contains(Phrase.of("unknown.write-unanswered"));
    }

    @Test
    void aPulseForWhatIsAlreadySoSaysThat() {
        signalCloses();
        UUID stop = given(SIGNAL_STOP, "Н", PULSED);
        assertThat(state(stop)).isEqualTo(CommandState.EXECUTED);
        assertThat(console.command(stop).cause()).contains(Phrase.of("executed.already-so"));
        assertThat(state(given(SIGNAL_STOP, "Н", UNKNOWN))).isEqualTo(CommandState.OUTCOME_UNKNOWN);
    }
}
