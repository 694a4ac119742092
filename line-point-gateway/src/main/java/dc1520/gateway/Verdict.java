package dc1520.gateway;

import dc1520.railway.wire.Reason;
import dc1520.railway.wire.Report;

/** What became of one stage of a command. */
record Verdict(Report.Outcome outcome, Reason reason) {
    static final Verdict PULSED = new Verdict(Report.Outcome.PULSED, Reason.NONE);

    static Verdict refused(Reason reason) {
        return new Verdict(Report.Outcome.REFUSED, reason);
    }
}
