package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.fault.FaultKind;
import dc1520.field.fault.InjectedFault;
import dc1520.field.safety.SafetyMonitor;
import dc1520.field.scenario.Scenario;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.ActualCall;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.SwitchRouting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plays each exercise of the demo line through the control centre, as its description tells a trainee to. */
class ExercisesTest {
    private static final Path DEMO = Path.of(System.getProperty("project.root"), "examples", "demo");
    private static final Railway RAILWAY = LineFolder.read(DEMO);
    private static final Instant START = Instant.parse("2026-03-02T06:00:00Z");
    private static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);
    private static final Person SENIOR = new Person("senior", Role.SENIOR);

    private final Field field = Field.create(RAILWAY, START, FieldOptions.UNTROUBLED);
    private final SafetyMonitor monitor = SafetyMonitor.watch(field);
    private final Simulation simulation = new Simulation(RAILWAY, field, (area, now, input, outputs) -> {});
    private long given;

    @Test
    void aTrainIsReceivedPastAFalseOccupancyByTheCallOn() throws IOException {
        start("1-false-occupancy");
        depart("lugovaya", "Н3-Ч");
        awaitStop("2901");
        assertThat(obstacle(order(CommandType.SET_ROUTE, "beryozki", "Н-IП"))).isPresent();

        give(CommandType.CALL_ON, "beryozki", "Н");
        depart("beryozki", "НI-Ч");
        give(CommandType.SET_ROUTE, "klyuchi", "Н-IП");
        depart("klyuchi", "НI-Ч");
        give(CommandType.SET_ROUTE, "belogorsk", "Н-IП");

        assertArrives("2901", "belogorsk");
        assertThat(arrival("2901", "beryozki")).isBefore(repairOf(FaultKind.FALSE_OCCUPANCY));
    }

    @Test
    void trainsCrossOverAFalselyOccupiedBlockByTheAuxiliaryDirectionChange() throws IOException {
        start("2-single-track");
        depart("lugovaya", "Н5-Ч");
        give(CommandType.SET_ROUTE, "beryozki", "Н-2П");
        depart("belogorsk", "Ч4-Н");
        give(CommandType.SET_ROUTE, "klyuchi", "Ч-IП");
        awaitStop("2904");
        await(() -> field.faults().size() == 2
                && field.now().isAfter(repairOf(FaultKind.LINK_LOSS).plusSeconds(10)));
        assertThat(obstacle(order(CommandType.DIRECTION_CHANGE, "klyuchi", "Н")))
                .isPresent();

        give(CommandType.AUXILIARY_DIRECTION_CHANGE, "klyuchi", "Н");
        give(CommandType.SET_ROUTE, "klyuchi", "ЧI-Н");
        give(CommandType.SET_ROUTE, "beryozki", "Ч-IП");
        depart("beryozki", "ЧI-Н");
        give(CommandType.SET_ROUTE, "lugovaya", "Ч-4П");
        await(() -> arrived("2904", "lugovaya"));
        give(CommandType.AUXILIARY_DIRECTION_CHANGE, "beryozki", "Ч");
        give(CommandType.SET_ROUTE, "beryozki", "Н2-Ч");
        give(CommandType.SET_ROUTE, "klyuchi", "Н-2П");
        depart("klyuchi", "Н2-Ч");
        give(CommandType.SET_ROUTE, "belogorsk", "Н-IП");

        assertArrives("2903", "belogorsk");
    }

    @Test
    void aPickUpTrainIsShuntedAndSentOn() throws IOException {
        start("3-shunting");
        give(CommandType.SET_ROUTE, "kamenka", "Н4-ЧП");
        awaitStop("3491");
        give(CommandType.SET_ROUTE, "kamenka", "М4-4П");
        await(() -> field.trains().size() == 1 && !field.trains().get(0).shunting());
        give(CommandType.SET_ROUTE, "kamenka", "Н4-ЧД");
        give(CommandType.SET_ROUTE, "polyany", "Н-IП");
        give(CommandType.SET_ROUTE, "polyany", "НI-ЧД");
        give(CommandType.SET_ROUTE, "ozerki", "Н-IП");

        assertArrives("3491", "ozerki");
    }

    private void start(String exercise) throws IOException {
        for (Station station : RAILWAY.line().stations()) {
            simulation.feed(station.area(), new SwitchRouting(station.id(), RoutingMode.OFF, DISPATCHER));
        }
        field.run(
                Scenario.read(exercise, Files.readAllBytes(DEMO.resolve("exercises/" + exercise + ".yaml")), RAILWAY));
        await(() -> !field.trains().isEmpty());
    }

    private void depart(String station, String route) {
        LineEndId end = RAILWAY.routes()
                .route(new RouteId(new StationId(station), route))
                .lineEnd()
                .orElseThrow();
        if (field.signalling().indication(end).state() != LineDirection.DEPARTURE) {
            give(CommandType.DIRECTION_CHANGE, station, end.name());
        }
        give(CommandType.SET_ROUTE, station, route);
    }

    /** Waits until the menu offers the command, gives it, and has a senior confirm it if it needs that. */
    private void give(CommandType type, String station, String object) {
        Order order = order(type, station, object);
        AreaId area = RAILWAY.line().station(order.station()).area();
        await(() -> obstacle(order).isEmpty());
        UUID id = new UUID(0, ++given);
        simulation.feed(area, new CommandInput.Request(id, order, DISPATCHER, Optional.of("Exercise")));
        Supplier<CommandRecord> record = () -> commands(order).find(id).orElseThrow();
        if (type.responsible()) {
            await(() -> record.get().state() != CommandState.PREPARING);
            simulation.runUntil(field.now().plusSeconds(10));
            simulation.feed(area, new CommandInput.Confirm(id, SENIOR, Optional.of(order)));
        }
        await(() -> !commands(order).underWay().contains(record.get()));
        assertThat(record.get().state()).as("%s", record.get()).isEqualTo(CommandState.EXECUTED);
    }

    private static Order order(CommandType type, String station, String object) {
        return new Order(type, type.objectKind().at(new StationId(station), object));
    }

    private Optional<Phrase> obstacle(Order order) {
        return commands(order).obstacle(order, DISPATCHER);
    }

    private Commands commands(Order order) {
        return simulation.core(RAILWAY.line().station(order.station()).area()).capability(Commands.class);
    }

    private void awaitStop(String number) {
        await(() -> moving(number));
        await(() -> !moving(number));
        simulation.runUntil(field.now().plusSeconds(10));
    }

    private boolean moving(String number) {
        return field.trains().stream().anyMatch(train -> train.number().equals(number) && train.speedKmh() > 0);
    }

    private void await(BooleanSupplier done) {
        Instant limit = field.now().plus(Duration.ofHours(1));
        while (!done.getAsBoolean()) {
            assertThat(field.now())
                    .as(() -> "still waiting, with " + field.unfinished())
                    .isBefore(limit);
            simulation.runUntil(field.now().plusSeconds(1));
        }
    }

    private void assertArrives(String number, String station) {
        await(() -> arrived(number, station));
        assertThat(field.incidents()).isEmpty();
        assertThat(monitor.violations()).isEmpty();
    }

    private boolean arrived(String number, String station) {
        return callsAt(number, station).anyMatch(call -> call.arrival().isPresent());
    }

    private Instant arrival(String number, String station) {
        return callsAt(number, station).findFirst().flatMap(ActualCall::arrival).orElseThrow();
    }

    private Stream<ActualCall> callsAt(String number, String station) {
        return field.truth().stream()
                .filter(call -> call.run().text().endsWith("/" + number)
                        && call.station().name().equals(station));
    }

    private Instant repairOf(FaultKind kind) {
        return field.faults().stream()
                .filter(fault -> fault.kind() == kind)
                .findFirst()
                .flatMap(InjectedFault::until)
                .orElseThrow();
    }
}
