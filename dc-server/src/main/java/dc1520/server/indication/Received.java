package dc1520.server.indication;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.wire.Report;
import dc1520.server.core.Input;

/**
 * A report has come from a gateway.
 *
 * @param backlog whether it waited in a spool or in Kafka, and so tells of the past
 */
@JsonTypeName("report")
public record Received(Report report, boolean backlog) implements Input {}
