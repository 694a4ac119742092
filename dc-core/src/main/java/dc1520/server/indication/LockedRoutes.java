package dc1520.server.indication;

import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Signal;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Works out which routes are locked. The field reports only signals, points and sections, so a route is recognised when
 * its signal reports one, and followed until its last section is released.
 */
public final class LockedRoutes implements AreaCapability<LockedRoutes.State>, PictureListener {
    public record State(List<LockedRoute> routes) {}

    /** A signal that reports a route or is open. No other can have a route ready. */
    private static final class Cleared {
        final SignalId signal;
        Optional<LockedRoute> ready = Optional.empty();

        /** Whether its route has been looked for since it, or the detection of a point of its station, last changed. */
        boolean recognised;

        Cleared(SignalId signal) {
            this.signal = signal;
        }
    }

    private final Desk desk;
    private final States states;
    private final Map<StationId, List<LockedRoute>> locked = new LinkedHashMap<>();

    /** The signals from which routes start, each with its place in its station's plan. */
    private final Map<SignalId, Integer> starts = new HashMap<>();

    /** Those of each station, by their places. */
    private final Map<StationId, NavigableMap<Integer, Cleared>> cleared = new HashMap<>();

    public LockedRoutes(Desk desk, Picture picture) {
        this.desk = desk;
        this.states = picture.reported();
        for (StationId station : desk.watched()) {
            locked.put(station, List.of());
            for (Signal signal : desk.line().station(station).signals()) {
                if (!desk.railway().routes().from(signal.id()).isEmpty()) {
                    starts.put(signal.id(), starts.size());
                }
            }
        }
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

    /** The last route that was set from a signal and still holds a section. It is the one that a cancellation acts on. */
    public Optional<LockedRoute> latestFrom(SignalId signal) {
        return at(signal.station()).stream()
                .filter(held -> route(held).signal().equals(signal))
                .findFirst();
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
        boolean matters = false;
        for (Update.Change change : update.changes()) {
            matters |= update.afterGap() || bearsOnRoutes(change);
            if (change.id() instanceof SignalId signal) {
                watch(signal);
            } else if (change.id() instanceof PointId
                    && change.before().state() != change.after().state()) {
                cleared(update.station()).values().forEach(each -> each.recognised = false);
            }
        }
        if (matters) {
            follow(update);
        }
    }

    private void watch(SignalId signal) {
        Integer place = starts.get(signal);
        if (place == null) {
            return;
        }
        if (states.routeLocked(signal) || states.aspect(signal).open()) {
            cleared(signal.station()).put(place, new Cleared(signal));
        } else {
            cleared(signal.station()).remove(place);
        }
    }

    private NavigableMap<Integer, Cleared> cleared(StationId station) {
        return cleared.computeIfAbsent(station, any -> new TreeMap<>());
    }

    private void follow(Update update) {
        List<LockedRoute> now = new ArrayList<>();
        List<SectionId> taken = new ArrayList<>();
        for (Cleared each : cleared(update.station()).values()) {
            if (!each.recognised) {
                each.recognised = true;
                each.ready = recognise(each.signal).map(route -> new LockedRoute(route.id(), route.sections(), false));
            }
            each.ready.ifPresent(held -> {
                now.add(held);
                taken.addAll(held.sections());
            });
        }
        List<LockedRoute> former = at(update.station());
        for (LockedRoute before : former) {
            if (now.contains(before) && !before.used()) {
                continue;
            }
            List<SectionId> left = new ArrayList<>(before.sections());
            left.removeIf(section -> taken.contains(section) || !states.routeLocked(section));
            if (!left.isEmpty() && !(update.afterGap() && lieChanged(route(before), left))) {
                now.add(new LockedRoute(before.id(), List.copyOf(left), true));
            } else if (now.stream().noneMatch(held -> held.id().equals(before.id()))) {
                desk.hide(before);
            }
        }
        if (!now.equals(former)) {
            locked.put(update.station(), now);
            now.forEach(desk::show);
        }
    }

    /**
     * Whether a change can lock or release a route. Most cannot: they are a train's occupancies, or the block signals
     * behind it.
     */
    private boolean bearsOnRoutes(Update.Change change) {
        if (change.id() instanceof SignalId signal) {
            return starts.containsKey(signal);
        }
        return change.id() instanceof PointId
                || !change.before().flags().equals(change.after().flags());
    }

    private Optional<Route> recognise(SignalId signal) {

        boolean forTrains =
                states.has(signal, Flag.TRAIN_ROUTE) || states.aspect(signal).openForTrains();
        // A locked point cannot have moved, so a route stays what it was when a point loses its detection.
        return readyAt(signal)
                .filter(route -> route.forTrains() == forTrains && !lieChanged(route, route.sections()))
                .or(() -> desk.railway().routes().from(signal).stream()
                        .filter(route -> route.forTrains() == forTrains && laid(route))
                        .findFirst());
    }

    private boolean laid(Route route) {
        return route.points().entrySet().stream()
                .allMatch(need -> states.detection(need.getKey()).is(need.getValue()));
    }

    private boolean lieChanged(Route route, List<SectionId> sections) {
        for (Map.Entry<PointId, Position> need : route.points().entrySet()) {
            if (states.detection(need.getKey()).is(need.getValue().opposite())
                    && !Collections.disjoint(desk.line().point(need.getKey()).sections(), sections)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String name() {
        return "routes";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of();
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of();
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
        starts.keySet().forEach(this::watch);
    }

    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.of(new State(change.byObjects(
                State::routes, held -> Stream.concat(Stream.of(held.id()), held.sections().stream()))));
    }
}
