package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.SimulatedDesk.DISPATCHER;
import static dc1520.launcher.simulation.SimulatedDesk.departure;
import static dc1520.launcher.simulation.SimulatedDesk.end;
import static dc1520.launcher.simulation.SimulatedDesk.object;
import static dc1520.launcher.simulation.SimulatedDesk.route;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.signalling.EquipmentFault;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import dc1520.server.command.CommandInput;
import dc1520.server.core.Phrase;
import dc1520.server.reminder.ReminderInput;
import dc1520.server.routing.RoutingView;
import dc1520.server.routing.internal.ReturnSignal;
import dc1520.server.stacking.StackInput;
import dc1520.server.stacking.StackedRoute;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Stacked routes and reminder locks against the simulated field, with a train that automatic routing wants to move. */
class HeldFromAutomaticRoutingTest {
    private final SimulatedDesk desk = new SimulatedDesk();

    @Test
    void aTrainWaitsAtAStackedRoutesSignalAndThenTakesThatRoute() {
        EquipmentFault fault = new EquipmentFault.FalseOccupancy((SectionId) object("c:section:3П"));
        desk.field.signalling().inject(fault);
        assertThat(desk.after(2).give(new StackInput.Add(route("c", "Н-3П"), DISPATCHER)))
                .isEmpty();
        assertThat(waits(desk.withTrain().after(900))).containsExactly("veto.stacked");
        desk.field.signalling().repair(fault);
        assertThat(trackAtC(desk.after(900))).isEqualTo("3");
        assertThat(desk.views(StackedRoute.class)).isEmpty();
    }

    @Test
    void aLockedTrackIsGoneRoundAndALockedSignalHoldsTheTrain() {
        lock("c:section:IП");
        UUID lock = lock("c:signal:Н");
        assertThat(waits(desk.withTrain().after(900))).containsExactly("veto.reminder");
        desk.give(new ReminderInput.Lift(new StationId("c"), lock, DISPATCHER));
        assertThat(trackAtC(desk.after(900))).isIn("2", "3");
    }

    @Test
    void aStackedDepartureTakesTheLineItselfAndBarsTheOneThatFacesIt() {
        boolean setFromB = desk.truth(end("b", "c")).state() == LineDirection.DEPARTURE;
        RouteId against = setFromB ? departure("c", "b") : departure("b", "c");
        RouteId with = setFromB ? departure("b", "c") : departure("c", "b");
        assertThat(desk.give(new StackInput.Add(against, DISPATCHER))).isEmpty();
        assertThat(desk.give(new StackInput.Add(with, DISPATCHER)).map(Phrase::code))
                .contains("stack.hostile");
        assertThat(desk.after(120).open(against)).isTrue();
    }

    @Test
    void aStopThatTheJournalLostStillKeepsItsSignalClosed() {
        Order stop = new Order(CommandType.SIGNAL_STOP, object("c:signal:Н"));
        desk.withTrain().give(new CommandInput.Found(UUID.randomUUID(), stop, Stage.EXECUTIVE, DISPATCHER.login()));
        assertThat(waits(desk.after(900))).containsExactly("wait.held");
    }

    @Test
    void aTrainRunsPastASignalThatWasPutToStopWhileItWasRed() {
        desk.withTrain().carryOut(CommandType.SIGNAL_STOP, object("c:signal:Н"));
        assertThat(trackAtC(desk.after(900))).isEqualTo("I");
    }

    @Test
    void aHeldSignalKeepsItsTrainUntilItIsGivenBack() {
        SignalId entry = (SignalId) object("c:signal:Н");
        desk.withTrain().carryOut(CommandType.SET_ROUTE, route("c", "Н-IП")).carryOut(CommandType.CANCEL_ROUTE, entry);
        assertThat(waits(desk.after(900))).containsExactly("wait.held");
        assertThat(desk.give(new ReturnSignal(entry, DISPATCHER))).isEmpty();
        assertThat(trackAtC(desk.after(300))).isEqualTo("I");
    }

    @Test
    void noRouteIsSetOverASectionWhoseReleaseAwaitsConfirmation() {
        Route inward = SimulatedDesk.RAILWAY.routes().route(route("b", "Ч-IIП"));
        Order release =
                new Order(CommandType.ARTIFICIAL_RELEASE, inward.sections().get(0));
        UUID id = UUID.randomUUID();
        desk.after(200).carryOut(CommandType.SET_ROUTE, inward.id());
        assertThat(desk.give(new CommandInput.Request(id, release, DISPATCHER, Optional.of("Test"))))
                .isEmpty();
        desk.after(2).carryOut(CommandType.CANCEL_ROUTE, inward.signal());
        assertThat(waits(desk.withTrain().after(30))).containsExactly("veto.releasing");
        desk.give(new CommandInput.Withdraw(id, DISPATCHER));
        assertThat(trackAtC(desk.after(900))).isEqualTo("I");
    }

    private UUID lock(String key) {
        UUID id = UUID.randomUUID();
        assertThat(desk.give(new ReminderInput.Place(id, object(key), "Work", DISPATCHER)))
                .isEmpty();
        return id;
    }

    private static List<String> waits(SimulatedDesk desk) {
        return desk.views(RoutingView.class).stream()
                .flatMap(view -> view.waits().stream())
                .map(wait -> wait.cause().code())
                .toList();
    }

    private static String trackAtC(SimulatedDesk desk) {
        return desk.field.truth().stream()
                .filter(call -> call.station().name().equals("c"))
                .findFirst()
                .orElseThrow()
                .track();
    }
}
