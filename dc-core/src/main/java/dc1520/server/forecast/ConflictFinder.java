package dc1520.server.forecast;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import dc1520.server.core.Phrase;
import dc1520.server.schedule.Schedule;
import dc1520.server.schedule.Traffic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where trains would be in each other's way if none waited for another. Each pair is named once, at its first
 * conflict.
 */
final class ConflictFinder {
    /** A route is held for about this many seconds around its train's time. */
    private static final int ROUTE_HELD = 60;

    private record Stay(int train, int visit, int arrives, int leaves) {}

    private record Movement(Route route, int time) {}

    private final SchedulingProblem problem;
    private final RouteTable routes;
    private final Schedule alone;
    private final List<Outlook.Conflict> found = new ArrayList<>();

    private ConflictFinder(SchedulingProblem problem, RouteTable routes, Schedule alone) {
        this.problem = problem;
        this.routes = routes;
        this.alone = alone;
    }

    static List<Outlook.Conflict> in(SchedulingProblem problem, RouteTable routes, Schedule alone) {
        ConflictFinder conflicts = new ConflictFinder(problem, routes, alone);
        LinkPassage.all(problem.traffic(), alone).forEach(conflicts::onLink);
        conflicts.stays().forEach(conflicts::inStation);
        Set<Set<RunId>> named = new HashSet<>();
        return conflicts.found.stream()
                .sorted(Comparator.comparing(Outlook.Conflict::at))
                .filter(conflict -> named.add(Set.copyOf(conflict.runs())))
                .toList();
    }

    private void onLink(int link, List<LinkPassage> passages) {
        NumberedNetwork.Span span = problem.network().spans().get(link);
        List<StationId> ends = List.of(span.low(), span.high());
        Traffic.Link track = problem.traffic().links().get(link);
        for (LinkPassage one : passages) {
            for (Traffic.Closure closure : track.closures()) {
                if (one.overlaps(closure.from(), closure.until())) {
                    add(
                            Math.max(one.enters(), closure.from()),
                            ends,
                            Phrase.of("conflict.possession", "train", number(one.train())),
                            one.train());
                }
            }
            for (LinkPassage other : passages) {
                boolean later = other.enters() > one.enters()
                        || (other.enters() == one.enters() && other.train() > one.train());
                if (!later || other.visit() < 0 || !one.overlaps(other.enters(), other.leaves())) {
                    continue;
                }
                int at = (other.enters() + Math.min(one.leaves(), other.leaves())) / 2;
                if (one.opposes(other, problem.traffic())) {
                    add(
                            at,
                            ends,
                            Phrase.of(
                                    "conflict.opposing", "train", number(one.train()), "other", number(other.train())),
                            one.train(),
                            other.train());
                } else if (track.oneTrain() || other.leaves() < one.leaves() + track.headway() / 2) {
                    add(
                            at,
                            ends,
                            Phrase.of(
                                    "conflict.catching-up",
                                    "train",
                                    number(other.train()),
                                    "other",
                                    number(one.train())),
                            other.train(),
                            one.train());
                }
            }
        }
    }

    private Map<StationId, List<Stay>> stays() {
        Map<StationId, List<Stay>> stays = new LinkedHashMap<>();
        for (int train = 0; train < problem.remainingRuns().size(); train++) {
            int visits = problem.traffic().journeys().get(train).visits().size();
            for (int visit = 0; visit < visits; visit++) {
                int arrives = alone.arrival(train, visit);
                int leaves = visit + 1 < visits ? alone.departure(train, visit) : arrives + ROUTE_HELD;
                stays.computeIfAbsent(
                                problem.remainingRuns().get(train).call(visit).station(), station -> new ArrayList<>())
                        .add(new Stay(train, visit, arrives, leaves));
            }
        }
        return stays;
    }

    private void inStation(StationId station, List<Stay> stays) {
        for (Stay one : stays) {
            for (Stay other : stays) {
                if (one.train() >= other.train()
                        || one.arrives() > other.leaves() + ROUTE_HELD
                        || other.arrives() > one.leaves() + ROUTE_HELD) {
                    continue;
                }
                int at = Math.max(one.arrives(), other.arrives());
                if (track(one).equals(track(other)) && !track(one).isEmpty()) {
                    Phrase text = Phrase.of(
                            "conflict.track",
                            "train",
                            number(one.train()),
                            "other",
                            number(other.train()),
                            "track",
                            track(one));
                    add(at, List.of(station), text, one.train(), other.train());
                } else {
                    hostile(station, one, other);
                }
            }
        }
    }

    /**
     * Finds hostile routes in a throat. Two trains that use the same line end are left to the check of the line track.
     */
    private void hostile(StationId station, Stay one, Stay other) {
        for (Movement mine : movements(station, one)) {
            for (Movement theirs : movements(station, other)) {
                if (Math.abs(mine.time() - theirs.time()) < ROUTE_HELD
                        && !mine.route().lineEnd().equals(theirs.route().lineEnd())
                        && routes.hostile(mine.route(), theirs.route())) {
                    Phrase text =
                            Phrase.of("conflict.hostile", "train", number(one.train()), "other", number(other.train()));
                    add(Math.max(mine.time(), theirs.time()), List.of(station), text, one.train(), other.train());
                }
            }
        }
    }

    private List<Movement> movements(StationId station, Stay stay) {
        Traffic.Journey journey = problem.traffic().journeys().get(stay.train());
        int in = stay.visit() == 0
                ? journey.comingBy()
                : journey.visits().get(stay.visit() - 1).link();
        int out = journey.visits().get(stay.visit()).link();
        if (track(stay).isEmpty()) {
            return routes.at(station).stream()
                    .filter(route -> in >= 0
                            && routes.entry(route).equals(end(station, in))
                            && route.lineEnd().equals(end(station, out)))
                    .limit(1)
                    .map(route -> new Movement(route, stay.leaves()))
                    .toList();
        }
        return Stream.concat(
                        route(station, stay, Route.Kind.RECEPTION, in)
                                .map(route -> new Movement(route, stay.arrives()))
                                .stream(),
                        route(station, stay, Route.Kind.DEPARTURE, out)
                                .map(route -> new Movement(route, stay.leaves()))
                                .stream())
                .toList();
    }

    private Optional<Route> route(StationId station, Stay stay, Route.Kind kind, int link) {
        if (link < 0) {
            return Optional.empty();
        }
        Optional<LineEndId> end = end(station, link);
        return routes.at(station).stream()
                .filter(route -> route.kind() == kind
                        && route.lineEnd().equals(end)
                        && route.track().equals(Optional.of(track(stay))))
                .findFirst();
    }

    private Optional<LineEndId> end(StationId station, int link) {
        return problem.network().spans().get(link).endAt(station);
    }

    private String track(Stay stay) {
        return problem.trackName(alone, stay.train(), stay.visit());
    }

    private void add(int at, List<StationId> stations, Phrase text, int... trains) {
        if (at >= 0 && at < Sight.HORIZON.toSeconds()) {
            found.add(new Outlook.Conflict(
                    problem.instant(at),
                    stations,
                    IntStream.of(trains).mapToObj(train -> run(train).id()).toList(),
                    text));
        }
    }

    private PlannedRun run(int train) {
        return problem.remainingRuns().get(train).run();
    }

    private String number(int train) {
        return problem.remainingRuns().get(train).number();
    }
}
