package dc1520.launcher.bench;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.launcher.simulation.Simulation;
import dc1520.railway.Railway;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.History;
import dc1520.server.journal.Snapshots;
import dc1520.server.store.Database;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * Fills a database with one simulated day, and with copies of it whose dates are moved on by whole days. The copies
 * keep the first day's hashes, so this journal does not verify.
 */
final class StoredDays {
    /** A live server commits each second. Longer batches hold the same inputs, and are much quicker to store. */
    private static final Duration BATCH = Duration.ofMinutes(1);

    /** The rows of a day name the days around it too: in plans, in the ids of runs, and in UTC. */
    private static final int DAYS_AROUND = 2;

    /** What the database holds. */
    record Sizes(int days, long inputs, long batches, long notes, long snapshots, long calls, long databaseBytes) {}

    private record Snapshot(String area, long batch, Instant at, byte[] state) {}

    private final Database database;
    private final Railway railway;
    private final LocalDate first;
    private long inputsOfDay;

    StoredDays(Database database, Railway railway, LocalDate first) {
        this.database = database;
        this.railway = railway;
        this.first = first;
    }

    /** Simulates a part of the first day into the journal, with the heartbeats that real gateways send. */
    void simulate(Instant from, Instant to) {
        Field field = Field.create(railway, from, FieldOptions.UNTROUBLED);
        History history = new History(database, railway);
        Simulation simulation = new Simulation(railway, field, (area, now, input, outputs) -> {
            inputsOfDay++;
            history.record(area, now, input, outputs);
        });
        simulation.sendHeartbeats();
        DayPlans plans = new DayPlans(database, railway);
        first.minusDays(1).datesUntil(first.plusDays(2)).forEach(day -> simulation.load(plans.begun(day)));
        Instant snapshotDue = from;
        for (Instant next = from.plusSeconds(1);
                next.isBefore(to);
                next = field.now().plus(BATCH)) {
            simulation.runUntil(next);
            if (field.now().isBefore(snapshotDue)) {
                history.commit();
            } else {
                history.commit(area -> simulation.core(area).snapshotToWrite());
                snapshotDue = field.now().plus(Snapshots.PERIOD);
            }
        }
        database.sql("create table first_day as select id area, batches from area")
                .update();
    }

    /** Stores the first day once more, so many days later. Several copies may be made at once. */
    void addCopy(int shift) {
        Map<String, Object> values = Map.of("shift", shift, "by", shift * 24 + " hours", "runs", first + "/%");
        for (String statement :
                List.of("""
                insert into journal_batch
                select area, number + :shift * batches, version, epoch, first_at + :by::interval, last_at + :by::interval, %s, hash
                from journal_batch join first_day using (area) where number <= batches order by first_at""".formatted(moved("inputs", shift)), """
                insert into journal_note (area, batch, at, kind, station, body)
                select area, batch + :shift * batches, at + :by::interval, kind, station, %s
                from journal_note join first_day using (area) where batch <= batches order by id""".formatted(moved("body", shift)), """
                insert into executed_call
                select %s, %s, at + :by::interval, version, %s from executed_call where run like :runs""".formatted(
                                moved("key", shift), moved("run", shift), moved("body", shift)))) {
            database.sql(statement).params(values).update();
        }
        List<Snapshot> snapshots = database.sql("""
                        select area, batch + ? * batches batch, at, state
                        from snapshot join first_day using (area) where batch <= batches""")
                .param(shift)
                .query((row, index) -> new Snapshot(
                        row.getString("area"),
                        row.getLong("batch"),
                        Database.instant(row, "at"),
                        row.getBytes("state")))
                .list();
        database.batch("insert into snapshot values (?, ?, ?, ?)", snapshots, each -> new Object[] {
            each.area(),
            each.batch(),
            Database.timestamp(each.at().plus(Duration.ofDays(shift))),
            moved(each.state(), shift)
        });
        new DayPlans(database, railway).begun(first.plusDays(shift));
    }

    /** Brings the planner's statistics up to date, as autovacuum would have done over so many days. */
    Sizes finish(int days) {
        database.sql("update area set batches = ? * batches").param(days).update();
        database.sql("analyze").update();
        return new Sizes(
                days,
                inputsOfDay * days,
                count("journal_batch"),
                count("journal_note"),
                count("snapshot"),
                count("executed_call"),
                database.sql("select pg_database_size(current_database())")
                        .query(Long.class)
                        .single());
    }

    private long count(String table) {
        return database.sql("select count(*) from " + table).query(Long.class).single();
    }

    /** The latest first, so that no date is moved twice. */
    private List<LocalDate> dates() {
        return Stream.iterate(first.plusDays(DAYS_AROUND), date -> date.minusDays(1))
                .limit(2 * DAYS_AROUND + 1)
                .toList();
    }

    private String moved(String column, int shift) {
        String expression = column;
        for (LocalDate date : dates()) {
            expression = "replace(%s, '%s', '%s')".formatted(expression, date, date.plusDays(shift));
        }
        return expression;
    }

    private byte[] moved(byte[] gzipped, int shift) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzipped), gzipped.length);
                OutputStream out = Snapshots.packing(packed)) {
            String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            for (LocalDate date : dates()) {
                text = text.replace(date.toString(), date.plusDays(shift).toString());
            }
            out.write(text.getBytes(StandardCharsets.ISO_8859_1));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return packed.toByteArray();
    }
}
