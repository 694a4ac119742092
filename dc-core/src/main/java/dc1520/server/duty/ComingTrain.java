package dc1520.server.duty;

import com.fasterxml.jackson.annotation.JsonProperty;
import dc1520.railway.id.Direction;
import dc1520.railway.id.Parity;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.RunId;
import java.time.Instant;
import java.util.Optional;

/**
 * A planned train that has not yet left a station.
 *
 * @param number the one that it carries now
 * @param plannedNumber the timetable's, if it has been renumbered
 * @param from the station before this one on its way
 * @param lastSeen the last station that it was seen at; empty while it has not started
 * @param atLastSeen whether it has yet to leave that station
 */
public record ComingTrain(
        RunId run,
        String number,
        Category category,
        @JsonProperty("parity") Direction direction,
        Optional<StationId> from,
        Optional<StationId> to,
        PlannedCall planned,
        RunProgress.Times expected,
        Optional<StationId> lastSeen,
        Optional<String> plannedNumber,
        boolean atLastSeen) {

    /** @deprecated Give a {@link Direction}. */
    @Deprecated
    public ComingTrain(
            RunId run,
            String number,
            Category category,
            Parity parity,
            Optional<StationId> from,
            Optional<StationId> to,
            PlannedCall planned,
            RunProgress.Times expected,
            Optional<StationId> lastSeen) {
        this(run, number, category, parity.direction(), from, to, planned, expected, lastSeen, Optional.empty(), false);
    }

    /** When it is next expected to do something here. */
    Instant due() {
        return expected.arrival().or(expected::departure).orElseThrow();
    }

    /** @deprecated Give a {@link Direction}. */
    @Deprecated
    public ComingTrain(
            RunId run,
            String number,
            Category category,
            Parity parity,
            Optional<StationId> from,
            Optional<StationId> to,
            PlannedCall planned,
            RunProgress.Times expected,
            Optional<StationId> lastSeen,
            Optional<String> plannedNumber,
            boolean atLastSeen) {
        this(
                run,
                number,
                category,
                parity.direction(),
                from,
                to,
                planned,
                expected,
                lastSeen,
                plannedNumber,
                atLastSeen);
    }

    /** @deprecated Use {@link #direction}. */
    @Deprecated
    public Parity parity() {
        return Parity.of(direction);
    }
}
