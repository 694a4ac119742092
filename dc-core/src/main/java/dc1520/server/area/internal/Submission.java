package dc1520.server.area.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.wire.Json;
import dc1520.server.core.Input;
import java.util.UUID;

/**
 * A person's input under the id that their form gave it, so that the area carries it out once however often it comes.
 *
 * @param key the kind of form and its id
 * @param digest of the content, made when it is submitted so that a replay does not depend on how inputs are written
 */
@JsonTypeName("submission")
public record Submission(String key, UUID digest, Input content) implements Input {
    public static Submission of(String form, UUID id, Input content) {
        return new Submission(form + "/" + id, UUID.nameUUIDFromBytes(Json.MAPPER.writeValueAsBytes(content)), content);
    }
}
