package dc1520.server.report;

import java.util.List;

/** A report that takes runs one at a time, so that a month of them need not be held at once. */
interface TrainReport {
    /** Takes a whole run, and counts the part that lies within the report's coverage. */
    void add(TrainRecord run);

    List<ReportTable> tables();
}
