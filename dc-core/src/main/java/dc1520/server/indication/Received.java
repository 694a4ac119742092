package dc1520.server.indication;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.wire.Report;
import dc1520.server.core.Input;

/**
 * A report has come from a gateway.
 *
 * @param backlog whether it waited in a spool or in Kafka, and so tells of the past
 * @param clockAheadMillis how far the gateway's clock was found to be ahead. The report's time has been corrected by it.
 */
@JsonTypeName("report")
public record Received(
        Report report,
        boolean backlog,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) long clockAheadMillis) implements Input {
    /** A report from a gateway whose clock is right. */
    public Received(Report report, boolean backlog) {
        this(report, backlog, 0);
    }
}
