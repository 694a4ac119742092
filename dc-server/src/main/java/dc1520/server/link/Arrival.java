package dc1520.server.link;

import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.command.CommandInput;
import dc1520.server.core.Input;
import dc1520.server.journal.SetAside;
import dc1520.server.link.internal.ClockReading;
import java.util.Optional;

/**
 * A decoded Kafka record from one of an area's partitions.
 *
 * @param topicId the key of its topic in the area's progress
 */
public record Arrival(String topicId, long offset, Content content) {
    public sealed interface Content {}

    /**
     * A gateway's report.
     *
     * @param waited whether it comes from a spool, lay in Kafka while this server was not reading, or has many behind it
     * @param clock what the gateway's clock showed as it sent the report, if the record tells
     */
    public record FromField(Report report, boolean waited, Optional<ClockReading> clock) implements Content {
        public FromField(Report report, boolean waited) {
            this(report, waited, Optional.empty());
        }
    }

    public record FromArea(Input input) implements Content {}

    /** A correctly signed instruction to a gateway. The area ignores it, unless it is a former controller's command. */
    public record ForField(Optional<Instruction.Command> command) implements Content {
        public ForField() {
            this(Optional.empty());
        }

        /** The input that puts the command on record, if the controller of another epoch than this one sent it. */
        public Optional<Input> foundBy(long epoch) {
            return command.filter(sent -> sent.epoch() != epoch)
                    .map(sent -> new CommandInput.Found(sent.id(), sent.order(), sent.stage(), sent.author()));
        }
    }

    public record Unreadable(SetAside record) implements Content {}
}
