package dc1520.railway.plan;

import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Halt;
import dc1520.railway.line.Line;
import dc1520.railway.line.Location;
import dc1520.railway.line.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the line sections over which a train passes the places that its timetable names. It reverses only at a named
 * station. The best way is the shortest, where a reversal counts as a detour, and then the one over the fewest sections.
 */
final class WaySearch {

    /** @param reverses whether the train reverses at the station before this section */
    record Step(DirectedSection section, boolean reverses) {}

    /**
     * A way up to a named place. It is a linked list from the last section back, so ways share their beginnings.
     *
     * @param unrouted the stations that it crosses although no routes lead through them; such a way is found only so
     *     that the error can name the station
     */
    record Way(@Nullable Way before, Step last, int unrouted, int sections, int reversals, double metres) {
        static Way over(DirectedSection section) {
            return new Way(null, new Step(section, false), 0, 1, 0, section.length());
        }

        Way then(DirectedSection section, boolean routed, boolean reverses) {
            return new Way(
                    this,
                    new Step(section, reverses),
                    unrouted + (routed ? 0 : 1),
                    sections + 1,
                    reversals + (reverses ? 1 : 0),
                    metres + section.length());
        }

        List<Step> steps() {
            List<Step> steps = new ArrayList<>();
            for (Way part = this; part != null; part = part.before) {
                steps.add(part.last);
            }
            Collections.reverse(steps);
            return steps;
        }

        /** This way, continued by another that starts with the section on which this one ends. */
        Way continuedBy(Way other) {
            Way joined = this;
            List<Step> steps = other.steps();
            for (Step step : steps.subList(1, steps.size())) {
                joined = joined.then(step.section(), true, false);
            }
            return new Way(
                    joined.before, joined.last, unrouted + other.unrouted, joined.sections, reversals, joined.metres);
        }
    }

    private record Query(DirectedSection start, StationId goal) {}

    /** The metres that a train runs further rather than reverse. */
    private static final double REVERSAL = 5000;

    private static final Comparator<Way> BEST_FIRST = Comparator.comparingInt(Way::unrouted)
            .thenComparingLong(way -> Math.round(way.metres() + REVERSAL * way.reversals()))
            .thenComparingInt(Way::sections);

    private final Network network;
    private final TrackChoices tracks;
    private final Map<Query, List<Way>> searched = new HashMap<>();

    WaySearch(Line line, TrackChoices tracks) {
        this.network = line.network();
        this.tracks = tracks;
    }

    static Way best(List<Way> ways) {
        return ways.stream().min(BEST_FIRST).orElseThrow();
    }

    /**
     * Continues the ways to one named place up to the next. For each section by which that can be reached, it gives the
     * best way; the next place but one decides between them.
     *
     * @param ways none at a trip's first station
     */
    List<Way> extend(List<Way> ways, Location from, Location to) {
        Map<DirectedSection, Way> best = new LinkedHashMap<>();
        for (Way start : onward(ways, from)) {
            DirectedSection on = start.last().section();
            for (Way rest : passed(on, from, to)
                    ? List.<Way>of()
                    : searched.computeIfAbsent(new Query(on, to.id()), unused -> search(on, to))) {
                Way whole = start.continuedBy(rest);
                best.merge(whole.last().section(), whole, (one, other) -> best(List.of(one, other)));
            }
        }
        return List.copyOf(best.values());
    }

    /** Whether the second place is a halt that lies behind the first on this section. */
    private static boolean passed(DirectedSection on, Location from, Location to) {
        return from instanceof Halt here
                && to instanceof Halt next
                && next.section().equals(here.section())
                && on.distanceTo(next) < on.distanceTo(here);
    }

    /** The ways continued onto each section by which a train may leave a named place. */
    private List<Way> onward(List<Way> ways, Location from) {
        if (from instanceof Halt) {
            return ways;
        }
        List<Way> onward = new ArrayList<>();
        for (DirectedSection out : usable(from.id())) {
            if (ways.isEmpty()) {
                onward.add(Way.over(out));
            }
            ways.forEach(way -> onward.add(through(way, out).orElseGet(() -> way.then(out, true, true))));
        }
        return onward;
    }

    private Optional<Way> through(Way way, DirectedSection out) {
        DirectedSection in = way.last().section();
        boolean routed = tracks.leadThrough(in, out);
        return routed || network.sideEntered(in) != network.sideLeft(out)
                ? Optional.of(way.then(out, routed, false))
                : Optional.empty();
    }

    /** The best ways without a reversal from a section to each one that leads to the goal, or that the goal lies on. */
    private List<Way> search(DirectedSection start, Location goal) {
        Set<DirectedSection> wanted = new HashSet<>(leadingTo(goal).toList());
        Set<DirectedSection> settled = new HashSet<>();
        Queue<Way> open = new PriorityQueue<>(BEST_FIRST);
        open.add(Way.over(start));
        List<Way> found = new ArrayList<>();
        while (!open.isEmpty() && found.size() < wanted.size()) {
            Way way = open.remove();
            DirectedSection on = way.last().section();
            if (!settled.add(on)) {
                continue;
            }
            if (wanted.contains(on)) {
                found.add(way);
            } else {
                usable(on.to().orElseThrow()).forEach(out -> through(way, out).ifPresent(open::add));
            }
        }
        return found;
    }

    private Stream<DirectedSection> leadingTo(Location goal) {
        return goal instanceof Halt halt
                ? network.find(halt.section()).stream()
                        .flatMap(section -> Stream.of(Direction.values()).map(section::along))
                : network.leaving(goal.id()).stream()
                        .filter(out -> out.to().isPresent())
                        .map(DirectedSection::reversed);
    }

    private List<DirectedSection> usable(StationId station) {
        return network.leaving(station).stream()
                .filter(out -> out.to().isPresent() && !out.tracks().isEmpty())
                .toList();
    }
}
