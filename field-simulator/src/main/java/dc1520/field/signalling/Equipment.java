package dc1520.field.signalling;

import dc1520.railway.Railway;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Station;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All the devices of a line, by id. */
final class Equipment {
    private final Railway railway;
    private final InterlockingScheduler scheduler;
    private final Set<Condition> omitted;
    private final Map<StationId, Interlocking> stations = new LinkedHashMap<>();
    private final Map<ObjectId, SignallingDevice> devices = new LinkedHashMap<>();
    private final Map<LineTrack, OpenLine> openLines = new HashMap<>();

    private Equipment(Railway railway, Instant start, Set<Condition> omitted) {
        this.railway = railway;
        this.scheduler = new InterlockingScheduler(start);
        this.omitted = omitted;
    }

    /** Builds one kind of device at a time, each after those it reads. A station evaluates them in the same order. */
    static Equipment install(Railway railway, Instant start, Set<Condition> omitted) {
        Equipment equipment = new Equipment(railway, start, omitted);
        for (Station plan : railway.line().stations()) {
            equipment.stations.put(plan.id(), new Interlocking(equipment, plan));
        }
        equipment.add(plan -> List.of(plan), (station, plan) -> new StationControls(station));
        equipment.add(Station::sections, TrackCircuit::new);
        equipment.add(Station::points, PointMachine::new);
        equipment.add(Station::zones, LocalZone::new);
        equipment.add(Station::ends, BlockEnd::of);
        equipment.add(Station::crossings, LevelCrossing::new);
        equipment.add(Station::signals, SignalHead::new);
        equipment.stations.values().forEach(Interlocking::switchOn);
        return equipment;
    }

    private <T> void add(Function<Station, List<T>> objects, BiFunction<Interlocking, T, SignallingDevice> build) {
        for (Interlocking station : stations.values()) {
            for (T object : objects.apply(station.plan())) {
                SignallingDevice device = build.apply(station, object);
                devices.put(device.id(), device);
                station.add(device);
            }
        }
    }

    Railway railway() {
        return railway;
    }

    Line line() {
        return railway.line();
    }

    InterlockingScheduler scheduler() {
        return scheduler;
    }

    ConditionCheck check() {
        return new ConditionCheck(omitted);
    }

    /** Applies a condition that stands alone. */
    boolean met(Condition condition, boolean met) {
        return met || omitted.contains(condition);
    }

    Collection<SignallingDevice> devices() {
        return devices.values();
    }

    Interlocking station(StationId id) {
        return found(stations.get(id), id);
    }

    SignallingDevice device(ObjectId id) {
        return found(devices.get(id), id);
    }

    List<SignallingDevice> devicesWith(EquipmentFault fault) {
        return fault instanceof EquipmentFault.ShortedJoint joint
                ? List.of(device(joint.object()), device(joint.neighbour()))
                : List.of(device(fault.object()));
    }

    StationControls controls(StationId id) {
        return (StationControls) device(id);
    }

    TrackCircuit circuit(SectionId id) {
        return (TrackCircuit) device(id);
    }

    List<TrackCircuit> circuits(List<SectionId> ids) {
        return ids.stream().map(this::circuit).toList();
    }

    PointMachine point(PointId id) {
        return (PointMachine) device(id);
    }

    SignalHead signal(SignalId id) {
        return (SignalHead) device(id);
    }

    BlockEnd end(LineEndId id) {
        return (BlockEnd) device(id);
    }

    LevelCrossing crossing(CrossingId id) {
        return (LevelCrossing) device(id);
    }

    /** The line track that a line end, a block or a block signal belongs to. */
    Optional<OpenLine> openLine(ObjectId id) {
        return line().lineTrackOf(id).map(track -> openLines.computeIfAbsent(track, key -> new OpenLine(this, key)));
    }

    private static <T> T found(@Nullable T value, ObjectId id) {
        if (value == null) {
            throw new NoSuchElementException("The line has no " + id.key());
        }
        return value;
    }
}
