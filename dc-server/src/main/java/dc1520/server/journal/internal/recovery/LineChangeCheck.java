package dc1520.server.journal.internal.recovery;

import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.problem.CannotRun;
import dc1520.server.store.Database;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Refuses a new version of the line if it is another line altogether, or if a server still runs the former version. */
public record LineChangeCheck(Database database, Line next) {
    /** A controlled area commits about once a second. */
    private static final Duration QUIET = Duration.ofSeconds(3);

    /** @throws CannotRun if the former version has no station in common with the next */
    public void requireSameLine(String formerName, List<StationId> formerStations) {
        if (formerStations.stream().noneMatch(next::has)) {
            throw new CannotRun("the database holds the journal of another line, " + formerName
                    + ", which has no station in common with " + next.name()
                    + ". Name that line with --line, or give this one a database or data folder of its own.");
        }
    }

    /**
     * Watches the journal for some seconds.
     *
     * @throws CannotRun if any area commits a batch meanwhile
     */
    public void requireServersStopped(int formerVersion) {
        long before = batches();
        for (long end = System.nanoTime() + QUIET.toNanos(); System.nanoTime() - end < 0; ) {
            LockSupport.parkNanos(QUIET.toNanos() / 10);
            if (batches() != before) {
                throw new CannotRun("the line's files differ from version " + formerVersion
                        + ", with which a server is running. To change the line, stop every server first.");
            }
        }
    }

    private long batches() {
        return database.sql("select coalesce(sum(batches), 0) from area")
                .query(Long.class)
                .single();
    }
}
