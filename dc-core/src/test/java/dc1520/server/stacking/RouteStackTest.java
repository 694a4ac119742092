package dc1520.server.stacking;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.DUTY;
import static dc1520.server.area.Console.SENIOR;
import static dc1520.server.area.Console.mode;
import static dc1520.server.area.Console.section;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.RouteId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.wire.Instruction;
import dc1520.server.area.Console;
import dc1520.server.command.CommandState;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.shift.ShiftInput;
import dc1520.server.stacking.StackedRoute.Standing;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RouteStackTest {
    private static final Indication TAKEN = section("2П", Occupancy.OCCUPIED);
    private static final Indication FREE = section("2П", Occupancy.CLEAR);

    private final Console console = Console.live().indicate(TAKEN);

    @Test
    void aRouteWaitsOverARestartAndIsSetOnceWhenItCanBe() {
        stack("Н-2П").after(5).restored().give(new Input.TakeOver(2)).after(5);
        assertThat(entry().cause()).contains(Phrase.of("veto.no-link"));
        assertThat(sent()).isEmpty();
        console.reportAtRest(B).after(2).showRoute("Н-2П").after(30);
        assertThat(sent()).containsExactly("Н-2П");
        assertThat(console.views(StackedRoute.class)).isEmpty();
    }

    @Test
    void aHostileRouteIsRefusedByNameUntilTheOtherIsRemoved() {
        stack("Н-2П");
        stack("Ч-2П");
        assertThat(refusals()).containsExactly(Phrase.of("stack.hostile", "route", "Н-2П", "station", "b"));
        console.give(new StackInput.Remove(new RouteId(B, "Н-2П"), SENIOR));
        stack("Ч-2П").indicate(FREE).after(2);
        assertThat(sent()).containsExactly("Ч-2П");
    }

    @Test
    void anUnknownSectionIsNotAClearOne() {
        stack("Н-2П").indicate(section("2П", Occupancy.UNKNOWN)).after(5);
        assertThat(entry().cause()).contains(Phrase.of("veto.unknown", "object", "2П"));
        assertThat(sent()).isEmpty();
    }

    @Test
    void aChangeOfControlDropsItForGoodWithANote() {
        stack("Н-2П")
                .indicate(mode(ControlMode.RESERVE))
                .indicate(mode(ControlMode.DISPATCHER), FREE)
                .after(5);
        assertThat(entry().standing()).isEqualTo(Standing.DROPPED);
        assertThat(console.outputs(Output.Noted.class))
                .anyMatch(noted -> noted.note().text().code().equals("stack.dropped")
                        && noted.note().cause().equals(Optional.of(Phrase.of("abort.mode-changed"))));
        assertThat(sent()).isEmpty();
    }

    @Test
    void aCommandWithAnUnknownOutcomeIsNeverGivenAgain() {
        stack("Н-2П").indicate(FREE).after(120);
        assertThat(entry().cause()).contains(Phrase.of("unknown.no-receipt"));
        assertThat(sent()).containsExactly("Н-2П");
    }

    @Test
    void itNeverClearsASignalThatWentToStopOverALockedRoute() {
        console.indicate(FREE).showRoute("Н-2П");
        stack("Н-2П").indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE)).after(10);
        assertThat(entry().standing()).isEqualTo(Standing.WAITING);
        assertThat(sent()).isEmpty();
    }

    @Test
    void puttingItsSignalToStopDropsIt() {
        stack("Н-2П").ask(SENIOR, CommandType.SIGNAL_STOP, "Н");
        console.indicate(FREE).after(5);
        assertThat(entry().cause()).contains(Phrase.of("stack.countermanded", "person", "senior"));
        assertThat(sent()).containsExactly("Н");
    }

    @Test
    void onlyThePartyInControlMayStackOrRemove() {
        console.give(new StackInput.Add(new RouteId(B, "Н-2П"), DUTY));
        stack("Н-2П").give(new StackInput.Remove(new RouteId(B, "Н-2П"), DUTY));
        assertThat(refusals()).containsExactly(Phrase.of("veto.dispatcher-control"), Phrase.of("veto.role"));
        assertThat(entry().author()).isEqualTo(DISPATCHER);
    }

    @Test
    void itOutlastsItsAuthorsShift() {
        stack("Н-2П").give(new ShiftInput(ShiftInput.Step.TAKE, Optional.empty(), "", SENIOR));
        assertThat(console.command(console.ask(DISPATCHER, CommandType.POINT_MINUS, "2"))
                        .state())
                .isEqualTo(CommandState.REFUSED);
        console.indicate(FREE).after(2);
        assertThat(sent()).containsExactly("Н-2П");
    }

    private Console stack(String route) {
        return console.give(new StackInput.Add(new RouteId(B, route), DISPATCHER));
    }

    private StackedRoute entry() {
        return console.views(StackedRoute.class).get(0);
    }

    private List<String> sent() {
        return console.sent(Instruction.Command.class).stream()
                .map(command -> command.order().object().name())
                .toList();
    }

    private List<Phrase> refusals() {
        return console.outputs(Output.Refusal.class).stream()
                .map(Output.Refusal::reason)
                .toList();
    }
}
