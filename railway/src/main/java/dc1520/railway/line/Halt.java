package dc1520.railway.line;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import java.util.List;

/**
 * A platform on a line section, beside each of its tracks. It has no signals and reports nothing, so it is not among
 * {@link Line#stations}.
 *
 * @param offset metres along its section
 */
public record Halt(
        StationId id, String name, List<String> aliases, double ordinate, LineSectionId section, double offset)
        implements Location {}
