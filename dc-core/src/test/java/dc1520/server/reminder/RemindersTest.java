package dc1520.server.reminder;

import static dc1520.railway.order.CommandType.AUXILIARY_POINT_MINUS;
import static dc1520.railway.order.CommandType.CALL_ON;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.SET_ROUTE;
import static dc1520.railway.order.CommandType.SIGNAL_STOP;
import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.DUTY;
import static dc1520.server.area.Console.LOOP;
import static dc1520.server.area.Console.SENIOR;
import static dc1520.server.area.Console.point;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.area.Console;
import dc1520.server.command.Commands;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class RemindersTest {
    private static final SectionId TRACK = new SectionId(B, "IП");

    private final Console console = Console.live();

    @Test
    void aLockedPointIsRunOverAsItLiesButNeverMoved() {
        lock(new PointId(B, "1"));
        assertThat(obstacle(SET_ROUTE, "Н-2П"))
                .contains(Phrase.of("veto.reminder", "object", "1", "note", "Gang at work", "person", "dispatcher"));
        assertThat(obstacle(POINT_MINUS, "1")).isPresent();
        assertThat(obstacle(AUXILIARY_POINT_MINUS, "1")).isPresent();
        assertThat(obstacle(SET_ROUTE, "Н-IП")).isEmpty();
    }

    @Test
    void aLockedSignalCanOnlyBeClosed() {
        lock(new SignalId(B, "Н"));
        assertThat(obstacle(SET_ROUTE, "Н-IП")).isPresent();
        assertThat(obstacle(CALL_ON, "Н")).isPresent();
        assertThat(obstacle(SIGNAL_STOP, "Н")).isEmpty();
        assertThat(obstacle(SET_ROUTE, "Ч-IП")).isEmpty();
    }

    @Test
    void aLockedTrackIsLeftButNotEnteredEvenPastACallOn() {
        lock(TRACK);
        assertThat(obstacle(SET_ROUTE, "Ч-IП")).isPresent();
        assertThat(obstacle(CALL_ON, "Н")).isPresent();
        assertThat(obstacle(
                        SET_ROUTE,
                        LOOP.routes().from(new SignalId(B, "НI")).get(0).id().name()))
                .isEmpty();
        console.indicate(point("1", Detection.MINUS));
        assertThat(obstacle(CALL_ON, "Н")).isEmpty();
    }

    @Test
    void everyLockOfAnObjectMustBeLiftedAndARestartLiftsNone() {
        UUID first = lock(TRACK);
        UUID second = lock(TRACK);
        console.restored().give(new ReminderInput.Lift(B, first, SENIOR)).give(new ReminderInput.Lift(B, second, DUTY));
        assertThat(obstacle(SET_ROUTE, "Н-IП")).isPresent();
        console.give(new ReminderInput.Lift(B, second, SENIOR));
        assertThat(obstacle(SET_ROUTE, "Н-IП")).isEmpty();
    }

    @Test
    void aLockThatFleetingWouldIgnoreIsRefused() {
        console.showRoute("Н-IП").indicate(signal("Н", Aspect.YELLOW, Flag.TRAIN_ROUTE, Flag.FLEETING));
        lock(TRACK);
        assertThat(console.outputs(Output.Refusal.class))
                .containsExactly(new Output.Refusal(Phrase.of("reminder.fleeting", "signal", "Н")));
        assertThat(console.views(Reminder.class)).isEmpty();
    }

    private UUID lock(ObjectId object) {
        UUID id = UUID.randomUUID();
        console.give(new ReminderInput.Place(id, object, "Gang at work", DISPATCHER));
        return id;
    }

    private Optional<Phrase> obstacle(CommandType type, String object) {
        return console.core()
                .capability(Commands.class)
                .obstacle(new Order(type, type.objectKind().at(B, object)), DISPATCHER);
    }
}
