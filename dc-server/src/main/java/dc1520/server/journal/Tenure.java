package dc1520.server.journal;

import static dc1520.server.store.Database.timestamp;

import dc1520.railway.id.AreaId;
import dc1520.railway.wire.Json;
import dc1520.server.area.AreaSnapshot;
import dc1520.server.store.Database;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;

/** One controller's right to write an area's journal. It lasts until somebody else claims the area. */
public final class Tenure {
    private static final Logger LOG = LoggerFactory.getLogger(Tenure.class);

    private record Head(long epoch, long batches, String hash, String progress) {}

    private final Database database;
    private final InputLines lines;
    private final AreaId area;
    private final Head start;

    private Tenure(Database database, InputLines lines, AreaId area, Head start) {
        this.database = database;
        this.lines = lines;
        this.area = area;
        this.start = start;
    }

    /** Raises the area's epoch. From then on the journal holds all that former controllers will ever write. */
    public static Tenure claim(Database database, InputLines lines, AreaId area) {
        // A controller that froze or was cut off inside a transaction still locks the area's row.
        database.sql("""
                        select pg_terminate_backend(pid) from pg_stat_activity
                        where usename = session_user and pid <> pg_backend_pid() and backend_xid = (select xmax from area where id = ?)""").param(area.name()).query().listOfRows();
        Head head = database.sql("""
                        insert into area values (?, 1, 0, ?, ?)
                        on conflict (id) do update set epoch = area.epoch + 1
                        returning epoch, batches, hash, progress""")
                .params(area.name(), ChainLink.ORIGIN, Json.MAPPER.writeValueAsString(Progress.NONE))
                .query(Head.class)
                .single();
        return new Tenure(database, lines, area, head);
    }

    public AreaId area() {
        return area;
    }

    public long epoch() {
        return start.epoch();
    }

    /** Where the former controller left off. */
    public Progress inherited() {
        return Json.MAPPER.readValue(start.progress(), Progress.class);
    }

    public Batch firstBatch() {
        return new Batch(start.batches() + 1, lines);
    }

    /** Commits sealed batches in one transaction. Trying again after a commit whose answer was lost is harmless. */
    public void append(List<Batch> batches) {
        database.transaction(() -> {
            Head head = database.sql("select epoch, batches, hash, progress from area where id = ? for update")
                    .param(area.name())
                    .query(Head.class)
                    .single();
            if (head.epoch() != epoch()) {
                throw new Fenced(area, head.epoch());
            }
            List<Batch> fresh = batches.stream()
                    .filter(batch -> batch.number > head.batches())
                    .toList();
            String hash = head.hash();
            for (Batch batch : fresh) {
                hash = chain(batch, hash);
                project(batch);
            }
            if (!fresh.isEmpty()) {
                Batch last = fresh.get(fresh.size() - 1);
                database.sql("update area set batches = ?, hash = ?, progress = ? where id = ?")
                        .params(last.number, hash, json(last.progress), area.name())
                        .update();
            }
        });
    }

    private String chain(Batch batch, String previous) {
        ChainLink link = new ChainLink(
                area.name(),
                batch.number,
                InputLines.BATCH_VERSION,
                epoch(),
                batch.firstAt(),
                batch.lastAt(),
                batch.transcript.inputs(),
                batch.transcript.notes());
        String hash = link.hashAfter(previous);
        database.sql("insert into journal_batch values (?, ?, ?, ?, ?, ?, convert_from(?, 'UTF8'), ?)")
                .params(
                        link.area(),
                        link.number(),
                        link.version(),
                        link.epoch(),
                        timestamp(link.firstAt()),
                        timestamp(link.lastAt()),
                        link.inputs(),
                        hash)
                .update();
        database.copy(
                "journal_note (area, batch, at, kind, station, body)",
                link.notes(),
                (note, row) -> row.text(link.area())
                        .bigint(link.number())
                        .timestamp(note.at())
                        .text(note.kind())
                        .text(note.station())
                        .utf8(note.body()));
        return hash;
    }

    private void project(Batch batch) {
        new ResponsibleRegister(database).write(batch.uses);
        AlarmHistory.project(database, batch.alarms.values(), batch.readings);
        database.batch(
                "insert into command values (?, ?, ?, ?, ?) on conflict (id) do update set body = excluded.body",
                batch.commands.values(),
                command -> new Object[] {
                    command.id(),
                    command.order().station().name(),
                    timestamp(command.requested()),
                    InputLines.VERSION,
                    json(command)
                });
        database.batch("""
                insert into executed_call values (?, ?, ?, ?, ?)
                on conflict (key) do update set at = excluded.at, version = excluded.version, body = excluded.body""", batch.calls.values(), row -> new Object[] {
            row.key(),
            row.call().run().text(),
            timestamp(row.call().departure().or(row.call()::arrival).orElse(batch.lastAt())),
            InputLines.VERSION,
            json(row)
        });
        database.batch("""
                insert into annotation values (?, ?, ?, ?, ?, ?)
                on conflict (id) do update set revision = excluded.revision, starts = excluded.starts,
                    ends = excluded.ends, version = excluded.version, body = excluded.body
                where annotation.revision <= excluded.revision""", batch.annotations.values(), row -> new Object[] {
            row.id(),
            row.revision(),
            timestamp(row.mark().from()),
            timestamp(row.mark().until()),
            InputLines.VERSION,
            json(row)
        });
        database.batch("insert into extra_run values (?, ?, ?, ?) on conflict do nothing", batch.extras, run ->
                new Object[] {run.id().text(), timestamp(run.first().time()), InputLines.VERSION, json(run)});
        database.batch("insert into set_aside values (?, ?, ?, ?, ?, ?)", batch.setAside, record -> new Object[] {
            area.name(), record.topic(), record.offset(), timestamp(batch.lastAt()), record.cause(), record.value()
        });
        batch.snapshot.ifPresent(snapshot -> store(batch.number, snapshot));
    }

    /** A state that cannot be written must not hold up the inputs, from which it can be had again. */
    private void store(long batch, AreaSnapshot snapshot) {
        try {
            database.sql("insert into snapshot values (?, ?, ?, ?)")
                    .params(area.name(), batch, timestamp(snapshot.desk().now()), Snapshots.pack(snapshot))
                    .update();
        } catch (JacksonException failure) {
            LOG.error("Area {} could not write a snapshot, so its recovery will take longer", area, failure);
        }
    }

    private static String json(Object value) {
        return Json.MAPPER.writeValueAsString(value);
    }
}
