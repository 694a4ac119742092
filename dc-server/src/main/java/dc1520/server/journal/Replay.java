package dc1520.server.journal;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.server.area.AreaCore;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Rebuilds an area from its nearest snapshot and the inputs after it. Outputs are dropped, so nothing is sent again. */
public final class Replay {
    private static final Logger LOG = LoggerFactory.getLogger(Replay.class);
    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");
    private static final int SNAPSHOTS_TRIED = 3;

    private record Start(long batch, AreaCore core) {}

    private final Database database;
    private final Railway railway;
    private final InputLines lines;

    public Replay(Database database, Railway railway, InputLines lines) {
        this.database = database;
        this.railway = railway;
        this.lines = lines;
    }

    /** The area after the last input of its journal. */
    public AreaCore latest(AreaId area) {
        return at(area, END_OF_TIME);
    }

    /** The area after every input up to and including this instant. */
    public AreaCore at(AreaId area, Instant instant) {
        Start start = start(area, instant);
        database.transaction(() -> database.sql("""
                        select version, inputs from journal_batch
                        where area = :area and number > :batch and number <= coalesce(
                            (select number from journal_batch where area = :area and last_at > :at order by last_at, number limit 1),
                            (select batches from area where id = :area))
                        order by number""")
                .params(Map.of("area", area.name(), "batch", start.batch(), "at", Database.timestamp(instant)))
                .query(row -> {
                    if (row.getInt("version") > InputLines.VERSION) {
                        throw new CannotRun("the journal of area " + area + " was written by a later release");
                    }
                    row.getString("inputs").lines().forEach(line -> feed(start.core(), line, instant));
                }));
        return start.core();
    }

    /** An input that made the core fail when it was live fails again here, and leaves the same state behind. */
    private void feed(AreaCore core, String line, Instant until) {
        try {
            InputLines.Timed timed = lines.read(line);
            if (!timed.at().isAfter(until)) {
                core.accept(timed.at(), timed.input());
            }
        } catch (RuntimeException failure) {
            LOG.warn("A replay passed over an input: {}", failure.toString());
        }
    }

    /** A damaged snapshot gives way to the one before it. */
    private Start start(AreaId area, Instant instant) {
        List<Long> batches = database.sql(
                        "select batch from snapshot where area = ? and at < ? order by at desc, batch desc limit ?")
                .params(area.name(), Database.timestamp(instant), SNAPSHOTS_TRIED)
                .query((row, index) -> row.getLong("batch"))
                .list();
        for (long batch : batches) {
            byte[] state = database.sql("select state from snapshot where area = ? and batch = ?")
                    .params(area.name(), batch)
                    .query((row, index) -> row.getBytes("state"))
                    .single();
            try {
                return new Start(batch, AreaCore.restore(railway, area, Snapshots.unpack(state)));
            } catch (CannotRun laterRelease) {
                throw laterRelease;
            } catch (RuntimeException unfit) {
                LOG.error(
                        "The snapshot of area {} after batch {} is damaged or does not fit the line",
                        area,
                        batch,
                        unfit);
            }
        }
        return new Start(batches.isEmpty() ? 0 : batches.get(batches.size() - 1), new AreaCore(railway, area));
    }
}
