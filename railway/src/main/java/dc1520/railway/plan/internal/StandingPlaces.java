package dc1520.railway.plan.internal;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.route.Route;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The places at which one run can stand on its way, each with the track that it then holds and the places after it. */
final class StandingPlaces {

    /** In front of a signal, or on the track where the run ends. */
    static final class Place {
        /** The numbers of the station tracks, or of the line track, that a train holds here. */
        final int[] holds;

        final boolean onLine;
        final int call;

        /** Empty where the run ends. */
        final Optional<SignalId> signal;

        private @Nullable List<Place> next;

        private Place(int[] holds, boolean onLine, int call, Optional<SignalId> signal) {
            this.holds = holds;
            this.onLine = onLine;
            this.call = call;
            this.signal = signal;
        }
    }

    private record Key(int call, SignalId signal) {}

    private final RunRoutes routes;
    private final Line line;
    private final PlannedRun run;
    private final ToIntFunction<SectionId> numbers;
    private final Map<Key, Place> places = new HashMap<>();

    /** @param numbers numbers a station track by its section, and a line track by its first block */
    StandingPlaces(RunRoutes routes, PlannedRun run, ToIntFunction<SectionId> numbers) {
        this.routes = routes;
        this.line = routes.line();
        this.run = run;
        this.numbers = numbers;
    }

    PlannedRun run() {
        return run;
    }

    Place at(int call, SignalId signal) {
        return places.computeIfAbsent(new Key(call, signal), key -> {
            Optional<LineTrack> outside = line.station(signal.station()).ends().stream()
                    .filter(end -> end.entry().equals(Optional.of(signal)))
                    .findFirst()
                    .flatMap(end -> line.lineTrackOf(end.id()));
            List<SectionId> held = outside.map(track -> track.blocks().subList(0, 1))
                    .or(() -> routes.trackBefore(signal)
                            .map(track ->
                                    routes.covered(track, line.signal(signal).direction(), run.length())))
                    .orElse(List.of());
            return new Place(numbered(held), outside.isPresent(), call, Optional.of(signal));
        });
    }

    /** None where the run ends, and none where only a person can take it further. */
    List<Place> after(Place place) {
        List<Place> next = place.next;
        if (next == null) {
            Set<Place> found = new LinkedHashSet<>();
            place.signal.ifPresent(signal -> collect(place.call, signal, found, new HashSet<>()));
            next = List.copyOf(found);
            place.next = next;
        }
        return next;
    }

    /** A train that stood at a signal in a throat would bar other routes, so such a signal is only passed. */
    private void collect(int call, SignalId signal, Set<Place> found, Set<SignalId> passed) {
        RunCall here = new RunCall(run, call);
        for (Route route : passed.add(signal) ? routes.onward(signal, here) : List.<Route>of()) {
            Optional<StationTrack> track = routes.trackEntered(route);
            if (route.kind() == Route.Kind.DEPARTURE) {
                route.lineEnd()
                        .flatMap(line::farEnd)
                        .flatMap(far -> line.end(far).entry())
                        .ifPresent(entry -> found.add(at(call + 1, entry)));
            } else if (!route.entersDestination() || track.isEmpty()) {
                route.nextSignal().ifPresent(next -> collect(call, next, found, passed));
            } else if (here.last()) {
                found.add(new Place(numbered(List.of(track.get().section())), false, call, Optional.empty()));
            } else {
                route.nextSignal().ifPresent(next -> found.add(at(call, next)));
            }
        }
    }

    private int[] numbered(List<SectionId> sections) {
        return sections.stream().mapToInt(numbers).toArray();
    }
}
