package dc1520.railway.order;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;

/** A command type applied to an object of the right kind. */
public record Order(CommandType type, ObjectId object) {
    public Order {
        if (type.objectKind() != object.kind()) {
            throw new IllegalArgumentException(type + " does not apply to " + object.key());
        }
    }

    public StationId station() {
        return object.station();
    }
}
