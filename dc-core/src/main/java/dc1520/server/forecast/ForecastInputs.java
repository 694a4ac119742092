package dc1520.server.forecast;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunCall;
import dc1520.server.routing.Advance;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Policy;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Joins what several areas know at one moment, and finds what is left of each run that concerns a scope. */
final class ForecastInputs {
    /** A run that has not appeared this long after its time is taken not to be running. */
    private static final Duration GIVEN_UP = Duration.ofMinutes(50);

    private static final Comparator<PlannedRun> BY_START = Comparator.comparing(
                    (PlannedRun run) -> run.first().time())
            .thenComparing(run -> run.id().text());

    private record Track(StationId station, String name) {}

    final Scope scope;
    final Instant now;
    final Duration horizon;
    final Decisions decisions;
    final ObservedRunningTimes times;
    final Impediments impediments;
    final TrackChoices trackChoices;
    final List<RemainingRun> remainingRuns = new ArrayList<>();

    private final Line line;
    private final Map<AreaId, Policy> policies;
    private final Map<RunId, PlannedRun> runs;
    private final Map<RunId, RemainingRun> byRun = new HashMap<>();
    private final Map<Track, List<RunCall>> byTrack = new HashMap<>();
    private final Map<CallId, PlannedCall> expected;
    private final Map<CallId, Double> speeds;

    /** @param extras runs that no area has in its plan yet */
    ForecastInputs(PlanningNetwork network, Scope scope, List<Sight> sights, List<PlannedRun> extras) {
        this.line = network.line();
        this.scope = scope;
        this.horizon = Sight.HORIZON;
        this.policies = new HashMap<>();
        this.expected = new HashMap<>();
        this.speeds = new HashMap<>();
        // The planner counts whole seconds from here. A fraction would turn a booked 08:50:00 into 08:49:59.4.
        now = sights.stream()
                .map(Sight::now)
                .max(Instant::compareTo)
                .orElseThrow()
                .truncatedTo(ChronoUnit.SECONDS);
        decisions = sights.stream()
                .sorted(Comparator.comparing(sight -> owned(sight.area())))
                .map(Sight::decisions)
                .reduce(Decisions.NONE, Decisions::then);

        runs = new HashMap<>();
        Map<RunId, Advance> advances = new HashMap<>();
        for (Sight sight : sights) {
            policies.put(sight.area(), sight.policy());
            sight.runs().forEach(run -> runs.merge(run.id(), run, (other, its) -> owned(sight.area()) ? its : other));
            sight.advances().forEach(advance -> advances.put(advance.train().run(), advance));
            takeExpectations(sight);
        }
        sights.stream().filter(sight -> owned(sight.area())).forEach(sight -> dropCancelled(sight, advances.keySet()));
        extras.forEach(run -> runs.put(run.id(), run));
        runs.values().removeIf(run -> !network.carries(run));
        impediments = new Impediments(line, sights, now);
        for (Advance advance : advances.values()) {
            if (!runs.containsKey(advance.train().run())) {
                advance.berth().filter(any -> !advance.leaving()).ifPresent(impediments::heldAWhile);
            } else if (stabled(advance)) {
                advance.berth().ifPresent(impediments::heldForGood);
            }
        }
        trackChoices = new TrackChoices(network, scope, runs.values(), now);
        times = new ObservedRunningTimes(
                network,
                runs.values(),
                sights.stream().flatMap(sight -> sight.calls().stream()).toList(),
                sights.stream().flatMap(sight -> sight.laterVisits().stream()).toList());
        for (PlannedRun run : runs.values().stream().sorted(BY_START).toList()) {
            Advance advance = advances.get(run.id());
            (advance == null
                            ? toCome(run)
                            : RemainingRun.running(run, advance, line).filter(any -> !stabled(advance)))
                    .ifPresent(this::add);
        }
    }

    private ForecastInputs(ForecastInputs all, Duration horizon) {
        this.line = all.line;
        this.scope = all.scope;
        this.now = all.now;
        this.horizon = horizon;
        this.decisions = all.decisions;
        this.times = all.times;
        this.trackChoices = all.trackChoices;
        this.impediments = all.impediments;
        this.policies = all.policies;
        this.runs = all.runs;
        this.expected = all.expected;
        this.speeds = all.speeds;
        all.remainingRuns.stream()
                .filter(run -> run.advance().isPresent() || due(run).isBefore(now.plus(horizon)))
                .forEach(this::add);
    }

    /** Without the runs that are due after a shorter horizon. */
    ForecastInputs within(Duration shorter) {
        return new ForecastInputs(this, shorter);
    }

    /** The number that a run's train carries now. One that is in no plan has only its id. */
    String number(RunId run) {
        return remaining(run)
                .map(RemainingRun::number)
                .or(() -> Optional.ofNullable(runs.get(run)).map(PlannedRun::number))
                .orElse(run.text());
    }

    int seconds(Instant instant) {
        return (int) (instant.getEpochSecond() - now.getEpochSecond());
    }

    Instant instant(int seconds) {
        return now.plusSeconds(seconds);
    }

    Optional<RemainingRun> remaining(RunId run) {
        return Optional.ofNullable(byRun.get(run));
    }

    /** An area that is not seen is taken to keep to the timetable. */
    Policy policy(StationId station) {
        return policies.getOrDefault(line.station(station).area(), Policy.TIMETABLE);
    }

    /** At the edge of the scope and beyond it, a train that its area expects to stand there leaves when that area says. */
    int expectedStart(RunCall call) {
        return expected(call)
                .filter(known -> known.stop() && !scope.inner().contains(call.station()))
                .flatMap(PlannedCall::departure)
                .map(this::seconds)
                .orElse(-Times.NEVER);
    }

    /** What another area, at whose station a call is, last forecast for it. */
    Optional<PlannedCall> expected(RunCall call) {
        return Optional.ofNullable(expected.get(CallId.of(call)));
    }

    /** The area that a train is in, or comes to first, has seen more of its running than any other. */
    Traction traction(RemainingRun remaining) {
        double told = speeds.getOrDefault(new CallId(remaining.run().id(), remaining.firstCall()), 0.0);
        return told > 0 ? Traction.of(remaining.run()).limitedTo(told) : times.traction(remaining.run());
    }

    Instant expectedArrival(RunCall call) {
        PlannedCall known = expected(call).orElse(call.planned());
        return known.arrival().orElse(known.time());
    }

    /** The trains that the plan has on a run's first track before it, and that have yet to clear that track. */
    List<Forerunner> forerunners(PlannedRun run) {
        PlannedCall start = run.first();
        int patience = seconds(start.time().plus(PlannedRun.WAITS_FOR_TRACK));
        List<Forerunner> found = new ArrayList<>();
        for (RunCall other : byTrack.getOrDefault(new Track(start.station(), start.track()), List.of())) {
            if (other.time().isBefore(start.time())) {
                found.add(new Forerunner(other.run().id(), other.index(), other.index() == 0 ? Times.NEVER : patience));
            }
        }
        return found;
    }

    /** An area knows best which runs are due at its stations. A neighbour may not have heard of a cancellation yet. */
    private void dropCancelled(Sight own, Set<RunId> out) {
        Set<RunId> listed = own.runs().stream().map(PlannedRun::id).collect(Collectors.toSet());
        runs.values()
                .removeIf(run -> !listed.contains(run.id()) && !out.contains(run.id()) && own.wouldList(run, line));
    }

    private boolean stabled(Advance advance) {
        PlannedRun run = runs.get(advance.train().run());
        return run != null
                && run.stays()
                && advance.call().equals(Optional.of(run.calls().size() - 1))
                && advance.berth().filter(advance.train().sections()::contains).isPresent();
    }

    /** A run that no area in sight has: it has yet to start there, or to come there from further away. */
    private Optional<RemainingRun> toCome(PlannedRun run) {
        int call = times.lastSeen(run) + 1;
        while (call < run.calls().size() && !(inSight(run, call) && (call == 0 || !inSight(run, call - 1)))) {
            call++;
        }
        if (call == run.calls().size()) {
            return Optional.empty();
        }
        return Optional.of(new RemainingRun(run, call, Optional.empty()))
                .filter(coming ->
                        due(coming).isAfter(now.minus(GIVEN_UP)) && due(coming).isBefore(now.plus(horizon)));
    }

    private Instant due(RemainingRun coming) {
        return coming.firstCall() == 0 ? coming.run().first().time() : expectedArrival(coming.runCall(0));
    }

    private void add(RemainingRun remaining) {
        boolean concerns = false;
        for (int visit = 0; visit < remaining.visits(); visit++) {
            concerns |= scope.stations().contains(remaining.call(visit).station());
        }
        if (concerns) {
            remainingRuns.add(remaining);
            byRun.put(remaining.run().id(), remaining);
            for (int visit = 0; visit < remaining.visits(); visit++) {
                PlannedCall call = remaining.call(visit);
                byTrack.computeIfAbsent(new Track(call.station(), call.track()), track -> new ArrayList<>())
                        .add(remaining.runCall(visit));
            }
        }
    }

    /** An area is believed about its own stations alone, so that no estimate comes back to the area that made it. */
    private void takeExpectations(Sight sight) {
        for (Outlook.Forecast forecast : owned(sight.area()) ? List.<Outlook.Forecast>of() : sight.expected()) {
            for (int i = 0; i < forecast.calls().size(); i++) {
                PlannedCall call = forecast.calls().get(i);
                if (line.has(call.station())
                        && line.station(call.station()).area().equals(sight.area())) {
                    expected.put(new CallId(forecast.run(), forecast.firstCall() + i), call);
                    speeds.put(new CallId(forecast.run(), forecast.firstCall() + i), forecast.speedKmh() / 3.6);
                }
            }
        }
    }

    private boolean owned(AreaId area) {
        return scope.owns(line.area(area).stations().get(0));
    }

    private boolean inSight(PlannedRun run, int call) {
        return policies.containsKey(
                line.station(run.calls().get(call).station()).area());
    }
}
