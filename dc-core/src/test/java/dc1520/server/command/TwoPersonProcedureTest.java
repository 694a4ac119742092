package dc1520.server.command;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.SENIOR;
import static dc1520.server.area.Console.mode;
import static dc1520.server.area.Console.section;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Silence;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TwoPersonProcedureTest {
    private final Console console = Console.live().showRoute("Н-2П");
    private final UUID id = console.ask(DISPATCHER, CommandType.ARTIFICIAL_RELEASE, "1СП");

    @Test
    void theExecutiveStageGoesOnlyAfterTheFieldAndASecondPerson() {
        acknowledge().after(59);
        confirm(SENIOR);
        assertThat(console.sent(Instruction.Command.class))
                .extracting(Instruction.Command::stage, Instruction.Command::author)
                .containsExactly(tuple(Stage.PRELIMINARY, "dispatcher"), tuple(Stage.EXECUTIVE, "senior"));

        console.indicate(section("1СП", Occupancy.CLEAR, Flag.TRAIN_ROUTE, Flag.RELEASING));
        assertThat(console.command(id).state()).isEqualTo(CommandState.EXECUTED);
        assertThat(console.command(id).confirmedBy()).contains("senior");
    }

    @Test
    void theAuthorCannotConfirm() {
        acknowledge();
        confirm(DISPATCHER);
        assertThat(console.outputs(Output.Refusal.class)).containsExactly(new Output.Refusal(Phrase.of("confirm.own")));
        assertThat(console.command(id).state()).isEqualTo(CommandState.AWAITING_CONFIRMATION);
    }

    @Test
    void aStationTakesOneAtATime() {
        UUID second = console.ask(SENIOR, CommandType.ARTIFICIAL_RELEASE, "НП");
        assertThat(console.command(second).cause()).contains(Phrase.of("veto.responsible-under-way"));
    }

    @Test
    void anEarlyConfirmationAborts() {
        confirm(SENIOR);
        assertAborted("abort.early");
    }

    @Test
    void confirmingAnotherObjectAborts() {
        Order other = new Order(CommandType.ARTIFICIAL_RELEASE, new SectionId(B, "НП"));
        acknowledge().give(new CommandInput.Confirm(id, SENIOR, Optional.of(other)));
        assertAborted("abort.mismatch");
    }

    @Test
    void theFieldPreparingAnotherObjectAborts() {
        console.indicate(section("НП", Occupancy.CLEAR, Flag.TRAIN_ROUTE, Flag.PREPARED));
        assertAborted("abort.mismatch");
    }

    @Test
    void aTimeOutAborts() {
        acknowledge().after(61);
        assertAborted("abort.timeout");
    }

    @Test
    void aModeChangeAborts() {
        acknowledge().indicate(mode(ControlMode.AUTONOMOUS));
        assertAborted("abort.mode-changed");
    }

    @Test
    void aLostLinkAborts() {
        acknowledge().give(new Silence(B)).report(B, new Report.Heartbeat());
        assertAborted("abort.link-lost");
        assertStationWasTold();
    }

    @Test
    void aFailoverAborts() {
        acknowledge().restored().give(new Input.TakeOver(2)).report(B, new Report.Heartbeat());
        assertAborted("abort.failover");
        assertStationWasTold();
    }

    private Console acknowledge() {
        return console.indicate(section("1СП", Occupancy.CLEAR, Flag.TRAIN_ROUTE, Flag.PREPARED));
    }

    private void confirm(Person person) {
        console.give(new CommandInput.Confirm(id, person, Optional.empty()));
    }

    private void assertStationWasTold() {
        assertThat(console.sent(Instruction.Command.class)).last().matches(sent -> sent.stage() == Stage.ABORT);
    }

    private void assertAborted(String cause) {
        confirm(SENIOR);
        assertThat(console.command(id).cause()).contains(Phrase.of(cause));
        assertThat(console.sent(Instruction.Command.class)).noneMatch(sent -> sent.stage() == Stage.EXECUTIVE);
    }
}
