package dc1520.server.details.internal;

import com.fasterxml.jackson.annotation.JsonTypeName;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Input;
import java.time.Instant;
import java.util.List;

/** The trains that the forecast has arriving near or after the end of their crews' hours. It replaces the last list. */
@JsonTypeName("crew-warnings")
public record CrewWarnings(List<Warning> warnings) implements Input {

    /** @param station where the train was when it was first warned of */
    public record Warning(RunId run, String number, StationId station, Instant arrives, Instant workEnds) {}
}
