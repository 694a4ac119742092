package dc1520.server.routing;

import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.route.Route;
import dc1520.server.train.Train;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Follows a train forward from signal to signal for as long as routes stand ready. */
final class RoutedPathFinder {
    private final Line line;
    private final Ways ways;
    private final Surroundings around;
    private final Collection<Train> trains;
    private final Train train;
    private final List<SectionId> tracks = new ArrayList<>();
    private final List<Route> closed = new ArrayList<>();
    private final List<SectionId> unsure = new ArrayList<>();
    private double distance;

    RoutedPathFinder(Surroundings around, Ways ways, Collection<Train> trains, Train train) {
        this.line = around.desk().line();
        this.ways = ways;
        this.around = around;
        this.trains = trains;
        this.train = train;
    }

    RoutedPath find() {
        SectionId head = train.head();
        for (int i = train.sections().size() - 1; i >= 0; i--) {
            line.stationTrack(train.sections().get(i)).ifPresent(track -> tracks.add(track.section()));
        }
        Optional<LineTrack> between = line.lineTrackOf(head);
        if (between.isPresent()) {
            List<SectionId> blocks = between.get().blocksFor(train.direction());
            return along(between.get(), blocks.subList(blocks.indexOf(head) + 1, blocks.size()));
        }
        Optional<Route> inside = around.locked().holding(head).filter(route -> route.direction() == train.direction());
        return inside.isPresent() && inside.get().forTrains()
                ? over(inside.get())
                : at(head.station(), Optional.empty(), ways.signalAfter(head, train.direction()));
    }

    private RoutedPath along(LineTrack track, List<SectionId> blocks) {
        Optional<LineEndId> finish = track.finish(train.direction());
        StationId station = finish.map(LineEndId::station).orElse(train.head().station());
        boolean following =
                trains.stream().anyMatch(other -> other != train && !Collections.disjoint(other.sections(), blocks));
        distance += length(blocks);
        Optional<SignalId> entry = finish.flatMap(end -> line.end(end).entry());
        return at(station, Optional.of(track), following ? Optional.empty() : entry);
    }

    private RoutedPath at(StationId station, Optional<LineTrack> outside, Optional<SignalId> signal) {
        Optional<Route> ready = signal.flatMap(around::readyOrAsked).filter(Route::forTrains);
        if (ready.isEmpty()) {
            return new RoutedPath(
                    train, around.plans().run(train.run()), tracks, station, outside, signal, distance, closed, unsure);
        }
        if (!around.picture().aspect(ready.get().signal()).open()) {
            closed.add(ready.get());
        }
        if (around.locked().readyAt(ready.get().signal()).isEmpty()) {
            unsure.add(ready.get().approach());
        }
        distance += length(ready.get().sections());
        return over(ready.get());
    }

    private RoutedPath over(Route route) {
        if (route.kind() == Route.Kind.DEPARTURE) {
            LineTrack track = line.lineTrackOf(route.lineEnd().orElseThrow()).orElseThrow();
            return along(track, track.blocksFor(train.direction()));
        }
        if (route.entersDestination()) {
            tracks.add(route.destination());
            distance += length(List.of(route.destination()));
        }
        return at(route.station(), Optional.empty(), route.nextSignal());
    }

    private double length(List<SectionId> sections) {
        double metres = 0;
        for (SectionId section : sections) {
            metres += line.section(section).length();
        }
        return metres;
    }
}
