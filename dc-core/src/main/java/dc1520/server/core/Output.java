package dc1520.server.core;

import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Instruction;

/** One result of an input, for an adapter to act on. */
public sealed interface Output {
    record Show(View view) implements Output {}

    /** Takes a view off the screens. What the journal holds of it stays. */
    record Hide(String topic, String key) implements Output {}

    record Noted(Note note) implements Output {}

    /** Goes to a gateway, in live work only: recovery and replay drop it. */
    record Send(Instruction instruction) implements Output {}

    /** Becomes an input of another area. It may arrive there more than once. */
    record HandOver(AreaId to, Input input) implements Output {}

    /** The person who gave the input is told that it was not carried out. */
    record Refusal(Phrase reason) implements Output {}
}
