package dc1520.server.shift;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.DUTY;
import static dc1520.server.area.Console.SENIOR;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.area.Console;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.control.Change;
import dc1520.server.control.ControlInput;
import dc1520.server.control.Proposal;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.SwitchRouting;
import dc1520.server.shift.ShiftInput.Step;
import dc1520.server.shift.internal.HolderUnfit;
import dc1520.server.shift.internal.PreviousShift;
import dc1520.server.stacking.StackInput;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShiftsTest {
    private static final Person RELIEF = new Person("relief", Role.DISPATCHER);
    private static final Order MOVE = new Order(CommandType.POINT_MINUS, new PointId(B, "1"));

    private final Console console = Console.live();

    @Test
    void whileAShiftIsHeldOtherDispatchersMayOnlyPutSignalsToStop() {
        assertThat(obstacle(RELIEF, MOVE)).isEmpty();
        step(DISPATCHER, Step.TAKE, "").restored();
        assertThat(Stream.of(RELIEF, SENIOR)
                        .map(person -> obstacle(person, MOVE).orElseThrow()))
                .containsOnly(Phrase.of("veto.shift-held", "holder", "dispatcher"));
        assertThat(obstacle(RELIEF, new Order(CommandType.SIGNAL_STOP, new SignalId(B, "Н"))))
                .isEmpty();
        assertThat(obstacle(DISPATCHER, MOVE)).isEmpty();
        assertThat(obstacle(Person.AUTOMATIC, MOVE)).isEmpty();
        assertThat(obstacle(new Person("@stack/relief", Role.DISPATCHER), MOVE)).isEmpty();

        console.give(new ControlInput.Ask(
                UUID.randomUUID(), new Proposal(Change.AUTONOMOUS_CONTROL, B, Optional.empty(), ""), RELIEF));
        console.give(new OrderInput.Give(UUID.randomUUID(), List.of(B), "Words", RELIEF));
        console.give(new SwitchRouting(B, RoutingMode.AUTOMATIC, RELIEF));
        console.give(new StackInput.Add(new RouteId(B, "Н-IП"), RELIEF));
        step(RELIEF, Step.LEAVE, "");
        assertThat(refusals()).hasSize(5).containsOnly("veto.shift-held");
        assertThat(notes("routing.switched")).isEmpty();
        step(DISPATCHER, Step.LEAVE, "");
        assertThat(obstacle(RELIEF, MOVE)).isEmpty();
    }

    @Test
    void anotherDispatcherStillConfirmsAResponsibleCommand() {
        step(DISPATCHER, Step.TAKE, "");
        UUID id = console.ask(DISPATCHER, CommandType.CALL_ON, "Н");
        console.indicate(Console.signal("Н", Aspect.RED, Flag.PREPARED))
                .give(new CommandInput.Confirm(id, SENIOR, Optional.empty()));
        assertThat(console.command(id).state()).isEqualTo(CommandState.SENT);
    }

    @Test
    void aShiftPassesOnlyToTheReliefThatItIsOfferedTo() {
        step(DISPATCHER, Step.TAKE, "");
        step(RELIEF, Step.TAKE, "Mine now");
        console.give(new ShiftInput(Step.OFFER, Optional.of("relief"), "", DISPATCHER));
        step(new Person("third", Role.DISPATCHER), Step.TAKE, "");
        step(DUTY, Step.TAKE, "");
        assertThat(holders()).containsExactly("dispatcher");
        assertThat(obstacle(DISPATCHER, MOVE)).isEmpty();
        step(RELIEF, Step.TAKE, "");
        assertThat(holders()).containsExactly("relief");
    }

    @Test
    void aWithdrawnOfferCannotBeTakenButASeniorTakesOverWithAReason() {
        step(DISPATCHER, Step.TAKE, "");
        step(DISPATCHER, Step.OFFER, "");
        step(DISPATCHER, Step.KEEP, "");
        step(RELIEF, Step.TAKE, "");
        step(SENIOR, Step.TAKE, "");
        assertThat(refusals()).containsExactly("veto.shift-held", "veto.no-reason");
        step(SENIOR, Step.TAKE, "Taken ill");
        assertThat(notes("shift.taken-over"))
                .singleElement()
                .extracting(Note::cause)
                .isEqualTo(Optional.of(Phrase.of("control.remark", "remark", "Taken ill")));
    }

    @Test
    void whatIsOutstandingGoesIntoTheJournal() {
        console.give(new OrderInput.Give(UUID.randomUUID(), List.of(B), "Words", DISPATCHER))
                .indicate(Console.mode(ControlMode.AUTONOMOUS));
        step(RELIEF, Step.TAKE, "");
        assertThat(notes("shift.outstanding"))
                .extracting(note -> note.cause().orElseThrow())
                .containsSubsequence(
                        Phrase.of("control.held", "kind", "AUTONOMOUS", "object", "b"),
                        Phrase.of("order.given", "number", 1, "text", "Words"));
        assertThat(notes("shift.taken").get(0).text().values())
                .containsEntry(
                        "matters", String.valueOf(notes("shift.outstanding").size()));
    }

    @Test
    void theReliefKeepsTheRemarksOfAnOfferOrOfAnEndedShift() {
        step(DISPATCHER, Step.TAKE, "");
        step(DISPATCHER, Step.OFFER, "Point 1 is slow");
        step(RELIEF, Step.TAKE, "").restored();
        assertThat(previous())
                .returns("dispatcher", PreviousShift::holder)
                .returns("Point 1 is slow", PreviousShift::remark);
        step(RELIEF, Step.LEAVE, "Ring the depot");
        step(DISPATCHER, Step.TAKE, "");
        assertThat(previous())
                .returns("relief", PreviousShift::holder)
                .returns("Ring the depot", PreviousShift::remark);
    }

    @Test
    void aHolderWhoIsNoLongerFitLosesTheShiftAndTheJournalSaysWhy() {
        Phrase cause = Phrase.of("shift.disabled", "login", "dispatcher");
        step(DISPATCHER, Step.TAKE, "");
        step(DISPATCHER, Step.OFFER, "Point 1 is slow").give(new HolderUnfit("relief", cause));
        assertThat(holders()).containsExactly("dispatcher");
        console.give(new HolderUnfit("dispatcher", cause));
        assertThat(obstacle(RELIEF, MOVE)).isEmpty();
        assertThat(notes("shift.ended")).extracting(Note::cause).containsExactly(Optional.of(cause));
        assertThat(previous())
                .returns(Optional.of(cause), PreviousShift::cause)
                .returns("Point 1 is slow", PreviousShift::remark);
    }

    private PreviousShift previous() {
        return console.views(PreviousShift.class).get(0);
    }

    private Console step(Person person, Step step, String remark) {
        return console.give(new ShiftInput(step, Optional.empty(), remark, person));
    }

    private Optional<Phrase> obstacle(Person person, Order order) {
        return console.core().capability(Commands.class).obstacle(order, person);
    }

    private List<String> holders() {
        return console.views(Shift.class).stream().map(Shift::holder).toList();
    }

    private List<String> refusals() {
        return console.outputs(Output.Refusal.class).stream()
                .map(refusal -> refusal.reason().code())
                .toList();
    }

    private List<Note> notes(String code) {
        return console.outputs(Output.Noted.class).stream()
                .map(Output.Noted::note)
                .filter(note -> note.text().code().equals(code))
                .toList();
    }
}
