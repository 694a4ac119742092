package dc1520.server.graph;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.RunId;
import dc1520.server.core.View;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A row of the executed graph. It is shown again whenever it gains a time or is corrected, and the journal keeps the
 * last view of each key.
 *
 * @param visit counts the run's calls at this station from 0, since a train may come back
 * @param estimated whether a time was worked out rather than seen, as during a loss of the link, and has not been corrected
 * @param withdrawn whether the row turned out to be wrong and no longer counts
 * @param correction the last change that a person made to its times
 * @param typedArrival who typed the arrival, if no indication gave it
 * @param typedDeparture the same for the departure
 * @param onward the line section by which the train left, where several lead to the same station or the time was typed
 */
public record ExecutedCall(
        ActualCall call,
        int visit,
        Category category,
        boolean estimated,
        boolean withdrawn,
        Optional<Correction> correction,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Typed> typedArrival,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Typed> typedDeparture,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<LineSectionId> onward)
        implements View {

    /** Who typed a time, and when they did. */
    public record Typed(String author, Instant at) {}

    /** Who changed the times, when and why, and what the indications had given. */
    public record Correction(
            Optional<Instant> originalArrival,
            Optional<Instant> originalDeparture,
            String author,
            String reason,
            Instant at) {}

    public ExecutedCall(ActualCall call, int visit, Category category, boolean estimated, boolean withdrawn) {
        this(call, visit, category, estimated, withdrawn, Optional.empty());
    }

    public ExecutedCall(
            ActualCall call,
            int visit,
            Category category,
            boolean estimated,
            boolean withdrawn,
            Optional<Correction> correction) {
        this(
                call,
                visit,
                category,
                estimated,
                withdrawn,
                correction,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** Whether a person typed either of its times. */
    public boolean typed() {
        return typedArrival.isPresent() || typedDeparture.isPresent();
    }

    @Override
    public String topic() {
        return "call";
    }

    @Override
    public String key() {
        return key(call.run(), call.station(), visit);
    }

    static String key(RunId run, StationId station, int visit) {
        return run + "@" + station + "#" + visit;
    }

    ExecutedCall withdraw() {
        return new ExecutedCall(
                call, visit, category, estimated, true, correction, typedArrival, typedDeparture, onward);
    }

    /** Its times that are still as the indications gave them. In an estimated row they are the estimated ones. */
    public List<Instant> uncorrectedTimes() {
        CorrectTimes.Times indicated = indicated();
        return Stream.concat(
                        call.arrival().filter(any -> call.arrival().equals(indicated.arrival())).stream(),
                        call.departure().filter(any -> call.departure().equals(indicated.departure())).stream())
                .toList();
    }

    CorrectTimes.Times indicated() {
        return correction
                .map(by -> new CorrectTimes.Times(by.originalArrival(), by.originalDeparture()))
                .orElseGet(() -> CorrectTimes.Times.of(this));
    }

    ExecutedCall corrected(Optional<Instant> arrival, Optional<Instant> departure, Correction by) {
        ActualCall timed = new ActualCall(call.run(), call.number(), call.station(), call.track(), arrival, departure);
        return new ExecutedCall(
                timed,
                visit,
                category,
                estimated,
                withdrawn,
                Optional.of(by),
                typedArrival.filter(any -> arrival.isPresent()),
                typedDeparture.filter(any -> departure.isPresent()),
                onward);
    }

    /** This row with the times that it lacks, or that indications had given it, as the indications give them now. */
    ExecutedCall completedBy(ExecutedCall seen) {
        ExecutedCall typed = typedOnly();
        Optional<Instant> arrival = typed.call
                .arrival()
                .or(() -> seen.call
                        .arrival()
                        .filter(at -> typed.call.departure().filter(at::isAfter).isEmpty()));
        Optional<Instant> departure = typed.call
                .departure()
                .or(() -> seen.call
                        .departure()
                        .filter(at -> typed.call.arrival().filter(at::isBefore).isEmpty()));
        ActualCall both = new ActualCall(
                call.run(),
                call.number(),
                call.station(),
                (seen.estimated ? call : seen.call).track(),
                arrival,
                departure);
        boolean gained = !arrival.equals(typed.call.arrival()) || !departure.equals(typed.call.departure());
        return new ExecutedCall(
                both,
                visit,
                category,
                seen.estimated && gained,
                false,
                correction,
                typedArrival,
                typedDeparture,
                onward.or(seen::onward));
    }

    /** This row without what indications gave it. */
    ExecutedCall typedOnly() {
        ActualCall typed = new ActualCall(
                call.run(),
                call.number(),
                call.station(),
                call.track(),
                typedArrival.flatMap(any -> call.arrival()),
                typedDeparture.flatMap(any -> call.departure()));
        return new ExecutedCall(
                typed, visit, category, false, withdrawn, correction, typedArrival, typedDeparture, onward);
    }

    ExecutedCall notEstimated() {
        return new ExecutedCall(
                call, visit, category, false, withdrawn, correction, typedArrival, typedDeparture, onward);
    }
}
