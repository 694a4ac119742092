package dc1520.server.planchange.internal;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RoutableWays.Stand;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.core.Phrase;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Picks a train's track at a station of a changed plan, or says why its consist leaves it none. */
record TrackPicker(Drafting drafting, PlannedRun run) {
    /** A track is better left to a train that is planned on it within this time. */
    private static final Duration NEAR = Duration.ofMinutes(30);

    /** What the train is to do on the track. */
    enum Purpose {
        PASS(TrackLimits.Use.PASS),
        STOP(TrackLimits.Use.WAIT),
        START(TrackLimits.Use.WAIT),
        END(TrackLimits.Use.END),
        /** It holds the track for long, and leaves it again. */
        STAY(TrackLimits.Use.WAIT);

        private final TrackLimits.Use use;

        Purpose(TrackLimits.Use use) {
            this.use = use;
        }
    }

    /** @param options the straightest way first */
    Stand pick(StationId station, List<Stand> options, Purpose purpose, Instant time, Optional<String> preferred) {
        ImpossibleChange.unless(!options.isEmpty(), Phrase.of("plan.no-route", "station", drafting.name(station)));
        boolean boards = purpose != Purpose.PASS && run.category().carriesPassengers();
        Comparator<Stand> best = Comparator.comparing((Stand stand) -> held(stand.track()))
                .thenComparing(stand -> boards && !stand.track().platform())
                .thenComparing(
                        stand -> !preferred.equals(Optional.of(stand.track().name())));
        if (purpose != Purpose.PASS) {
            best = best.thenComparing(
                            stand -> purpose == Purpose.STAY && stand.track().main())
                    .thenComparingLong(stand -> rivals(stand.track(), purpose, time))
                    .thenComparing(stand -> !boards && stand.track().main())
                    .thenComparingDouble(stand -> stand.track().length());
        }
        return options.stream()
                .filter(stand -> bar(stand, purpose).isEmpty())
                .min(best)
                .orElseThrow(() -> barred(station, options, purpose));
    }

    /** The options on the track that the edit names; all of them if it names none. */
    List<Stand> named(StationId station, List<Stand> options) {
        Optional<String> wanted = drafting.edit.track().map(LookAlikes::fold);
        List<Stand> found = options.stream()
                .filter(stand -> wanted.map(LookAlikes.fold(stand.track().name())::equals)
                        .orElse(true))
                .toList();
        ImpossibleChange.unless(
                wanted.isEmpty() || !found.isEmpty(),
                Phrase.of(
                        "plan.track-unusable",
                        "track",
                        drafting.edit.track().orElse(""),
                        "station",
                        drafting.name(station)));
        return found;
    }

    /** Whether another train is stabled on a track, or is to be. */
    boolean held(StationTrack track) {
        return drafting.revised.all().stream()
                .filter(other -> other.stabled() && !other.run().equals(run.id()))
                .map(RevisedRun::plan)
                .filter(other -> other.last().station().equals(track.section().station()))
                .anyMatch(other -> drafting.around
                        .describer()
                        .train(other.id())
                        .filter(train ->
                                train.call().equals(Optional.of(other.calls().size() - 1)))
                        .flatMap(train -> drafting.line.stationTrack(train.head()))
                        .map(StationTrack::name)
                        .orElse(other.last().track())
                        .equals(track.name()));
    }

    /** The runs that are to start from a track in the day after a time. */
    List<RunCall> starters(StationTrack track, Instant from) {
        return callsOn(track, from, from.plus(Drafting.FURTHEST))
                .filter(call -> call.index() == 0)
                .toList();
    }

    /** A train that starts can take no other track, so it counts for more than one that comes in. */
    private long rivals(StationTrack track, Purpose purpose, Instant time) {
        Instant until = time.plus(purpose == Purpose.STAY ? Drafting.FURTHEST : NEAR);
        return callsOn(track, time.minus(NEAR), until)
                .mapToLong(call -> call.index() == 0 ? 100 : 1)
                .sum();
    }

    private Stream<RunCall> callsOn(StationTrack track, Instant from, Instant until) {
        return drafting.around.plans().callsDue(track.section().station(), from, until).stream()
                .filter(call -> !call.of(run.id()) && call.planned().track().equals(track.name()));
    }

    private Optional<TrackLimits.Bar> bar(Stand stand, Purpose purpose) {
        return drafting.limits.against(run, stand.track(), stand.facing(), purpose.use);
    }

    /** Names what bars the longest track. */
    private ImpossibleChange barred(StationId station, List<Stand> options, Purpose purpose) {
        Stand longest = Collections.max(
                options, Comparator.comparingDouble(stand -> stand.track().length()));
        return new ImpossibleChange(ConsistFit.barred(
                run,
                drafting.name(station),
                longest.track(),
                bar(longest, purpose).orElseThrow()));
    }
}
