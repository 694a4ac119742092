package dc1520.field.signalling;

import dc1520.railway.id.RouteId;
import dc1520.railway.line.ControlZone;
import dc1520.railway.line.Station;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * One station's interlocking, with the blocks, block signals and crossings that it reports. It is evaluated as a whole.
 */
final class Interlocking {
    private final Equipment equipment;
    private final Station plan;
    private final SetRoutes routes;
    private final CommandPreparation preparation;
    private final List<SignallingDevice> routeInputs = new ArrayList<>();
    private final List<SignallingDevice> routeOutputs = new ArrayList<>();
    private final List<LocalZone> zones = new ArrayList<>();
    private final List<Interlocking> neighbours = new ArrayList<>();
    private long revision;

    Interlocking(Equipment equipment, Station plan) {
        this.equipment = equipment;
        this.plan = plan;
        this.routes = new SetRoutes(this);
        this.preparation = new CommandPreparation(this);
    }

    void add(SignallingDevice device) {
        (device instanceof SignalHead || device instanceof LevelCrossing ? routeOutputs : routeInputs).add(device);
        if (device instanceof LocalZone zone) {
            zones.add(zone);
        }
    }

    void switchOn() {
        equipment.line().neighbours(plan.id()).forEach(id -> neighbours.add(equipment.station(id)));
        changed(false);
    }

    Equipment equipment() {
        return equipment;
    }

    Station plan() {
        return plan;
    }

    SetRoutes routes() {
        return routes;
    }

    CommandPreparation preparation() {
        return preparation;
    }

    long revision() {
        return revision;
    }

    /** Whether some zone that is under local control, or about to be, passes the test. */
    boolean anyLocalZone(Predicate<ControlZone> test) {
        for (LocalZone zone : zones) {
            if (zone.givenOut() && test.test(zone.plan())) {
                return true;
            }
        }
        return false;
    }

    void changed(boolean affectsNeighbours) {
        revision++;
        equipment.scheduler().wake(this);
        if (affectsNeighbours) {
            neighbours.forEach(neighbour -> neighbour.changed(false));
        }
    }

    void evaluate() {
        preparation.update();
        routeInputs.forEach(SignallingDevice::update);
        routes.update();
        routeOutputs.forEach(SignallingDevice::update);
    }

    ConditionCheck order(Order order, Stage stage) {
        if (!(order.object() instanceof RouteId) && !equipment.line().has(order.object())) {
            return ConditionCheck.inapplicable();
        }
        return switch (stage) {
            case PRELIMINARY -> order.type().responsible() ? preparation.prepare(order) : ConditionCheck.inapplicable();
            case EXECUTIVE -> execute(order);
            case ABORT -> ConditionCheck.done().ifPassed(preparation::drop);
        };
    }

    private ConditionCheck execute(Order order) {
        if (order.object() instanceof RouteId route) {
            return equipment
                    .railway()
                    .routes()
                    .find(route)
                    .map(routes::request)
                    .orElseGet(ConditionCheck::inapplicable);
        }
        ConditionCheck authority = order.type().responsible() ? preparation.use(order) : ConditionCheck.done();
        return authority.refused()
                ? authority
                : equipment.device(order.object()).obey(order.type());
    }
}
