package dc1520.server.backup;

import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.dao.DataAccessException;

/** Copies a database as of one instant, while servers go on writing. It takes any release's schema as it finds it. */
public final class Backup {
    private static final Logger LOG = LoggerFactory.getLogger(Backup.class);

    /** A restore makes Flyway's history anew, and {@code server} holds only the addresses of running servers. */
    private static final Set<String> LEFT_OUT = Set.of("flyway_schema_history", "server");

    private final BackupConnection connection;

    private Backup(BackupConnection connection) {
        this.connection = connection;
    }

    /**
     * Writes the file, which appears only when it is whole, and which only its owner may read.
     *
     * @param files what to keep beside the database, by name
     */
    public static Contents take(DatabaseAddress address, Map<String, byte[]> files, Path out) throws IOException {
        Path draft = Files.createTempFile(out.toAbsolutePath().getParent(), "." + out.getFileName(), ".part");
        draft.toFile().deleteOnExit();
        try (BackupConnection connection = new BackupConnection(address)) {
            Backup backup = new Backup(connection);
            List<String> tables = backup.begin(address);
            Contents contents;
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)))) {
                contents = backup.write(tables, files, zip);
            }
            BackupFile.seal(draft);
            Files.move(draft, out, StandardCopyOption.ATOMIC_MOVE);
            backup.recordTaken(contents);
            return contents;
        } catch (SQLException | DataAccessException failure) {
            throw new CannotRun(
                    "cannot back up the database at " + address + ": "
                            + NestedExceptionUtils.getMostSpecificCause(failure).getMessage(),
                    failure);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Locks come before the first query, so that retention drops nothing between the instant seen and the copying. */
    private List<String> begin(DatabaseAddress address) throws SQLException {
        if (!connection.has("flyway_schema_history") || !connection.has("journal_batch")) {
            throw new CannotRun("the database at " + address + " holds no journal, so there is nothing to back up.");
        }
        List<String> tables = connection.texts("""
                        select relname from pg_class
                        where relnamespace = current_schema()::regnamespace and relkind in ('r', 'p') and not relispartition
                            order by oid""").stream()
                .filter(table -> !LEFT_OUT.contains(table))
                .toList();
        connection.commit();
        connection
                .sql("set transaction isolation level repeatable read, read only")
                .update();
        connection
                .sql("lock table " + BackupConnection.quoted(tables) + " in access share mode")
                .update();
        return tables;
    }

    private Contents write(List<String> names, Map<String, byte[]> files, ZipOutputStream zip)
            throws IOException, SQLException {
        Instant taken = connection
                .sql("select now() as at")
                .query((row, index) -> Database.instant(row, "at"))
                .single();
        zip.setComment(BackupFile.COMMENT);
        zip.setLevel(Deflater.BEST_SPEED);
        List<Contents.Table> tables = new ArrayList<>();
        for (String name : names) {
            tables.add(copy(name, zip));
        }
        for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
            zip.putNextEntry(new ZipEntry(BackupFile.FILES + file.getKey()));
            zip.write(file.getValue());
        }
        Contents contents = new Contents(
                taken,
                connection.texts(
                        "select version from flyway_schema_history where success and type = 'SQL' order by installed_rank"),
                tables,
                connection.has("journal_week")
                        ? connection.texts("select monday from journal_week order by monday").stream()
                                .map(LocalDate::parse)
                                .toList()
                        : List.of(),
                sequences());
        zip.putNextEntry(new ZipEntry(BackupFile.CONTENTS));
        zip.write(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(contents));
        return contents;
    }

    private Contents.Table copy(String table, ZipOutputStream zip) throws IOException, SQLException {
        List<String> columns = connection.texts(
                "select attname from pg_attribute where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = '' order by attnum",
                BackupConnection.quoted(table));
        zip.putNextEntry(new ZipEntry(BackupFile.TABLES + table));
        OutputStream rows = new BufferedOutputStream(zip, 1 << 16);
        long count = connection
                .copyApi()
                .copyOut(
                        "copy (select " + BackupConnection.quoted(columns) + " from " + BackupConnection.quoted(table)
                                + ") to stdout",
                        rows);
        rows.flush();
        return new Contents.Table(table, columns, count);
    }

    private Map<String, Long> sequences() {
        Map<String, Long> values = new TreeMap<>();
        connection
                .sql(
                        "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null")
                .query(row -> {
                    values.put(row.getString(1), row.getLong(2));
                });
        return values;
    }

    /**
     * Records the backup's time for monitoring. That fails for a read-only user or a standby, and the backup is still
     * good.
     */
    private void recordTaken(Contents contents) {
        try {
            connection.commit();
            if (connection.has("backup_taken")) {
                connection
                        .sql("insert into backup_taken values (?)")
                        .param(Database.timestamp(contents.taken()))
                        .update();
                connection.commit();
            }
        } catch (SQLException | DataAccessException refused) {
            LOG.warn(
                    "The backup is whole, but the database took no note of it: {}",
                    NestedExceptionUtils.getMostSpecificCause(refused).getMessage());
        }
    }
}
