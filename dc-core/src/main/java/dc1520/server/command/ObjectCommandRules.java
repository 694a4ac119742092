package dc1520.server.command;

import dc1520.railway.Railway;
import dc1520.railway.id.ControlZoneId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Line;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.command.internal.Obstacle;
import dc1520.server.core.Phrase;
import dc1520.server.indication.States;
import java.util.Optional;

/** Finds why a command other than a route would do nothing, as far as the indications tell. */
final class ObjectCommandRules {
    private final Line line;
    private final States states;
    private final Obstacles obstacles;
    private final ExpectedEffects effects;

    ObjectCommandRules(Railway railway, States states, ExpectedEffects effects) {
        this.effects = effects;
        this.line = railway.line();
        this.states = states;
        this.obstacles = new Obstacles(line, states);
    }

    Optional<Obstacle> against(Order order) {
        if (order.type() == CommandType.SIGNAL_STOP) {
            return Optional.empty();
        }
        ObjectId id = order.object();
        return Obstacles.first(
                () -> obstacles.unknown(id),
                () -> particular(order.type(), id),
                () -> Obstacle.other(Phrase.of("veto.already-so")).when(effects.achieved(order)));
    }

    private Optional<Obstacle> particular(CommandType type, ObjectId id) {
        return switch (type) {
            case CANCEL_ROUTE ->
                Obstacle.other(Phrase.of("veto.no-route", "signal", id)).when(!effects.routeStartsAt((SignalId) id));
            case FLEETING_ON ->
                Obstacle.other(Phrase.of("veto.no-route", "signal", id)).when(!states.has(id, Flag.TRAIN_ROUTE));
            case CALL_ON ->
                Obstacle.other(Phrase.of("veto.signal-open", "signal", id))
                        .when(states.aspect((SignalId) id).open());
            case POINT_PLUS, POINT_MINUS -> obstacles.immovable((PointId) id);
            case AUXILIARY_POINT_PLUS, AUXILIARY_POINT_MINUS -> obstacles.fixed((PointId) id);
            case ARTIFICIAL_RELEASE ->
                Obstacle.other(Phrase.of("veto.not-locked", "section", id)).when(!states.routeLocked(id));
            case LOCAL_CONTROL_GRANT ->
                Obstacles.any(line.zone((ControlZoneId) id).sections(), obstacles::locked);
            case LOCAL_CONTROL_WITHDRAW -> line.network().siding(id).flatMap(obstacles::notAtPlus);
            case COUNTER_RESET ->
                Obstacle.other(Phrase.of("veto.counted-clear", "section", id))
                        .when(states.occupancy((SectionId) id) == Occupancy.CLEAR);
            case DIRECTION_CHANGE, CONSENT_GIVE, CONSENT_WITHDRAW -> lineBusy(id);
            case ARRIVAL_GIVE ->
                Obstacle.other(Phrase.of("veto.not-arrived", "end", id)).when(!states.has(id, Flag.ARRIVED));
            case FEEDER_1 ->
                Obstacle.other(Phrase.of("veto.feeder-lost", "feeder", 1)).when(states.has(id, Flag.FEEDER_1_LOST));
            case FEEDER_2 ->
                Obstacle.other(Phrase.of("veto.feeder-lost", "feeder", 2)).when(states.has(id, Flag.FEEDER_2_LOST));
            default -> Optional.empty();
        };
    }

    private Optional<Obstacle> lineBusy(ObjectId end) {
        return Obstacle.other(Phrase.of("veto.line-busy", "end", end)).when(states.has(end, Flag.LINE_BUSY));
    }
}
