package dc1520.field.fault;

import dc1520.field.signalling.EquipmentFault;
import dc1520.field.signalling.Lamp;
import dc1520.railway.id.CrossingId;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.track.Heading;
import dc1520.railway.track.TrackGraph;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What can fail, on which objects, and for how many seconds when it fails by chance. */
public enum FaultKind {
    FALSE_OCCUPANCY(ObjectKind.SECTION, 60, 600),
    /** The section reads clear under a train for 3 s, once. */
    LOSS_OF_SHUNT(ObjectKind.SECTION, 1, 3),
    /** The section and a neighbour read occupied. */
    SHORTED_JOINT(ObjectKind.SECTION, 60, 480),
    LOST_DETECTION(ObjectKind.POINT, 60, 480),
    TRAILED_POINT(ObjectKind.POINT, 300, 900),
    JAMMED_POINT(ObjectKind.POINT, 120, 600),
    RED_LAMP(ObjectKind.SIGNAL, 120, 900),
    YELLOW_LAMP(ObjectKind.SIGNAL, 120, 600),
    GREEN_LAMP(ObjectKind.SIGNAL, 120, 900),
    CROSSING_FAULT(ObjectKind.CROSSING, 120, 600),
    CROSSING_OBSTRUCTION(ObjectKind.CROSSING, 60, 300),
    /** Feeder 1 fails, and the station changes over. */
    FEEDER_LOSS(ObjectKind.STATION, 120, 1800),
    KEY_STAFF_OUT(ObjectKind.LINE_END, 60, 300),
    LINE_CIRCUIT(ObjectKind.LINE_END, 60, 480),
    RELAY_VOLTAGE_DRIFT(ObjectKind.SECTION, 900, 1500),
    MOVEMENT_TIME_DRIFT(ObjectKind.POINT, 900, 1500),
    INSULATION_DRIFT(ObjectKind.STATION, 900, 1500),
    LINK_LOSS(ObjectKind.STATION, 10, 180),
    /** A counted section reads occupied until it is reset and a train has passed through, or until it is repaired. */
    MISCOUNT(ObjectKind.SECTION, 120, 900);

    private static final Duration SHUNT_LOST_FOR = Duration.ofSeconds(3);
    private static final Duration DRIFT_FAILS_AFTER = Duration.ofMinutes(20);

    private final ObjectKind objectKind;
    private final int shortestSeconds;
    private final int longestSeconds;

    FaultKind(ObjectKind objectKind, int shortestSeconds, int longestSeconds) {
        this.objectKind = objectKind;
        this.shortestSeconds = shortestSeconds;
        this.longestSeconds = longestSeconds;
    }

    int shortestSeconds() {
        return shortestSeconds;
    }

    int longestSeconds() {
        return longestSeconds;
    }

    /** The objects of a station that can have this fault. */
    public List<ObjectId> objectsAt(Station station) {
        if (objectKind == ObjectKind.SIGNAL) {
            return station.signals().stream()
                    .filter(Signal::forTrains)
                    .<ObjectId>map(Signal::id)
                    .toList();
        }
        if (objectKind == ObjectKind.SECTION) {
            return station.sections().stream()
                    .filter(section -> section.counted() == (this == MISCOUNT))
                    .<ObjectId>map(Section::id)
                    .toList();
        }
        if (this == LINK_LOSS && !station.equipped()) {
            return List.of();
        }
        return station.objects().stream()
                .filter(object -> object.kind() == objectKind)
                .toList();
    }

    public List<ObjectId> objectsOn(Line line) {
        return line.stations().stream()
                .flatMap(station -> objectsAt(station).stream())
                .toList();
    }

    /** What it means to the signalling, which knows nothing of links. */
    Optional<EquipmentFault> inEquipment(ObjectId object, Line line) {
        return Optional.ofNullable(
                switch (this) {
                    case FALSE_OCCUPANCY -> new EquipmentFault.FalseOccupancy((SectionId) object);
                    case LOSS_OF_SHUNT -> new EquipmentFault.LossOfShunt((SectionId) object, SHUNT_LOST_FOR);
                    case SHORTED_JOINT ->
                        new EquipmentFault.ShortedJoint(
                                (SectionId) object, neighbour((SectionId) object, line.graph()));
                    case LOST_DETECTION -> new EquipmentFault.LostDetection((PointId) object);
                    case TRAILED_POINT -> new EquipmentFault.TrailedPoint((PointId) object);
                    case JAMMED_POINT -> new EquipmentFault.JammedPoint((PointId) object);
                    case RED_LAMP -> new EquipmentFault.FailedLamp((SignalId) object, Lamp.RED);
                    case YELLOW_LAMP -> new EquipmentFault.FailedLamp((SignalId) object, Lamp.YELLOW);
                    case GREEN_LAMP -> new EquipmentFault.FailedLamp((SignalId) object, Lamp.GREEN);
                    case CROSSING_FAULT -> new EquipmentFault.CrossingFault((CrossingId) object);
                    case CROSSING_OBSTRUCTION -> new EquipmentFault.CrossingObstruction((CrossingId) object);
                    case FEEDER_LOSS -> new EquipmentFault.FeederLoss((StationId) object, 1);
                    case KEY_STAFF_OUT -> new EquipmentFault.KeyStaffOut((LineEndId) object);
                    case LINE_CIRCUIT -> new EquipmentFault.LineCircuitFault((LineEndId) object);
                    case RELAY_VOLTAGE_DRIFT ->
                        new EquipmentFault.RelayVoltageDrift((SectionId) object, DRIFT_FAILS_AFTER);
                    case MOVEMENT_TIME_DRIFT ->
                        new EquipmentFault.MovementTimeDrift((PointId) object, DRIFT_FAILS_AFTER);
                    case INSULATION_DRIFT -> new EquipmentFault.InsulationDrift((StationId) object, DRIFT_FAILS_AFTER);
                    case MISCOUNT -> new EquipmentFault.Miscount((SectionId) object);
                    case LINK_LOSS -> null;
                });
    }

    private static SectionId neighbour(SectionId section, TrackGraph graph) {
        return Stream.of(Direction.values())
                .flatMap(direction -> graph.piecesOf(section).stream().map(piece -> new Heading(piece, direction)))
                .flatMap(heading -> graph.steps(heading).stream())
                .map(step -> step.next().section())
                .filter(other -> !other.equals(section))
                .findFirst()
                .orElse(section);
    }
}
