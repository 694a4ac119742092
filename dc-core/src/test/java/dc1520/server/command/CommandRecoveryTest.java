package dc1520.server.command;

import static dc1520.railway.wire.Report.Outcome.PULSED;
import static dc1520.railway.wire.Report.Outcome.REFUSED;
import static dc1520.railway.wire.Report.Outcome.UNKNOWN;
import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Received;
import dc1520.server.indication.Silence;
import dc1520.server.responsible.Use;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The former controller sent a stop that its journal never got, and this one reads the backlog. */
class CommandRecoveryTest {
    private static final Order STOP = new Order(CommandType.SIGNAL_STOP, new SignalId(B, "Н"));

    private final Console console = Console.live().showRoute("Н-2П");
    private final UUID id = UUID.randomUUID();

    @BeforeEach
    void takeOver() {
        console.give(new Input.TakeOver(2));
    }

    private void backlog(Report.Body body) {
        console.give(new Received(console.next(B, body), true));
    }

    private void receipt(UUID command, Report.Outcome outcome, String reason) {
        backlog(new Report.Receipt(
                command, Stage.EXECUTIVE, outcome, reason, Optional.of(new Report.Given(STOP, "ivanova"))));
    }

    private void receiptOfTheFirstRelease() {
        backlog(new Report.Receipt(id, Stage.EXECUTIVE, PULSED, ""));
    }

    private void instructionIsFound() {
        console.give(new CommandInput.Found(id, STOP, Stage.EXECUTIVE, "ivanova"));
    }

    private void signalCloses() {
        backlog(new Report.Changes(List.of(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE)), List.of()));
    }

    private List<Note> journal() {
        return console.outputs(Output.Noted.class).stream()
                .map(Output.Noted::note)
                .filter(note -> note.kind() == Note.Kind.COMMAND)
                .toList();
    }

    @Test
    void theReceiptAndTheIndicationCompleteTheRecordAndNothingIsSent() {
        receipt(id, PULSED, "");
        console.restored();
        signalCloses();
        instructionIsFound();

        CommandRecord command = console.command(id);
        assertThat(command.recovered()).isTrue();
        assertThat(command.order()).isEqualTo(STOP);
        assertThat(command.state()).isEqualTo(CommandState.EXECUTED);
        assertThat(journal()).hasSize(2).allSatisfy(note -> {
            assertThat(note.text().code()).isEqualTo("command.recovered");
            assertThat(note.author()).contains("ivanova");
        });
        assertThat(console.sent(Instruction.Command.class)).isEmpty();
    }

    @Test
    void routingHearsOnceThatAPersonClosedTheSignal() {
        List<CommandState> heard = new ArrayList<>();
        console.core().capability(Commands.class).listen(command -> heard.add(command.state()));
        instructionIsFound();
        receipt(id, PULSED, "");
        assertThat(heard).containsOnlyOnce(CommandState.SENT);
    }

    @Test
    void aReleasedGatewaysReceiptCompletesAnInstructionThatWasFoundBeforeIt() {
        instructionIsFound();
        assertThat(console.command(id).cause()).contains(Phrase.of("unknown.no-receipt"));
        receiptOfTheFirstRelease();
        signalCloses();
        assertThat(console.command(id).state()).isEqualTo(CommandState.EXECUTED);
    }

    @Test
    void aReleasedGatewaysReceiptIsNotedAndWaitsForItsInstruction() {
        receiptOfTheFirstRelease();
        assertThat(journal())
                .singleElement()
                .satisfies(note -> assertThat(note.text().values()).containsEntry("id", id.toString()));

        console.restored();
        instructionIsFound();

        assertThat(console.command(id).author().login()).isEqualTo("ivanova");
        assertThat(console.command(id).cause()).contains(Phrase.of("recovered.pulsed"));
    }

    @Test
    void aChangeLongAfterThePulseConfirmsNothing() {
        receipt(id, PULSED, "");
        console.after(60);
        signalCloses();
        assertThat(console.command(id).state()).isEqualTo(CommandState.OUTCOME_UNKNOWN);
    }

    @Test
    void ofTwoLostStopsOnlyTheLaterIsConfirmed() {
        UUID later = UUID.randomUUID();
        receipt(id, UNKNOWN, "no-answer");
        receipt(later, PULSED, "");
        signalCloses();
        assertThat(console.command(id).cause()).contains(Commands.SUPERSEDED);
        assertThat(console.command(later).state()).isEqualTo(CommandState.EXECUTED);
    }

    @Test
    void aRefusalIsRecoveredButAForgeryOrARepeatIsNot() {
        receipt(id, REFUSED, "field-lost");
        instructionIsFound();
        receipt(UUID.randomUUID(), PULSED, "duplicate");
        backlog(new Report.Receipt(UUID.randomUUID(), Stage.EXECUTIVE, REFUSED, "bad-signature"));
        assertThat(console.command(id).state()).isEqualTo(CommandState.REFUSED);
        assertThat(console.views(CommandRecord.class)).hasSize(1);
    }

    @Test
    void oldCommandsThatAGatewayWithoutItsLedgerAnswersAgainAreNotTakenForLost() {
        receipt(UUID.randomUUID(), REFUSED, "expired");
        receipt(UUID.randomUUID(), UNKNOWN, "expired");
        assertThat(journal()).isEmpty();
        assertThat(console.views(CommandRecord.class)).isEmpty();
    }

    @Test
    void aRecoveredCommandIsNotedAtTheTimeOfItsPulse() {
        Report pulse = console.next(
                B, new Report.Receipt(id, Stage.EXECUTIVE, PULSED, "", Optional.of(new Report.Given(STOP, "ivanova"))));
        console.skip(300).give(new Received(pulse, true));
        assertThat(journal()).extracting(Note::at).containsExactly(pulse.at());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStopWhoseOutcomeTheJournalLostIsExecutedAgainByTheBacklog(boolean receiptWasJournalled) {
        UUID stop = console.reportAtRest(B).showRoute("Н-2П").ask(DISPATCHER, CommandType.SIGNAL_STOP, "Н");
        if (receiptWasJournalled) {
            console.receipt(stop, Stage.EXECUTIVE, PULSED);
        }
        console.give(new Input.TakeOver(3)).restored();
        assertThat(console.command(stop).state()).isEqualTo(CommandState.OUTCOME_UNKNOWN);

        if (!receiptWasJournalled) {
            receipt(stop, PULSED, "");
        }
        signalCloses();

        assertThat(console.command(stop))
                .extracting(CommandRecord::state, CommandRecord::recovered, CommandRecord::author)
                .containsExactly(CommandState.EXECUTED, false, DISPATCHER);
    }

    @Test
    void aLateReceiptForACommandThatTheJournalHasRecoversNothing() {
        UUID known = console.reportAtRest(B).ask(DISPATCHER, CommandType.SIGNAL_STOP, "Н");
        console.give(new Silence(B)).after(200).restored();
        receipt(known, PULSED, "");
        assertThat(console.views(CommandRecord.class)).isEmpty();
    }

    @Test
    void aResponsibleCommandWhoseConfirmationWasLostIsNotLeftAsAborted() {
        UUID callOn = console.reportAtRest(B)
                .showRoute("Н-2П")
                .indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE))
                .ask(DISPATCHER, CommandType.CALL_ON, "Н");
        console.give(new Input.TakeOver(3));
        assertThat(console.command(callOn).cause()).contains(Phrase.of("abort.failover"));

        Report.Given second = new Report.Given(console.command(callOn).order(), "senior");
        backlog(new Report.Receipt(callOn, Stage.EXECUTIVE, PULSED, "", Optional.of(second)));

        assertThat(console.outputs(Output.Show.class).stream()
                        .map(Output.Show::view)
                        .filter(Use.class::isInstance)
                        .map(Use.class::cast))
                .last()
                .satisfies(use -> {
                    assertThat(use.counted()).isTrue();
                    assertThat(use.requestedBy()).isEqualTo("dispatcher");
                    assertThat(use.confirmedBy()).contains("senior");
                });
    }
}
