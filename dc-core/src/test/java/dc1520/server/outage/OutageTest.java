package dc1520.server.outage;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.RouteId;
import dc1520.railway.order.CommandType;
import dc1520.railway.wire.Instruction;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.area.Console;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.stacking.StackInput;
import dc1520.server.stacking.StackedRoute;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class OutageTest {
    private static final Input AWAY = new Outage.JournalState(false);
    private static final Input BACK = new Outage.JournalState(true);
    private static final Input STACK = new StackInput.Add(new RouteId(B, "Н-2П"), DISPATCHER);

    private final Console console = Console.live();

    @Test
    void onlyASignalCanBePutToStop() {
        console.give(AWAY).restored();
        UUID route = console.ask(DISPATCHER, CommandType.SET_ROUTE, "Н-2П");
        console.ask(DISPATCHER, CommandType.SIGNAL_STOP, "Н");
        console.give(STACK);
        assertThat(console.command(route).cause()).contains(Commands.NO_DATABASE);
        assertThat(console.outputs(Output.Refusal.class)).containsExactly(new Output.Refusal(Commands.NO_DATABASE));
        assertThat(sent()).containsExactly(CommandType.SIGNAL_STOP);
    }

    @Test
    void theScreenSaysSoUntilTheJournalIsBackOrAnotherServerTakesOver() {
        for (Input end : List.of(BACK, new Input.TakeOver(2))) {
            console.give(AWAY);
            assertThat(console.views(Outage.Notice.class)).containsExactly(new Outage.Notice(console.now()));
            assertThat(console.views(Alarm.class))
                    .filteredOn(alarm -> alarm.cleared().isEmpty())
                    .extracting(Alarm::kind)
                    .containsExactly(AlarmKind.DATABASE_LOST);
            console.give(end).after(11);
            assertThat(console.views(Outage.Notice.class)).isEmpty();
            assertThat(console.views(Alarm.class))
                    .noneMatch(alarm -> alarm.cleared().isEmpty());
        }
    }

    @Test
    void aStackedRouteWaitsOutTheOutageEvenIfItsCommandWasCaughtByIt() {
        console.give(STACK);
        UUID caught = console.sent(Instruction.Command.class).get(0).id();
        console.give(AWAY).give(new CommandInput.Withheld(caught)).after(5);
        assertThat(console.command(caught).state()).isEqualTo(CommandState.REFUSED);
        assertThat(console.views(StackedRoute.class).get(0).cause()).contains(Commands.NO_DATABASE);
        assertThat(sent()).hasSize(1);
        console.give(BACK).after(1);
        assertThat(sent()).containsExactly(CommandType.SET_ROUTE, CommandType.SET_ROUTE);
    }

    private List<CommandType> sent() {
        return console.sent(Instruction.Command.class).stream()
                .map(command -> command.order().type())
                .toList();
    }
}
