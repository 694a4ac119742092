package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.railway.line.LineEnd;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.route.Route;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Json;
import dc1520.server.area.AreaCore;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.control.Change;
import dc1520.server.control.ControlInput;
import dc1520.server.control.Proposal;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.core.View;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.SwitchRouting;
import dc1520.server.runtime.Reply;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A dispatcher at a simulated line with no trains and no automatic routing. Objects go by their keys. */
final class SimulatedDesk {
    static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);
    static final Person SENIOR = new Person("senior", Role.SENIOR);
    static final Person DUTY = new Person("duty", Role.DUTY);

    //  a ══════ b ────── c ╌╌╌╌╌╌ d     b has a zone and a crossing; c to d is semi-automatic
    private static final String LINE = """
            format: 1
            name: Test
            timeZone: UTC
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 5, template: double-to-single, siding: true, zone: true, crossing: true}
              - {id: c, km: 10, template: passing-loop, tracks: 3}
              - {id: d, km: 15, template: terminus, interlocking: small-station}
            sections:
              - {from: a, to: b, tracks: 2, reversible: true, blocks: 2, detection: axle-counters}
              - {from: b, to: c, blocks: 2}
              - {from: c, to: d, block: semi-automatic}
            """;
    static final Railway RAILWAY = LineFolder.read(Map.of(
            "line.yaml", LINE, "timetable.csv", "train,station,arrival,departure\n6301,b,,00:05\n6301,d,00:20,\n"));
    private static final AreaId AREA = RAILWAY.line().areas().get(0).id();
    private static final LocalDate DAY = LocalDate.of(2026, 3, 2);

    final Field field =
            Field.create(RAILWAY, DAY.atStartOfDay(ZoneOffset.UTC).toInstant(), new FieldOptions(1, false, false));
    final List<Output> outputs = new ArrayList<>();
    private final Simulation simulation =
            new Simulation(RAILWAY, field, (area, now, input, done) -> outputs.addAll(done));

    SimulatedDesk() {
        routing(RoutingMode.OFF).after(2);
    }

    /** Train 6301 leaves b for d at 00:05, under automatic routing. */
    SimulatedDesk withTrain() {
        simulation.load(DayPlanner.plan(RAILWAY, DAY));
        return routing(RoutingMode.AUTOMATIC);
    }

    SimulatedDesk after(int seconds) {
        simulation.runUntil(field.now().plusSeconds(seconds));
        return this;
    }

    /** Gives the refusal, if there is one. */
    Optional<Phrase> give(Input input) {
        int before = outputs.size();
        simulation.feed(AREA, input);
        return new Reply(List.copyOf(outputs.subList(before, outputs.size()))).refusal();
    }

    /** Follows a command to its end, with the second person's step where it takes one. */
    CommandRecord command(CommandType type, ObjectId object) {
        UUID id = UUID.randomUUID();
        give(new CommandInput.Request(id, new Order(type, object), DISPATCHER, Optional.of("Test")));
        while (!record(id).state().ended()) {
            if (record(id).state() == CommandState.AWAITING_CONFIRMATION) {
                give(new CommandInput.Confirm(id, SENIOR, Optional.empty()));
            }
            after(1);
        }
        return record(id);
    }

    SimulatedDesk carryOut(CommandType type, ObjectId object) {
        CommandRecord command = command(type, object);
        assertThat(command.state()).as("%s", command).isEqualTo(CommandState.EXECUTED);
        return after(1);
    }

    /** The duty officer and the dispatcher agree on a change of control. */
    SimulatedDesk agree(Change change, StationId station) {
        UUID id = UUID.randomUUID();
        assertThat(give(new ControlInput.Ask(id, new Proposal(change, station, Optional.empty(), ""), DISPATCHER)))
                .isEmpty();
        assertThat(give(new ControlInput.Answer(id, station, ControlInput.Verdict.ACCEPT, "", DUTY)))
                .isEmpty();
        return after(5);
    }

    /** What the interlocking itself shows. */
    Indication truth(ObjectId object) {
        return field.signalling().indication(object);
    }

    boolean open(RouteId route) {
        return field.signalling().aspect(RAILWAY.routes().route(route).signal()).open();
    }

    List<Order> sent() {
        return outputs.stream()
                .flatMap(output ->
                        output instanceof Output.Send send && send.instruction() instanceof Instruction.Command command
                                ? Stream.of(command.order())
                                : Stream.empty())
                .toList();
    }

    List<Note> notes() {
        return outputs.stream()
                .flatMap(output -> output instanceof Output.Noted noted ? Stream.of(noted.note()) : Stream.empty())
                .toList();
    }

    AreaCore core() {
        return simulation.core(AREA);
    }

    <T extends View> List<T> views(Class<T> type) {
        return core().views().stream().filter(type::isInstance).map(type::cast).toList();
    }

    static RouteId route(String station, String name) {
        return new RouteId(new StationId(station), name);
    }

    static ObjectId object(String key) {
        return Json.id(key);
    }

    /** The end of a station by which trains leave for another. */
    static LineEndId end(String from, String toward) {
        return RAILWAY.line().station(new StationId(from)).ends().stream()
                .map(LineEnd::id)
                .filter(end -> RAILWAY.line()
                        .farEnd(end)
                        .orElseThrow()
                        .station()
                        .name()
                        .equals(toward))
                .findFirst()
                .orElseThrow();
    }

    static RouteId departure(String from, String toward) {
        return RAILWAY.routes().at(new StationId(from)).stream()
                .filter(route ->
                        route.kind() == Route.Kind.DEPARTURE && route.end().equals(end(from, toward)))
                .findFirst()
                .orElseThrow()
                .id();
    }

    private SimulatedDesk routing(RoutingMode mode) {
        RAILWAY.line().stations().forEach(station -> give(new SwitchRouting(station.id(), mode, DISPATCHER)));
        return this;
    }

    private CommandRecord record(UUID id) {
        return core().capability(Commands.class).find(id).orElseThrow();
    }
}
