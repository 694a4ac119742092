package dc1520.server.journal.internal.replay;

import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.server.area.AreaCore;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;

/**
 * The state from which a replay starts: a snapshot that can be read, or else an empty core.
 *
 * @param batch the one after which the core has this state
 * @param unreadable how many nearer snapshots were damaged or did not fit the line
 * @param forgotten if the core is empty although the journal goes further back, the instant up to which it knows nothing
 */
public record StartingPoint(long batch, AreaCore core, int unreadable, Optional<Instant> forgotten) {
    private static final Logger LOG = LoggerFactory.getLogger(StartingPoint.class);

    private record Stored(long batch, Instant at) {}

    /**
     * The last snapshot before an instant that can be read, or else the start of the journal. Neither is sought further
     * than the reach behind the last snapshot, since every input from there on has to be run through.
     *
     * @param horizon the instant before which retention has removed history
     */
    public static StartingPoint before(
            Database database, CoreLoader cores, Instant wanted, Duration reach, Optional<Instant> horizon) {
        AreaId area = cores.area();
        Instant instant = horizon.filter(wanted::isBefore).orElse(wanted);
        List<Stored> near = database.sql("""
                        select batch, at from snapshot where area = :area and at < :at and at >=
                            (select max(at) from snapshot where area = :area and at < :at) - make_interval(secs => :reach)
                        order by at desc, batch desc""")
                .params(Map.of("area", area.name(), "at", Database.timestamp(instant), "reach", reach.toSeconds()))
                .query((row, index) -> new Stored(row.getLong("batch"), Database.instant(row, "at")))
                .list();
        int unreadable = 0;
        for (Stored snapshot : near) {
            try {
                return new StartingPoint(
                        snapshot.batch(), cores.fromSnapshot(snapshot.batch()), unreadable, Optional.empty());
            } catch (CannotRun | DataAccessException noFaultOfTheSnapshot) {
                throw noFaultOfTheSnapshot;
            } catch (RuntimeException unfit) {
                if (unreadable++ == 0) {
                    LOG.error(
                            "The snapshot of area {} after batch {} is damaged or does not fit the line",
                            area,
                            snapshot.batch(),
                            unfit);
                }
                if (cores.isSeam(snapshot.batch())) {
                    // Nothing from before a seam leads to the state after it.
                    return new StartingPoint(
                            snapshot.batch(), cores.empty(snapshot.batch()), unreadable, Optional.of(snapshot.at()));
                }
            }
        }
        if (near.isEmpty()
                || (horizon.isEmpty()
                        && !goesBackTo(database, area, near.get(0).at().minus(reach)))) {
            return new StartingPoint(0, cores.empty(0), unreadable, Optional.empty());
        }
        Stored oldest = near.get(near.size() - 1);
        return new StartingPoint(oldest.batch(), cores.empty(oldest.batch()), unreadable, Optional.of(oldest.at()));
    }

    /** The state with which the replay goes on when it comes to a seam. */
    StartingPoint across(CoreLoader cores, long seam, Instant at) {
        try {
            return new StartingPoint(seam, cores.fromSnapshot(seam), unreadable, Optional.empty());
        } catch (CannotRun | DataAccessException noFaultOfTheSnapshot) {
            throw noFaultOfTheSnapshot;
        } catch (RuntimeException unfit) {
            return new StartingPoint(seam, cores.empty(seam), unreadable, Optional.of(at));
        }
    }

    private static boolean goesBackTo(Database database, AreaId area, Instant instant) {
        return database.sql("select exists (select from journal_batch where area = ? and last_at < ?)")
                .params(area.name(), Database.timestamp(instant))
                .query(Boolean.class)
                .single();
    }
}
