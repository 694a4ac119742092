package dc1520.field.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Measurement;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Position;
import dc1520.railway.wire.Json;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Signalling on a test bench, worked by names. A name belongs to the current station unless it reads {@code a:Н}. */
final class Bench {
    static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    private final Railway railway;
    private Signalling signalling;
    private StationId station = new StationId("b");

    Bench(Railway railway) {
        this(railway, Set.of());
    }

    Bench(Railway railway, Set<Condition> omitted) {
        this.railway = railway;
        this.signalling = Signalling.without(omitted, railway, START);
    }

    Signalling signalling() {
        return signalling;
    }

    Bench at(String name) {
        station = new StationId(name);
        return this;
    }

    Bench after(double seconds) {
        signalling.advanceTo(signalling.now().plusMillis(Math.round(seconds * 1000)));
        return this;
    }

    /** Saves the state as JSON and carries on from that. */
    Bench restart() {
        String json = Json.MAPPER.writeValueAsString(signalling.save());
        signalling = Signalling.restore(railway, Json.MAPPER.readValue(json, SavedSignalling.class));
        return this;
    }

    Bench stage(Stage stage, CommandType type, String name) {
        signalling.order(new Order(type, id(type.objectKind(), name)), stage);
        return this;
    }

    /** Gives a command, in both stages if it is a responsible one. */
    Bench command(CommandType type, String name) {
        if (type.responsible()) {
            stage(Stage.PRELIMINARY, type, name);
        }
        return stage(Stage.EXECUTIVE, type, name);
    }

    Bench request(String route) {
        return command(CommandType.SET_ROUTE, route);
    }

    /** Asks for a route and waits for as long as its points and crossings can take. */
    Bench setRoute(String route) {
        return request(route).after(40);
    }

    Bench stop(String signal) {
        return command(CommandType.SIGNAL_STOP, signal);
    }

    Bench cancel(String signal) {
        return command(CommandType.CANCEL_ROUTE, signal);
    }

    Bench occupy(String... sections) {
        Stream.of(sections).forEach(name -> signalling.occupy(section(name), true));
        return this;
    }

    Bench clear(String... sections) {
        Stream.of(sections).forEach(name -> signalling.occupy(section(name), false));
        return this;
    }

    /** Moves a short train from the first section to the last, where it stays. Each section takes it 10 s. */
    Bench run(String... sections) {
        occupy(sections[0]);
        for (int i = 1; i < sections.length; i++) {
            occupy(sections[i]).after(2).clear(sections[i - 1]).after(8);
        }
        return this;
    }

    Bench inject(EquipmentFault fault) {
        signalling.inject(fault);
        return this;
    }

    Bench repair(EquipmentFault fault) {
        signalling.repair(fault);
        return this;
    }

    Bench failLamp(String signal, Lamp lamp) {
        return inject(new EquipmentFault.FailedLamp(signal(signal), lamp));
    }

    /** Both feeders fail for ten seconds. */
    Bench blackout() {
        List<EquipmentFault> losses =
                List.of(new EquipmentFault.FeederLoss(station, 1), new EquipmentFault.FeederLoss(station, 2));
        losses.forEach(this::inject);
        after(10);
        losses.forEach(this::repair);
        return this;
    }

    /** Whether the route's signal opens when the route is asked for. */
    boolean opens(String route) {
        return signalling.aspect(setRoute(route).route(route).signal()).open();
    }

    /** Whether the interlocking starts to move points for the route when it is asked for. */
    boolean startsSetting(String route) {
        return signalling.indication(request(route).route(route).signal()).has(Flag.SETTING);
    }

    /** Whether the point arrives at minus when this command is given. */
    boolean goesMinus(CommandType type, String point) {
        return command(type, point).after(4).lie(point).equals(Optional.of(Position.MINUS));
    }

    /** Whether the line track turns for departure from this end when this command is given. */
    boolean turns(CommandType type, String end) {
        return command(type, end).after(1).shows(end(end)).state() == LineDirection.DEPARTURE;
    }

    Aspect aspect(String signal) {
        return signalling.aspect(signal(signal));
    }

    Optional<Position> lie(String point) {
        return signalling.lie(point(point));
    }

    CabCode code(String section, Direction direction) {
        Piece piece = railway.line().graph().piecesOf(section(section)).get(0);
        return signalling.cabCode(new Heading(piece, direction));
    }

    Indication shows(ObjectId object) {
        return signalling.indication(object);
    }

    double measured(ObjectId object, Measurement.Quantity quantity) {
        return signalling.measurements(object.station()).stream()
                .filter(measurement -> measurement.id().equals(object) && measurement.quantity() == quantity)
                .findFirst()
                .orElseThrow()
                .value();
    }

    List<String> lockedSections() {
        return signalling.indications(station).stream()
                .filter(shown -> shown instanceof Indication.OfSection)
                .filter(shown -> shown.has(Flag.TRAIN_ROUTE) || shown.has(Flag.SHUNTING_ROUTE))
                .map(shown -> shown.id().name())
                .toList();
    }

    boolean released(String section) {
        return !lockedSections().contains(section(section).name());
    }

    StationId station() {
        return station;
    }

    SectionId section(String name) {
        return (SectionId) id(ObjectKind.SECTION, name);
    }

    PointId point(String name) {
        return (PointId) id(ObjectKind.POINT, name);
    }

    SignalId signal(String name) {
        return (SignalId) id(ObjectKind.SIGNAL, name);
    }

    LineEndId end(String name) {
        return (LineEndId) id(ObjectKind.LINE_END, name);
    }

    CrossingId crossing(String name) {
        return (CrossingId) id(ObjectKind.CROSSING, name);
    }

    ControlZoneId zone(String name) {
        return (ControlZoneId) id(ObjectKind.ZONE, name);
    }

    private Route route(String name) {
        return railway.routes().route((RouteId) id(ObjectKind.ROUTE, name));
    }

    /** A misspelt name must fail the test, and not pass for a refusal. */
    private ObjectId id(ObjectKind kind, String name) {
        int colon = name.indexOf(':');
        ObjectId id = kind.at(colon < 0 ? station : new StationId(name.substring(0, colon)), name.substring(colon + 1));
        boolean known = id instanceof RouteId route
                ? railway.routes().find(route).isPresent()
                : railway.line().has(id);
        assertThat(known).as("the layout has %s", id.key()).isTrue();
        return id;
    }
}
