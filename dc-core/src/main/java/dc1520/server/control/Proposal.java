package dc1520.server.control;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.server.core.Phrase;
import java.util.Optional;

/**
 * The change of control that a request asks for.
 *
 * @param minutes the period, counted from when control passes; empty for good
 * @param remark the asker's own words; for a departure, the train's number
 */
public record Proposal(Change change, ObjectId object, Optional<Integer> minutes, String remark) {
    public Proposal {
        if (change.objectKind() != object.kind()) {
            throw new IllegalArgumentException(change + " does not apply to " + object.key());
        }
    }

    StationId station() {
        return object.station();
    }

    Optional<Order> order() {
        return change.order(object);
    }

    Phrase text() {
        return minutes.map(period -> Phrase.of(
                        "control.change-for", "change", change, "object", named(), "minutes", period, "remark", remark))
                .orElseGet(() -> Phrase.of("control.change", "change", change, "object", named(), "remark", remark));
    }

    private String named() {
        return object instanceof StationId ? "" : object.name();
    }
}
