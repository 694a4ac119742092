package dc1520.server.command;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.command.internal.CommandFit;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Desk;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Applies, in order, every rule that may refuse a command before anything is sent. It changes nothing. */
final class CommandChecks {
    private final Desk desk;
    private final CommandRegister register;
    private final RouteCommandRules routeRules;
    private final ObjectCommandRules objectRules;
    private final FieldObstacles fieldObstacles;
    private final CommandFit fit;
    private final List<Veto> vetoes = new ArrayList<>();

    CommandChecks(
            Desk desk,
            CommandRegister register,
            RouteCommandRules routeRules,
            ObjectCommandRules objectRules,
            FieldObstacles fieldObstacles) {
        this.desk = desk;
        this.register = register;
        this.routeRules = routeRules;
        this.objectRules = objectRules;
        this.fieldObstacles = fieldObstacles;
        this.fit = new CommandFit(desk.railway());
    }

    void addVeto(Veto veto) {
        vetoes.add(veto);
    }

    /** The commands that an object has the equipment for. */
    List<CommandType> commandsOf(ObjectId object) {
        return exists(object) ? fit.commandsOf(object) : List.of();
    }

    /** What forbids this person the command, whether or not the interlocking could carry it out now. */
    Optional<Phrase> forbidden(Order order, Person author) {
        return Obstacles.first(
                () -> Phrase.of("veto.no-such-object", "object", order.object()).when(!exists(order.object())),
                () -> fit.unreported(order.object()),
                () -> Phrase.of("veto.does-not-fit", "object", order.object()).when(!fit.fits(order)),
                () -> Obstacles.any(vetoes, veto -> veto.against(order, author)));
    }

    /** What forbids the command, or else what the indications show in its way. */
    Optional<Obstacle> against(Order order, Person author) {
        return forbidden(order, author).map(Obstacle::other).or(() -> inTheField(order));
    }

    private Optional<Obstacle> inTheField(Order order) {
        if (order.object() instanceof RouteId id) {
            return routeRules.against(desk.railway().routes().route(id), register.routesUnderWay(id.station()));
        }
        if (!desk.applies(RuleChange.FIELD_OBSTACLES_NAMED)) {
            return objectRules.against(order);
        }
        return Obstacles.first(
                () -> fieldObstacles.lockedWithoutRoute(order),
                () -> objectRules.against(order),
                () -> fieldObstacles.beforehand(order, () -> register.routesUnderWay(order.station())));
    }

    /** Whether this route, or a call-on as the points lie, uses a line track against its usual direction. */
    boolean wrongTrack(Order order) {
        if (!desk.applies(RuleChange.WRONG_TRACK_NAMED) || !exists(order.object())) {
            return false;
        }
        return order.object() instanceof RouteId id
                ? desk.railway().routes().route(id).wrongTrack()
                : order.type() == CommandType.CALL_ON
                        && routeRules.callOnRoutes((SignalId) order.object()).stream()
                                .anyMatch(Route::wrongTrack);
    }

    /** Whether the area owns this object, and the line has it. */
    boolean exists(ObjectId object) {
        return desk.owns(object)
                && (object instanceof RouteId id
                        ? desk.railway().routes().find(id).isPresent()
                        : desk.line().has(object));
    }
}
