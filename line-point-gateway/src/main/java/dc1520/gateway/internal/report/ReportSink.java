package dc1520.gateway.internal.report;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;

/** Takes the line points' reports, and tells of any trouble in storing them. */
public interface ReportSink {
    void add(Report report);

    /** It tells of dropped reports only once, so the caller must pass the answer on. */
    default Report.Trouble takeTrouble(StationId station) {
        return Report.Trouble.NONE;
    }
}
