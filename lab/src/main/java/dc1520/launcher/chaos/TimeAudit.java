package dc1520.launcher.chaos;

import dc1520.field.recording.FieldEvent;
import dc1520.railway.id.SectionId;
import dc1520.railway.plan.ActualCall;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Checks that the journal and the graph have true times, whatever the gateway's clock showed. */
final class TimeAudit {
    private static final Duration REPORT_WITHIN = Duration.ofSeconds(1);

    /** From a change in the field until a sound gateway has reported it. */
    private static final Duration READING = Duration.ofSeconds(3);

    private TimeAudit() {}

    static void check(Evidence evidence, StationHistory history, Findings findings) {
        for (StationHistory.Heard heard : history.reports()) {
            if (Duration.between(heard.made(), heard.report().at()).abs().compareTo(REPORT_WITHIN) > 0) {
                findings.add(
                        Findings.Kind.TIMES_WRONG,
                        "Report %d of %s was made at %s, and is journalled as of %s"
                                .formatted(
                                        heard.report().sequence(),
                                        history.station.id(),
                                        heard.made(),
                                        heard.report().at()));
            }
        }
        List<TimeSpan> movements = evidence.field(FieldEvent.Shown.class)
                .filter(shown -> shown.indication().id() instanceof SectionId section
                        && section.station().equals(history.station.id()))
                .map(shown -> new TimeSpan(shown.at(), shown.at()).widened(REPORT_WITHIN, READING))
                .toList();
        for (ActualCall call : evidence.charted()) {
            if (call.station().equals(history.station.id())) {
                times(call)
                        .filter(time -> time.isAfter(evidence.span().from()))
                        .filter(time -> movements.stream().noneMatch(movement -> movement.holds(time)))
                        .forEach(time -> findings.add(
                                Findings.Kind.TIMES_WRONG,
                                "Train %s is charted at %s at %s, when nothing moved there"
                                        .formatted(call.number(), call.station(), time)));
            }
        }
    }

    private static Stream<Instant> times(ActualCall call) {
        return Stream.concat(call.arrival().stream(), call.departure().stream()).distinct();
    }
}
