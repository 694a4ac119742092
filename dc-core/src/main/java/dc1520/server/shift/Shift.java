package dc1520.server.shift;

import dc1520.railway.id.AreaId;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.Optional;

/** An area's shift while somebody holds it. */
public record Shift(AreaId area, String holder, Instant since, Optional<Offer> offer) implements View {
    /**
     * The holder is ready to hand over, and works on until the shift is taken.
     *
     * @param to the relief's login; empty for any dispatcher
     */
    public record Offer(Optional<String> to, String remark) {}

    Shift with(Optional<Offer> next) {
        return new Shift(area, holder, since, next);
    }

    public boolean offeredTo(String login) {
        return offer.filter(made -> made.to().orElse(login).equals(login)).isPresent();
    }

    @Override
    public String topic() {
        return "shift";
    }

    @Override
    public String key() {
        return area.name();
    }
}
