package dc1520.server.journal;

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
import dc1520.server.graph.ExecutedCall;
import dc1520.server.plan.ExtraRun;
import dc1520.server.responsible.Use;
import dc1520.server.store.Database;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes what follows from a batch's inputs to the tables that queries read. It belongs in the batch's transaction. */
record Projections(Database database, AreaId area, Batch batch) {
    void write() {
        parts().forEach(Runnable::run);
    }

    /** Leaves out each table's rows if the database will never take them, and tells why. The inputs still hold them. */
    void writeWhatIsTaken(Consumer<String> leftOut) {
        for (Runnable part : parts()) {
            database.sql("savepoint projection").update();
            try {
                part.run();
            } catch (RuntimeException failure) {
                if (WriteFailure.of(failure) != WriteFailure.BAD_DATA) {
                    throw failure;
                }
                database.sql("rollback to savepoint projection").update();
                leftOut.accept(WriteFailure.cause(failure));
            }
            database.sql("release savepoint projection").update();
        }
    }

    private List<Runnable> parts() {
        return Stream.concat(
                        Stream.of(QueryTable.values()).map(this::writer),
                        Stream.<Runnable>of(this::setAside, () -> batch.snapshot.ifPresent(this::snapshot)))
                .toList();
    }

    private Runnable writer(QueryTable table) {
        BatchRows rows = batch.rows;
        return switch (table) {
            case RESPONSIBLE_COMMANDS -> () -> new ResponsibleRegister(database).write(rows.of(table, Use.class));
            case ALARMS -> () -> AlarmHistory.project(database, rows.of(table, Alarm.class), List.of());
            case READINGS -> () -> AlarmHistory.project(database, List.of(), rows.of(table, Reading.class));
            case COMMANDS -> () -> commands(rows.of(table, CommandRecord.class));
            case EXECUTED_CALLS -> () -> calls(rows.of(table, ExecutedCall.class));
            case ANNOTATIONS -> () -> annotations(rows.of(table, Annotation.class));
            case EXTRA_RUNS ->
                () -> extraRuns(rows.of(table, ExtraRun.class).stream()
                        .map(ExtraRun::run)
                        .toList());
        };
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
                    InputLines.VERSION,
                    json(command)
                });
    }

    private void calls(List<ExecutedCall> calls) {
        database.batch("""
                insert into executed_call values (?, ?, ?, ?, ?)
                on conflict (key) do update set at = excluded.at, version = excluded.version, body = excluded.body""", calls, row -> new Object[] {
            row.key(),
            row.call().run().text(),
            timestamp(row.call().departure().or(row.call()::arrival).orElse(batch.lastAt())),
            InputLines.VERSION,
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
            InputLines.VERSION,
            json(row)
        });
    }

    private void extraRuns(List<PlannedRun> extras) {
        database.batch("insert into extra_run values (?, ?, ?, ?) on conflict do nothing", extras, run ->
                new Object[] {run.id().text(), timestamp(run.first().time()), InputLines.VERSION, json(run)});
    }

    private void setAside() {
        database.batch("insert into set_aside values (?, ?, ?, ?, ?, ?)", batch.setAside, record -> new Object[] {
            area.name(), record.topic(), record.offset(), timestamp(batch.lastAt()), record.cause(), record.value()
        });
    }

    private void snapshot(AreaSnapshot snapshot) {
        database.sql("insert into snapshot values (?, ?, ?, ?)")
                .params(area.name(), batch.number, timestamp(snapshot.desk().now()), Snapshots.pack(snapshot))
                .update();
    }

    private static String json(Object value) {
        return Json.MAPPER.writeValueAsString(value);
    }
}
