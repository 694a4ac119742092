package dc1520.server.alarm;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/** What people do about alarms, and what the server itself has to report. */
public sealed interface AlarmInput extends Input {
    /** Alarms that are gone or already acknowledged are passed over, since two people may be quick at once. */
    @JsonTypeName("alarm-acknowledge")
    record Acknowledge(List<UUID> alarms, Person person) implements AlarmInput {}

    @JsonTypeName("alarm-shelve")
    record Shelve(UUID alarm, Duration time, String reason, Person person) implements AlarmInput {}

    @JsonTypeName("alarm-unshelve")
    record Unshelve(UUID alarm, Person person) implements AlarmInput {}

    /** The area was recovered without some of its journal, so it may lack what people had entered. */
    @JsonTypeName("recovery-incomplete")
    record RecoveryIncomplete() implements AlarmInput {}

    /** A Kafka record could not be read. */
    @JsonTypeName("record-set-aside")
    record RecordSetAside(String topic, long offset) implements AlarmInput {}

    /**
     * The database had lost the end of the journal when the area was taken over.
     *
     * @param restored whether Kafka's copies gave all of it back
     */
    @JsonTypeName("journal-went-back")
    record JournalWentBack(boolean restored) implements AlarmInput {}

    /**
     * The database has refused a write for a cause that will not pass by itself.
     *
     * @param leftOut whether only rows that follow from the inputs were refused, so that the journal goes on without them
     */
    @JsonTypeName("journal-refused")
    record JournalRefused(String cause, boolean leftOut) implements AlarmInput {}
}
