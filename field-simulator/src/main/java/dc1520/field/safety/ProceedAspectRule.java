package dc1520.field.safety;

import dc1520.field.safety.OpenSignals.Open;
import dc1520.field.safety.Violation.Kind;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.plan.RunId;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that no signal lets a movement into occupied track, over a wrong point or against another movement. A signal
 * is given no time to react: it must be at stop at the very next check.
 */
final class ProceedAspectRule {
    /** What this rule depends on in a train. A signal is checked again only when that or a signal changes near it. */
    private record Footprint(Heading tail, Heading head, boolean onSight, boolean parked) {}

    /** Where a train stands, and where it is bound to run. */
    private record Presence(RunId run, List<SectionId> standing, List<PathAhead.Pass> coming) {}

    private final Line line;
    private final PhysicalState physical;
    private final ViolationReporter reporter;
    private final OpenSignals signals;
    private final PassingShuntMovements passingMovements;
    private final Map<SectionId, List<TrainPosition>> standing = new HashMap<>();
    private final Map<PathAhead.Pass, List<TrainPosition>> coming = new HashMap<>();

    /** The stations whose signals were unsafe at the last check. */
    private final Set<StationId> unsafe = new HashSet<>();

    private Set<Presence> presences = Set.of();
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
        Set<StationId> changed = signals.refresh();
        boolean shunting = passingMovements.any();
        if (changed.isEmpty() && footprints.equals(before) && !shunting) {
            return;
        }
        survey(trains, changed);
        reporter.nextCheck();
        changed.addAll(unsafe);
        unsafe.clear();
        for (OpenSignals.Group group : signals.groups()) {
            if (shunting || !Collections.disjoint(changed, group.concerns())) {
                group.signals().forEach(this::check);
            }
        }
    }

    private void check(Open open) {
        open.path()
                .wrongPoint()
                .ifPresent(point -> found(Kind.PROCEED_OVER_WRONG_POINT, open, "over point " + point.name()));
        open.path().next().ifPresent(next -> borneOutBy(open, physical.aspect(next)));
        intoVehicles(open);
        intoOtherPaths(open);
        open.path().passes().forEach(pass -> againstTrains(open, pass));
        open.path().lineBeyond().forEach(pass -> againstTrains(open, pass));
    }

    /** @param changed gains the stations that own a section which a train has come to or left */
    private void survey(List<TrainPosition> trains, Set<StationId> changed) {
        passingMovements.follow(signals.shunting(), trains);
        standing.clear();
        coming.clear();
        Set<Presence> before = presences;
        presences = new HashSet<>();
        for (TrainPosition train : trains) {
            Presence presence = new Presence(train.run(), train.sections(), stillToRun(train));
            presences.add(presence);
            enter(standing, presence.standing(), train);
            enter(coming, presence.coming(), train);
            if (!before.contains(presence)) {
                addStations(presence, changed);
            }
        }
        before.stream()
                .filter(presence -> !presences.contains(presence))
                .forEach(presence -> addStations(presence, changed));
    }

    private static void addStations(Presence presence, Set<StationId> stations) {
        presence.standing().forEach(section -> stations.add(section.station()));
        presence.coming().forEach(pass -> stations.add(pass.section().station()));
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
            for (Open other : signals.leadingInto(section)) {
                boolean allowed =
                        open.shunting() && other.shunting() && (forStanding(section) || onTrackAtEnd(open, section));
                if (!other.signal().equals(open.signal()) && !allowed) {
                    found(Kind.PROCEED_INTO_CONFLICT, open, "into " + section.name() + ", as does " + other.name());
                }
            }
        }
        for (PathAhead.Pass block : open.path().lineBeyond()) {
            for (Open other : signals.leadingInto(block.section())) {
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
        unsafe.add(open.signal().id().station());
        reporter.add(kind, open.signal().id(), "shows " + open.aspect() + " " + detail);
    }

    private static <K, T> void enter(Map<K, List<T>> index, List<K> places, T entry) {
        places.forEach(
                place -> index.computeIfAbsent(place, key -> new ArrayList<>(1)).add(entry));
    }
}
