package dc1520.server.backup;

import dc1520.railway.problem.CannotRun;
import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.flywaydb.core.api.FlywayException;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

/** Fills an empty database from a backup and migrates it to this release, all in one transaction. */
public final class Restore {
    /** Whether the rest of the system goes back to the time of the backup too. */
    public enum Surroundings {
        /** Gateways, Kafka and the railway itself have gone on since the backup. */
        MOVED_ON,
        /** They are put back to the same instant, as a demo's are. */
        RESTORED_TOO
    }

    private final BackupConnection connection;
    private final BackupFile file;
    private final Contents contents;

    private Restore(BackupConnection connection, BackupFile file) throws IOException {
        this.connection = connection;
        this.file = file;
        contents = file.contents();
    }

    /** @throws CannotRun if the database is not empty, or fails; it is then as it was */
    public static Contents into(DatabaseAddress address, BackupFile file, Surroundings surroundings)
            throws IOException {
        Database.requireUtf8(address);
        try (BackupConnection connection = new BackupConnection(address)) {
            Restore restore = new Restore(connection, file);
            restore.requireEmpty(address);
            restore.makeSchema();
            restore.load();
            connection.migrations().load().migrate();
            if (surroundings == Surroundings.MOVED_ON) {
                restore.invalidateLostState();
            }
            connection
                    .sql("analyze " + BackupConnection.quoted(restore.tables()))
                    .update();
            connection.commit();
            return restore.contents;
        } catch (SQLException | DataAccessException | FlywayException failure) {
            String cause = String.valueOf(
                            NestedExceptionUtils.getMostSpecificCause(failure).getMessage())
                    .replaceAll("\\s+", " ");
            throw new CannotRun("nothing was restored into the database at " + address + ": " + cause, failure);
        }
    }

    private List<String> tables() {
        return connection.texts("""
                select relname from pg_class
                where relnamespace = current_schema()::regnamespace and relkind in ('r', 'p') and not relispartition
                order by relname""");
    }

    private void requireEmpty(DatabaseAddress address) {
        List<String> tables = tables();
        if (!tables.isEmpty()) {
            throw new CannotRun("the database at " + address + " is not empty: it has a table " + tables.get(0)
                    + ". Nothing was changed. Create a new database, and restore into it before any server starts.");
        }
    }

    /** Creates the schema that the backup was taken from. */
    private void makeSchema() {
        List<String> known = Stream.of(connection.migrations().load().info().all())
                .map(migration -> migration.getVersion().getVersion())
                .toList();
        if (contents.migrations().isEmpty() || !known.containsAll(contents.migrations())) {
            throw file.bad(
                    "the backup is of a later release, whose schema this one does not know. Restore it with that release");
        }
        connection
                .migrations()
                .target(contents.migrations().get(contents.migrations().size() - 1))
                .load()
                .migrate();
        contents.weeks().forEach(monday -> connection.texts("select add_journal_week(?)", monday));
    }

    /** Loads each table after those that it refers to. One that somebody added beside the product's is not restored. */
    private void load() throws IOException, SQLException {
        List<String> known = tables();
        List<Contents.Table> waiting = new ArrayList<>(contents.tables());
        waiting.removeIf(table -> !known.contains(table.name()));
        while (!waiting.isEmpty()) {
            Contents.Table next = waiting.stream()
                    .filter(table -> refersToNone(table, waiting))
                    .findFirst()
                    .orElse(waiting.get(0));
            load(next);
            waiting.remove(next);
        }
        contents.sequences()
                .forEach((name, value) ->
                        connection.texts("select setval(to_regclass(?), ?)", BackupConnection.quoted(name), value));
    }

    private boolean refersToNone(Contents.Table table, List<Contents.Table> others) {
        List<String> referred = connection.texts(
                "select relname from pg_constraint join pg_class on pg_class.oid = confrelid where conrelid = ?::regclass",
                BackupConnection.quoted(table.name()));
        return others.stream().map(Contents.Table::name).noneMatch(referred::contains);
    }

    /** The backup's rows replace any that a migration put there, and set off no trigger. */
    private void load(Contents.Table table) throws IOException, SQLException {
        String name = BackupConnection.quoted(table.name());
        connection.sql("alter table " + name + " disable trigger user").update();
        connection.sql("delete from " + name).update();
        try (InputStream rows = file.entry(BackupFile.TABLES + table.name())) {
            long count = connection
                    .copyApi()
                    .copyIn("copy " + name + " (" + BackupConnection.quoted(table.columns()) + ") from stdin", rows);
            if (count != table.rows()) {
                throw file.bad(
                        "the backup holds " + count + " rows of " + table.name() + " and should hold " + table.rows());
            }
        }
        connection.sql("alter table " + name + " enable trigger user").update();
    }

    /**
     * Kafka may still hold hand-overs that the lost servers sent after the backup. They could set routes, so a new key
     * makes them invalid. Sessions end too, and the first server to start finds the restore and notes it in the journal.
     */
    private void invalidateLostState() {
        connection
                .sql("update hand_over_key set secret = gen_random_uuid()::text || gen_random_uuid()::text")
                .update();
        connection.sql("delete from token where kind = 'SESSION'").update();
        connection
                .sql("insert into restoration (taken) values (?)")
                .param(Database.timestamp(contents.taken()))
                .update();
    }
}
