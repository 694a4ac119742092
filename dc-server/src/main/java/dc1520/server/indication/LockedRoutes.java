package dc1520.server.indication;

import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Signal;
import dc1520.railway.route.Route;
import dc1520.server.core.Capability;
import dc1520.server.core.Desk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which routes are locked. The field reports only signals, points and sections, so a route is recognised when its
 * signal reports one, and followed until its last section is released.
 */
public final class LockedRoutes implements Capability<LockedRoutes.State>, PictureListener {
    public record State(List<LockedRoute> routes) {}

    private final Desk desk;
    private final States states;
    private final Map<StationId, List<LockedRoute>> locked = new LinkedHashMap<>();

    public LockedRoutes(Desk desk, Picture picture) {
        this.desk = desk;
        this.states = picture.reported();
        desk.watched().forEach(station -> locked.put(station, List.of()));
        picture.listen(this);
    }

    public List<LockedRoute> at(StationId station) {
        return locked.getOrDefault(station, List.of());
    }

    /** The route that stands ready at a signal, whether or not the signal is open. */
    public Optional<Route> readyAt(SignalId signal) {
        for (LockedRoute held : at(signal.station())) {
            if (!held.used() && route(held).signal().equals(signal)) {
                return Optional.of(route(held));
            }
        }
        return Optional.empty();
    }

    /** The route that holds a section. */
    public Optional<Route> holding(SectionId section) {
        return at(section.station()).stream()
                .filter(held -> held.sections().contains(section))
                .map(this::route)
                .findFirst();
    }

    public Route route(LockedRoute held) {
        return desk.railway().routes().route(held.id());
    }

    @Override
    public void changed(Update update) {
        if (update.changes().stream().noneMatch(change -> update.afterGap() || bearsOnRoutes(change))) {
            return;
        }
        List<LockedRoute> now = new ArrayList<>();
        for (Signal signal : desk.line().station(update.station()).signals()) {
            recognise(signal.id()).ifPresent(route -> now.add(new LockedRoute(route.id(), route.sections(), false)));
        }
        Set<SectionId> taken =
                now.stream().flatMap(held -> held.sections().stream()).collect(Collectors.toSet());
        for (LockedRoute before : at(update.station())) {
            List<SectionId> left = before.sections().stream()
                    .filter(section -> !taken.contains(section) && states.routeLocked(section))
                    .toList();
            if (!left.isEmpty() && !(update.afterGap() && lieChanged(route(before), left))) {
                now.add(new LockedRoute(before.id(), left, true));
            } else if (now.stream().noneMatch(held -> held.id().equals(before.id()))) {
                desk.hide(before);
            }
        }
        locked.put(update.station(), now);
        now.forEach(desk::show);
    }

    /** Most changes are a train's, or those of the block signals behind it. */
    private boolean bearsOnRoutes(Update.Change change) {
        if (change.id() instanceof SignalId signal) {
            return !desk.railway().routes().from(signal).isEmpty();
        }
        return change.id() instanceof PointId
                || !change.before().flags().equals(change.after().flags());
    }

    private Optional<Route> recognise(SignalId signal) {
        List<Route> routes = desk.railway().routes().from(signal);
        if (routes.isEmpty()
                || (!states.routeLocked(signal) && !states.aspect(signal).open())) {
            return Optional.empty();
        }
        boolean forTrains =
                states.has(signal, Flag.TRAIN_ROUTE) || states.aspect(signal).openForTrains();
        // A locked point cannot have moved, so a route stays what it was when a point loses its detection.
        return readyAt(signal)
                .filter(route -> route.forTrains() == forTrains && !lieChanged(route, route.sections()))
                .or(() -> routes.stream()
                        .filter(route -> route.forTrains() == forTrains && laid(route))
                        .findFirst());
    }

    private boolean laid(Route route) {
        return route.points().entrySet().stream()
                .allMatch(need -> states.detection(need.getKey()).is(need.getValue()));
    }

    private boolean lieChanged(Route route, List<SectionId> sections) {
        return route.points().entrySet().stream()
                .anyMatch(need ->
                        states.detection(need.getKey()).is(need.getValue().opposite())
                                && !Collections.disjoint(
                                        desk.line().point(need.getKey()).sections(), sections));
    }

    @Override
    public String name() {
        return "routes";
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(locked.values().stream().flatMap(List::stream).toList());
    }

    @Override
    public void restore(State state) {
        locked.replaceAll((station, none) -> state.routes().stream()
                .filter(held -> held.id().station().equals(station))
                .filter(held -> desk.railway().routes().find(held.id()).isPresent())
                .toList());
        locked.values().forEach(routes -> routes.forEach(desk::show));
    }
}
