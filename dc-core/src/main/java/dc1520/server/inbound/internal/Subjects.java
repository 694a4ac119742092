package dc1520.server.inbound.internal;

import dc1520.railway.plan.RunId;

/** Names what messages and clashes are about, so that those about the same can be put in order. */
final class Subjects {

    private Subjects() {}

    static String plan(RunId run) {
        return "plan " + run;
    }

    static String details(RunId run) {
        return "details " + run;
    }

    static String time(RunId run, TrainMessage.ReportedTime time, int visit) {
        return time.event() + " " + run + "@" + time.station() + "#" + visit;
    }
}
