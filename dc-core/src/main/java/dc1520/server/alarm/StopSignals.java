package dc1520.server.alarm;

import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Update;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tells whether a movement passed a signal at stop, allowing for a signal that had only just closed. */
final class StopSignals implements AlarmCheck {
    /** A signal may show red a moment before the section that closed it shows occupied. */
    private static final Duration CLOSING = Duration.ofSeconds(2);

    /** A driver who has stood this long at a block signal may go on, on sight. */
    private static final Duration STAND = Duration.ofMinutes(1);

    /** The last time that a signal is known to have let movements pass. */
    record Closing(SignalId signal, Instant at) {}

    private final Desk desk;
    private final Picture picture;
    private final Map<SignalId, Closing> closings = new LinkedHashMap<>();

    StopSignals(Desk desk, Picture picture) {
        this.desk = desk;
        this.picture = picture;
    }

    @Override
    public void changed(Update update) {
        for (Update.Change change : update.changes()) {
            if (change.id() instanceof SignalId signal
                    && (permits((Aspect) change.before().state()) || change.lost(Flag.SETTING))) {
                closings.put(signal, new Closing(signal, desk.now()));
            }
        }
    }

    /** The signal that the vehicle of one trace would have passed at stop to make another. */
    Optional<Signal> passed(OccupancyTrace from, Heading inward, OccupancyTrace into) {
        return desk.line().signalBefore(inward).filter(signal -> {
            if (permits(picture.aspect(signal.id()))
                    || openSince(signal, into.dropped().minus(desk.stretched(CLOSING)))) {
                return false;
            }
            Instant stoodSince = into.dropped().minus(STAND);
            return switch (signal.kind()) {
                case BLOCK -> from.dropped().isAfter(stoodSince) || openSince(signal, stoodSince);
                // Blue does not bind a train, and a runaway raises one alarm, at its first signal.
                case SHUNTING ->
                    !picture.has(into.section(), Flag.TRAIN_ROUTE) && from.origin() != OccupancyTrace.Origin.SUSPECT;
                default -> true;
            };
        });
    }

    private boolean openSince(Signal signal, Instant limit) {
        Closing closing = closings.get(signal.id());
        return closing != null && !closing.at().isBefore(limit);
    }

    private static boolean permits(Aspect aspect) {
        return aspect.open() || aspect == Aspect.CALL_ON || aspect == Aspect.UNKNOWN;
    }

    List<Closing> save() {
        return List.copyOf(closings.values());
    }

    void restore(List<Closing> state) {
        state.forEach(closing -> closings.put(closing.signal(), closing));
    }
}
