package dc1520.server.planchange.internal;

import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.internal.RunCall;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.core.Phrase;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Tells where a train's consist, which may have changed since its path was laid, leaves it no track to stand on. */
record ConsistFit(Line line, TrackLimits limits) {

    /** The first station at which it is to start, stop or end, and can do so on no track. */
    Optional<Phrase> against(PlannedRun run) {
        return IntStream.range(0, run.calls().size())
                .mapToObj(index -> new RunCall(run, index))
                .filter(call -> call.planned().stop())
                .flatMap(call -> against(call).stream())
                .findFirst();
    }

    static Phrase barred(PlannedRun run, String station, StationTrack track, TrackLimits.Bar bar) {
        return Phrase.of(
                        "plan.barred",
                        "train",
                        run.number(),
                        "station",
                        station,
                        "length",
                        Math.round(run.length()),
                        "usable",
                        Math.round(track.length()))
                .ofKind(bar.name());
    }

    private Optional<Phrase> against(RunCall call) {
        Station station = line.station(call.station());
        TrackLimits.Use use = call.last() ? TrackLimits.Use.END : TrackLimits.Use.WAIT;
        Function<StationTrack, Optional<TrackLimits.Bar>> bar =
                track -> limits.against(call.run(), track, call.entering(line), use);
        return station.tracks().stream()
                .max(Comparator.comparingDouble(StationTrack::length))
                .filter(any -> station.tracks().stream().map(bar).allMatch(Optional::isPresent))
                .map(longest -> barred(
                        call.run(), station.name(), longest, bar.apply(longest).orElseThrow()));
    }
}
