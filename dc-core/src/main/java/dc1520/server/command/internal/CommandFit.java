package dc1520.server.command.internal;

import dc1520.railway.Railway;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.core.Phrase;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells which commands an object has the equipment for, whatever its state. */
public record CommandFit(Railway railway) {

    /** Those to offer at the centre. Fleeting fits every train signal, and is offered only where it could work. */
    public List<CommandType> commandsOf(ObjectId object) {
        return Stream.of(CommandType.values())
                .filter(type -> type.objectKind() == object.kind() && type != CommandType.RESERVE_CONTROL)
                .filter(type -> fits(new Order(type, object)))
                .filter(type -> (type != CommandType.FLEETING_ON && type != CommandType.FLEETING_OFF)
                        || railway.routes().from((SignalId) object).stream().anyMatch(Route::canFleet))
                .toList();
    }

    /** Why the centre can neither see nor command an object, if that is so. */
    public Optional<Phrase> unreported(ObjectId object) {
        return Phrase.of("veto.unequipped")
                .when(!railway.line().station(object.station()).equipped())
                .or(() -> Phrase.of("veto.not-reported", "object", object)
                        .when(!railway.line().reports(object)));
    }

    public boolean fits(Order order) {
        Line line = railway.line();
        ObjectId id = order.object();
        return switch (order.type()) {
            case CANCEL_ROUTE, SIGNAL_STOP -> line.signal((SignalId) id).kind() != Signal.Kind.BLOCK;
            case FLEETING_ON, FLEETING_OFF ->
                railway.routes().from((SignalId) id).stream().anyMatch(Route::forTrains);
            case CALL_ON -> line.signal((SignalId) id).callOn();
            case TRACK_PROTECT, TRACK_UNPROTECT -> line.section((SectionId) id).kind() == Section.Kind.TRACK;
            case ARTIFICIAL_RELEASE -> line.section((SectionId) id).kind() != Section.Kind.BLOCK;
            case DIRECTION_CHANGE, AUXILIARY_DIRECTION_CHANGE -> track(id).reversible() && !semiAutomatic(id);
            case DEPARTURE_PERMIT, DEPARTURE_FORBID -> track(id).single();
            case CONSENT_GIVE, CONSENT_WITHDRAW, ARRIVAL_GIVE, ARTIFICIAL_ARRIVAL -> semiAutomatic(id);
            case COUNTER_RESET -> line.section((SectionId) id).counted();
            case POINT_PLUS, POINT_MINUS, AUXILIARY_POINT_PLUS, AUXILIARY_POINT_MINUS, POINT_LOCK, POINT_UNLOCK ->
                line.network().siding(id).isEmpty();
            case DISPATCHER_CONTROL -> !line.station(id.station()).permanentlyAutonomous();
            default -> true;
        };
    }

    private LineTrack track(ObjectId end) {
        return railway.line().lineTrackOf(end).orElseThrow();
    }

    private boolean semiAutomatic(ObjectId end) {
        return track(end).block() == LineTrack.Block.SEMI_AUTOMATIC;
    }
}
