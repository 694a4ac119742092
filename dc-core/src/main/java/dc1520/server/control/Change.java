package dc1520.server.control;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import java.util.Optional;
import java.util.stream.Stream;

/** A change of control that one party may ask of the other. */
public enum Change {
    AUTONOMOUS_CONTROL(ObjectKind.STATION),
    DISPATCHER_CONTROL(ObjectKind.STATION),
    /** A shunter works the zone's points on the spot. The duty officer speaks for the shunter. */
    LOCAL_CONTROL(ObjectKind.ZONE),
    CENTRAL_CONTROL(ObjectKind.ZONE),
    /** The duty officer works the zone, and the dispatcher the rest of the station. */
    DELEGATION(ObjectKind.ZONE),
    END_OF_DELEGATION(ObjectKind.ZONE),
    /** One train may leave an autonomous station onto single track. */
    DEPARTURE(ObjectKind.LINE_END);

    private final ObjectKind objectKind;

    Change(ObjectKind objectKind) {
        this.objectKind = objectKind;
    }

    public ObjectKind objectKind() {
        return objectKind;
    }

    /** The command that carries it out. The interlocking knows nothing of delegation. */
    Optional<Order> order(ObjectId object) {
        Optional<CommandType> type = switch (this) {
            case AUTONOMOUS_CONTROL -> Optional.of(CommandType.AUTONOMOUS_CONTROL);
            case DISPATCHER_CONTROL -> Optional.of(CommandType.DISPATCHER_CONTROL);
            case LOCAL_CONTROL -> Optional.of(CommandType.LOCAL_CONTROL_GRANT);
            case CENTRAL_CONTROL -> Optional.of(CommandType.LOCAL_CONTROL_WITHDRAW);
            case DEPARTURE -> Optional.of(CommandType.DEPARTURE_PERMIT);
            case DELEGATION, END_OF_DELEGATION -> Optional.empty();
        };
        return type.map(each -> new Order(each, object));
    }

    Optional<Holding.Kind> begins() {
        return switch (this) {
            case AUTONOMOUS_CONTROL -> Optional.of(Holding.Kind.AUTONOMOUS);
            case LOCAL_CONTROL -> Optional.of(Holding.Kind.LOCAL);
            case DELEGATION -> Optional.of(Holding.Kind.DELEGATED);
            default -> Optional.empty();
        };
    }

    Optional<Holding.Kind> ends() {
        return switch (this) {
            case DISPATCHER_CONTROL -> Optional.of(Holding.Kind.AUTONOMOUS);
            case CENTRAL_CONTROL -> Optional.of(Holding.Kind.LOCAL);
            case END_OF_DELEGATION -> Optional.of(Holding.Kind.DELEGATED);
            default -> Optional.empty();
        };
    }

    static Optional<Change> ending(Holding.Kind kind) {
        return Stream.of(values())
                .filter(change -> change.ends().equals(Optional.of(kind)))
                .findFirst();
    }
}
