package dc1520.server.journal.internal.writing;

import static dc1520.server.store.Database.timestamp;

import dc1520.railway.id.AreaId;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.wire.Json;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.Reading;
import dc1520.server.annotation.Annotation;
import dc1520.server.area.AreaSnapshot;
import dc1520.server.capability.internal.QueryTable;
import dc1520.server.command.CommandRecord;
import dc1520.server.details.internal.TrainDetails;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.journal.internal.format.FormatVersion;
import dc1520.server.journal.internal.format.SnapshotCodec;
import dc1520.server.journal.internal.query.TrainDetailsRows;
import dc1520.server.plan.ExtraRun;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.responsible.Use;
import dc1520.server.store.Database;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Writes a batch's rows to the tables that queries read, and its snapshot. It belongs in the batch's transaction.
 *
 * @param batch its number
 * @param lastAt the time of its last input
 */
public record QueryTableWriter(
        Database database, AreaId area, long batch, Instant lastAt, BatchRows rows, Optional<AreaSnapshot> snapshot) {
    public void write() {
        parts().forEach(Runnable::run);
    }

    /** Leaves out each table's rows if the database will never take them, and tells why. The inputs still hold them. */
    public void writeSkippingBadData(Consumer<String> leftOut) {
        for (Runnable part : parts()) {
            database.sql("savepoint query_table").update();
            try {
                part.run();
            } catch (RuntimeException failure) {
                if (WriteFailure.of(failure) != WriteFailure.BAD_DATA) {
                    throw failure;
                }
                database.sql("rollback to savepoint query_table").update();
                leftOut.accept(WriteFailure.cause(failure));
            }
            database.sql("release savepoint query_table").update();
        }
    }

    private List<Runnable> parts() {
        return Stream.concat(
                        Stream.of(QueryTable.values()).map(this::writer),
                        Stream.<Runnable>of(this::setAside, () -> snapshot.ifPresent(this::writeSnapshot)))
                .toList();
    }

    private Runnable writer(QueryTable table) {
        return switch (table) {
            case RESPONSIBLE_COMMANDS -> () -> responsibleCommands(rows.of(table, Use.class));
            case ALARMS -> () -> alarms(rows.of(table, Alarm.class));
            case READINGS -> () -> readings(rows.of(table, Reading.class));
            case COMMANDS -> () -> commands(rows.of(table, CommandRecord.class));
            case EXECUTED_CALLS -> () -> calls(rows.of(table, ExecutedCall.class));
            case ANNOTATIONS -> () -> annotations(rows.of(table, Annotation.class));
            case REVISED_RUNS -> () -> revisedRuns(rows.of(table, RevisedRun.class));
            case TRAIN_DETAILS -> () -> trainDetails(rows.of(table, TrainDetails.class));
            case EXTRA_RUNS ->
                () -> extraRuns(rows.of(table, ExtraRun.class).stream()
                        .map(ExtraRun::run)
                        .toList());
        };
    }

    /** One at a time: the driver joins a batch into one statement, which may not change the same row twice. */
    private void responsibleCommands(List<Use> uses) {
        uses.forEach(this::responsibleCommand);
    }

    /** A panel's line is final once it is counted, whatever is reported again or under the same id. */
    private void responsibleCommand(Use use) {
        database.sql("""
                        insert into responsible_use (id, panel, station, type, at, counted, version, body)
                        values (?, ?, ?, ?, ?, ?, ?, ?)
                        on conflict (id, panel, station, type) do update set counted = excluded.counted, body = excluded.body
                        where not (responsible_use.panel and responsible_use.counted)""")
                .params(
                        use.id(),
                        use.panel(),
                        use.order().station().name(),
                        use.order().type().name(),
                        timestamp(use.at()),
                        use.counted(),
                        FormatVersion.ROW,
                        json(use))
                .update();
    }

    private void alarms(List<Alarm> alarms) {
        database.batch(
                "insert into alarm values (?, ?, ?, ?, ?, ?) on conflict (id) do update set version = excluded.version, body = excluded.body",
                alarms,
                alarm -> new Object[] {
                    alarm.id(),
                    alarm.kind().name(),
                    alarm.object().map(id -> id.station().name()).orElse(""),
                    timestamp(alarm.raised()),
                    FormatVersion.ROW,
                    json(alarm)
                });
    }

    private void readings(List<Reading> readings) {
        database.batch(
                "insert into reading values (?, ?, ?, ?) on conflict do nothing", readings, reading -> new Object[] {
                    reading.object().key(), reading.quantity().name(), timestamp(reading.at()), reading.value()
                });
    }

    /**
     * The core remembers old commands for a while only, so it may recover one that was never lost. That poorer record
     * replaces the first one only where it shows that a command taken for refused was not.
     */
    private void commands(List<CommandRecord> commands) {
        database.batch(
                """
                insert into command values (?, ?, ?, ?, ?) on conflict (id) do update set body = excluded.body
                where excluded.body not like '%"recovered":true%' or command.body like '%"recovered":true%'
                    or (command.body like '%"state":"REFUSED"%' and excluded.body not like '%"state":"REFUSED"%')""",
                commands, command -> new Object[] {
                    command.id(),
                    command.order().station().name(),
                    timestamp(command.requested()),
                    FormatVersion.ROW,
                    json(command)
                });
    }

    private void calls(List<ExecutedCall> calls) {
        database.batch("""
                insert into executed_call values (?, ?, ?, ?, ?)
                on conflict (key) do update set at = excluded.at, version = excluded.version, body = excluded.body""", calls, row -> new Object[] {
            row.key(),
            row.call().run().text(),
            timestamp(row.call().departure().or(row.call()::arrival).orElse(lastAt)),
            FormatVersion.ROW,
            json(row)
        });
    }

    private void annotations(List<Annotation> annotations) {
        database.batch("""
                insert into annotation values (?, ?, ?, ?, ?, ?)
                on conflict (id) do update set revision = excluded.revision, starts = excluded.starts,
                    ends = excluded.ends, version = excluded.version, body = excluded.body
                where annotation.revision <= excluded.revision""", annotations, row -> new Object[] {
            row.id(),
            row.revision(),
            timestamp(row.mark().from()),
            timestamp(row.mark().until()),
            FormatVersion.ROW,
            json(row)
        });
    }

    private void extraRuns(List<PlannedRun> extras) {
        database.batch("insert into extra_run values (?, ?, ?, ?) on conflict do nothing", extras, run ->
                new Object[] {run.id().text(), timestamp(run.first().time()), FormatVersion.ROW, json(run)});
    }

    /** Every area on a run's way writes it, so the row keeps the revision that holds. */
    private void revisedRuns(List<RevisedRun> runs) {
        database.batch(
                """
                insert into revised_run values (?, ?, ?, ?, ?, ?, ?)
                on conflict (run) do update set revision = excluded.revision, tie_breaker = excluded.tie_breaker,
                    starts = excluded.starts, ends = excluded.ends, version = excluded.version, body = excluded.body
                where (revised_run.revision, revised_run.tie_breaker) < (excluded.revision, excluded.tie_breaker)""", runs.stream().sorted(Comparator.comparing(RevisedRun::key)).toList(), run -> new Object[] {
                    run.key(),
                    run.revision(),
                    run.tieBreaker(),
                    timestamp(run.earliest()),
                    timestamp(run.latest()),
                    FormatVersion.ROW,
                    json(run)
                });
    }

    /** Every area on a train's way writes it. An area that only knows its number adds nothing to another's row. */
    private void trainDetails(List<TrainDetails> trains) {
        database.batch(
                """
                insert into train_details values (?, ?, ?, ?, ?, ?) on conflict (run) do update
                set revision = excluded.revision, changed = excluded.changed, names = excluded.names,
                    version = excluded.version, body = excluded.body
                where (train_details.revision, train_details.changed) <= (excluded.revision, excluded.changed)""",
                trains.stream().sorted(Comparator.comparing(TrainDetails::key)).toList(),
                train -> new Object[] {
                    train.key(),
                    train.revision(),
                    timestamp(train.changed()),
                    TrainDetailsRows.names(train),
                    FormatVersion.ROW,
                    json(train)
                });
    }

    private void setAside() {
        database.batch("insert into set_aside values (?, ?, ?, ?, ?, ?)", rows.setAsideRows(), record -> new Object[] {
            area.name(), record.topic(), record.offset(), timestamp(lastAt), record.cause(), record.value()
        });
    }

    private void writeSnapshot(AreaSnapshot state) {
        database.sql("insert into snapshot values (?, ?, ?, ?)")
                .params(area.name(), batch, timestamp(state.desk().now()), SnapshotCodec.pack(state))
                .update();
    }

    private static String json(Object value) {
        return Json.MAPPER.writeValueAsString(value);
    }
}
