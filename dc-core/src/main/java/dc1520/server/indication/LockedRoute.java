package dc1520.server.indication;

import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.server.core.View;
import java.util.List;

/**
 * A route that the indications show as locked.
 *
 * @param sections those of its sections that have not been released yet
 * @param used whether a movement has passed its signal
 */
public record LockedRoute(RouteId id, List<SectionId> sections, boolean used) implements View {
    @Override
    public String topic() {
        return "route";
    }

    @Override
    public String key() {
        return id.key();
    }
}
