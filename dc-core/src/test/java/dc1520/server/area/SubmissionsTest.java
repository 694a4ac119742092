package dc1520.server.area;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.PointId;
import dc1520.server.area.internal.Submission;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.reminder.Reminder;
import dc1520.server.reminder.ReminderInput;
import dc1520.server.shift.DispatcherOrder;
import dc1520.server.shift.OrderInput;
import dc1520.server.shift.Shift;
import dc1520.server.shift.ShiftInput;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class SubmissionsTest {
    private static final UUID ID = new UUID(0, 1);

    private final Console console = Console.live();

    @Test
    void anOrderSentAgainAfterARestartIsGivenOnceAndOtherWordsAreRefused() {
        console.give(order("Words")).restored().give(order("Words"));
        assertThat(refusals()).isEmpty();
        console.give(order("Other words"));
        assertThat(refusals()).containsExactly("repeat.differs");
        assertThat(console.views(DispatcherOrder.class))
                .extracting(DispatcherOrder::text)
                .containsExactly("Words");
    }

    @Test
    void aRefusedFormMayBeCorrectedUnderItsId() {
        console.give(order(" ")).give(order("Words"));
        assertThat(refusals()).containsExactly("order.empty");
        assertThat(console.views(DispatcherOrder.class)).hasSize(1);
    }

    @Test
    void aRepeatDoesNotBringBackWhatHasBeenUndoneSince() {
        Input lock =
                Submission.of("reminder", ID, new ReminderInput.Place(ID, new PointId(B, "1"), "Work", DISPATCHER));
        Input take = Submission.of("shift", ID, step(ShiftInput.Step.TAKE));
        console.give(lock).give(take);
        console.give(new ReminderInput.Lift(B, ID, DISPATCHER)).give(step(ShiftInput.Step.LEAVE));
        console.give(lock).give(take);
        assertThat(refusals()).isEmpty();
        assertThat(console.views(Reminder.class)).isEmpty();
        assertThat(console.views(Shift.class)).isEmpty();
    }

    @Test
    void itIsReadBackFromTheJournal() {
        JsonMapper mapper = console.core().inputMapper();
        assertThat(mapper.readValue(mapper.writeValueAsString(order("Words")), Input.class))
                .isEqualTo(order("Words"));
    }

    private static Input order(String text) {
        return Submission.of("order", ID, new OrderInput.Give(ID, List.of(B), text, DISPATCHER));
    }

    private static Input step(ShiftInput.Step step) {
        return new ShiftInput(step, Optional.empty(), "", DISPATCHER);
    }

    private List<String> refusals() {
        return console.outputs(Output.Refusal.class).stream()
                .map(refusal -> refusal.reason().code())
                .toList();
    }
}
