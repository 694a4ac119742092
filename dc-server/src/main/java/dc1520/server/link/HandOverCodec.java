package dc1520.server.link;

import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Json;
import dc1520.server.core.Input;
import dc1520.server.journal.Progress;
import dc1520.server.link.internal.ServerKey;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import tools.jackson.databind.json.JsonMapper;

/**
 * Writes and reads a hand-over as the value of a Kafka record. It is signed, since it becomes an input: otherwise
 * whoever could write to Kafka could have the server give a command.
 */
final class HandOverCodec {
    private static final int VERSION = 1;

    private record Envelope(int version, String input, byte[] signature) {}

    private final ServerKey key;

    HandOverCodec(String secret) {
        key = new ServerKey(secret);
    }

    byte[] write(Progress.Parcel parcel) {
        String input = parcel.input().toString();
        return Json.MAPPER.writeValueAsBytes(new Envelope(VERSION, input, sign(parcel.to(), input)));
    }

    Input read(JsonMapper inputs, AreaId area, byte[] value) {
        Envelope envelope = inputs.readValue(value, Envelope.class);
        if (envelope.version() != VERSION) {
            throw new IllegalArgumentException("it is of version " + envelope.version() + ", not " + VERSION);
        }
        if (!MessageDigest.isEqual(envelope.signature(), sign(area, envelope.input()))) {
            throw new IllegalArgumentException("no server of this line signed it for area " + area);
        }
        return inputs.readValue(envelope.input(), Input.class);
    }

    private byte[] sign(AreaId to, String input) {
        return key.sign(to.toString(), input.getBytes(StandardCharsets.UTF_8));
    }
}
