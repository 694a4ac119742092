package dc1520.railway.plan.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds ways over the network on which automatic routing can take a train: without a reversal, and never by a wrong track.
 * One thread uses it at a time.
 */
public final class RoutableWays {
    /** A track, and the way that a train faces on it. */
    public record Stand(StationTrack track, Direction facing) {
        public Stand reversed() {
            return new Stand(track, facing.opposite());
        }
    }

    /** @param passed whether the way so far has the section that was asked for */
    private record Reached(DirectedSection section, boolean passed) {}

    private record Way(@Nullable Way before, Reached end, double metres, int number) {}

    private final RunRoutes routes;
    private final Line line;
    private final Map<DirectedSection, List<DirectedSection>> following = new HashMap<>();

    public RoutableWays(RunRoutes routes) {
        this.routes = routes;
        this.line = routes.line();
    }

    /** The sections that a train can take next, when it has yet to be received from this one. */
    public List<DirectedSection> after(DirectedSection in) {
        return following.computeIfAbsent(
                in,
                any -> in.to()
                        .map(station -> onward(station, routes.entries(in)))
                        .orElse(List.of()));
    }

    /** The sections for which a train can leave a track. */
    public List<DirectedSection> from(Stand stand) {
        SectionId track = stand.track().section();
        return onward(
                track.station(),
                routes.signalAfter(track, stand.facing()).stream().toList());
    }

    /** Where a train can be received from a section so as to leave for another, or to end. The straightest way is first. */
    public List<Stand> receiving(DirectedSection in, Optional<DirectedSection> out) {
        return routes.entries(in).stream()
                .flatMap(entry -> routes.leading(entry, out).stream())
                .sorted(Comparator.comparing((Route route) -> route.diverging().isPresent())
                        .thenComparing(
                                route -> Collections.frequency(route.points().values(), Position.MINUS)))
                .flatMap(route -> routes.firstTracks(route)
                        .map(track -> new Stand(line.stationTrack(track).orElseThrow(), route.finalDirection())))
                .distinct()
                .toList();
    }

    /** Where a train can stand so as to leave for a section. */
    public List<Stand> sending(DirectedSection out) {
        return line.station(out.from().orElseThrow()).tracks().stream()
                .flatMap(track -> Stream.of(Direction.values()).map(facing -> new Stand(track, facing)))
                .filter(stand -> from(stand).contains(out))
                .toList();
    }

    /** The shortest way that begins with one of these sections, has one that passes the test, and ends at the goal. */
    public Optional<List<DirectedSection>> shortest(
            List<DirectedSection> firsts, Predicate<DirectedSection> via, StationId goal) {
        Queue<Way> open =
                new PriorityQueue<>(Comparator.comparingDouble(Way::metres).thenComparingInt(Way::number));
        Set<Reached> settled = new HashSet<>();
        int made = 0;
        for (DirectedSection first : firsts) {
            open.add(new Way(null, new Reached(first, via.test(first)), first.length(), made++));
        }
        while (!open.isEmpty()) {
            Way way = open.remove();
            Reached end = way.end();
            if (end.passed() && end.section().to().equals(Optional.of(goal))) {
                return Optional.of(sections(way));
            }
            for (DirectedSection next : settled.add(end) ? after(end.section()) : List.<DirectedSection>of()) {
                Reached further = new Reached(next, end.passed() || via.test(next));
                open.add(new Way(way, further, way.metres() + next.length(), made++));
            }
        }
        return Optional.empty();
    }

    /** These sections, and all that a train can reach from them, the nearer first. */
    public List<DirectedSection> reachable(List<DirectedSection> firsts) {
        Set<DirectedSection> seen = new HashSet<>();
        List<DirectedSection> found =
                new ArrayList<>(firsts.stream().filter(seen::add).toList());
        for (int i = 0; i < found.size(); i++) {
            after(found.get(i)).stream().filter(seen::add).forEach(found::add);
        }
        return found;
    }

    /** Those of some sections from which a train can go on over the others to a station. */
    public List<DirectedSection> leadingTo(List<DirectedSection> sections, StationId goal) {
        Map<DirectedSection, List<DirectedSection>> before = new HashMap<>();
        sections.forEach(in -> after(in)
                .forEach(out ->
                        before.computeIfAbsent(out, any -> new ArrayList<>()).add(in)));
        Deque<DirectedSection> open = new ArrayDeque<>(sections.stream()
                .filter(way -> way.to().equals(Optional.of(goal)))
                .toList());
        Set<DirectedSection> leading = new HashSet<>(open);
        while (!open.isEmpty()) {
            before.getOrDefault(open.remove(), List.of()).stream()
                    .filter(leading::add)
                    .forEach(open::add);
        }
        return sections.stream().filter(leading::contains).toList();
    }

    private List<DirectedSection> onward(StationId station, List<SignalId> signals) {
        return line.network().leaving(station).stream()
                .filter(out -> out.to().isPresent()
                        && signals.stream()
                                .anyMatch(signal -> !routes.leading(signal, Optional.of(out))
                                        .isEmpty()))
                .toList();
    }

    private static List<DirectedSection> sections(Way last) {
        List<DirectedSection> sections = new ArrayList<>();
        for (Way way = last; way != null; way = way.before()) {
            sections.add(way.end().section());
        }
        Collections.reverse(sections);
        return sections;
    }
}
