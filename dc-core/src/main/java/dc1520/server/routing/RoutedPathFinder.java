package dc1520.server.routing;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.route.Route;
import dc1520.server.routing.internal.OpenWay;
import dc1520.server.train.Train;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Follows a train forward from signal to signal for as long as routes stand ready. */
final class RoutedPathFinder {

    private final Line line;
    private final RunRoutes routes;
    private final Surroundings around;
    private final Collection<Train> trains;
    private final Train train;
    private final Optional<PlannedRun> run;
    private final List<SectionId> tracks = new ArrayList<>();
    private final List<Route> closed = new ArrayList<>();
    private final List<SectionId> kept = new ArrayList<>();
    private final Map<StationId, Direction> directions = new HashMap<>();
    private final List<DirectedSection> sections = new ArrayList<>();
    private final Set<SignalId> passed = new HashSet<>();
    private Optional<RunCall> present = Optional.empty();
    private Optional<RunCall> call = Optional.empty();
    private Function<SignalId, Optional<Route>> routeAt;
    private boolean following;
    private double distance;

    RoutedPathFinder(Surroundings around, RunRoutes routes, Collection<Train> trains, Train train) {
        this.line = around.desk().line();
        this.routes = routes;
        this.around = around;
        this.trains = trains;
        this.train = train;
        this.routeAt = around::readyOrAsked;
        this.run = around.plans().run(train.run());
    }

    /** As if these routes had been asked for too. */
    RoutedPath findWith(List<Route> routesToCome) {
        routeAt = signal -> around.readyOrAsked(signal)
                .or(() -> routesToCome.stream()
                        .filter(route -> route.signal().equals(signal))
                        .findFirst());
        return find();
    }

    /** Only as far as signals are open. */
    OpenWay findOpen() {
        routeAt = signal -> around.locked()
                .readyAt(signal)
                .filter(any -> around.picture().aspect(signal).open());
        RoutedPath path = find();
        return new OpenWay(
                path.onPlan(line),
                List.copyOf(path.tracks()),
                path.stand(line),
                path.signal().filter(any -> path.line().isPresent()),
                path.distance());
    }

    RoutedPath find() {
        SectionId head = train.head();
        for (int i = train.sections().size() - 1; i >= 0; i--) {
            line.stationTrack(train.sections().get(i)).ifPresent(this::onto);
        }
        Optional<LineTrack> between = line.lineTrackOf(head);
        if (between.isPresent()) {
            present = between.get()
                    .finish(train.direction())
                    .flatMap(end -> callFrom(end.station(), train.call().orElse(0)));
            List<SectionId> blocks = between.get().blocksFor(train.direction());
            return along(
                    between.get(), train.direction(), blocks.subList(blocks.indexOf(head) + 1, blocks.size()), present);
        }
        present = callFrom(head.station(), Math.max(0, train.call().orElse(0) - (typedAsLeft(line, train) ? 1 : 0)));
        call = present;
        Optional<DirectedSection> taken =
                present.filter(any -> typedAsLeft(line, train)).flatMap(at -> at.sectionAfter(line));
        if (taken.isPresent()) {
            LineTrack track = RunRoutes.usualTracks(taken.get()).stream()
                    .findFirst()
                    .orElse(taken.get().section().tracks().get(0));
            Direction direction = taken.get().direction();
            return along(track, direction, track.blocksFor(direction), present.flatMap(RunCall::next));
        }
        directions.put(head.station(), train.direction());
        return around.locked()
                .holding(head)
                .filter(route -> route.forTrains()
                        && (route.direction() == train.direction() || route.finalDirection() == train.direction()))
                .map(this::over)
                .orElseGet(() -> at(head.station(), Optional.empty(), routes.signalAfter(head, train.direction())));
    }

    /** A train is shown in the throat of an unequipped station from its typed departure until the line reports it. */
    static boolean typedAsLeft(Line line, Train train) {
        return train.unreported()
                && line.lineTrackOf(train.head()).isEmpty()
                && line.stationTrack(train.head()).isEmpty();
    }

    /** A train that has been taken back along its way is at an earlier call again. */
    private Optional<RunCall> callFrom(StationId station, int from) {
        return run.flatMap(planned -> IntStream.concat(
                        planned.nextIndexOf(station, from).stream(), planned.nextIndexOf(station, 0).stream())
                .mapToObj(index -> new RunCall(planned, index))
                .findFirst());
    }

    private RoutedPath along(LineTrack track, Direction direction, List<SectionId> blocks, Optional<RunCall> toward) {
        sections.add(line.network().sectionOf(track).along(direction));
        Optional<LineEnd> finish = track.finish(direction).map(line::end);
        StationId station =
                finish.map(end -> end.id().station()).orElse(train.head().station());
        call = finish.isPresent()
                ? toward
                : callFrom(station, call.map(RunCall::index).orElse(0));
        finish.ifPresent(end -> directions.put(station, end.side().entering()));
        following = trains.stream()
                .anyMatch(other ->
                        other != train && (!Collections.disjoint(other.sections(), blocks) || leftBefore(other)));
        // A train may be anywhere in the sections that are not reported, so those about it do not count.
        boolean anywhere = train.unreported() && passed.isEmpty();
        distance += length(
                anywhere
                        ? blocks.stream()
                                .dropWhile(block -> !line.reports(block))
                                .toList()
                        : blocks);
        return at(station, Optional.of(new RoutedPath.OnLine(track, direction)), finish.flatMap(LineEnd::entry));
    }

    /** Trains on one unreported line track are all shown in its first block, so their departures give their order. */
    private boolean leftBefore(Train other) {
        return train.unreported()
                && passed.isEmpty()
                && other.head().equals(train.head())
                && other.direction() == train.direction()
                && lastDeparture(other).isBefore(lastDeparture(train));
    }

    private Instant lastDeparture(Train of) {
        return around.plans()
                .run(of.run())
                .flatMap(planned -> of.call().flatMap(index -> new RunCall(planned, index).previous()))
                .flatMap(around::actual)
                .flatMap(ActualCall::departure)
                .orElse(Instant.MAX);
    }

    private RoutedPath at(StationId station, Optional<RoutedPath.OnLine> outside, Optional<SignalId> signal) {
        // Fleeting signals can stand open all the way round a ring.
        Optional<Route> ready = signal.filter(each -> !following && passed.add(each))
                .flatMap(routeAt)
                .filter(Route::forTrains);
        if (ready.isEmpty()) {
            if (outside.isEmpty() && signal.isPresent() && !tracks.isEmpty()) {
                List<SectionId> covered = routes.covered(
                        tracks.get(tracks.size() - 1),
                        line.signal(signal.get()).direction(),
                        run.map(PlannedRun::length).orElse(train.length()));
                kept.addAll(covered.subList(1, covered.size()));
            }
            return new RoutedPath(
                    train,
                    run,
                    present,
                    call,
                    tracks,
                    station,
                    directions,
                    outside,
                    signal,
                    following,
                    distance,
                    closed,
                    kept,
                    sections);
        }
        if (!around.picture().aspect(ready.get().signal()).open()) {
            closed.add(ready.get());
        }
        if (around.locked().readyAt(ready.get().signal()).isEmpty()) {
            around.desk().railway().routes().origin(ready.get()).ifPresent(track -> kept.add(track.section()));
        }
        distance += length(ready.get().sections());
        return over(ready.get());
    }

    private RoutedPath over(Route route) {
        if (route.kind() == Route.Kind.DEPARTURE) {
            LineEnd end = line.end(route.lineEnd().orElseThrow());
            LineTrack track = line.lineTrackOf(end.id()).orElseThrow();
            int next = call.map(at -> at.index() + 1).orElse(0);
            return along(
                    track,
                    end.outbound(),
                    track.blocksFor(end.outbound()),
                    line.farEnd(end.id()).flatMap(far -> callFrom(far.station(), next)));
        }
        if (route.entersDestination()) {
            Optional<StationTrack> track = routes.trackEntered(route);
            track.ifPresentOrElse(this::onto, () -> tracks.add(route.destination()));
            distance += length(route.destinations());
        }
        return at(route.station(), Optional.empty(), route.nextSignal());
    }

    private void onto(StationTrack track) {
        if (tracks.isEmpty() || !tracks.get(tracks.size() - 1).equals(track.section())) {
            tracks.add(track.section());
        }
    }

    private double length(List<SectionId> sections) {
        double metres = 0;
        for (SectionId section : sections) {
            metres += line.section(section).length();
        }
        return metres;
    }
}
