package dc1520.railway.route;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Position;
import dc1520.railway.track.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the best ways from a piece to every end that can be reached from it.
 *
 * <p>The best way diverges least often, then over the flatter turnouts, and then stays on the straight for longest.
 * The number of ways doubles with each pair of crossovers, so each piece keeps only its best few to each end and works
 * them out once, from those of the pieces ahead.
 */
final class ThroatWaySearch {
    private final Line line;
    private final boolean shunting;
    private final boolean wholeTracks;
    private final int keep;
    private final Map<PointId, Position> given;
    private final Map<Heading, List<ThroatWay>> known = new HashMap<>();

    /**
     * @param wholeTracks whether a way may start at a track's joint or run through a track
     * @param given points that every way must take as they are given, if it runs over them
     */
    ThroatWaySearch(Line line, boolean shunting, boolean wholeTracks, int keep, Map<PointId, Position> given) {
        this.wholeTracks = wholeTracks;
        this.given = given;
        this.line = line;
        this.shunting = shunting;
        this.keep = keep;
    }

    /** The ways from a signal, the best first. */
    List<ThroatWay> from(Signal signal) {
        Heading first = signal.beyond();
        Optional<StationTrack> track = line.stationTrack(first.section());
        if (track.isEmpty()) {
            return from(first);
        }
        if (!wholeTracks || signal.kind() == Signal.Kind.ENTRY || signal.kind() == Signal.Kind.WRONG_TRACK_ENTRY) {
            return List.of();
        }
        List<ThroatWay> ways = new ArrayList<>();
        if (shunting || track.get().receives(first.direction())) {
            ways.add(ThroatWay.straightOnto(first, track.get().section()));
        }
        ways.addAll(throughTrack(track.get(), first));
        return ways;
    }

    private List<ThroatWay> from(Heading heading) {
        List<ThroatWay> ways = known.get(heading);
        if (ways == null) {
            // A rail that loops back to this piece leads nowhere new.
            known.put(heading, List.of());
            Section.Kind kind = line.section(heading.section()).kind();
            ways = kind == Section.Kind.THROAT || kind == Section.Kind.TRACK ? search(heading) : List.of();
            known.put(heading, ways);
        }
        return ways;
    }

    private List<ThroatWay> search(Heading heading) {
        Map<ObjectId, Integer> kept = new HashMap<>();
        List<ThroatWay> found = new ArrayList<>();
        line.graph().steps(heading).stream()
                .filter(step -> step.over().stream()
                        .noneMatch(over -> given.get(over.turnout().point())
                                == over.position().opposite()))
                .sorted(Comparator.comparing(
                        step -> step.over().filter(Step.Over::diverging).isPresent()))
                .forEach(step -> found.addAll(through(heading, step)));
        found.sort(Comparator.comparingInt(ThroatWay::cost));
        found.removeIf(way -> kept.merge(way.goal().end(), 1, Integer::sum) > keep);
        return found;
    }

    private List<ThroatWay> through(Heading heading, Step step) {
        Heading next = step.next();
        Optional<StationTrack> track = line.stationTrack(next.section());
        boolean alongTrack = track.isPresent() && track.get().sections().contains(heading.section());
        Optional<ObjectId> end = (shunting ? shuntingEnd(next) : trainEnd(next))
                .filter(found -> !alongTrack || found instanceof SignalId);
        List<ThroatWay> ways = new ArrayList<>();
        end.ifPresent(found -> ways.add(ThroatWay.ending(heading, step, found)));
        List<ThroatWay> onward;
        if (line.signalBefore(next).filter(met -> shunting || met.forTrains()).isPresent()) {
            onward = List.of();
        } else if (track.isPresent() && !alongTrack) {
            onward = throughTrack(track.get(), next);
        } else {
            onward = end.isPresent() ? List.of() : from(next);
        }
        if (end.isEmpty() && onward.isEmpty() && shunting && passesOpposingSignal(heading, next)) {
            return List.of(ThroatWay.ending(heading, step, next.section()));
        }
        onward.forEach(way -> way.from(heading, step).ifPresent(ways::add));
        return ways;
    }

    /**
     * The ways that do not end on the track which they enter here. A shunting movement may turn off at a point in the
     * track. A train runs through a part of a divided track that has no signal to stop it.
     */
    private List<ThroatWay> throughTrack(StationTrack track, Heading first) {
        if (shunting) {
            return track.points().isEmpty()
                    ? List.of()
                    : from(first).stream().filter(way -> turnsOff(track, way)).toList();
        }
        if (!wholeTracks || track.receives(first.direction()) || track.sends(first.direction())) {
            return List.of();
        }
        return from(first).stream()
                .filter(way -> !turnsOff(track, way)
                        && Stream.concat(
                                        way.path().stream(),
                                        Stream.of(way.goal().beyond()))
                                .allMatch(piece ->
                                        line.stationTrack(piece.section()).isPresent()))
                .toList();
    }

    private static boolean turnsOff(StationTrack track, ThroatWay way) {
        return way.turnouts().stream()
                .anyMatch(over -> over.facing()
                        && track.points().get(over.turnout().point())
                                == over.position().opposite());
    }

    /** A train route ends on a track that receives its direction, at a line track open to it, or at a train signal. */
    private Optional<ObjectId> trainEnd(Heading next) {
        SectionId section = next.section();
        Optional<Signal> signal = line.signalBefore(next).filter(Signal::forTrains);
        if (signal.isPresent()) {
            return Optional.of(signal.get().id());
        }
        if (line.section(section).kind() == Section.Kind.BLOCK) {
            return line.lineTrackOf(section)
                    .filter(track -> track.allows(next.direction()))
                    .flatMap(track -> track.start(next.direction()))
                    .map(ObjectId.class::cast);
        }
        return line.stationTrack(section)
                .filter(track -> track.receives(next.direction()))
                .map(StationTrack::section);
    }

    /** A shunting route ends at the first shunting signal in its direction, or on a track or siding. */
    private Optional<ObjectId> shuntingEnd(Heading next) {
        Optional<Signal> signal = line.signalBefore(next).filter(Signal::shunting);
        if (signal.isPresent()) {
            return Optional.of(signal.get().id());
        }
        Section.Kind kind = line.section(next.section()).kind();
        return kind == Section.Kind.TRACK || kind == Section.Kind.SIDING
                ? Optional.of(next.section())
                : Optional.empty();
    }

    /** With nowhere else to end, a shunting route ends behind the last signal that can bring the movement back. */
    private boolean passesOpposingSignal(Heading heading, Heading next) {
        return line.signalBefore(heading.reversed()).filter(Signal::shunting).isPresent()
                && line.section(next.section()).kind() == Section.Kind.THROAT;
    }
}
