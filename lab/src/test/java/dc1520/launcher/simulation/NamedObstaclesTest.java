package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.SimulatedDesk.DISPATCHER;
import static dc1520.launcher.simulation.SimulatedDesk.RAILWAY;
import static dc1520.launcher.simulation.SimulatedDesk.departure;
import static dc1520.launcher.simulation.SimulatedDesk.end;
import static dc1520.launcher.simulation.SimulatedDesk.object;
import static dc1520.launcher.simulation.SimulatedDesk.route;
import static dc1520.railway.order.CommandType.ARTIFICIAL_ARRIVAL;
import static dc1520.railway.order.CommandType.ARTIFICIAL_RELEASE;
import static dc1520.railway.order.CommandType.AUXILIARY_DIRECTION_CHANGE;
import static dc1520.railway.order.CommandType.AUXILIARY_POINT_MINUS;
import static dc1520.railway.order.CommandType.CALL_ON;
import static dc1520.railway.order.CommandType.CANCEL_ROUTE;
import static dc1520.railway.order.CommandType.CONSENT_GIVE;
import static dc1520.railway.order.CommandType.DIRECTION_CHANGE;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.POINT_PLUS;
import static dc1520.railway.order.CommandType.SET_ROUTE;
import static dc1520.railway.order.CommandType.SIGNAL_STOP;
import static dc1520.railway.order.CommandType.TRACK_PROTECT;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.signalling.EquipmentFault;
import dc1520.field.signalling.Lamp;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.Signal;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.responsible.Use;
import dc1520.server.stacking.StackInput;
import dc1520.server.stacking.StackedRoute;
import dc1520.server.through.Survey;
import dc1520.server.through.ThroughRoutes;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the centre says before and after a command, judged against the simulated interlocking. */
class NamedObstaclesTest {
    private static final StationId B = new StationId("b");
    private static final SignalId ENTRY = (SignalId) object("c:signal:Н");
    private static final PointId POINT = (PointId) object("c:point:1");
    private static final SectionId THROAT =
            RAILWAY.line().point(POINT).sections().get(0);

    private final SimulatedDesk desk = new SimulatedDesk();

    @Test
    void aCallOnAgainstAHostileRouteIsRefusedBeforeItIsCounted() {
        desk.carryOut(SET_ROUTE, route("c", "Ч-IП"));
        assertThat(option(CALL_ON, ENTRY).obstacle()).contains(Phrase.of("veto.hostile-route", "route", "Ч-IП"));
        isRefused(CALL_ON, ENTRY, "veto.hostile-route");
        assertThat(uses()).isNotEmpty().noneMatch(Use::counted);
    }

    @Test
    void aHostileRouteThatIsSetBeforeTheConfirmationEndsTheCallOnUncounted() {
        UUID id = UUID.randomUUID();
        desk.give(new CommandInput.Request(id, new Order(CALL_ON, ENTRY), DISPATCHER, Optional.of("Test")));
        desk.after(3).carryOut(SET_ROUTE, route("c", "Ч-IП"));
        assertThat(desk.give(new CommandInput.Confirm(id, SimulatedDesk.SENIOR, Optional.empty()))
                        .map(Phrase::code))
                .contains("veto.hostile-route");
        assertThat(uses()).isNotEmpty().noneMatch(Use::counted);
    }

    @Test
    void fleetingIsOfferedWhereItCouldWorkAndSaysWhenItWillNot() {
        Commands commands = desk.core().capability(Commands.class);
        assertThat(commands.options(object("b:signal:Н3"), DISPATCHER))
                .extracting(Commands.Option::type)
                .contains(SIGNAL_STOP)
                .doesNotContain(CommandType.FLEETING_ON, CommandType.FLEETING_OFF);
        desk.carryOut(SET_ROUTE, route("b", "Н-3П"));
        ends(CommandType.FLEETING_ON, object("b:signal:Н"), CommandState.EXECUTED, "executed.no-fleeting");
        desk.carryOut(SET_ROUTE, route("c", "Н-IП"));
        assertThat(desk.command(CommandType.FLEETING_ON, ENTRY).cause()).isEmpty();
    }

    static Stream<Route> routesOfB() {
        return RAILWAY.routes().at(B).stream();
    }

    /** The centre must never keep back a call-on that the interlocking would light, since it is the last resort. */
    @ParameterizedTest
    @MethodSource("routesOfB")
    void aCallOnIsRefusedJustWhenTheInterlockingWouldRefuseIt(Route standing) {
        for (Signal signal : RAILWAY.line().station(B).signals()) {
            if (signal.callOn()) {
                SimulatedDesk fresh = new SimulatedDesk();
                set(fresh, standing);
                fresh.carryOut(SIGNAL_STOP, standing.signal());
                Order order = new Order(CALL_ON, signal.id());
                Optional<Phrase> said = fresh.core().capability(Commands.class).obstacle(order, DISPATCHER);
                fresh.field.signalling().order(order, Stage.PRELIMINARY);
                fresh.after(2).field.signalling().order(order, Stage.EXECUTIVE);
                assertThat(fresh.after(2).truth(signal.id()).state() == Aspect.CALL_ON)
                        .as("%s with %s set: %s", signal.id(), standing.id(), said)
                        .isEqualTo(said.isEmpty());
            }
        }
    }

    @Test
    void aCallOnDoesWithoutTrackCircuitsAndDetection() {
        desk.carryOut(SET_ROUTE, route("c", "Н-IП"));
        inject(new EquipmentFault.FalseOccupancy(THROAT));
        inject(new EquipmentFault.LostDetection(POINT));
        assertThat(desk.carryOut(CALL_ON, ENTRY).truth(ENTRY).state()).isEqualTo(Aspect.CALL_ON);
    }

    @Test
    void otherObstaclesToResponsibleCommandsAreNamedBeforehand() {
        desk.carryOut(TRACK_PROTECT, object("c:section:IП"));
        isRefused(CALL_ON, ENTRY, "veto.protected");
        inject(new EquipmentFault.TrailedPoint(POINT));
        isRefused(CALL_ON, ENTRY, "veto.trailed");
        isRefused(AUXILIARY_POINT_MINUS, POINT, "veto.trailed");
        desk.carryOut(CONSENT_GIVE, end("d", "c"));
        isRefused(ARTIFICIAL_ARRIVAL, end("d", "c"), "veto.no-train-sent");
        set(desk, RAILWAY.routes().route(departure("b", "c")));
        isRefused(AUXILIARY_DIRECTION_CHANGE, end("c", "b"), "veto.departure-set");
        assertThat(uses()).isNotEmpty().noneMatch(Use::counted);
    }

    @Test
    void anArtificialArrivalFailsWhileTheTrainHasYetToLeave() {
        desk.carryOut(CONSENT_GIVE, end("d", "c"));
        set(desk, RAILWAY.routes().route(departure("c", "d")));
        ends(ARTIFICIAL_ARRIVAL, end("d", "c"), CommandState.FAILED, "veto.no-train-sent");
    }

    @Test
    void aResponsibleCommandThatFailsSaysWhy() {
        inject(new EquipmentFault.FailedLamp(ENTRY, Lamp.WHITE));
        ends(CALL_ON, ENTRY, CommandState.FAILED, "failed.lamp");
        PointId jammed = (PointId) object("d:point:1");
        inject(new EquipmentFault.JammedPoint(jammed));
        ends(AUXILIARY_POINT_MINUS, jammed, CommandState.FAILED, "failed.point");
    }

    @Test
    void cancellingAStuckRoutePointsToArtificialReleaseWhichFreesIt() {
        desk.carryOut(SET_ROUTE, route("c", "Н-IП"));
        inject(new EquipmentFault.FalseOccupancy(THROAT));
        isRefused(CANCEL_ROUTE, ENTRY, "veto.route-stuck");
        assertThat(desk.carryOut(ARTIFICIAL_RELEASE, THROAT)
                        .after(200)
                        .truth(THROAT)
                        .has(Flag.TRAIN_ROUTE))
                .isFalse();
    }

    @Test
    void aCancellationStillPutsOutACallOnAndThenSaysThatTheRouteIsStuck() {
        inject(new EquipmentFault.FalseOccupancy(THROAT));
        desk.carryOut(CALL_ON, ENTRY);
        ends(CANCEL_ROUTE, ENTRY, CommandState.FAILED, "veto.route-stuck");
        assertThat(desk.truth(ENTRY).state()).isEqualTo(Aspect.RED);
    }

    @Test
    void theWrongTrackIsNamedBeforeAndAfterARouteIsSet() {
        Route wrong = departureFromB(true);
        assertThat(option(SET_ROUTE, wrong.id()).wrongTrack()).isTrue();
        assertThat(option(SET_ROUTE, departureFromB(false).id()).wrongTrack()).isFalse();
        assertThat(desk.core()
                        .capability(ThroughRoutes.class)
                        .preview(wrong.signal(), wrong.end(), DISPATCHER)
                        .orElseThrow()
                        .steps())
                .extracting(Survey.Step::wrongTrack)
                .containsExactly(false, true);

        desk.give(new StackInput.Add(wrong.id(), DISPATCHER));
        assertThat(desk.views(StackedRoute.class)).singleElement().matches(StackedRoute::wrongTrack);
        assertThat(desk.after(60).open(wrong.id())).isTrue();
        assertThat(desk.notes())
                .filteredOn(
                        note -> note.text().values().containsValue(wrong.id().name()))
                .hasSize(3)
                .allMatch(note -> "WRONG_TRACK".equals(note.text().values().get("kind")));
        assertThat(desk.views(CommandRecord.class))
                .extracting(CommandRecord::wrongTrack)
                .containsExactly(false, true);
    }

    @Test
    void aCallOnIsOnTheWrongTrackWhenThePointsLieForIt() {
        Route wrong = departureFromB(true);
        wrong.points().forEach((point, lie) -> desk.command(lie == Position.PLUS ? POINT_PLUS : POINT_MINUS, point));
        isRefused(CALL_ON, wrong.signal(), "veto.direction");
        desk.carryOut(DIRECTION_CHANGE, wrong.end());
        assertThat(option(CALL_ON, wrong.signal()).wrongTrack()).isTrue();
        assertThat(desk.command(CALL_ON, wrong.signal()))
                .matches(command -> command.wrongTrack() && command.state() == CommandState.EXECUTED);
    }

    private static Route departureFromB(boolean wrongTrack) {
        return routesOfB()
                .filter(route -> route.kind() == Route.Kind.DEPARTURE && route.wrongTrack() == wrongTrack)
                .filter(route ->
                        !wrongTrack || RAILWAY.line().signal(route.signal()).callOn())
                .findFirst()
                .orElseThrow();
    }

    private static void set(SimulatedDesk desk, Route route) {
        if (route.kind() == Route.Kind.DEPARTURE && desk.truth(route.end()).state() != LineDirection.DEPARTURE) {
            desk.carryOut(DIRECTION_CHANGE, route.end());
        }
        desk.carryOut(SET_ROUTE, route.id());
    }

    private void inject(EquipmentFault fault) {
        desk.field.signalling().inject(fault);
        desk.after(2);
    }

    private void isRefused(CommandType type, ObjectId object, String cause) {
        assertThat(option(type, object).obstacle().map(Phrase::code)).contains(cause);
        ends(type, object, CommandState.REFUSED, cause);
    }

    private void ends(CommandType type, ObjectId object, CommandState state, String cause) {
        CommandRecord command = desk.command(type, object);
        assertThat(List.of(command.state(), command.cause().map(Phrase::code)))
                .containsExactly(state, Optional.of(cause));
    }

    private Commands.Option option(CommandType type, ObjectId object) {
        return desk.core().capability(Commands.class).options(object, DISPATCHER).stream()
                .filter(option -> option.type() == type)
                .findFirst()
                .orElseThrow();
    }

    private List<Use> uses() {
        return desk.outputs.stream()
                .flatMap(output -> output instanceof Output.Show show && show.view() instanceof Use use
                        ? Stream.of(use)
                        : Stream.empty())
                .toList();
    }
}
