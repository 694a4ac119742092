package dc1520.railway.plan.internal;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The places at which one run can stand on its way, each with the track that it then holds and the places after it. */
final class StandingPlaces {

    /** In front of a signal, or on the track where the run ends. */
    static final class Place {
        /** The numbers of the station tracks, or of the line track, that a train holds here. */
        final int[] holds;

        /** How far a train here is in others' way: 0 on a one-way line track, 1 in a station, 2 on single track. */
        final int hindrance;

        /** How many such trains can queue for its signal. */
        final int room;

        /** False where the train's consist lets it only run through. */
        final boolean mayWait;

        final int call;

        /** Empty where the run ends. */
        final Optional<SignalId> signal;

        private @Nullable List<Place> next;

        private Place(int[] holds, int hindrance, int room, boolean mayWait, int call, Optional<SignalId> signal) {
            this.holds = holds;
            this.hindrance = hindrance;
            this.room = room;
            this.mayWait = mayWait;
            this.call = call;
            this.signal = signal;
        }
    }

    /** A train stands up to this many metres short of its signal. */
    private static final double SHORT_OF_SIGNAL = 50;

    private record Key(int call, SignalId signal) {}

    private final RunRoutes routes;
    private final NonStopWays nonStop;
    private final Line line;
    private final PlannedRun run;
    private final ToIntFunction<SectionId> numbers;
    private final Map<Key, Place> places = new HashMap<>();

    /** @param numbers numbers a station track by its section, and a line track by its first block */
    StandingPlaces(RunRoutes routes, PlannedRun run, ToIntFunction<SectionId> numbers) {
        this.routes = routes;
        this.nonStop = new NonStopWays(routes);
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
            List<SectionId> held = outside.map(this::heldOn)
                    .or(() -> routes.trackBefore(signal)
                            .map(track ->
                                    routes.covered(track, line.signal(signal).direction(), run.length())))
                    .orElse(List.of());
            return new Place(
                    numbered(held),
                    outside.map(track -> track.single() ? 2 : 0).orElse(1),
                    outside.map(track -> room(track, signal)).orElse(1),
                    nonStop.barAt(new DeadlockSearch.Position(new RunCall(run, call), signal))
                            .isEmpty(),
                    call,
                    Optional.of(signal));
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
        for (Route route : passed.add(signal) ? routes.usable(signal, here) : List.<Route>of()) {
            Optional<StationTrack> track = routes.trackEntered(route);
            if (route.kind() == Route.Kind.DEPARTURE) {
                route.lineEnd()
                        .flatMap(line::farEnd)
                        .flatMap(far -> line.end(far).entry())
                        .ifPresent(entry -> found.add(at(call + 1, entry)));
            } else if (!route.entersDestination() || track.isEmpty()) {
                route.nextSignal().ifPresent(next -> collect(call, next, found, passed));
            } else if (here.last()) {
                found.add(new Place(numbered(List.of(track.get().section())), 1, 1, true, call, Optional.empty()));
            } else {
                route.nextSignal().ifPresent(next -> found.add(at(call, next)));
            }
        }
    }

    /** A train that may meet no other holds every track of its line section. */
    private List<SectionId> heldOn(LineTrack track) {
        LineSection section = line.network().sectionOf(track);
        return (routes.limits().meetsNoneOn(run, section) ? section.tracks() : List.of(track))
                .stream().map(held -> held.blocks().get(0)).toList();
    }

    /** A train has a block to itself, and takes the next too while its tail does not fit. */
    private int room(LineTrack track, SignalId entry) {
        Direction direction = track.finish(Direction.ODD)
                        .filter(end -> end.station().equals(entry.station()))
                        .isPresent()
                ? Direction.ODD
                : Direction.EVEN;
        Set<SectionId> blockStarts = track.signals().stream()
                .map(line::signal)
                .filter(signal -> signal.direction() == direction)
                .map(signal -> signal.beyond().piece().section())
                .collect(Collectors.toSet());
        int trains = 0;
        double metres = 0;
        for (SectionId circuit : track.blocksFor(direction.opposite())) {
            metres += line.section(circuit).length();
            if (blockStarts.contains(circuit) && metres >= run.length() + SHORT_OF_SIGNAL) {
                trains++;
                metres = 0;
            }
        }
        return Math.max(1, metres >= run.length() + SHORT_OF_SIGNAL ? trains + 1 : trains);
    }

    private int[] numbered(List<SectionId> sections) {
        return sections.stream().mapToInt(numbers).toArray();
    }
}
