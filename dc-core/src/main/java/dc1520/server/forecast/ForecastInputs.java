package dc1520.server.forecast;

import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.routing.Advance;
import dc1520.server.routing.Decisions;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Joins what several areas know at one moment, and adds a trial's decisions and extra trains. */
final class ForecastInputs {
    final Instant now;
    final Decisions decisions;
    final ObservedRunningTimes times;
    final Impediments impediments;
    /** Extra trains come last, so that the others keep their numbers from one trial to the next. */
    final List<RemainingRun> remainingRuns = new ArrayList<>();

    ForecastInputs(
            NumberedNetwork network, List<Sight> sights, Decisions trial, List<PlannedRun> extras, Duration horizon) {
        // The scheduler counts whole seconds from here. A fraction would turn a booked 08:50:00 into 08:49:59.4.
        now = sights.stream()
                .map(Sight::now)
                .max(Instant::compareTo)
                .orElseThrow()
                .truncatedTo(ChronoUnit.SECONDS);
        decisions = sights.stream()
                .map(Sight::decisions)
                .reduce(Decisions.NONE, Decisions::then)
                .then(trial);
        impediments = new Impediments(network, sights, now);
        Map<RunId, PlannedRun> runs = new LinkedHashMap<>();
        Map<RunId, Advance> advances = new HashMap<>();
        for (Sight sight : sights) {
            sight.runs().forEach(run -> runs.put(run.id(), run));
            sight.advances().forEach(advance -> advances.put(advance.train().run(), advance));
        }
        extras.forEach(run -> runs.put(run.id(), run));
        runs.values().removeIf(run -> !network.carries(run));
        times = new ObservedRunningTimes(
                network,
                runs.values(),
                sights.stream().flatMap(sight -> sight.calls().stream()).toList(),
                sights.stream().flatMap(sight -> sight.laterVisits().stream()).toList());
        for (PlannedRun run : runs.values()) {
            Advance advance = advances.get(run.id());
            if (advance != null) {
                RemainingRun.running(run, advance, network.line()).ifPresent(remainingRuns::add);
            } else if (!times.seen(run.id())) {
                RemainingRun.expected(run, now, horizon).ifPresent(remainingRuns::add);
            }
        }
    }

    int seconds(Instant instant) {
        return (int) Duration.between(now, instant).toSeconds();
    }
}
