package dc1520.server.journal;

import dc1520.server.journal.internal.format.CauseText;
import java.util.Arrays;

/** A Kafka record that could not be read. It keeps the record's first bytes. */
public record SetAside(String topic, long offset, String cause, byte[] value) {
    private static final int BYTES_KEPT = 4096;
    private static final int LETTERS_KEPT = 300;

    public SetAside {
        cause = CauseText.storable(cause, LETTERS_KEPT);
        value = Arrays.copyOf(value, Math.min(value.length, BYTES_KEPT));
    }
}
