package dc1520.launcher.bench.load;

import com.fasterxml.jackson.annotation.JsonUnwrapped;

/**
 * What a run under load gives. The page on performance defines each figure.
 *
 * @param journalPerSecond changes committed in a second, when a backlog leaves no time idle
 */
public record LoadFigures(
        double latencyP99Ms,
        double baselineLatencyP99Ms,
        long journalPerSecond,
        long baselineJournalPerSecond,
        double commandP99Ms,
        long heapMb,
        long bytesPerEvent,
        long dropped,
        Detail load) {

    /** What was offered in the measured time. */
    record Offered(
            int stations,
            int areas,
            int screens,
            long seconds,
            double railwaySpeed,
            long changesPerSecond,
            long reportsPerSecond,
            double changesPerChangeReport) {}

    /**
     * One process under the paced load.
     *
     * @param missedByScreens each change once for each screen that never got it
     */
    record Paced(Latency latencyMs, double cpuMicrosPerChange, long missedByScreens) {}

    /** @param journalBehindMs from the last paced report until all were committed */
    record Server(
            @JsonUnwrapped Paced paced,
            Latency commandMs,
            long commandsLost,
            long journalBehindMs,
            long missingFromJournal,
            HeapUsage.Heap heapMb,
            CommittedJournal.Tracking trains,
            long startMs) {}

    /** The same records, which the server and the copy each had to store. */
    record Backlog(long changes, long records, long serverMs, long copyMs) {}

    record Detail(Offered offered, Server server, Paced relay, Backlog backlog) {}

    static LoadFigures of(Detail detail, long bytesPerEvent) {
        Server server = detail.server();
        Backlog backlog = detail.backlog();
        return new LoadFigures(
                server.paced().latencyMs().p99(),
                detail.relay().latencyMs().p99(),
                backlog.changes() * 1000 / backlog.serverMs(),
                backlog.changes() * 1000 / backlog.copyMs(),
                server.commandMs().p99(),
                server.heapMb().peak(),
                bytesPerEvent,
                server.paced().missedByScreens() + server.missingFromJournal() + server.commandsLost(),
                detail);
    }
}
