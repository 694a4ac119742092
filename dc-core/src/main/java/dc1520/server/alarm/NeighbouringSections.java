package dc1520.server.alarm;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Step;
import dc1520.railway.track.TrackGraph;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sections from which a vehicle can reach a section, as the points lie. What depends only on the track plan
 * is cached.
 */
final class NeighbouringSections {

    /** Metres in a second, faster than any train. */
    static final double TOP_SPEED = 45;

    private static final Duration BETWEEN_POLLS = Duration.ofMillis(300);

    /**
     * @param inward the first piece of the section searched from, for a vehicle that comes from this neighbour
     * @param leaving the direction of that vehicle in the neighbour, whose labels may differ
     * @param direct whether the two share a joint
     * @param overUnreported whether sections that are not reported lie between
     */
    record Neighbour(SectionId section, Heading inward, Direction leaving, boolean direct, boolean overUnreported) {}

    /** A way out of the section searched from: the next sections, and how a vehicle comes in from them. */
    private record Side(Heading inward, List<Entrance> next) {}

    private record Borders(boolean atEdge, List<Side> sides) {}

    /** A way across a section, over these points, and on into these sections. */
    private record Crossing(List<Step.Over> points, List<Entrance> next) {}

    /** A section, as it is entered by one piece. */
    private final class Entrance {

        final Heading heading;
        final SectionId section;
        final boolean watched;
        final boolean reported;
        final double length;
        private @Nullable List<Crossing> crossings;

        Entrance(Heading heading) {
            this.heading = heading;
            section = heading.section();
            watched = desk.watched().contains(section.station()) && !contacts.unequipped(section);
            reported = contacts.reports(section);
            length = desk.line().section(section).length();
        }

        Direction leaving() {
            return heading.direction().opposite();
        }

        List<Crossing> crossings() {
            if (crossings == null) {
                crossings = across(heading, List.of()).toList();
            }
            return crossings;
        }
    }

    private final Desk desk;
    private final Picture picture;
    private final ReportedContacts contacts;
    private final TrackGraph graph;
    private final Map<SectionId, Borders> borders = new HashMap<>();
    private final Map<Heading, Entrance> entrances = new HashMap<>();

    NeighbouringSections(Desk desk, Picture picture, ReportedContacts contacts) {
        this.desk = desk;
        this.picture = picture;
        this.contacts = contacts;
        graph = desk.line().graph();
    }

    /** Whether the described line ends at the section, so that trains come and go unseen. */
    boolean atEdge(SectionId section) {
        return borders(section).atEdge();
    }

    /** The sections that share a joint with this one, however the points lie. */
    List<SectionId> adjoining(SectionId section) {
        return borders(section).sides().stream()
                .flatMap(side -> side.next().stream())
                .map(next -> next.section)
                .toList();
    }

    /**
     * The neighbours of a section. The search goes on through sections that a vehicle can cross unseen and those that
     * the caller names, as far as the area watches equipped track.
     */
    List<Neighbour> of(SectionId section, Predicate<SectionId> lookPast) {
        Search search = new Search(lookPast);
        for (Side side : borders(section).sides()) {
            search.seen.clear();
            for (Entrance next : side.next()) {
                search.visit(next, new Neighbour(next.section, side.inward(), next.leaving(), true, false));
            }
        }
        return search.found;
    }

    private final class Search {

        final List<Neighbour> found = new ArrayList<>();
        final List<Entrance> seen = new ArrayList<>();
        private final Predicate<SectionId> lookPast;

        /** A shorter section can be crossed between two polls. That takes a fast simulator, or a very short one. */
        private final double shortest =
                TOP_SPEED * desk.stretched(BETWEEN_POLLS).toMillis() / 1000;

        Search(Predicate<SectionId> lookPast) {
            this.lookPast = lookPast;
        }

        /** A section is no neighbour when a point in it lies against the way in. */
        void visit(Entrance entrance, Neighbour here) {
            if (seen.contains(entrance)) {
                return;
            }
            seen.add(entrance);
            boolean passable = false;
            for (Crossing crossing : entrance.crossings()) {
                if (!open(crossing)) {
                    continue;
                }
                if (!passable) {
                    passable = true;
                    found.add(here);
                    if (!seesPast(entrance)) {
                        return;
                    }
                }
                boolean overUnreported = here.overUnreported() || !entrance.reported;
                for (Entrance next : crossing.next()) {
                    visit(next, new Neighbour(next.section, here.inward(), next.leaving(), false, overUnreported));
                }
            }
        }

        private boolean seesPast(Entrance entrance) {
            return entrance.watched
                    && (!entrance.reported || entrance.length < shortest || lookPast.test(entrance.section));
        }

        private boolean open(Crossing crossing) {
            for (Step.Over over : crossing.points()) {
                if (picture.detection(over.turnout().point()).is(over.position().opposite())) {
                    return false;
                }
            }
            return true;
        }
    }

    private Borders borders(SectionId section) {
        return borders.computeIfAbsent(section, this::survey);
    }

    private Borders survey(SectionId section) {
        List<Piece> pieces = graph.piecesOf(section);
        boolean atEdge = pieces.stream()
                .flatMap(piece -> Stream.of(piece.from(), piece.to()))
                .anyMatch(node -> graph.node(node).shape() instanceof Node.Edge);
        List<Side> sides = pieces.stream()
                .flatMap(piece -> Stream.of(new Heading(piece, Direction.ODD), new Heading(piece, Direction.EVEN)))
                .map(outward -> new Side(outward.reversed(), beyond(outward)))
                .filter(side -> !side.next().isEmpty())
                .toList();
        return new Borders(atEdge, sides);
    }

    private Stream<Crossing> across(Heading from, List<Step.Over> passed) {
        List<Step> steps = graph.steps(from);
        if (steps.isEmpty() || !steps.get(0).next().section().equals(from.section())) {
            return Stream.of(new Crossing(passed, beyond(from)));
        }
        return steps.stream()
                .flatMap(step -> across(
                        step.next(),
                        Stream.concat(passed.stream(), step.over().stream()).toList()));
    }

    private List<Entrance> beyond(Heading end) {
        return graph.steps(end).stream()
                .filter(step -> !step.next().section().equals(end.section()))
                .map(step -> entrances.computeIfAbsent(step.next(), Entrance::new))
                .toList();
    }
}
