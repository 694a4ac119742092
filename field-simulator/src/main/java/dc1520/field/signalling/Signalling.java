package dc1520.field.signalling;

import dc1520.railway.Railway;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Measurement;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.route.Route;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The facade of the signalling of every station and line track of a railway. It takes orders, occupancy by wheels, and
 * faults, and shows indications, aspects, point positions and cab codes. Each input has had all its immediate effects
 * when the call returns. It is not thread-safe.
 */
public final class Signalling {
    private final Equipment equipment;
    private final CabCoding coding;

    private Signalling(Equipment equipment) {
        this.equipment = equipment;
        this.coding = new CabCoding(equipment);
        equipment.scheduler().settle();
    }

    /** An empty line: points at plus, signals at stop, double track set the usual way and single track odd. */
    public static Signalling create(Railway railway, Instant start) {
        return without(Set.of(), railway, start);
    }

    /** Signalling that ignores some conditions, with which the tests prove that each one is needed. */
    static Signalling without(Set<Condition> omitted, Railway railway, Instant start) {
        return new Signalling(Equipment.install(railway, start, omitted));
    }

    /**
     * Carries on from a saved state. A responsible command that was prepared is dropped.
     *
     * @throws IllegalArgumentException unless the state {@linkplain SavedSignalling#fits fits} the railway
     */
    public static Signalling restore(Railway railway, SavedSignalling saved) {
        if (!saved.fits(railway)) {
            throw new IllegalArgumentException("The signalling was saved by another release or for other station data");
        }
        Equipment equipment = Equipment.install(railway, saved.time(), Set.of());
        SignallingSnapshots.restore(equipment, saved);
        return new Signalling(equipment);
    }

    public SavedSignalling save() {
        return SignallingSnapshots.save(equipment);
    }

    public Instant now() {
        return Instant.ofEpochMilli(equipment.scheduler().now());
    }

    /** Lets time pass. Each timer fires at its own moment, however long the step. An earlier instant does nothing. */
    public void advanceTo(Instant instant) {
        equipment.scheduler().advanceTo(instant.toEpochMilli());
    }

    /**
     * Gives one stage of an order. An ordinary order has the executive stage alone.
     *
     * @return why it was refused at once, for an instructor or a test; real equipment tells the centre nothing
     */
    public Optional<String> order(Order order, Stage stage) {
        return settled(equipment.station(order.station()).order(order, stage)).refusal();
    }

    /** Drops whichever responsible command the station has prepared. */
    public void abort(StationId station) {
        equipment.station(station).preparation().drop();
        equipment.scheduler().settle();
    }

    /** A shunter throws a point of a zone under local control. Returns why it was refused, if it was. */
    public Optional<String> throwLocally(PointId point, Position position) {
        return settled(equipment.point(point).ask(position, PointMachine.Operator.SHUNTER))
                .refusal();
    }

    /** The station beyond the edge of the line asks to send a train to this end. Returns whether it may now. */
    public boolean admitFromBeyond(LineEndId end) {
        BlockEnd arriving = equipment.end(end);
        return settled(RouteDevices.all(arriving.line.sidings(), SidingLock::locked) && arriving.admitFromBeyond());
    }

    /** Says whether there are wheels on a section. */
    public void occupy(SectionId section, boolean wheels) {
        equipment.circuit(section).wheels(wheels);
        equipment.scheduler().settle();
    }

    /** Starts a fault. One that is already present stays as it is. */
    public void inject(EquipmentFault fault) {
        equipment
                .devicesWith(fault)
                .forEach(device -> device.addFault(fault, equipment.scheduler().now()));
        sense(fault);
    }

    public void repair(EquipmentFault fault) {
        equipment.devicesWith(fault).forEach(device -> device.repair(fault));
        sense(fault);
    }

    /** The faults that are present, in the order of the line's objects. */
    public List<EquipmentFault> faults() {
        return equipment.devices().stream()
                .flatMap(device -> device.faults().keySet().stream())
                .distinct()
                .toList();
    }

    /** A number that rises whenever the station's indications or measurements may have changed. */
    public long revision(StationId station) {
        return equipment.station(station).revision();
    }

    /** The state of each of {@link Station#objects()}, in that order. */
    public List<Indication> indications(StationId station) {
        return equipment.line().station(station).objects().stream()
                .map(this::indication)
                .toList();
    }

    public Indication indication(ObjectId object) {
        return equipment.device(object).indication();
    }

    public List<Measurement> measurements(StationId station) {
        return equipment.line().station(station).objects().stream()
                .flatMap(object -> equipment.device(object).measurements().stream())
                .toList();
    }

    /** What a driver sees. Shunting signals stay blue along a train route, for trains do not heed them. */
    public Aspect aspect(SignalId signal) {
        return equipment.signal(signal).aspect();
    }

    /** Where the blades really lie, whatever is detected. Empty while they move or are stuck half way. */
    public Optional<Position> lie(PointId point) {
        return equipment.point(point).lie();
    }

    /** Whether a route that is being set or is locked runs over a section or leads into it. */
    public boolean routedOnto(SectionId section) {
        return equipment.station(section.station()).routes().onto(section);
    }

    /** The route from a signal that is being set or is locked, unless a part of it has been released. */
    public Optional<Route> wholeRouteFrom(SignalId signal) {
        return equipment
                .station(signal.station())
                .routes()
                .from(signal)
                .filter(route -> route.locking().whole())
                .map(RouteSetting::plan);
    }

    /** The route that keeps a section locked. */
    public Optional<Route> routeLocking(SectionId section) {
        return equipment.station(section.station()).routes().locking(section).map(RouteSetting::plan);
    }

    /** The code in the rails under the head of a train. */
    public CabCode cabCode(Heading head) {
        return coding.under(head);
    }

    /** Both sides of a shorted joint change together, before any logic looks at either. */
    private void sense(EquipmentFault fault) {
        equipment.devicesWith(fault).forEach(SignallingDevice::update);
        equipment.scheduler().settle();
    }

    private <T> T settled(T result) {
        equipment.scheduler().settle();
        return result;
    }
}
