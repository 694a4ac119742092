package dc1520.server.command;

import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.route.Route;
import dc1520.server.core.Desk;
import dc1520.server.core.Phrase;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Holds the commands under way and those lately ended. Every change of state goes to the screens and the journal. */
final class CommandRegister {
    /** An ended command stays on the screens this long. The journal keeps it for good. */
    private static final Duration SHOWN_AFTER_END = Duration.ofMinutes(2);

    private static final int MOST_UNSETTLED = 256;

    private final Desk desk;
    private final Map<UUID, CommandRecord> commands = new LinkedHashMap<>();
    private final Map<UUID, CommandRecord> underWay = new LinkedHashMap<>();
    private final Map<UUID, CommandRecord> effectUnseen = new LinkedHashMap<>();

    /** The latest commands that have left the screens while a receipt for them may still come. */
    private final Set<UUID> unsettled = new LinkedHashSet<>();

    private final List<Consumer<CommandRecord>> listeners = new ArrayList<>();

    CommandRegister(Desk desk) {
        this.desk = desk;
    }

    void listen(Consumer<CommandRecord> listener) {
        listeners.add(listener);
    }

    Optional<CommandRecord> find(UUID id) {
        return Optional.ofNullable(commands.get(id));
    }

    List<CommandRecord> all() {
        return List.copyOf(commands.values());
    }

    List<CommandRecord> underWay() {
        return List.copyOf(underWay.values());
    }

    List<CommandRecord> underWay(StationId station) {
        return underWay.isEmpty()
                ? List.of()
                : underWay.values().stream()
                        .filter(command -> command.order().station().equals(station))
                        .toList();
    }

    List<Route> routesUnderWay(StationId station) {
        return underWay(station).stream()
                .flatMap(command -> command.order().object() instanceof RouteId id
                        ? desk.railway().routes().find(id).stream()
                        : Stream.empty())
                .toList();
    }

    /** Those that have ended, and whose effect an indication may yet show. */
    List<CommandRecord> effectUnseen() {
        return effectUnseen.isEmpty() ? List.of() : List.copyOf(effectUnseen.values());
    }

    /** Whether only the journal still has this command. */
    boolean archived(UUID id) {
        return unsettled.contains(id) && !commands.containsKey(id);
    }

    List<UUID> unsettled() {
        return List.copyOf(unsettled);
    }

    void keepUnsettled(UUID id) {
        unsettled.add(id);
        if (unsettled.size() > MOST_UNSETTLED) {
            unsettled.remove(unsettled.iterator().next());
        }
    }

    void move(CommandRecord command, CommandState state, Duration window) {
        put(command.in(state, Optional.empty(), desk.now().plus(window)));
    }

    void end(CommandRecord command, CommandState state, Phrase cause) {
        put(command.in(state, Optional.of(cause), desk.now()));
    }

    void forgetOld() {
        Instant limit = desk.now().minus(desk.stretched(SHOWN_AFTER_END));

        for (Iterator<CommandRecord> each = commands.values().iterator(); each.hasNext(); ) {
            CommandRecord command = each.next();
            if (command.state().ended() && command.until().isBefore(limit)) {
                each.remove();
                effectUnseen.remove(command.id());
                desk.hide(command);
                if (command.state() == CommandState.OUTCOME_UNKNOWN
                        || command.recovered()
                        || command.order().type().responsible()) {
                    keepUnsettled(command.id());
                }
            }
        }
    }

    void restore(CommandRecord command) {
        commands.put(command.id(), command);
        underWay.compute(command.id(), (id, before) -> command.state().ended() ? null : command);
        effectUnseen.compute(command.id(), (id, before) -> CommandRecovery.effectUnseen(command) ? command : null);
        desk.show(command);
    }

    void put(CommandRecord command) {
        restore(command);
        if (command.state() != CommandState.DELIVERED) {
            desk.note(command.note(command.recovered() ? command.requested() : desk.now()));
        }
        announce(command);
    }

    /** Tells the listeners, but neither the screens nor the journal. */
    void announce(CommandRecord command) {
        listeners.forEach(listener -> listener.accept(command));
    }
}
