package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.id.PointId;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.track.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the station tracks of a plan. A track is the section that bears its name, and the sections from there on to
 * the train signal or buffer stop at each of its ends. It may hold points that lead to sidings.
 */
final class PlanTracks {
    /**
     * A track from the link that bears its name to one of its ends.
     *
     * @param links outward, without the named one
     * @param stop where a train that runs this way must stop
     */
    private record Half(List<TrackPlan.Link> links, PlanSpot end, Optional<PlanSpot> stop) {}

    private final TrackPlan plan;
    private final PlanGeometry geometry;
    private final PlanSections sections;
    private final Map<PlanSpot, PointId> pointOf;
    private final FolderFindings findings;

    PlanTracks(TrackPlan plan, PlanSections sections, Map<PlanSpot, PointId> pointOf, FolderFindings findings) {
        this.plan = plan;
        this.geometry = new PlanGeometry(plan);
        this.sections = sections;
        this.pointOf = pointOf;
        this.findings = findings;
    }

    List<StationTrack> all() {
        return sections.all().stream()
                .flatMap(part -> part.label().flatMap(TrackPlan.Label::track).map(track -> track(part, track)).stream())
                .toList();
    }

    private StationTrack track(PlanSections.Part part, TrackPlan.Track track) {
        TrackPlan.Link named = part.links().stream()
                .filter(link -> link.label().equals(part.label()))
                .findFirst()
                .orElseThrow();
        Half left = half(part, named, Direction.EVEN);
        Half right = half(part, named, Direction.ODD);
        List<TrackPlan.Link> links = new ArrayList<>(left.links());
        Collections.reverse(links);
        links.add(named);
        links.addAll(right.links());

        Set<Direction> sends = EnumSet.noneOf(Direction.class);
        Set<Direction> receives = EnumSet.noneOf(Direction.class);
        for (Direction direction : Direction.values()) {
            Half far = direction == Direction.ODD ? right : left;
            Half near = direction == Direction.ODD ? left : right;
            if (far.stop().filter(spot -> trainSignal(spot, direction)).isPresent()) {
                sends.add(direction);
            }
            if (far.stop().isPresent() && near.end().role() != PlanSpot.Plain.BUFFER) {
                receives.add(direction);
            }
        }
        if (part.turnsBack()) {
            error(part, "track " + track.name() + " turns back; end it with a signal before the turn");
        } else if (!part.turnouts().isEmpty() && (plan.oneSectionTracks || !leadsOnlyToSidings(links))) {
            error(
                    part,
                    "section " + part.id().name() + " holds points " + String.join(", ", part.turnouts())
                            + "; a station track needs a joint or a signal between it and each throat,"
                            + " and a point in it may lead only to sidings");
        } else if (!receives.containsAll(track.receives().orElse(receives))) {
            error(part, "track " + track.name() + " can receive trains only toward a train signal or a buffer stop");
        }
        return new StationTrack(
                track.name(),
                part.id(),
                right.end().at() - left.end().at(),
                track.main(),
                track.platform(),
                Collections.unmodifiableSet(track.receives().orElse(receives)),
                Collections.unmodifiableSet(sends),
                links.stream().map(sections::of).distinct().toList(),
                points(links));
    }

    private Half half(PlanSections.Part part, TrackPlan.Link named, Direction direction) {
        List<TrackPlan.Link> links = new ArrayList<>();
        TrackPlan.Link last = named;
        while (!last.ahead(direction).insulates() && onward(last, direction).isPresent()) {
            last = onward(last, direction).orElseThrow();
            links.add(last);
        }
        PlanSpot outermost = direction == Direction.ODD ? part.right() : part.left();
        PlanSpot end = part.turnouts().isEmpty() ? outermost : last.ahead(direction);
        Half own = new Half(links, end, Optional.of(end).filter(spot -> stops(spot, direction)));
        return own.stop().isPresent() || plan.oneSectionTracks
                ? own
                : extended(own, last, direction).orElse(own);
    }

    /**
     * The half as far as the next train signal or buffer stop, if nothing of a throat comes first. Where two route
     * signals stand back to back, it ends at the first, and the rails between them belong to neither track.
     */
    private Optional<Half> extended(Half own, TrackPlan.Link last, Direction direction) {
        List<TrackPlan.Link> run = new ArrayList<>(List.of(last));
        List<TrackPlan.Link> links = new ArrayList<>(own.links());
        PlanSpot end = last.ahead(direction);
        PlanSpot spot = end;
        boolean pastOpposingSignal = false;
        while (!stops(spot, direction)) {
            pastOpposingSignal |= trainSignal(spot, direction.opposite());
            TrackPlan.Link next = onward(run.get(run.size() - 1), direction).orElse(null);
            if (next == null
                    || spot.role() == PlanSpot.Plain.DIAMOND
                    || (pastOpposingSignal && spot.role() instanceof PlanSpot.Turnout)
                    || !mayJoinTrack(sections.partOf(next), spot)) {
                return Optional.empty();
            }
            run.add(next);
            spot = next.ahead(direction);
            if (!pastOpposingSignal) {
                links.add(next);
                end = spot;
            }
        }
        if (pastOpposingSignal
                && plan.leaving(spot, direction).stream()
                        .noneMatch(link -> sections.partOf(link).kind() == Section.Kind.TRACK)) {
            return Optional.empty();
        }
        if (direction == Direction.EVEN) {
            Collections.reverse(run);
        }
        return leadsOnlyToSidings(run) ? Optional.of(new Half(links, end, Optional.of(spot))) : Optional.empty();
    }

    /** A dead end that has a name or a signal of its own is a siding. */
    private boolean mayJoinTrack(PlanSections.Part part, PlanSpot entered) {
        return switch (part.kind()) {
            case THROAT -> !part.turnsBack();
            case SIDING ->
                part.label().isEmpty()
                        && plan.masts.stream().noneMatch(mast -> mast.spot().equals(entered));
            default -> false;
        };
    }

    /** At a facing turnout a track follows its own rail, or else the straight leg. */
    private Optional<TrackPlan.Link> onward(TrackPlan.Link link, Direction direction) {
        PlanSpot spot = link.ahead(direction);
        List<TrackPlan.Link> ways = plan.leaving(spot, direction);
        if (ways.isEmpty() || geometry.defect(spot).isPresent()) {
            return Optional.empty();
        }
        return Optional.of(ways.stream()
                .filter(way -> way.rail() == link.rail())
                .findFirst()
                .orElseGet(() -> ways.size() > 1 && spot.role() instanceof PlanSpot.Turnout
                        ? geometry.legs(spot).straight()
                        : ways.get(0)));
    }

    /** Whether every turnout between these links, which run from left to right, has only sidings on its other leg. */
    private boolean leadsOnlyToSidings(List<TrackPlan.Link> links) {
        Set<TrackPlan.Link> seen = new HashSet<>(links);
        return turnoutsBetween(links).stream()
                .allMatch(spot -> Stream.of(Direction.values())
                        .allMatch(direction -> plan.leaving(spot, direction).stream()
                                .allMatch(leg -> endsInSidings(leg, direction, sections.partOf(leg), seen))));
    }

    private boolean endsInSidings(
            TrackPlan.Link link, Direction direction, PlanSections.Part from, Set<TrackPlan.Link> seen) {
        PlanSections.Part part = sections.partOf(link);
        if (!seen.add(link) || part.kind() == Section.Kind.SIDING) {
            return true;
        }
        PlanSpot spot = link.ahead(direction);
        if (part.kind() == Section.Kind.TRACK && !part.equals(from)) {
            return false;
        }
        List<TrackPlan.Link> ways = plan.leaving(spot, direction);
        return ways.isEmpty()
                ? spot.role() == PlanSpot.Plain.BUFFER
                : !trainSignal(spot, direction)
                        && ways.stream().allMatch(way -> endsInSidings(way, direction, from, seen));
    }

    private Map<PointId, Position> points(List<TrackPlan.Link> links) {
        Map<PointId, Position> points = new LinkedHashMap<>();
        for (PlanSpot spot : turnoutsBetween(links)) {
            Position straight = ((PlanSpot.Turnout) spot.role()).straight();
            points.put(
                    Objects.requireNonNull(pointOf.get(spot)),
                    links.contains(geometry.legs(spot).straight()) ? straight : straight.opposite());
        }
        return Collections.unmodifiableMap(points);
    }

    private static List<PlanSpot> turnoutsBetween(List<TrackPlan.Link> links) {
        return links.stream()
                .skip(1)
                .map(TrackPlan.Link::left)
                .filter(spot -> spot.role() instanceof PlanSpot.Turnout)
                .toList();
    }

    private boolean stops(PlanSpot spot, Direction direction) {
        return spot.role() == PlanSpot.Plain.BUFFER || trainSignal(spot, direction);
    }

    private boolean trainSignal(PlanSpot spot, Direction direction) {
        return plan.masts.stream()
                .anyMatch(mast ->
                        mast.spot().equals(spot) && mast.faces() == direction && mast.kind() != Signal.Kind.SHUNTING);
    }

    private void error(PlanSections.Part part, String message) {
        findings.error(findings.placeOf(part.id()), message);
    }
}
