package dc1520.server.shift.internal;

import dc1520.railway.id.AreaId;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.Optional;

/**
 * How the last shift ended, shown until the next one does.
 *
 * @param remark what its holder wrote for the relief
 * @param cause why the system ended it, if no person did
 */
public record PreviousShift(AreaId area, String holder, Instant ended, String remark, Optional<Phrase> cause)
        implements View {
    @Override
    public String topic() {
        return "previous-shift";
    }

    @Override
    public String key() {
        return area.name();
    }
}
