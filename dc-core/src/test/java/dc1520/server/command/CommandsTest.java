package dc1520.server.command;

import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.SET_ROUTE;
import static dc1520.railway.order.CommandType.SIGNAL_STOP;
import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.DUTY;
import static dc1520.server.area.Console.end;
import static dc1520.server.area.Console.mode;
import static dc1520.server.area.Console.point;
import static dc1520.server.area.Console.section;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.indication.Silence;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class CommandsTest {
    private final Console console = Console.live();

    @Test
    void onlyTheConfirmingIndicationExecutesACommand() {
        UUID id = console.ask(DISPATCHER, SET_ROUTE, "Н-2П");
        console.receipt(id, Stage.EXECUTIVE, Report.Outcome.PULSED).after(3);
        assertThat(console.command(id).state()).isEqualTo(CommandState.DELIVERED);
        assertThat(console.picture().aspect(new SignalId(B, "Н"))).isEqualTo(Aspect.RED);

        assertThat(console.showRoute("Н-2П").command(id).state()).isEqualTo(CommandState.EXECUTED);
    }

    @Test
    void aCommandThatTheFieldIgnoresFailsAndNamesThePoint() {
        UUID id = console.ask(DISPATCHER, SET_ROUTE, "Н-2П");
        console.receipt(id, Stage.EXECUTIVE, Report.Outcome.PULSED).after(40);
        assertThat(console.command(id).state()).isEqualTo(CommandState.FAILED);
        assertThat(console.command(id).cause()).contains(Phrase.of("failed.point", "point", "1"));
    }

    @Test
    void withoutAReceiptTheOutcomeIsUnknownAndNothingIsSentAgain() {
        UUID id = console.ask(DISPATCHER, POINT_MINUS, "1");
        assertThat(console.after(30).command(id).state()).isEqualTo(CommandState.OUTCOME_UNKNOWN);
        assertThat(console.sent(Instruction.Command.class)).hasSize(1);
    }

    @Test
    void aRepeatedIdIsSentOnce() {
        UUID id = console.ask(DISPATCHER, POINT_MINUS, "1");
        console.give(new CommandInput.Request(id, console.command(id).order(), DISPATCHER, Optional.empty()));
        assertThat(console.sent(Instruction.Command.class)).hasSize(1);
    }

    @Test
    void theGatewaysRefusalIsPassedOn() {
        UUID id = console.ask(DISPATCHER, POINT_MINUS, "1");
        console.receipt(id, Stage.EXECUTIVE, Report.Outcome.REFUSED);
        assertThat(console.command(id).cause()).contains(Phrase.of("veto.gateway", "reason", "some-reason"));
    }

    @Test
    void aHostileRouteIsRefusedByName() {
        console.showRoute("Н-2П");
        assertRefused(DISPATCHER, SET_ROUTE, "Ч-2П", Phrase.of("veto.hostile-route", "route", "Н-2П"));
        assertRefused(DISPATCHER, SET_ROUTE, "Н-IП", Phrase.of("veto.hostile-route", "route", "Н-2П"));
    }

    @Test
    void onlyAnotherRouteOrALockIsAnObstacleOfTheLockingKind() {
        console.indicate(section("2П", Occupancy.OCCUPIED));
        assertThat(obstacleKind("Н-2П")).isEqualTo(Obstacle.Kind.OTHER);
        console.indicate(section("НП", Occupancy.CLEAR, Flag.TRAIN_ROUTE));
        assertThat(obstacleKind("Н-IП")).isEqualTo(Obstacle.Kind.LOCKING);
        console.indicate(section("НП", Occupancy.CLEAR, Flag.TRAIN_ROUTE, Flag.RELEASING));
        assertThat(obstacleKind("Н-IП")).isEqualTo(Obstacle.Kind.OTHER);
        console.showRoute("Н-IП");
        assertThat(obstacleKind("Ч-IП")).isEqualTo(Obstacle.Kind.LOCKING);
    }

    private Obstacle.Kind obstacleKind(String route) {
        return console.core()
                .capability(Commands.class)
                .obstacleWithKind(new Order(SET_ROUTE, new RouteId(B, route)), DISPATCHER)
                .orElseThrow()
                .kind();
    }

    @Test
    void aRouteInUseStillKeepsItsTrack() {
        console.showRoute("Н-2П")
                .indicate(signal("Н", Aspect.RED), section("НП", Occupancy.OCCUPIED, Flag.TRAIN_ROUTE));
        assertRefused(DISPATCHER, SET_ROUTE, "Ч-2П", Phrase.of("veto.hostile-route", "route", "Н-2П"));
    }

    @Test
    void eachObstacleToARouteIsNamed() {
        console.indicate(section("2П", Occupancy.OCCUPIED), section("IП", Occupancy.CLEAR, Flag.PROTECTED));
        assertRefused(DISPATCHER, SET_ROUTE, "Н-2П", Phrase.of("veto.occupied", "section", "2П"));
        assertRefused(DISPATCHER, SET_ROUTE, "Н-IП", Phrase.of("veto.protected", "section", "IП"));
        assertRefused(DISPATCHER, SET_ROUTE, "Ч2-Н", Phrase.of("veto.direction", "end", "Н"));
        console.indicate(end("Ч", LineDirection.DEPARTURE, Flag.KEY_STAFF_OUT));
        assertRefused(DISPATCHER, SET_ROUTE, "Н2-Ч", Phrase.of("veto.key-staff", "end", "Ч"));
        console.indicate(point("2", Detection.NONE));
        assertRefused(DISPATCHER, SET_ROUTE, "Н2-Ч", Phrase.of("veto.no-detection", "point", "2"));
    }

    @Test
    void aSignalMayBeClearedAgainOverItsLockedRoute() {
        console.showRoute("Н-2П");
        assertRefused(DISPATCHER, SET_ROUTE, "Н-2П", Phrase.of("veto.route-set", "route", "Н-2П"));
        console.indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE));
        assertThat(console.command(console.ask(DISPATCHER, SET_ROUTE, "Н-2П")).state())
                .isEqualTo(CommandState.SENT);
    }

    @Test
    void onlyThePartyInControlCommands() {
        assertRefused(DUTY, POINT_MINUS, "1", Phrase.of("veto.dispatcher-control"));
        assertRefused(new Person("viewer", Role.VIEWER), SIGNAL_STOP, "Н", Phrase.of("veto.role"));
        console.indicate(mode(ControlMode.AUTONOMOUS));
        assertRefused(DISPATCHER, POINT_MINUS, "1", Phrase.of("veto.autonomous-control"));
        assertRefused(DUTY, SET_ROUTE, "Н2-Ч", Phrase.of("veto.no-permission", "end", "Ч"));
        console.indicate(mode(ControlMode.RESERVE));
        assertRefused(DUTY, POINT_MINUS, "1", Phrase.of("veto.reserve-control"));
    }

    @Test
    void nothingIsSentToAStationThatIsUnknown() {
        console.give(new Silence(B));
        assertRefused(DISPATCHER, POINT_MINUS, "1", Phrase.of("veto.no-link"));
    }

    private void assertRefused(Person author, CommandType type, String object, Phrase cause) {
        CommandRecord command = console.command(console.ask(author, type, object));
        assertThat(command.cause()).contains(cause);
        assertThat(command.state()).isEqualTo(CommandState.REFUSED);
        assertThat(console.sent(Instruction.Command.class)).isEmpty();
    }
}
