package dc1520.railway.folder;

import dc1520.railway.id.Direction;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.problem.Place;
import dc1520.railway.track.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One station's track plan, as a template or a station file draws it, before anything is derived from it. */
final class TrackPlan {
    /** Plain track between two spots. Links of one {@code rail} continue each other across a diamond. */
    record Link(int index, PlanSpot left, PlanSpot right, int rail, int speed, Optional<Label> label) {
        PlanSpot ahead(Direction direction) {
            return direction == Direction.ODD ? right : left;
        }

        double slope() {
            return (right.row() - left.row()) / (right.at() - left.at());
        }
    }

    /** Names the section that a link lies in. */
    record Label(String name, Section.Kind kind, Optional<Track> track, Place place) {
        static Label of(Track track, Place place) {
            return new Label(track.name() + "П", Section.Kind.TRACK, Optional.of(track), place);
        }
    }

    /** @param receives where absent, it follows from the signals and buffer stops at the track's ends */
    record Track(String name, boolean main, boolean platform, Optional<Set<Direction>> receives) {}

    record Mast(
            String name,
            PlanSpot spot,
            Direction faces,
            Signal.Kind kind,
            boolean shunting,
            boolean callOn,
            Place place) {}

    /** Two turnouts that move as one point. */
    record Pair(String name, PlanSpot first, PlanSpot second) {}

    /** A point and a position, as in {@code 5/7+}. */
    record Lie(String point, Position position) {}

    record Foul(Lie over, Optional<String> section, Optional<Lie> guard, Place place) {}

    record Zone(String name, List<String> points, List<String> sections, List<Lie> guards, Place place) {}

    /** @param sections those that the road crosses; none stands for all that lie at its ordinate */
    record Road(String name, double at, List<String> sections, double approach, boolean barriers, Place place) {
        static final double USUAL_APPROACH = 1200;
    }

    final List<PlanSpot> spots = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Mast> masts = new ArrayList<>();
    final List<Pair> pairs = new ArrayList<>();
    final List<Foul> fouls = new ArrayList<>();
    final List<Zone> zones = new ArrayList<>();
    final List<Road> roads = new ArrayList<>();

    /** The bends at which a rail turns back. */
    final Set<PlanSpot> turns = new HashSet<>();

    /** Whether its author asks for whole tracks even where that regains no route. */
    boolean wholeTracks;

    /** Whether each track is only the section that bears its name, as in version 0.1. */
    boolean oneSectionTracks;

    private final List<List<Link>> linksAt = new ArrayList<>();
    private int rails;

    PlanSpot spot(double at, double row, PlanSpot.Role role, Place place) {
        PlanSpot spot = new PlanSpot(spots.size(), at, row, role, place);
        spots.add(spot);
        linksAt.add(new ArrayList<>());
        return spot;
    }

    int newRail() {
        return rails++;
    }

    void link(PlanSpot one, PlanSpot other, int rail, int speed, Optional<Label> label) {
        boolean rising = one.at() < other.at();
        Link link = new Link(links.size(), rising ? one : other, rising ? other : one, rail, speed, label);
        links.add(link);
        linksAt.get(one.index()).add(link);
        linksAt.get(other.index()).add(link);
    }

    /** Lays the diagonal between two turnouts, with the joint that keeps them in different sections. */
    void crossover(Pair pair, int speed, Place place) {
        PlanSpot first = pair.first();
        PlanSpot second = pair.second();
        PlanSpot joint =
                spot((first.at() + second.at()) / 2, (first.row() + second.row()) / 2, PlanSpot.Plain.JOINT, place);
        int rail = newRail();
        link(first, joint, rail, speed, Optional.empty());
        link(joint, second, rail, speed, Optional.empty());
        pairs.add(pair);
    }

    List<Link> at(PlanSpot spot) {
        return linksAt.get(spot.index());
    }

    /** The links by which a movement in this direction leaves a spot. */
    List<Link> leaving(PlanSpot spot, Direction direction) {
        return at(spot).stream()
                .filter(link -> (direction == Direction.ODD ? link.left() : link.right()).index() == spot.index())
                .toList();
    }
}
