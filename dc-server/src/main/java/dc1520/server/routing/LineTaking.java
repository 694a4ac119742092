package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.server.indication.Picture;
import java.util.Optional;

/** The steps that make a line track ready for a departure: a change of direction, or the far end's consent. */
record LineTaking(Line line, Picture picture) {

    /** Empty once a departure route may be set from this end. */
    Optional<Order> nextStep(LineEndId end) {
        LineTrack track = line.lineTrackOf(end).orElseThrow();
        if (!track.reversible() || picture.direction(end) == LineDirection.DEPARTURE) {
            return Optional.empty();
        }
        if (track.block() == LineTrack.Block.AUTOMATIC) {
            return Optional.of(new Order(CommandType.DIRECTION_CHANGE, end));
        }
        if (picture.has(end, Flag.CONSENT_RECEIVED)) {
            return Optional.empty();
        }
        return picture.has(end, Flag.CONSENT_GIVEN)
                ? Optional.of(new Order(CommandType.CONSENT_WITHDRAW, end))
                : line.farEnd(end).map(far -> new Order(CommandType.CONSENT_GIVE, far));
    }
}
