package dc1520.server.stacking;

import dc1520.railway.id.RouteId;
import dc1520.railway.indication.ControlMode;
import dc1520.server.core.Outstanding;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A route in the stack.
 *
 * @param mode the station's control mode when it was stacked
 * @param command the command that is under way for it
 * @param cause what it waits for, or why it was dropped
 * @param wrongTrack whether it uses a line track against its usual direction
 */
public record StackedRoute(
        RouteId route,
        Person author,
        Instant since,
        ControlMode mode,
        Standing standing,
        Optional<UUID> command,
        Optional<Phrase> cause,
        boolean wrongTrack)
        implements Outstanding {

    public StackedRoute(
            RouteId route,
            Person author,
            Instant since,
            ControlMode mode,
            Standing standing,
            Optional<UUID> command,
            Optional<Phrase> cause) {
        this(route, author, since, mode, standing, command, cause, false);
    }

    public enum Standing {
        WAITING,
        SETTING,
        /** It will not be set. It stays on the screens until somebody dismisses it. */
        DROPPED
    }

    StackedRoute waiting(Optional<Phrase> obstacle) {
        return new StackedRoute(route, author, since, mode, Standing.WAITING, Optional.empty(), obstacle, wrongTrack);
    }

    StackedRoute setting(UUID id) {
        return new StackedRoute(
                route, author, since, mode, Standing.SETTING, Optional.of(id), Optional.empty(), wrongTrack);
    }

    StackedRoute dropped(Optional<Phrase> why) {
        return new StackedRoute(route, author, since, mode, Standing.DROPPED, Optional.empty(), why, wrongTrack);
    }

    Phrase added() {
        Phrase text = Phrase.of("stack.added", "route", route);
        return wrongTrack ? text.ofKind("WRONG_TRACK") : text;
    }

    @Override
    public List<Matter> matters() {
        Phrase text = standing == Standing.DROPPED ? Phrase.of("stack.dropped", "route", route) : added();
        return List.of(Matter.at(route.station(), Kind.STACKED_ROUTE, text));
    }

    @Override
    public String topic() {
        return "stacked";
    }

    @Override
    public String key() {
        return route.key();
    }
}
