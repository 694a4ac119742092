package dc1520.field.safety;

import dc1520.field.signalling.EquipmentFault;
import dc1520.field.signalling.EquipmentFault.CrossingFault;
import dc1520.field.signalling.EquipmentFault.CrossingObstruction;
import dc1520.field.signalling.EquipmentFault.FailedLamp;
import dc1520.field.signalling.EquipmentFault.FalseOccupancy;
import dc1520.field.signalling.EquipmentFault.FeederLoss;
import dc1520.field.signalling.EquipmentFault.InsulationDrift;
import dc1520.field.signalling.EquipmentFault.JammedPoint;
import dc1520.field.signalling.EquipmentFault.KeyStaffOut;
import dc1520.field.signalling.EquipmentFault.LineCircuitFault;
import dc1520.field.signalling.EquipmentFault.LossOfShunt;
import dc1520.field.signalling.EquipmentFault.LostDetection;
import dc1520.field.signalling.EquipmentFault.MovementTimeDrift;
import dc1520.field.signalling.EquipmentFault.RelayVoltageDrift;
import dc1520.field.signalling.EquipmentFault.ShortedJoint;
import dc1520.field.signalling.EquipmentFault.TrailedPoint;
import dc1520.field.signalling.Lamp;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.Line;
import dc1520.railway.line.Point;
import dc1520.railway.line.Station;
import dc1520.railway.track.Heading;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Draws faults of every kind. Half of those on sections strike right under a train. */
final class RandomFaults {
    private final Line line;
    private final SeededRandom random;

    RandomFaults(Line line, SeededRandom random) {
        this.line = line;
        this.random = random;
    }

    EquipmentFault draw(List<TrainPosition> trains) {
        Station station = random.of(line.stations());
        SectionId section = trains.isEmpty() || random.percent(50)
                ? random.of(station.sections()).id()
                : random.of(random.of(trains).sections());
        List<Point> points = station.points().isEmpty()
                ? line.stations().stream()
                        .flatMap(other -> other.points().stream())
                        .toList()
                : station.points();
        PointId point = random.of(points).id();
        LineEndId end = random.of(station.ends()).id();
        Duration drift = Duration.ofSeconds(random.between(5, 60));
        List<EquipmentFault> faults = new ArrayList<>(List.of(
                new FalseOccupancy(section),
                new FalseOccupancy(section),
                new ShortedJoint(section, neighbour(section)),
                new LostDetection(point),
                new TrailedPoint(point),
                new JammedPoint(point),
                new FailedLamp(random.of(station.signals()).id(), random.of(List.of(Lamp.values()))),
                new FeederLoss(station.id(), random.between(1, 2)),
                new KeyStaffOut(end),
                new LineCircuitFault(end),
                new RelayVoltageDrift(section, drift),
                new MovementTimeDrift(point, drift),
                new InsulationDrift(station.id(), drift)));
        faults.addAll(Collections.nCopies(
                4, new LossOfShunt(section, Duration.ofMillis(random.between(1, 10) * 500L))));
        if (line.section(section).counted()) {
            faults.addAll(Collections.nCopies(4, new EquipmentFault.Miscount(section)));
        }
        random.any(station.crossings())
                .map(Crossing::id)
                .ifPresent(id -> faults.addAll(List.of(new CrossingFault(id), new CrossingObstruction(id))));
        return random.of(faults);
    }

    private SectionId neighbour(SectionId section) {
        return random.of(line.graph().piecesOf(section).stream()
                .flatMap(piece -> Stream.of(Direction.values()).map(direction -> new Heading(piece, direction)))
                .flatMap(heading -> line.graph().steps(heading).stream())
                .map(step -> step.next().section())
                .filter(other -> !other.equals(section))
                .toList());
    }
}
