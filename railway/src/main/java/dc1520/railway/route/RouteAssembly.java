package dc1520.railway.route;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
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
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a way from a signal into a route, with everything that the interlocking checks and locks for it. */
final class RouteAssembly {
    private final Line line;
    private final FlankProtection flanks;

    private final Set<StationId> oneSectionTracks;

    RouteAssembly(Line line, Set<StationId> oneSectionTracks) {
        this.oneSectionTracks = oneSectionTracks;
        this.line = line;
        this.flanks = new FlankProtection(line);
    }

    /** The piece in front of a signal, unless the signal stands where the described track ends. */
    Optional<Heading> approach(Signal signal) {
        return line.graph().steps(signal.beyond().reversed()).stream()
                .findFirst()
                .map(step -> step.next().reversed());
    }

    /**
     * Empty if the way cannot be protected, because it needs one point both ways.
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
        List<SectionId> sections = way.sections();
        Heading beyond = way.goal().beyond();
        TrackRun before = TrackRun.before(line, approach(signal).orElseThrow());
        TrackRun after = end instanceof SectionId
                        && line.stationTrack(beyond.section()).isPresent()
                        && !oneSectionTracks.contains(station.id())
                ? TrackRun.ahead(line, beyond, shunting)
                : TrackRun.only(beyond.section());
        List<Step.Over> turnouts = turnouts(before, way, after, shunting);
        Map<PointId, Position> points = new LinkedHashMap<>();
        for (Step.Over over : turnouts) {
            if (points.put(over.turnout().point(), over.position())
                    == over.position().opposite()) {
                return Optional.empty();
            }
        }

        Map<PointId, Position> locked = new LinkedHashMap<>(points);
        approved.ifPresent(locked::putAll);
        Set<SectionId> fouling = new LinkedHashSet<>();
        for (FlankProtection.Need need : flanks.of(station, path, turnouts)) {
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
        fouling.removeAll(sections);
        fouling.removeAll(before.sections());

        Optional<Signal> next = sections.isEmpty()
                ? TrackRun.onward(line, beyond).flatMap(step -> nextSignal(step.next(), shunting))
                : nextSignal(beyond, shunting);
        Overlap overlap =
                next.map(endSignal -> overlap(station, kind, after, endSignal)).orElse(Overlap.NONE);
        if (approved.isEmpty()) {
            overlap.points().forEach(locked::putIfAbsent);
        }
        locked.keySet().removeAll(points.keySet());

        Optional<LineEndId> from = shunting ? Optional.empty() : lineEndOf(line, signal.id());
        Optional<LineEndId> to = end instanceof LineEndId lineEnd ? Optional.of(lineEnd) : Optional.empty();
        Stream<SectionId> ofTrack = kind == Route.Kind.DEPARTURE
                ? before.sections().stream()
                : Stream.of(beyond.section()).filter(any -> end instanceof SectionId);
        return Optional.of(new Route(
                id,
                kind,
                variant,
                signal.id(),
                end,
                ofTrack.flatMap(section -> line.stationTrack(section).stream())
                        .findFirst()
                        .map(StationTrack::name),
                path,
                Collections.unmodifiableMap(points),
                Collections.unmodifiableMap(locked),
                sections,
                before.sections().get(0),
                beyond.section(),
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
                        .toList(),
                before.sections(),
                after.sections()));
    }

    /**
     * A train may stand anywhere on the track that it leaves, so it needs every point in that track. A shunting
     * movement may have come over one from a siding, and its driver sees how they lie.
     */
    private static List<Step.Over> turnouts(TrackRun before, ThroatWay way, TrackRun after, boolean shunting) {
        List<Step.Over> turnouts = new ArrayList<>(shunting ? List.of() : before.turnouts());
        Collections.reverse(turnouts);
        turnouts.addAll(way.turnouts());
        turnouts.addAll(after.turnouts());
        return turnouts;
    }

    /**
     * Where two route signals stand back to back, trains on both parts of the track draw up over the rails between
     * them. A train is then let onto one part only while the other is free, whatever the station's overlap.
     */
    private Overlap overlap(Station station, Route.Kind kind, TrackRun after, Signal endSignal) {
        Optional<StationTrack> nextPart =
                line.stationTrack(endSignal.beyond().section()).filter(any -> !oneSectionTracks.contains(station.id()));
        List<SectionId> run = after.sections();
        boolean sharedRails =
                run.size() > 1 && line.stationTrack(run.get(run.size() - 1)).isEmpty();
        if (nextPart.isPresent() && (sharedRails || (kind == Route.Kind.RECEPTION && station.overlap() > 0))) {
            return Overlap.onTrack(nextPart.get());
        }
        return kind == Route.Kind.RECEPTION ? Overlap.beyond(line, endSignal, station.overlap()) : Overlap.NONE;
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

    static Optional<LineEndId> lineEndOf(Line line, SignalId signal) {
        return line.station(signal.station()).ends().stream()
                .filter(end -> end.entry().equals(Optional.of(signal)))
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
            Optional<Step> step = TrackRun.onward(line, heading);
            if (signal.isPresent() || step.isEmpty() || !passed.add(heading)) {
                return signal;
            }
            heading = step.get().next();
        }
    }
}
