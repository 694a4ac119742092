package dc1520.server.journal.internal.recovery;

import dc1520.server.alarm.AlarmInput;
import dc1520.server.core.Phrase;
import java.util.List;
import java.util.Optional;

/**
 * The result of restoring an area's last batches from their copies in Kafka, when the area was taken over.
 *
 * @param restored how many batches the database lacked and has now been given
 * @param commitsLost whether the database had lost batches whose commit it had confirmed
 * @param whole false if there were later batches that could not be restored
 */
public record RollForwardResult(long restored, boolean commitsLost, boolean whole) {
    /** A backup is restored as it was taken, so all that people did after it is missing. */
    public static final RollForwardResult AFTER_RESTORE = new RollForwardResult(0, true, false);

    /** The result for several areas together. */
    public static RollForwardResult sum(List<RollForwardResult> results) {
        return new RollForwardResult(
                results.stream().mapToLong(RollForwardResult::restored).sum(),
                results.stream().anyMatch(RollForwardResult::commitsLost),
                results.stream().allMatch(RollForwardResult::whole));
    }

    public Optional<Phrase> note() {
        return Phrase.of("system.batches-restored", "number", restored).when(restored > 0);
    }

    public Optional<AlarmInput> alarm() {
        return commitsLost || !whole ? Optional.of(new AlarmInput.JournalWentBack(whole)) : Optional.empty();
    }
}
