package dc1520.railway.wire;

import dc1520.railway.id.StationId;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An instruction as a line point received it: a line with the signature, then the JSON whose exact bytes are signed.
 *
 * @param serial rises with each instruction that a controller signs
 * @param authentic whether it is for this station and bears its signature. If not, nothing in it may be believed.
 */
public record SignedInstruction(long serial, Instruction instruction, boolean authentic) {
    static final int CONTENT_OFFSET = 65;
    private static final int LARGEST = 8192;

    record Content(long serial, Instruction instruction) {}

    public static SignedInstruction read(byte @Nullable [] value, StationId station, StationKey key)
            throws UnreadableRecord {
        if (value == null || value.length <= CONTENT_OFFSET || value[CONTENT_OFFSET - 1] != '\n') {
            throw new UnreadableRecord("it does not start with a signature line");
        }
        if (value.length > LARGEST) {
            throw new UnreadableRecord("it is longer than " + LARGEST + " bytes");
        }
        boolean signed = key.signed(value, CONTENT_OFFSET, Arrays.copyOf(value, CONTENT_OFFSET - 1));
        Content content = JsonEnvelope.read(value, CONTENT_OFFSET, Content.class);
        return new SignedInstruction(
                content.serial(),
                content.instruction(),
                signed && content.instruction().station().equals(station));
    }
}
