package dc1520.launcher.simulation;

import dc1520.railway.Railway;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Area;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.server.area.AreaCore;
import dc1520.server.command.CommandInput;
import dc1520.server.command.CommandRecord;
import dc1520.server.command.CommandState;
import dc1520.server.command.Commands;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.indication.LockedRoutes;
import dc1520.server.indication.Picture;
import dc1520.server.train.Describer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;

/**
 * The simulated pair of dispatchers who do what automatic routing may not: they free what a fault has left locked. They
 * see only what a dispatcher's screen shows.
 */
final class SimulatedDispatchers {
    private static final Person DISPATCHER = new Person("@simulated-dispatcher", Role.DISPATCHER);
    private static final Person SENIOR = new Person("@simulated-senior", Role.SENIOR);

    /** They act on what has looked wrong for this long. */
    private static final Duration SUSPICION = Duration.ofMinutes(2);

    private final Railway railway;
    private final Area area;
    private final Picture picture;
    private final LockedRoutes locked;
    private final Commands commands;
    private final Describer describer;
    private final Consumer<Input> console;
    private Map<Order, Instant> suspected = new HashMap<>();
    private long given;

    SimulatedDispatchers(Railway railway, Area area, AreaCore core, Consumer<Input> console) {
        this.railway = railway;
        this.area = area;
        this.picture = core.capability(Picture.class);
        this.locked = core.capability(LockedRoutes.class);
        this.commands = core.capability(Commands.class);
        this.describer = core.capability(Describer.class);
        this.console = console;
    }

    void look(Instant now) {
        List<Order> remedies = remedies();
        for (CommandRecord command : commands.underWay()) {
            if (command.author().equals(DISPATCHER) && command.state() == CommandState.AWAITING_CONFIRMATION) {
                // What was locked may have come free since, and now be locked for another train.
                console.accept(
                        remedies.contains(command.order())
                                ? new CommandInput.Confirm(command.id(), SENIOR, Optional.of(command.order()))
                                : new CommandInput.Withdraw(command.id(), DISPATCHER));
            }
        }
        Map<Order, Instant> still = new HashMap<>();
        for (Order remedy : remedies) {
            Instant since = suspected.getOrDefault(remedy, now);
            if (now.isBefore(since.plus(SUSPICION))
                    || commands.obstacle(remedy, DISPATCHER).isPresent()) {
                still.put(remedy, since);
            } else {
                UUID id = UUID.nameUUIDFromBytes(
                        (area.id() + "/" + now + "/" + given++).getBytes(StandardCharsets.UTF_8));
                console.accept(
                        new CommandInput.Request(id, remedy, DISPATCHER, Optional.of("Simulated: left by a fault")));
            }
        }
        suspected = still;
    }

    private List<Order> remedies() {
        Set<SectionId> underTrains = new HashSet<>();
        describer.trains().forEach(train -> underTrains.addAll(train.sections()));
        List<Order> remedies = new ArrayList<>();
        for (StationId id : area.stations()) {
            Station station = railway.line().station(id);
            for (Section section : station.sections()) {
                if (picture.routeLocked(section.id()) && abandoned(section.id(), underTrains)) {
                    remedies.add(new Order(CommandType.ARTIFICIAL_RELEASE, section.id()));
                }
            }
            for (LineEnd end : station.ends()) {
                if (awaitsArrival(end.id(), underTrains)) {
                    remedies.add(new Order(CommandType.ARTIFICIAL_ARRIVAL, end.id()));
                }
            }
        }
        return remedies;
    }

    /** A locked section is abandoned when no train is in its route and the route's signal no longer holds it. */
    private boolean abandoned(SectionId section, Set<SectionId> underTrains) {
        Optional<Route> route = locked.holding(section);
        if (route.isEmpty()) {
            return picture.occupancy(section) == Occupancy.CLEAR && !inOverlap(section);
        }
        return !locked.readyAt(route.get().signal()).equals(route)
                && Collections.disjoint(route.get().sections(), underTrains);
    }

    private boolean inOverlap(SectionId section) {
        return locked.at(section.station()).stream()
                .anyMatch(held -> locked.route(held).overlap().contains(section));
    }

    /** Consent stands until the train is out, which is all that shows of a departure from an unequipped station. */
    private boolean awaitsArrival(LineEndId end, Set<SectionId> underTrains) {
        LineTrack track = railway.line().lineTrackOf(end).orElseThrow();
        boolean departureSet = railway.line().farEnd(end).stream()
                .flatMap(far -> locked.at(far.station()).stream())
                .anyMatch(held -> track.blocks().contains(locked.route(held).destination()));
        return track.block() == LineTrack.Block.SEMI_AUTOMATIC
                && picture.direction(end) == LineDirection.RECEPTION
                && picture.has(end, Flag.LINE_BUSY)
                && !picture.has(end, Flag.CONSENT_GIVEN)
                && !departureSet
                && Collections.disjoint(track.blocks(), underTrains);
    }
}
