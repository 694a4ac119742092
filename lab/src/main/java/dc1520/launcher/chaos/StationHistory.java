package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.railway.line.Station;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.indication.Received;
import dc1520.server.indication.Silence;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** One station's polls as the field saw them, beside its reports as its own area journalled them. */
final class StationHistory {
    /** A gateway learns of a skew, and of its end, within this. */
    private static final Duration SKEW_TAKES = Duration.ofSeconds(1);

    /**
     * A report in the journal.
     *
     * @param made when the gateway really made it, whatever its clock said
     * @param afterSilence whether the area had found the station silent since the report before
     */
    record Heard(Report report, Instant made, Instant journalled, boolean backlog, boolean afterSilence) {}

    private record Number(UUID session, long sequence) {}

    final Station station;

    /** The polls whose answer the gateway is known to have dealt with: it polled again on the same connection. */
    final List<TimeSpan> polls = new ArrayList<>();

    private final Map<Number, Heard> reports = new LinkedHashMap<>();
    private final Map<Instant, Instant> madeByStamp = new HashMap<>();

    StationHistory(Evidence evidence, Station station) {
        this.station = station;
        Map<String, Instant> lastPoll = new HashMap<>();
        String connection = "";
        for (FieldEvent.Polled poll : evidence.field(FieldEvent.Polled.class)
                .filter(each -> each.station().equals(station.id()))
                .toList()) {
            Instant before = lastPoll.put(poll.connection(), poll.at());
            if (before != null && poll.connection().equals(connection)) {
                polls.add(new TimeSpan(before, poll.at()));
            }
            connection = poll.connection();
        }
        List<Fault.Injected> skews = evidence.faults().stream()
                .filter(each -> each.fault().kind().lane == Fault.Lane.CLOCK)
                .toList();
        Instant latest = Instant.EPOCH;
        boolean silent = false;
        for (Evidence.Entry entry : evidence.inputs(station.area())) {
            silent |= entry.input().equals(new Silence(station.id()));
            if (entry.input() instanceof Received received
                    && received.report().station().equals(station.id())) {
                Report report = received.report();
                Number number = new Number(report.session(), report.sequence());
                if (!reports.containsKey(number)) {
                    latest = unskewed(skews, report.at().plusMillis(received.clockAheadMillis()), latest);
                    reports.put(number, new Heard(report, latest, entry.at(), received.backlog(), silent));
                    madeByStamp.put(report.at(), latest);
                    silent = false;
                }
            }
        }
    }

    /** A stamp may have come from the true clock or from a skewed one. Reports are made in order, which tells. */
    private static Instant unskewed(List<Fault.Injected> skews, Instant stamp, Instant notBefore) {
        Stream<Instant> skewed = skews.stream()
                .flatMap(each -> Stream.of(stamp.minus(each.fault().skew()))
                        .filter(each.span().widened(Duration.ZERO, SKEW_TAKES)::holds));
        return Stream.concat(Stream.of(stamp), skewed)
                .filter(time -> !time.isBefore(notBefore))
                .min(Comparator.naturalOrder())
                .orElse(stamp);
    }

    /** In the journal's order, each once. */
    Collection<Heard> reports() {
        return reports.values();
    }

    /** When the report that is journalled with this time was really made, if the journal has one. */
    Optional<Instant> made(Instant stamp) {
        return Optional.ofNullable(madeByStamp.get(stamp));
    }

    /** When the report that a deadline counts from was really made. */
    Optional<Instant> made(Instruction.Deadline deadline) {
        return Optional.ofNullable(reports.get(new Number(deadline.session(), deadline.sequence())))
                .map(Heard::made);
    }

    /** Whether a gateway read the station in this time, and went on to read it again. */
    boolean readTwiceIn(TimeSpan time) {
        int found = Collections.binarySearch(polls, time, Comparator.comparing(TimeSpan::from));
        int first = found < 0 ? -found - 1 : found;
        return first < polls.size() && time.holds(polls.get(first));
    }
}
