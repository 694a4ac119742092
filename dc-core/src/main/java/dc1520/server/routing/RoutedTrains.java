package dc1520.server.routing;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.DeadlockSearch;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import dc1520.server.routing.internal.OpenWay;
import dc1520.server.routing.internal.RoutedWay;
import dc1520.server.train.Train;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Tells where the area's trains are and how far their routes lead, as automatic routing sees it. */
public final class RoutedTrains {
    private final Surroundings around;
    private final RunRoutes routes;
    private final DeadlockSearch search;

    RoutedTrains(Surroundings around, RunRoutes routes, DeadlockSearch search) {
        this.around = around;
        this.routes = routes;
        this.search = search;
    }

    /** How far each train that the describer has is routed. */
    List<Advance> advances() {
        return paths().stream()
                .map(path -> {
                    SectionId head = path.train().head();

                    Optional<SectionId> berth = path.tracks().stream()
                            .filter(track -> track.station().equals(head.station()))
                            .findFirst();
                    return new Advance(
                            path.train(),
                            leaving(path.train()),
                            path.station(),
                            berth,
                            List.copyOf(path.tracks()),
                            path.present().map(RunCall::index),
                            path.call().map(RunCall::index));
                })
                .toList();
    }

    /** Where a run's train is, if the describer has it. */
    public Optional<RoutedWay> wayOf(RunId run) {
        Line line = around.desk().line();
        return around.describer().train(run).map(train -> {
            RoutedPath path =
                    new RoutedPathFinder(around, routes, around.describer().trains(), train).find();
            return new RoutedWay(
                    train,
                    leaving(train),
                    path.sections(),
                    path.station(),
                    path.stand(line),
                    path.present().map(RunCall::index),
                    path.onPlan(line).map(RunCall::index));
        });
    }

    public OpenWay openWayOf(Train train) {
        return new RoutedPathFinder(around, routes, around.describer().trains(), train).findOpen();
    }

    /** What it knows of the line's routes. */
    public RunRoutes routes() {
        return routes;
    }

    private boolean leaving(Train train) {
        return RoutedPathFinder.typedAsLeft(around.desk().line(), train)
                || around.locked()
                        .holding(train.head())
                        .filter(route -> route.kind() == Route.Kind.DEPARTURE)
                        .isPresent();
    }

    /** A train that could no longer reach its end, if one that is out were to follow another plan from where it is. */
    public Optional<Train> lockedInBy(PlannedRun changed) {
        List<RoutedPath> paths = paths();
        return new DeadlockAvoidance(around, routes, new TrackClaims(around, routes, paths), search, paths)
                .lockedInBy(changed)
                .flatMap(around.describer()::train);
    }

    List<RoutedPath> paths() {
        return paths(List.of());
    }

    List<RoutedPath> paths(List<Route> routesToCome) {
        Collection<Train> trains = List.copyOf(around.describer().trains());
        return trains.stream()
                .map(train -> new RoutedPathFinder(around, routes, trains, train).findWith(routesToCome))
                .toList();
    }
}
