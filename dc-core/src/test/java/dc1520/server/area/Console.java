package dc1520.server.area;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Report;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.Commands;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.core.View;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Received;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** An area's core with a field whose every indication the test dictates. Objects are named as at station b. */
public final class Console {
    //  a ══════ Н ──НП──1СП──┬── IП ──┬──2СП──ЧП── Ч ══════ c
    //                        └── 2П ──┘
    public static final Railway LOOP = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: Europe/Moscow
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 8, template: passing-loop}
              - {id: c, km: 16, template: terminus}
            sections:
              - {from: a, to: b, tracks: 1}
              - {from: b, to: c, tracks: 1}
            """));

    public static final StationId B = new StationId("b");
    public static final Person DISPATCHER = new Person("dispatcher", Role.DISPATCHER);
    public static final Person SENIOR = new Person("senior", Role.SENIOR);
    public static final Person DUTY = new Person("duty", Role.DUTY);

    private static final UUID SESSION = new UUID(1, 1);

    private final Railway railway;
    private final AreaId area;
    private final Map<StationId, Long> sequences = new HashMap<>();
    private final List<Output> outputs = new ArrayList<>();
    private AreaCore core;
    private Instant now = Instant.parse("2026-03-02T07:00:00Z");

    public Console() {
        this(LOOP);
    }

    private Console(Railway railway) {
        this.railway = railway;
        this.area = railway.line().areas().get(0).id();
        this.core = new AreaCore(railway, area);
    }

    /** Every station has reported that it is at rest. */
    public static Console live() {
        return live(LOOP);
    }

    public static Console live(Railway railway) {
        Console console = new Console(railway);
        railway.line().stations().forEach(station -> console.reportAtRest(station.id()));
        return console;
    }

    public Console reportAtRest(StationId station) {
        return report(
                station,
                new Report.FullState(
                        railway.line().station(station).objects().stream()
                                .map(this::atRest)
                                .toList(),
                        List.of()));
    }

    public Console report(StationId station, Report.Body body) {
        return give(new Received(next(station, body), false));
    }

    /** The station's next report, which the test may deliver or lose. */
    public Report next(StationId station, Report.Body body) {
        return new Report(
                station, railway.dataVersion(station), SESSION, sequences.merge(station, 1L, Long::sum), now, body);
    }

    public Console indicate(Indication... indications) {
        return report(indications[0].id().station(), new Report.Changes(List.of(indications), List.of()));
    }

    /** The field shows a route of station b as locked, with its signal open. */
    public Console showRoute(String name) {
        Route route = railway.routes().route(new RouteId(B, name));
        Flag locked = route.forTrains() ? Flag.TRAIN_ROUTE : Flag.SHUNTING_ROUTE;
        List<Indication> all = new ArrayList<>();
        route.lockedPoints()
                .forEach((id, lie) -> all.add(new Indication.OfPoint(id, Detection.of(lie), Set.of(Flag.LOCKED))));
        route.sections().forEach(id -> all.add(section(id.name(), Occupancy.CLEAR, locked)));
        all.add(signal(route.signal().name(), route.forTrains() ? Aspect.YELLOW : Aspect.WHITE, locked));
        return indicate(all.toArray(Indication[]::new));
    }

    public UUID ask(Person author, CommandType type, String object) {
        UUID id = UUID.randomUUID();
        give(new CommandInput.Request(
                id, new Order(type, type.objectKind().at(B, object)), author, Optional.of("why")));
        return id;
    }

    public Console receipt(UUID command, Stage stage, Report.Outcome outcome) {
        return report(B, new Report.Receipt(command, stage, outcome, "some-reason"));
    }

    public Console after(int seconds) {
        for (int i = 0; i < seconds; i++) {
            now = now.plusSeconds(1);
            give(new Input.Tick(1));
        }
        return this;
    }

    /** Time passes with no tick, so nothing falls due meanwhile. */
    public Console skip(int seconds) {
        now = now.plusSeconds(seconds);
        return this;
    }

    public Console give(Input input) {
        outputs.addAll(core.accept(now, input));
        return this;
    }

    /** Carries on from a snapshot that has been through its stored form. */
    public Console restored() {
        core = AreaCore.restore(
                railway,
                area,
                Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(core.snapshot()), AreaSnapshot.class));
        return this;
    }

    public AreaCore core() {
        return core;
    }

    public Instant now() {
        return now;
    }

    public Picture picture() {
        return core.capability(Picture.class);
    }

    public CommandRecord command(UUID id) {
        return core.capability(Commands.class).find(id).orElseThrow();
    }

    public <T extends Output> List<T> outputs(Class<T> type) {
        return outputs.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public <T extends Instruction> List<T> sent(Class<T> type) {
        return outputs(Output.Send.class).stream()
                .map(Output.Send::instruction)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    public <T extends View> List<T> views(Class<T> type) {
        return core.views().stream().filter(type::isInstance).map(type::cast).toList();
    }

    public static Indication section(String name, Occupancy state, Flag... flags) {
        return new Indication.OfSection(new SectionId(B, name), state, Set.of(flags));
    }

    public static Indication signal(String name, Aspect state, Flag... flags) {
        return new Indication.OfSignal(new SignalId(B, name), state, Set.of(flags));
    }

    public static Indication point(String name, Detection state, Flag... flags) {
        return new Indication.OfPoint(new PointId(B, name), state, Set.of(flags));
    }

    public static Indication end(String name, LineDirection state, Flag... flags) {
        return new Indication.OfLineEnd(new LineEndId(B, name), state, Set.of(flags));
    }

    public static Indication mode(ControlMode state) {
        return new Indication.OfStation(B, state, Set.of());
    }

    private Indication atRest(ObjectId id) {
        return switch (id.kind()) {
            case STATION -> new Indication.OfStation((StationId) id, ControlMode.DISPATCHER, Set.of());
            case SECTION -> new Indication.OfSection((SectionId) id, Occupancy.CLEAR, Set.of());
            case POINT -> new Indication.OfPoint((PointId) id, Detection.PLUS, Set.of());
            case SIGNAL -> new Indication.OfSignal((SignalId) id, Aspect.RED, Set.of());
            case LINE_END ->
                new Indication.OfLineEnd(
                        (LineEndId) id,
                        railway.line().end((LineEndId) id).outbound() == Direction.ODD
                                ? LineDirection.DEPARTURE
                                : LineDirection.RECEPTION,
                        Set.of());
            case ZONE -> new Indication.OfZone((ControlZoneId) id, ZoneControl.CENTRAL, Set.of());
            default -> Indication.unknown(id);
        };
    }
}
