package dc1520.gateway.internal.storage;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Counts the reports for which the spool had no room, and keeps the receipts and panel actions among them in memory.
 */
final class DroppedReports {
    private static final Logger LOG = LoggerFactory.getLogger(DroppedReports.class);
    private static final int MOST_KEPT = 4096;

    /** @param after the last segment of the spool that is older than the report */
    private record Kept(Report report, long after) {}

    private final Map<StationId, Long> counts = new HashMap<>();
    private final List<Kept> kept = new ArrayList<>();

    static boolean tellsOfCommand(Report report) {
        return report.body() instanceof Report.PanelAction || report.body() instanceof Report.Receipt;
    }

    /** @param after the last segment of the spool that is older than the report */
    void add(Report report, long after) {
        if (tellsOfCommand(report) && kept.size() < MOST_KEPT) {
            kept.add(new Kept(report, after));
            kept.sort(Comparator.comparingLong(Kept::after));
            return;
        }
        if (counts.isEmpty()) {
            LOG.warn("There is no room for more reports; the oldest are being dropped");
        }
        long untold = report.body() instanceof Report.Heartbeat beat
                ? beat.trouble().map(Report.Trouble::dropped).orElse(0L)
                : 0;
        counts.merge(report.station(), 1 + untold, Long::sum);
    }

    /** The receipts and panel actions that are to be sent before this segment of the spool, oldest first. */
    List<Report> keptBefore(long segment) {
        return kept.stream()
                .filter(each -> each.after() < segment)
                .map(Kept::report)
                .toList();
    }

    void sent(List<Report> reports) {
        Set<Report> gone = new HashSet<>(reports);
        kept.removeIf(each -> gone.contains(each.report()));
    }

    /** How many of a station's reports were dropped since this was last asked. */
    long take(StationId station) {
        Long count = counts.remove(station);
        if (count == null) {
            return 0;
        }
        LOG.warn("{} reports of station {} were dropped", count, station);
        return count;
    }
}
