package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.Workbench.DISPATCHER;
import static dc1520.launcher.simulation.Workbench.departure;
import static dc1520.launcher.simulation.Workbench.end;
import static dc1520.launcher.simulation.Workbench.object;
import static dc1520.launcher.simulation.Workbench.route;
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
import dc1520.server.command.CommandInput;
import dc1520.server.core.Phrase;
import dc1520.server.reminder.ReminderInput;
import dc1520.server.routing.RoutingView;
import dc1520.server.routing.internal.ReturnSignal;
import dc1520.server.stacking.StackInput;
import dc1520.server.stacking.StackedRoute;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Stacked routes and reminder locks against the simulated field, with a train that automatic routing wants to move. */
class HeldFromAutomaticRoutingTest {
    private final Workbench bench = new Workbench();

    @Test
    void aTrainWaitsAtAStackedRoutesSignalAndThenTakesThatRoute() {
        EquipmentFault fault = new EquipmentFault.FalseOccupancy((SectionId) object("c:section:3П"));
        bench.field.signalling().inject(fault);
        assertThat(bench.after(2).give(new StackInput.Add(route("c", "Н-3П"), DISPATCHER)))
                .isEmpty();
        assertThat(waits(bench.withTrain().after(900))).containsExactly("veto.stacked");
        bench.field.signalling().repair(fault);
        assertThat(trackAtC(bench.after(900))).isEqualTo("3");
        assertThat(bench.views(StackedRoute.class)).isEmpty();
    }

    @Test
    void aLockedTrackIsGoneRoundAndALockedSignalHoldsTheTrain() {
        lock("c:section:IП");
        UUID lock = lock("c:signal:Н");
        assertThat(waits(bench.withTrain().after(900))).containsExactly("veto.reminder");
        bench.give(new ReminderInput.Lift(new StationId("c"), lock, DISPATCHER));
        assertThat(trackAtC(bench.after(900))).isIn("2", "3");
    }

    @Test
    void aStackedDepartureTakesTheLineItselfAndBarsTheOneThatFacesIt() {
        boolean setFromB = bench.truth(end("b", "c")).state() == LineDirection.DEPARTURE;
        RouteId against = setFromB ? departure("c", "b") : departure("b", "c");
        RouteId with = setFromB ? departure("b", "c") : departure("c", "b");
        assertThat(bench.give(new StackInput.Add(against, DISPATCHER))).isEmpty();
        assertThat(bench.give(new StackInput.Add(with, DISPATCHER)).map(Phrase::code))
                .contains("stack.hostile");
        assertThat(bench.after(120).open(against)).isTrue();
    }

    @Test
    void aStopThatTheJournalLostStillKeepsItsSignalClosed() {
        Order stop = new Order(CommandType.SIGNAL_STOP, object("c:signal:Н"));
        bench.withTrain().give(new CommandInput.Found(UUID.randomUUID(), stop, Stage.EXECUTIVE, DISPATCHER.login()));
        assertThat(waits(bench.after(900))).containsExactly("wait.held");
    }

    @Test
    void aTrainRunsPastASignalThatWasPutToStopWhileItWasRed() {
        bench.withTrain().carryOut(CommandType.SIGNAL_STOP, object("c:signal:Н"));
        assertThat(trackAtC(bench.after(900))).isEqualTo("I");
    }

    @Test
    void aHeldSignalKeepsItsTrainUntilItIsGivenBack() {
        SignalId entry = (SignalId) object("c:signal:Н");
        bench.withTrain().carryOut(CommandType.SET_ROUTE, route("c", "Н-IП")).carryOut(CommandType.CANCEL_ROUTE, entry);
        assertThat(waits(bench.after(900))).containsExactly("wait.held");
        assertThat(bench.give(new ReturnSignal(entry, DISPATCHER))).isEmpty();
        assertThat(trackAtC(bench.after(300))).isEqualTo("I");
    }

    private UUID lock(String key) {
        UUID id = UUID.randomUUID();
        assertThat(bench.give(new ReminderInput.Place(id, object(key), "Work", DISPATCHER)))
                .isEmpty();
        return id;
    }

    private static List<String> waits(Workbench bench) {
        return bench.views(RoutingView.class).stream()
                .flatMap(view -> view.waits().stream())
                .map(wait -> wait.cause().code())
                .toList();
    }

    private static String trackAtC(Workbench bench) {
        return bench.field.truth().stream()
                .filter(call -> call.station().name().equals("c"))
                .findFirst()
                .orElseThrow()
                .track();
    }
}
