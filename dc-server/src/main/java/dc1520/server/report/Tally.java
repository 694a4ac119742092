package dc1520.server.report;

import java.util.List;

/** A report that takes runs one at a time, so that a month of them need not be held at once. */
interface Tally {
    /** Takes a whole run, and counts what its coverage holds of it. */
    void add(TrainRecord run);

    List<ReportTable> tables();
}
