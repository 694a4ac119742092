package dc1520.field.safety;

import dc1520.field.safety.OpenSignals.Open;
import dc1520.field.safety.Violation.Kind;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that no signal lets a movement into occupied track, over a wrong point or against another movement. A signal
 * is given no time to react: it must be at stop at the very next check.
 */
final class ProceedAspectRule {
    /** The facts about a train that this rule depends on. It is checked again only when they or a signal change. */
    private record Footprint(Heading tail, Heading head, boolean onSight, boolean parked) {}

    private final Line line;
    private final PhysicalState physical;
    private final ViolationReporter reporter;
    private final OpenSignals signals;
    private final PassingShuntMovements passingMovements;
    private final Map<SectionId, List<TrainPosition>> standing = new HashMap<>();
    private final Map<PathAhead.Pass, List<TrainPosition>> coming = new HashMap<>();
    private final Map<SectionId, List<Open>> ledInto = new HashMap<>();
    private List<Footprint> footprints = List.of();

    ProceedAspectRule(Line line, PhysicalState physical, ViolationReporter reporter) {
        this.line = line;
        this.physical = physical;
        this.reporter = reporter;
        this.signals = new OpenSignals(line, physical);
        this.passingMovements = new PassingShuntMovements(physical);
    }

    void judge(List<TrainPosition> trains) {
        List<Footprint> before = footprints;
        footprints = new ArrayList<>(trains.size());
        for (TrainPosition train : trains) {
            footprints.add(new Footprint(train.spans().get(0).heading(), train.head(), train.onSight(), parked(train)));
        }
        if (!signals.refresh() && footprints.equals(before) && !passingMovements.any()) {
            return;
        }
        survey(trains);
        reporter.nextCheck();
        for (Open open : signals.all()) {
            open.path()
                    .wrongPoint()
                    .ifPresent(point -> found(Kind.PROCEED_OVER_WRONG_POINT, open, "over point " + point.name()));
            open.path().next().ifPresent(next -> borneOutBy(open, physical.aspect(next)));
            intoVehicles(open);
            intoOtherPaths(open);
            open.path().passes().forEach(pass -> againstTrains(open, pass));
            open.path().lineBeyond().forEach(pass -> againstTrains(open, pass));
        }
    }

    private void survey(List<TrainPosition> trains) {
        passingMovements.follow(signals.all(), trains);
        standing.clear();
        coming.clear();
        ledInto.clear();
        for (TrainPosition train : trains) {
            enter(standing, train.sections(), train);
            enter(coming, stillToRun(train), train);
        }
        signals.all().forEach(open -> enter(ledInto, open.path().sections(), open));
    }

    /** A train keeps the path of the signal that it has passed, though that signal is now at stop. */
    private List<PathAhead.Pass> stillToRun(TrainPosition train) {
        Section.Kind under = line.section(train.head().section()).kind();
        if (under == Section.Kind.THROAT && !train.onSight()) {
            PathAhead path = PathAhead.from(train.head(), false, line, physical);
            return path.sections().size() == 1 && betweenTracks(train.head()) ? List.of() : path.passes();
        }
        return under == Section.Kind.BLOCK && !parked(train) ? List.of(PathAhead.Pass.of(train.head())) : List.of();
    }

    /** A train that draws up to a route signal over the rails between two parts of a track is as if on the track. */
    private boolean betweenTracks(Heading head) {
        return line.graph().piecesOf(head.section()).stream()
                .flatMap(piece -> Stream.of(Direction.values()).map(direction -> new Heading(piece, direction)))
                .flatMap(heading -> line.graph().steps(heading).stream())
                .map(step -> step.next().section())
                .allMatch(next ->
                        next.equals(head.section()) || line.section(next).kind() == Section.Kind.TRACK);
    }

    /** Shunted vehicles that stand with one end out on the line occupy it, but are not coming, whichever way they face. */
    private static boolean parked(TrainPosition train) {
        return train.shunting() && train.speedKmh() == 0;
    }

    /** Yellow with green needs the next signal open. Green on four-aspect block needs it at more than yellow. */
    private void borneOutBy(Open open, Aspect next) {
        List<SectionId> path = open.path().sections();
        boolean threeClear = open.aspect() == Aspect.GREEN
                && line.lineTrackOf(path.get(path.size() - 1))
                        .filter(track -> line.network().sectionOf(track).fourAspect())
                        .isPresent();
        boolean twoClear = threeClear || open.aspect() == Aspect.YELLOW_GREEN;
        if ((twoClear && !next.openForTrains()) || (threeClear && next == Aspect.YELLOW)) {
            found(Kind.PROCEED_TOO_HIGH, open, "before a signal at " + next);
        }
    }

    /** A call-on exists to pass track that may be occupied. */
    private void intoVehicles(Open open) {
        if (open.aspect() == Aspect.CALL_ON) {
            return;
        }
        for (List<SectionId> sections :
                List.of(open.path().sections(), open.path().fouling())) {
            for (SectionId section : sections) {
                for (TrainPosition train : standing.getOrDefault(section, List.of())) {
                    if (!shuntsOnto(open, section) && !passingMovements.owns(open, train)) {
                        found(Kind.PROCEED_INTO_OCCUPIED, open, "with " + train.number() + " in " + section.name());
                    }
                }
            }
        }
    }

    /** Two shunting movements may be let onto one track from its two ends. */
    private void intoOtherPaths(Open open) {
        for (SectionId section : open.path().sections()) {
            for (Open other : ledInto.getOrDefault(section, List.of())) {
                boolean allowed =
                        open.shunting() && other.shunting() && (forStanding(section) || onTrackAtEnd(open, section));
                if (!other.signal().equals(open.signal()) && !allowed) {
                    found(Kind.PROCEED_INTO_CONFLICT, open, "into " + section.name() + ", as does " + other.name());
                }
            }
        }
        for (PathAhead.Pass block : open.path().lineBeyond()) {
            for (Open other : ledInto.getOrDefault(block.section(), List.of())) {
                if (other.path().passes().contains(block.opposite())) {
                    found(Kind.PROCEED_INTO_CONFLICT, open, "against " + other.name());
                }
            }
        }
    }

    private void againstTrains(Open open, PathAhead.Pass pass) {
        for (TrainPosition train : coming.getOrDefault(pass.opposite(), List.of())) {
            found(
                    Kind.PROCEED_INTO_CONFLICT,
                    open,
                    "against " + train.number() + " in " + pass.section().name());
        }
    }

    /** Shunting may end on an occupied track or siding, or on a section with no points, such as НП. */
    private boolean shuntsOnto(Open open, SectionId section) {
        List<SectionId> path = open.path().sections();
        return open.shunting()
                && (onTrackAtEnd(open, section)
                        || (path.indexOf(section) == path.size() - 1 && (forStanding(section) || plain(section))));
    }

    /**
     * Whether a section is part of the track on which a path ends. That may be several circuits, and the plain rails
     * between two route signals.
     */
    private boolean onTrackAtEnd(Open open, SectionId section) {
        List<SectionId> path = open.path().sections();
        int last = path.size() - 1;
        SectionId end = path.get(last);
        int first = line.section(end).kind() == Section.Kind.THROAT && plain(end) ? last : last + 1;
        int afterTrack = first;
        while (first > 0 && line.section(path.get(first - 1)).kind() == Section.Kind.TRACK) {
            first--;
        }
        return first < afterTrack && path.indexOf(section) >= first;
    }

    private boolean plain(SectionId section) {
        return line.graph().piecesOf(section).stream().allMatch(this::plain);
    }

    private boolean plain(Piece piece) {
        return IntStream.of(piece.from(), piece.to())
                .mapToObj(node -> line.graph().node(node).shape())
                .noneMatch(shape -> shape instanceof Node.Turnout || shape instanceof Node.Diamond);
    }

    private boolean forStanding(SectionId section) {
        Section.Kind kind = line.section(section).kind();
        return kind == Section.Kind.TRACK || kind == Section.Kind.SIDING;
    }

    private void found(Kind kind, Open open, String detail) {
        reporter.add(kind, open.signal().id(), "shows " + open.aspect() + " " + detail);
    }

    private static <K, T> void enter(Map<K, List<T>> index, List<K> places, T entry) {
        places.forEach(
                place -> index.computeIfAbsent(place, key -> new ArrayList<>(1)).add(entry));
    }
}
