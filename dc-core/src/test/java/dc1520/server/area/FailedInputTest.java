package dc1520.server.area;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What becomes of an input's outputs when a capability throws after some of them were made. */
class FailedInputTest {
    private static final UUID ID = new UUID(0, 1);

    private final Console console = Console.live();

    @Test
    void aCommandIsNotSentAndEndsAsRefused() {
        List<Output> outputs = failOn(CommandType.POINT_MINUS, "1");

        assertThat(stages(outputs)).isEmpty();
        assertThat(console.command(ID).state()).isEqualTo(CommandState.REFUSED);
        assertThat(console.command(ID).cause()).contains(Phrase.of("veto.input-failed"));
        assertThat(outputs.stream().filter(Output.Show.class::isInstance))
                .last()
                .isEqualTo(new Output.Show(console.command(ID)));
        assertThat(next(new Input.Tick(1))).isEmpty();
    }

    @Test
    void aResponsibleCommandIsNotPreparedAndFreesItsStation() {
        assertThat(stages(failOn(CommandType.POINT_LOCK, "1"))).containsExactly(Stage.ABORT);
        assertThat(console.core().capability(Commands.class).underWay()).isEmpty();
    }

    @Test
    void aStopGoesOutAllTheSame() {
        assertThat(stages(failOn(CommandType.SIGNAL_STOP, "Н"))).containsExactly(Stage.EXECUTIVE);
        assertThat(console.command(ID).state()).isEqualTo(CommandState.SENT);
        assertThat(next(new Input.Tick(1))).isEmpty();
    }

    @Test
    void aJournalOfTheFirstRulesShowsTheOutputsWithTheNextInputAsItsScreensDid() {
        under(RuleChange.FIRST_VERSION);

        assertThat(failOn(CommandType.POINT_MINUS, "1")).isEmpty();
        assertThat(next(new Input.Tick(1))).contains(new Output.Show(console.command(ID)));
        assertThat(console.command(ID).state()).isEqualTo(CommandState.SENT);
    }

    @Test
    void aCommandLeftByTheLastInputOfSuchAJournalIsNotSentAfterTheRecovery() {
        under(RuleChange.FIRST_VERSION);
        failOn(CommandType.POINT_MINUS, "1");

        assertThat(stages(next(new Input.TakeOver(2)))).isEmpty();
    }

    private void under(int rules) {
        console.give(new Input.TakeOver(1, rules));
        Console.LOOP.line().stations().forEach(station -> console.reportAtRest(station.id()));
    }

    /** A listener throws whenever it hears of the command, of its end too. */
    private List<Output> failOn(CommandType type, String object) {
        RuntimeException defect = new IllegalStateException("a defect");
        console.core().capability(Commands.class).listen((CommandRecord command) -> {
            if (command.state() != CommandState.OUTCOME_UNKNOWN) {
                throw defect;
            }
        });
        Order order = new Order(type, type.objectKind().at(B, object));
        assertThatThrownBy(() -> next(new CommandInput.Request(ID, order, DISPATCHER, Optional.of("why"))))
                .isSameAs(defect);
        return console.core().outputsOfFailedInput();
    }

    private List<Output> next(Input input) {
        return console.core().accept(console.now(), input);
    }

    private static List<Stage> stages(List<Output> outputs) {
        return outputs.stream()
                .flatMap(output ->
                        output instanceof Output.Send send && send.instruction() instanceof Instruction.Command command
                                ? Stream.of(command.stage())
                                : Stream.empty())
                .toList();
    }
}
