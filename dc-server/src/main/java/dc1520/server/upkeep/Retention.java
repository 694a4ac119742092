package dc1520.server.upkeep;

import dc1520.server.capability.internal.QueryTable;
import dc1520.server.journal.Archive;
import dc1520.server.journal.ResponsibleRegister;
import dc1520.server.store.Database;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Removes history that is older than the set number of days. The setting is in the database, so that all servers agree
 * on it.
 */
public final class Retention {
    /** A recovery may go back this far for a snapshot that it can read. */
    public static final int FEWEST_DAYS = 7;

    public static final int MOST_DAYS = 36_500;

    private static final int ROWS_AT_ONCE = 10_000;

    private final Database database;
    private final WeeklyPartitions partitions;

    public Retention(Database database) {
        this.database = database;
        partitions = new WeeklyPartitions(database);
    }

    /** Empty while everything is kept. */
    public Optional<Integer> days() {
        return database.sql(
                        "select days from (select days from retention order by id desc limit 1) last where days is not null")
                .query(Integer.class)
                .optional();
    }

    public void set(Optional<Integer> days) {
        if (days.filter(count -> count < FEWEST_DAYS || count > MOST_DAYS).isPresent()) {
            throw new IllegalArgumentException("A retention of " + days.get() + " days");
        }
        database.sql("insert into retention (days) values (?::integer)")
                .param(days.orElse(null))
                .update();
    }

    /** Removes each whole week that has passed out of retention. Several servers may call it at once. */
    public void apply() {
        if (due().isPresent()) {
            partitions.exclusively(() -> due().ifPresent(this::cut));
        }
        new Archive(database).horizon().ifPresent(this::deleteExpiredRows);
    }

    /**
     * The Monday before which history may go, if there is any before it. Age counts from the journal's end or the
     * database's clock, whichever is earlier, so neither a long stop nor one server's wrong clock empties the journal.
     */
    private Optional<LocalDate> due() {
        Archive archive = new Archive(database);
        Instant clock = database.sql("select now() as at")
                .query((row, index) -> Database.instant(row, "at"))
                .single();
        return days().flatMap(days -> archive.end()
                        .map(end -> Collections.min(List.of(end, clock)).minus(Duration.ofDays(days))))
                .map(WeeklyPartitions::mondayOf)
                .filter(monday ->
                        archive.begins().filter(start(monday)::isAfter).isPresent());
    }

    /** Each area keeps its last snapshot before the horizon, so that a replay can start at the horizon itself. */
    private void cut(LocalDate monday) {
        Map<String, Long> firstKept = new LinkedHashMap<>();
        database.sql("""
                        insert into journal_cut (area, batch, previous, horizon, days)
                        select id, first, coalesce(
                                (select hash from journal_batch where area = id and number = first - 1),
                                (select previous from journal_cut where area = id and batch = first limit 1), ''),
                            :horizon, :days
                        from area, lateral (select greatest(1,
                            (select max(batch) from journal_cut where area = id),
                            (select batch from snapshot join journal_batch using (area)
                             where area = id and number = batch and at < :horizon and last_at < :horizon
                             order by at desc, batch desc limit 1)) as first) kept
                        returning area, batch""")
                .params(Map.of("horizon", Database.timestamp(start(monday)), "days", days().orElseThrow()))
                .query(row -> {
                    firstKept.put(row.getString("area"), row.getLong("batch"));
                });
        partitions.dropBefore(monday, firstKept);
    }

    /** Plans stay three days longer, for runs that cross the horizon. */
    private void deleteExpiredRows(Instant horizon) {
        for (QueryTable table : QueryTable.values()) {
            expiry(table).accept(horizon);
        }
        deletion("day_plan", "day < :horizon::date - 3").accept(horizon);
        deletion("set_aside", "at < :horizon").accept(horizon);
        deletion("backup_taken", "at < :horizon and at < (select max(at) from backup_taken)")
                .accept(horizon);
    }

    /** What removes a table's rows before a horizon. */
    private Consumer<Instant> expiry(QueryTable table) {
        return switch (table) {
            case RESPONSIBLE_COMMANDS -> new ResponsibleRegister(database)::closeBefore;
            case ALARMS -> deletion("alarm", "raised < :horizon");
            case READINGS -> deletion("reading", """
                    at < :horizon and exists (select from reading later where later.object = old.object
                        and later.quantity = old.quantity and later.at > old.at and later.at <= :horizon)""");
            case COMMANDS -> deletion("command", "requested < :horizon");
            case EXECUTED_CALLS -> deletion("executed_call", """
                    at < :horizon and not exists (select from executed_call later
                        where later.run = old.run and later.at >= :horizon)""");
            case ANNOTATIONS -> deletion("annotation", "ends < :horizon");
            case REVISED_RUNS -> deletion("revised_run", "ends < :horizon::date - 3");
            case TRAIN_DETAILS -> deletion("train_details", "changed < :horizon::date - 3");
            case EXTRA_RUNS -> deletion("extra_run", "starts < :horizon::date - 3");
        };
    }

    /** Deletes in small steps, which hold no writer up. What an interruption leaves is deleted the next time. */
    private Consumer<Instant> deletion(String table, String expired) {
        String statement =
                "delete from %1$s where ctid = any (array (select ctid from %1$s old where %2$s limit :rows for update skip locked))"
                        .formatted(table, expired);
        return horizon -> {
            Map<String, Object> values = Map.of("horizon", Database.timestamp(horizon), "rows", ROWS_AT_ONCE);
            int deleted;
            do {
                deleted = database.sql(statement).params(values).update();
            } while (deleted == ROWS_AT_ONCE);
        };
    }

    private static Instant start(LocalDate day) {
        return day.atStartOfDay(ZoneOffset.UTC).toInstant();
    }
}
