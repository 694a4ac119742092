package dc1520.server.publish;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.details.internal.Particulars;
import dc1520.server.details.internal.TrainDetails;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.RevisedRun;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A record of the train changes topic, with a run's whole plan or all its details as they now stand. Other systems rely
 * on its fields, so it does not share them with the stored rows.
 *
 * @param id the same whenever this event is sent again
 * @param sequence rises with each change
 * @param type {@code announcement}, {@code plan-change} or {@code details}
 */
@JsonInclude(JsonInclude.Include.NON_ABSENT)
record TrainChangeEvent(
        int version,
        String id,
        long sequence,
        String type,
        RunId run,
        Optional<String> number,
        Optional<String> index,
        Instant at,
        Optional<Plan> plan,
        Optional<Details> details) {

    static final int VERSION = 1;

    /** @param added whether the timetable lacks it */
    @JsonInclude(JsonInclude.Include.NON_ABSENT)
    record Plan(
            int revision,
            String action,
            String author,
            String reason,
            boolean cancelled,
            boolean added,
            Optional<RunId> continues,
            Optional<RunId> continuedBy,
            List<Call> calls) {}

    record Call(
            StationId station, String track, Optional<Instant> arrival, Optional<Instant> departure, boolean stop) {}

    /** A figure is 0, and a text empty, where it is unknown. */
    record Details(
            int tonnes,
            int wagons,
            int axles,
            int metres,
            List<String> marks,
            List<Engine> locomotives,
            Driver crew,
            List<String> numbers,
            List<RunId> formerRuns) {}

    record Engine(String series, String number, String position) {}

    record Driver(String driver, Optional<Instant> reported) {}

    static TrainChangeEvent of(long sequence, RevisedRun run, Optional<String> index) {
        RevisedRun.Change last = run.changes().get(run.changes().size() - 1);
        Plan plan = new Plan(
                run.revision(),
                word(last.edit().action()),
                last.author(),
                last.reason(),
                run.cancelled(),
                run.published().isEmpty(),
                run.continues().map(RevisedRun.Former::run),
                run.continuedBy(),
                run.plan().calls().stream()
                        .map(call ->
                                new Call(call.station(), call.track(), call.arrival(), call.departure(), call.stop()))
                        .toList());
        return new TrainChangeEvent(
                VERSION,
                run.run() + "/" + sequence,
                sequence,
                last.edit().action() == PlanEdit.Action.ANNOUNCE ? "announcement" : "plan-change",
                run.run(),
                Optional.of(run.plan().number()),
                index,
                last.at(),
                Optional.of(plan),
                Optional.empty());
    }

    /** Empty if nothing that is published has changed, as when a message only confirms a value. */
    static Optional<TrainChangeEvent> of(long sequence, Optional<TrainDetails> before, TrainDetails train) {
        return Optional.of(new TrainChangeEvent(
                        VERSION,
                        train.run() + "/" + sequence,
                        sequence,
                        "details",
                        train.run(),
                        train.lastNumber(),
                        Optional.of(train.particulars().index()).filter(index -> !index.isEmpty()),
                        train.changed(),
                        Optional.empty(),
                        Optional.of(details(train))))
                .filter(any -> before.filter(old -> old.particulars().equals(train.particulars())
                                && details(old).equals(details(train)))
                        .isEmpty());
    }

    private static Details details(TrainDetails train) {
        Particulars known = train.particulars();
        return new Details(
                known.tonnes(),
                known.wagons(),
                known.axles(),
                known.metres(),
                known.marks().stream().map(Enum::name).toList(),
                known.locomotives().stream()
                        .map(each -> new Engine(each.series(), each.number(), word(each.position())))
                        .toList(),
                new Driver(known.crew().driver(), known.crew().reported()),
                train.numbers().stream().map(TrainDetails.Carried::number).toList(),
                train.formerRuns());
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
