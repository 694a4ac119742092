package dc1520.launcher.chaos;

import dc1520.railway.id.ObjectId;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmKind;
import java.time.Instant;
import java.util.Optional;

/** Checks that each fault which has an alarm of its own has raised it by the time that the system has recovered. */
final class AlarmAudit {
    private AlarmAudit() {}

    /** Gives the number of alarms that were due. */
    static int check(Evidence evidence, Findings findings) {
        int due = 0;
        for (Evidence.Round round : evidence.rounds()) {
            for (Fault.Injected injected : round.faults()) {
                Optional<AlarmKind> kind = injected.fault().kind().alarm();
                due += kind.isPresent() ? 1 : 0;
                if (kind.isPresent()
                        && round.alarms().stream()
                                .noneMatch(alarm -> alarm.kind() == kind.get() && tellsOf(alarm, injected))) {
                    findings.add(
                            Findings.Kind.ALARMS_MISSING,
                            "No " + kind.get() + " for: " + injected.fault() + ", " + injected.span());
                }
            }
        }
        return due;
    }

    /** One that an earlier fault raised counts only if its trouble has never been over since. */
    private static boolean tellsOf(Alarm alarm, Fault.Injected injected) {
        Instant from = injected.span().from();
        boolean stoodThrough = !alarm.kind().event()
                && alarm.cleared().map(end -> end.isAfter(injected.span().to())).orElse(true);
        return alarm.object().map(ObjectId::station).map(injected::touches).orElse(true)
                && (alarm.last().isAfter(from) || stoodThrough);
    }
}
