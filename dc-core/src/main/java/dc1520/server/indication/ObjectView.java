package dc1520.server.indication;

import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.wire.Json;
import dc1520.server.core.View;
import java.util.Set;

/**
 * The state of one field object.
 *
 * @param state the name of a constant of the object's state enum, such as OCCUPIED
 */
public record ObjectView(ObjectId id, String state, Set<Flag> flags) implements View {
    static ObjectView of(Indication indication) {
        return new ObjectView(indication.id(), indication.state().name(), indication.flags());
    }

    @Override
    public String topic() {
        return "object";
    }

    @Override
    public String key() {
        return Json.text(id);
    }
}
