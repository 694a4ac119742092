package dc1520.server.journal.internal.replay;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.server.area.AreaCore;
import dc1520.server.journal.internal.format.SnapshotCodec;
import dc1520.server.store.Database;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Loads an area's core as it was after a batch, on the version of the line that was then in force.
 *
 * <p>The table {@code journal_seam} gives the versions. A seam is a batch at which the state was set rather than reached
 * through inputs, because the line changed or a backup was restored. Each has a snapshot.
 */
public final class CoreLoader {
    private final NavigableMap<Long, Integer> versions = new TreeMap<>();
    private final Database database;
    private final IntFunction<Railway> lines;
    private final AreaId area;

    /** @param lines gives each version of the line by its id */
    public CoreLoader(Database database, IntFunction<Railway> lines, AreaId area) {
        this.database = database;
        this.lines = lines;
        this.area = area;
        database.sql("select batch, line from journal_seam where area = ?")
                .param(area.name())
                .query(row -> {
                    versions.put(row.getLong("batch"), row.getInt("line"));
                });
    }

    AreaId area() {
        return area;
    }

    boolean isSeam(long batch) {
        return versions.containsKey(batch);
    }

    /** The version of the line after a batch. Batch 0, the start of the journal, has that of batch 1. */
    int lineVersion(long batch) {
        Map.Entry<Long, Integer> seam = versions.floorEntry(Math.max(batch, 1));
        return seam == null ? 1 : seam.getValue();
    }

    /** An empty core, on the line and under the rules that follow a batch. */
    AreaCore empty(long batch) {
        return AreaCore.empty(
                lines.apply(lineVersion(batch)), area, new RulesVersionFinder(database, area).after(batch));
    }

    /** The area as the snapshot after a batch has it, on the line of that time. */
    AreaCore fromSnapshot(long batch) {
        byte[] state = database.sql("select state from snapshot where area = ? and batch = ?")
                .params(area.name(), batch)
                .query((row, index) -> row.getBytes("state"))
                .optional()
                .orElseThrow();
        return AreaCore.restore(lines.apply(lineVersion(batch)), area, SnapshotCodec.unpack(state));
    }
}
