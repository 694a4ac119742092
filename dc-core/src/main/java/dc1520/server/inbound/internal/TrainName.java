package dc1520.server.inbound.internal;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.plan.RunId;
import java.util.Optional;

/** How a message names its train. The run counts first, then the index, then the number. */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
public record TrainName(Optional<RunId> run, Optional<String> index, Optional<String> number) {

    public static TrainName of(RunId run) {
        return new TrainName(Optional.of(run), Optional.empty(), Optional.empty());
    }

    /** For people. */
    public String text() {
        return number.or(() -> index).or(() -> run.map(RunId::text)).orElse("—");
    }
}
