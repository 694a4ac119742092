package dc1520.server.link;

import dc1520.railway.wire.Json;
import dc1520.server.core.Input;
import java.util.Objects;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A hand-over as the value of a Kafka record. */
final class HandOverCodec {
    private static final int VERSION = 1;

    private record Envelope(int version, JsonNode input) {}

    private HandOverCodec() {}

    static byte[] write(JsonNode input) {
        return Json.MAPPER.writeValueAsBytes(new Envelope(VERSION, input));
    }

    static Input read(JsonMapper inputs, byte[] value) {
        Envelope envelope = inputs.readValue(value, Envelope.class);
        if (envelope.version() != VERSION) {
            throw new IllegalArgumentException("it is of version " + envelope.version() + ", not " + VERSION);
        }
        return Objects.requireNonNull(inputs.treeToValue(envelope.input(), Input.class), "it holds no input");
    }
}
