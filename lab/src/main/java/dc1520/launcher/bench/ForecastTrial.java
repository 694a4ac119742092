package dc1520.launcher.bench;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.launcher.simulation.Simulation;
import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.forecast.Forecaster;
import dc1520.server.forecast.Outlook;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Measures the forecast's error half an hour ahead, the error of simply carrying each train's present delay forward,
 * and how long a new plan takes. Every ten minutes of a day with delays, each running train is judged at its first
 * station that is at least half an hour away by its present delay.
 *
 * @param errorSeconds the forecast's mean absolute error
 * @param carriedErrorSeconds that of the present delay carried forward
 * @param mostTrains the most trains that one plan covered
 * @param planMsMax the longest time taken for a forecast, its conflicts and a proposal
 */
public record ForecastTrial(int samples, long errorSeconds, long carriedErrorSeconds, int mostTrains, long planMsMax) {
    private static final Duration AHEAD = Duration.ofMinutes(30);
    private static final Duration EVERY = Duration.ofMinutes(10);

    private record Guess(RunId run, StationId station, Instant forecast, Instant carried) {}

    public static ForecastTrial on(Railway railway, LocalDate day, int seeds) {
        DayPlan plan = DayPlanner.plan(railway, day);
        Instant start = day.atStartOfDay(railway.line().timeZone()).toInstant();
        Forecaster forecaster = new Forecaster(railway);
        int samples = 0;
        int mostTrains = 0;
        long error = 0;
        long carriedError = 0;
        long longest = 0;
        for (int seed = 1; seed <= seeds; seed++) {
            Field field = Field.create(railway, start, new FieldOptions(seed, false, true));
            Simulation simulation = new Simulation(railway, field, (area, now, input, outputs) -> {});
            simulation.load(plan);
            List<Guess> guesses = new ArrayList<>();
            while (field.now().isBefore(start.plus(Duration.ofHours(26)))) {
                simulation.runUntil(field.now().plus(EVERY));
                long began = System.nanoTime();
                Outlook outlook =
                        forecaster.outlook(railway.line().areas().get(0).id(), simulation.sights());
                longest = Math.max(longest, System.nanoTime() - began);
                mostTrains = Math.max(mostTrains, outlook.forecast().size());
                List<ActualCall> past = field.truth();
                plan.runs().forEach(run -> guess(run, outlook, past).ifPresent(guesses::add));
            }
            Map<RunId, List<ActualCall>> truth = field.truth().stream().collect(Collectors.groupingBy(ActualCall::run));
            for (Guess guess : guesses) {
                for (ActualCall real : truth.getOrDefault(guess.run(), List.of())) {
                    if (real.station().equals(guess.station()) && real.arrival().isPresent()) {
                        samples++;
                        error += Duration.between(
                                        guess.forecast(), real.arrival().get())
                                .abs()
                                .toSeconds();
                        carriedError += Duration.between(
                                        guess.carried(), real.arrival().get())
                                .abs()
                                .toSeconds();
                    }
                }
            }
        }
        int count = Math.max(1, samples);
        return new ForecastTrial(samples, error / count, carriedError / count, mostTrains, longest / 1_000_000);
    }

    private static Optional<Guess> guess(PlannedRun run, Outlook outlook, List<ActualCall> past) {
        Optional<Duration> delay = past.stream()
                .filter(call -> call.run().equals(run.id()) && call.departure().isPresent())
                .reduce((earlier, later) -> later)
                .map(call -> Duration.between(
                        run.callAt(call.station()).orElseThrow().time(),
                        call.departure().orElseThrow()));
        return delay.flatMap(late -> outlook.forecast().stream()
                .filter(forecast -> forecast.run().equals(run.id()))
                .flatMap(forecast -> forecast.calls().stream())
                .filter(call -> call.arrival().isPresent())
                .map(call -> new Guess(
                        run.id(),
                        call.station(),
                        call.arrival().orElseThrow(),
                        run.callAt(call.station())
                                .flatMap(PlannedCall::arrival)
                                .orElseThrow()
                                .plus(late)))
                .filter(guess -> !guess.carried().isBefore(outlook.at().plus(AHEAD)))
                .findFirst());
    }
}
