package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Measurement;
import dc1520.railway.wire.Json;
import dc1520.server.core.View;
import java.time.Instant;

/** The latest measurement of one quantity that can be compared with its limits. It holds until the next. */
public record Reading(ObjectId object, Measurement.Quantity quantity, double value, Instant at) implements View {
    @Override
    public String topic() {
        return "reading";
    }

    @Override
    public String key() {
        return Json.text(object) + "/" + quantity;
    }
}
