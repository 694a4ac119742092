package dc1520.field.signalling;

import static dc1520.railway.order.CommandType.CANCEL_ROUTE;
import static dc1520.railway.order.CommandType.SET_ROUTE;

import dc1520.field.signalling.EquipmentFault.FailedLamp;
import dc1520.field.signalling.EquipmentFault.FalseOccupancy;
import dc1520.field.signalling.EquipmentFault.FeederLoss;
import dc1520.field.signalling.EquipmentFault.JammedPoint;
import dc1520.field.signalling.EquipmentFault.KeyStaffOut;
import dc1520.field.signalling.EquipmentFault.LossOfShunt;
import dc1520.field.signalling.EquipmentFault.LostDetection;
import dc1520.field.signalling.EquipmentFault.MovementTimeDrift;
import dc1520.field.signalling.EquipmentFault.RelayVoltageDrift;
import dc1520.field.signalling.EquipmentFault.ShortedJoint;
import dc1520.field.signalling.EquipmentFault.TrailedPoint;
import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Seeded orders, wheels, faults and waits, in no sensible sequence. */
final class RandomInputs {
    private final Railway railway;
    private final Random random;
    private final List<SectionId> occupied = new ArrayList<>();

    RandomInputs(Railway railway, long seed) {
        this.railway = railway;
        this.random = new Random(seed);
    }

    /** An input that can be given to more than one signalling, so that they can be compared. */
    Consumer<Signalling> next(Signalling current) {
        Station station = pick(railway.line().stations());
        int dice = random.nextInt(100);
        if (dice < 20) {
            return command(
                    new Order(SET_ROUTE, pick(railway.routes().at(station.id())).id()));
        }
        if (dice < 26) {
            return command(new Order(CANCEL_ROUTE, pick(station.signals()).id()));
        }
        if (dice < 50) {
            CommandType type = pick(List.of(CommandType.values()));
            List<ObjectId> objects = station.objects().stream()
                    .filter(id -> id.kind() == type.objectKind())
                    .toList();
            return objects.isEmpty() ? next(current) : command(new Order(type, pick(objects)));
        }
        if (dice < 75) {
            return moveWheels(station);
        }
        if (dice < 78) {
            EquipmentFault fault = current.faults().size() > 1 ? pick(current.faults()) : fault(station);
            return current.faults().contains(fault) ? s -> s.repair(fault) : s -> s.inject(fault);
        }
        Instant until = current.now().plusMillis(random.nextInt(dice < 97 ? 8_000 : 200_000));
        return signalling -> signalling.advanceTo(until);
    }

    /** Few sections are occupied at once, or no route could ever be set. */
    private Consumer<Signalling> moveWheels(Station station) {
        if (random.nextInt(3) < occupied.size()) {
            SectionId left = occupied.remove(0);
            return signalling -> signalling.occupy(left, false);
        }
        SectionId entered = pick(station.sections()).id();
        occupied.add(entered);
        return signalling -> signalling.occupy(entered, true);
    }

    private static Consumer<Signalling> command(Order order) {
        return signalling -> {
            signalling.order(order, Stage.PRELIMINARY);
            signalling.order(order, Stage.EXECUTIVE);
        };
    }

    private EquipmentFault fault(Station station) {
        SectionId section = pick(station.sections()).id();
        PointId point = pick(station.points()).id();
        return pick(List.of(
                new FalseOccupancy(section),
                new LossOfShunt(section, LossOfShunt.LONGEST),
                new ShortedJoint(section, pick(station.sections()).id()),
                new LostDetection(point),
                new JammedPoint(point),
                new TrailedPoint(point),
                new FailedLamp(pick(station.signals()).id(), pick(List.of(Lamp.values()))),
                new FeederLoss(station.id(), 1 + random.nextInt(2)),
                new KeyStaffOut(pick(station.ends()).id()),
                new RelayVoltageDrift(section, Duration.ofMinutes(1)),
                new MovementTimeDrift(point, Duration.ofMinutes(1))));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
