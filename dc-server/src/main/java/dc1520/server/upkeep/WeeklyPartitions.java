package dc1520.server.upkeep;

import dc1520.server.store.Database;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Creates and drops the journal's partitions: one for each week from Monday 00:00 UTC. Other rows go to a default one.
 */
final class WeeklyPartitions {
    /** A partitioned table, with its column for the number of the batch. */
    private record Table(String name, String batch) {}

    private static final List<Table> TABLES = List.of(
            new Table("journal_batch", "number"), new Table("journal_note", "batch"), new Table("snapshot", "batch"));

    private final Database database;

    WeeklyPartitions(Database database) {
        this.database = database;
    }

    static LocalDate mondayOf(Instant instant) {
        return LocalDate.ofInstant(instant, ZoneOffset.UTC).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
    }

    List<LocalDate> all() {
        return database.sql("select monday from journal_week order by monday")
                .query((row, index) -> row.getObject(1, LocalDate.class))
                .list();
    }

    /**
     * Creates the partitions of this week, the next, and any week whose batches have had to go to the default
     * partition.
     */
    void createMissing(Instant now) {
        Set<LocalDate> wanted =
                new TreeSet<>(List.of(mondayOf(now), mondayOf(now).plusWeeks(1)));
        wanted.addAll(database.sql("""
                        select distinct date_trunc('week', last_at at time zone 'UTC')::date from journal_batch_other
                        where last_at >= (select coalesce(max(horizon), '-infinity') from journal_cut)""")
                .query((row, index) -> row.getObject(1, LocalDate.class))
                .list());
        all().forEach(wanted::remove);
        wanted.forEach(monday -> exclusively(() ->
                database.sql("select add_journal_week(?)").param(monday).query().listOfRows()));
    }

    /**
     * Runs the work in a transaction that has the journal to itself. Writers queue behind a lock that is being waited
     * for, so it gives up at once if a backup or a long query is in the way.
     */
    void exclusively(Runnable work) {
        database.transaction(() -> {
            database.sql("set local lock_timeout = '150ms'").update();
            database.sql("set local idle_in_transaction_session_timeout = '3s'").update();
            database.sql("lock table area, journal_batch, journal_note, snapshot in access exclusive mode")
                    .update();
            work.run();
        });
    }

    /**
     * Drops the weeks before a Monday, within {@link #exclusively}. What stays of each area is exactly the rows from its
     * given batch on, whatever their own times: a late report's note may be older than its batch.
     */
    void dropBefore(LocalDate monday, Map<String, Long> firstKept) {
        List<LocalDate> old = all().stream().filter(monday::isAfter).toList();
        for (Table table : TABLES) {
            run("create temporary table kept (like %s)", table.name());
            for (LocalDate week : old) {
                String part = table.name() + "_" + week.format(DateTimeFormatter.BASIC_ISO_DATE);
                firstKept.forEach(
                        (area, batch) -> database.sql("insert into kept select * from %s where area = ? and %s >= ?"
                                        .formatted(part, table.batch()))
                                .params(area, batch)
                                .update());
                run("drop table %s", part);
            }
            run("alter table %s disable trigger user", table.name());
            firstKept.forEach((area, batch) -> database.sql(
                            "delete from %s where area = ? and %s < ?".formatted(table.name(), table.batch()))
                    .params(area, batch)
                    .update());
            run("alter table %s enable trigger user", table.name());
            run("insert into %s select * from kept", table.name());
            run("drop table %s", "kept");
        }
    }

    private void run(String statement, String table) {
        database.sql(statement.formatted(table)).update();
    }
}
