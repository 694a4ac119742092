package dc1520.railway.wire;

import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Signs instructions, giving the values of their Kafka records. It numbers them, so that a line point can tell when one
 * has overtaken another: send a station's records in the order in which they were signed.
 */
public final class InstructionSigner {
    private final StationKeys keys;

    /** Keeps up with the time, so that a new signer carries on above an earlier one even within one epoch. */
    private final AtomicLong serial = new AtomicLong();

    public InstructionSigner(StationKeys keys) {
        this.keys = keys;
    }

    public byte[] sign(Instruction instruction) {
        long next = serial.updateAndGet(last -> Math.max(last + 1, System.currentTimeMillis() * 1000));
        byte[] json = JsonEnvelope.write(new SignedInstruction.Content(next, instruction));
        return ByteBuffer.allocate(SignedInstruction.CONTENT_OFFSET + json.length)
                .put(keys.of(instruction.station()).sign(json, 0))
                .put((byte) '\n')
                .put(json)
                .array();
    }
}
