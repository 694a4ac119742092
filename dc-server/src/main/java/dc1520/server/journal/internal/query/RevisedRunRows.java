package dc1520.server.journal.internal.query;

import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the changed and added runs that the areas have stored. */
public record RevisedRunRows(Database database) {

    /** Those that are under way within a period, as they stand or as they were published, in the order of their starts. */
    public List<RevisedRun> between(Instant from, Instant to) {
        return database.sql("select body from revised_run where ends >= ? and starts <= ? order by starts, run")
                .params(Database.timestamp(from), Database.timestamp(to))
                .query((row, index) -> Json.MAPPER.readValue(row.getString("body"), RevisedRun.class))
                .list();
    }

    /** Some planned runs as they stand within a period: without those that are cancelled, and with those that are added. */
    public List<PlannedRun> standing(List<PlannedRun> planned, Instant from, Instant to) {
        Map<RunId, PlannedRun> runs = new LinkedHashMap<>();
        planned.forEach(run -> runs.put(run.id(), run));
        between(from, to)
                .forEach(revised ->
                        runs.compute(revised.run(), (id, old) -> revised.cancelled() ? null : revised.plan()));
        return List.copyOf(runs.values());
    }
}
