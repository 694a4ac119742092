package dc1520.railway.route;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.Fouling;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import dc1520.railway.track.Step;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a way from a signal into a route, with everything that the interlocking checks and locks for it. */
final class RouteAssembly {
    private final Line line;
    private final FlankProtection flanks;

    RouteAssembly(Line line) {
        this.line = line;
        this.flanks = new FlankProtection(line);
    }

    /** The section in front of a signal, unless the signal stands where the described track ends. */
    Optional<SectionId> approach(Signal signal) {
        return line.graph().steps(signal.beyond().reversed()).stream()
                .findFirst()
                .map(step -> step.next().section());
    }

    /**
     * Empty if the way cannot be protected, because it needs one guard point both ways.
     *
     * @param approved the guards of an approved table, which stand in place of those that the plan calls for
     */
    Optional<Route> assemble(
            RouteId id,
            boolean variant,
            Signal signal,
            boolean shunting,
            ThroatWay way,
            Optional<Map<PointId, Position>> approved) {
        Station station = line.station(id.station());
        ObjectId end = way.goal().end();
        Route.Kind kind = kind(signal, shunting, end);
        List<Heading> path = way.path();
        List<SectionId> sections =
                path.stream().map(Heading::section).distinct().toList();
        Map<PointId, Position> points = new LinkedHashMap<>();
        way.turnouts().forEach(over -> points.put(over.turnout().point(), over.position()));

        Map<PointId, Position> locked = new LinkedHashMap<>(points);
        approved.ifPresent(locked::putAll);
        Set<SectionId> fouling = new LinkedHashSet<>();
        for (FlankProtection.Need need : flanks.of(station, way)) {
            Optional<Fouling.Guard> guard = need.guard();
            boolean wanted = approved.isEmpty()
                    && guard.filter(it -> !points.containsKey(it.point())).isPresent();
            if (wanted) {
                locked.putIfAbsent(guard.get().point(), guard.get().position());
            }
            if (guard.filter(it -> locked.get(it.point()) == it.position()).isEmpty()) {
                if (wanted && need.otherwiseClear().isEmpty()) {
                    return Optional.empty();
                }
                fouling.addAll(need.otherwiseClear());
            }
        }
        SectionId approach = approach(signal).orElseThrow();
        SectionId destination = way.goal().beyond().section();
        fouling.removeAll(sections);
        fouling.remove(approach);

        Optional<Signal> next = nextSignal(way.goal().beyond(), shunting);
        Overlap overlap = next.filter(any -> kind == Route.Kind.RECEPTION)
                .map(endSignal -> Overlap.beyond(line, endSignal, station.overlap()))
                .orElse(Overlap.NONE);
        if (approved.isEmpty()) {
            overlap.points().forEach(locked::putIfAbsent);
        }
        locked.keySet().removeAll(points.keySet());

        Optional<LineEndId> from = shunting ? Optional.empty() : lineEndOf(signal);
        Optional<LineEndId> to = end instanceof LineEndId lineEnd ? Optional.of(lineEnd) : Optional.empty();
        Optional<SectionId> track = kind == Route.Kind.DEPARTURE
                ? Optional.of(approach)
                : Optional.of(destination).filter(end::equals);
        return Optional.of(new Route(
                id,
                kind,
                variant,
                signal.id(),
                end,
                track.flatMap(line::stationTrack).map(StationTrack::name),
                path,
                Collections.unmodifiableMap(points),
                Collections.unmodifiableMap(locked),
                sections,
                approach,
                destination,
                List.copyOf(fouling),
                List.copyOf(overlap.sections()),
                to.or(() -> from),
                next.map(Signal::id),
                way.turnouts().stream()
                        .filter(Step.Over::diverging)
                        .map(over -> over.turnout().frog())
                        .min(Comparator.naturalOrder()),
                from.filter(used -> wrongTrack(used, line.end(used).inbound())).isPresent()
                        || to.filter(used -> wrongTrack(used, line.end(used).outbound()))
                                .isPresent(),
                station.crossings().stream()
                        .filter(crossing -> !Collections.disjoint(crossing.sections(), sections))
                        .map(Crossing::id)
                        .toList()));
    }

    private static Route.Kind kind(Signal signal, boolean shunting, ObjectId end) {
        if (shunting) {
            return Route.Kind.SHUNTING;
        } else if (end instanceof LineEndId) {
            return Route.Kind.DEPARTURE;
        }
        boolean entry = signal.kind() == Signal.Kind.ENTRY || signal.kind() == Signal.Kind.WRONG_TRACK_ENTRY;
        return entry ? Route.Kind.RECEPTION : Route.Kind.TRANSFER;
    }

    private Optional<LineEndId> lineEndOf(Signal signal) {
        return line.station(signal.id().station()).ends().stream()
                .filter(end -> end.entry().equals(Optional.of(signal.id())))
                .map(LineEnd::id)
                .findFirst();
    }

    private boolean wrongTrack(LineEndId end, Direction direction) {
        return line.lineTrackOf(end).filter(track -> track.wrongFor(direction)).isPresent();
    }

    /** Follows the rails for as long as there is only one way on. Trains take no notice of shunting signals. */
    private Optional<Signal> nextSignal(Heading start, boolean shunting) {
        Set<Heading> passed = new HashSet<>();
        Heading heading = start;
        while (true) {
            Optional<Signal> signal = line.signalBefore(heading).filter(met -> shunting || met.forTrains());
            List<Step> steps = line.graph().steps(heading);
            if (signal.isPresent() || steps.size() != 1 || !passed.add(heading)) {
                return signal;
            }
            heading = steps.get(0).next();
        }
    }
}
