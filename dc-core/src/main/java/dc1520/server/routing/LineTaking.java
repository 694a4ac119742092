package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.core.Phrase;
import dc1520.server.indication.Picture;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The steps that make a line track ready for a departure: a change of direction, or the far end's consent. */
public record LineTaking(Line line, Picture picture) {

    /** Whether these steps remove that obstacle to a route. The rules name it only when there is no other. */
    public static boolean cures(Phrase obstacle) {
        return List.of("veto.direction", "veto.no-consent").contains(obstacle.code());
    }

    /** Empty once a departure route may be set from this end. */
    public Optional<Order> nextStep(LineEndId end) {
        return steps(end).stream().findFirst();
    }

    public List<Order> steps(LineEndId end) {
        LineTrack track = line.lineTrackOf(end).orElseThrow();
        if (!track.reversible() || picture.direction(end) == LineDirection.DEPARTURE) {
            return List.of();
        }
        if (track.block() == LineTrack.Block.AUTOMATIC) {
            return List.of(new Order(CommandType.DIRECTION_CHANGE, end));
        }
        List<Order> steps = new ArrayList<>();
        if (!picture.has(end, Flag.CONSENT_RECEIVED)) {
            if (picture.has(end, Flag.CONSENT_GIVEN)) {
                steps.add(new Order(CommandType.CONSENT_WITHDRAW, end));
            }
            line.farEnd(end).ifPresent(far -> steps.add(new Order(CommandType.CONSENT_GIVE, far)));
        }
        return steps;
    }
}
