package dc1520.server.details.internal;

import dc1520.railway.plan.RunId;
import dc1520.server.capability.internal.AreaCapability;
import dc1520.server.capability.internal.InputRule;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.capability.internal.StoredRows;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Tells which of an area's trains arrive too near the end of their crews' hours, and keeps that list for the alarms. */
public final class CrewHours implements AreaCapability<CrewHours.State> {
    /** A warning is not given again for a smaller change in the forecast, nor lifted for one. */
    private static final Duration NOTICEABLE = Duration.ofMinutes(3);

    /**
     * @param work how long a crew may work after it has reported
     * @param margin an arrival this near to the end of that time is warned of
     */
    public record Limits(Duration work, Duration margin) {}

    record State(List<CrewWarnings.Warning> warnings) {}

    private final Desk desk;
    private final TrainRecords records;
    private final DetailsEntry entry;
    private CrewWarnings standing = new CrewWarnings(List.of());

    public CrewHours(Desk desk, TrainRecords records, DetailsEntry entry) {
        this.desk = desk;
        this.records = records;
        this.entry = entry;
    }

    public List<CrewWarnings.Warning> warnings() {
        return standing.warnings();
    }

    /**
     * The input to give the area, unless its warnings stand as they are.
     *
     * @param arrivals when the forecast has a run reach its end
     */
    public Optional<CrewWarnings> news(Function<RunId, Optional<Instant>> arrivals, Limits limits) {
        List<CrewWarnings.Warning> due = records.all().stream()
                .flatMap(details -> details
                        .particulars()
                        .crew()
                        .reported()
                        .flatMap(reported -> arrivals.apply(details.run())
                                .flatMap(arrives ->
                                        warning(details.run(), arrives, reported.plus(limits.work()), limits)))
                        .stream())
                .toList();
        return Optional.of(new CrewWarnings(due)).filter(next -> !next.equals(standing));
    }

    private Optional<CrewWarnings.Warning> warning(RunId run, Instant arrives, Instant workEnds, Limits limits) {
        Optional<CrewWarnings.Warning> given =
                warnings().stream().filter(old -> old.run().equals(run)).findFirst();
        String number = entry.number(run).orElse("");
        Optional<CrewWarnings.Warning> same = given.filter(old -> old.workEnds().equals(workEnds)
                && old.number().equals(number)
                && Duration.between(old.arrives(), arrives).abs().compareTo(NOTICEABLE) < 0);

        return entry.station(run)
                .filter(desk::owns)
                .filter(any -> same.isPresent() || !arrives.isBefore(workEnds.minus(limits.margin())))
                .map(here -> same.orElseGet(() -> new CrewWarnings.Warning(
                        run, number, given.map(CrewWarnings.Warning::station).orElse(here), arrives, workEnds)));
    }

    @Override
    public void accept(Input input) {
        if (input instanceof CrewWarnings next) {
            standing = next;
        }
    }

    @Override
    public String name() {
        return "crew-hours";
    }

    @Override
    public List<InputRule<?>> inputRules() {
        return List.of(InputRule.fromSystem(CrewWarnings.class));
    }

    @Override
    public List<StoredRows<?>> storedRows() {
        return List.of();
    }

    @Override
    public Class<State> stateType() {
        return State.class;
    }

    @Override
    public State save() {
        return new State(warnings());
    }

    @Override
    public void restore(State state) {
        standing = new CrewWarnings(state.warnings());
    }

    /** The next forecast gives them again. */
    @Override
    public Optional<State> carryOver(LineChange<State> change) {
        return Optional.empty();
    }
}
