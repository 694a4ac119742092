package dc1520.server.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dc1520.railway.problem.CannotRun;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * A pool of connections to a migrated database. Every call blocks, so none belongs on an event loop or on an area's
 * thread.
 */
public final class Database implements AutoCloseable {
    private static final int STREAMED_ROWS = 2000;

    private final HikariDataSource pool;
    private final JdbcTemplate template;
    private final JdbcClient client;
    private final TransactionTemplate transactions;

    private Database(DatabaseAddress address) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(address.url());
        config.setUsername(address.user());
        config.setPassword(address.password());
        config.setMinimumIdle(2);
        config.setMaximumPoolSize(12);
        config.setConnectionTimeout(2000);
        config.setValidationTimeout(1000);
        config.addDataSourceProperty("reWriteBatchedInserts", "true");
        config.addDataSourceProperty("socketTimeout", "60");
        config.addDataSourceProperty("tcpKeepAlive", "true");
        // A node that freezes inside a transaction must not keep its area's row locked against its successor.
        config.setConnectionInitSql("set idle_in_transaction_session_timeout = '30s'");
        pool = new HikariDataSource(config);
        template = new JdbcTemplate(pool);
        template.setFetchSize(STREAMED_ROWS);
        client = JdbcClient.create(template);
        transactions = new TransactionTemplate(new JdbcTransactionManager(pool));
    }

    /**
     * Connects, and brings the schema up to date.
     *
     * @throws CannotRun if the database does not answer, or is not in UTF-8
     */
    public static Database open(DatabaseAddress address) {
        requireUtf8(address);
        return open(address, Flyway::migrate);
    }

    /** Connects to a database that has this release's schema, and needs no right to change it. */
    public static Database openUnchanged(DatabaseAddress address) {
        return open(address, flyway -> {
            if (!flyway.validateWithResult().validationSuccessful) {
                throw new CannotRun(
                        "the database at " + address
                                + " does not hold a journal of this release. If it is of an earlier one, start a server on it first.");
            }
        });
    }

    /** @throws CannotRun if the database could not store every letter that a person may type */
    public static void requireUtf8(DatabaseAddress address) {
        try (Connection connection = reach(address)) {
            String encoding = connection.unwrap(PGConnection.class).getParameterStatus("server_encoding");
            if (!"UTF8".equals(encoding)) {
                throw new CannotRun("the database at " + address + " has the encoding " + encoding
                        + ", and the journal needs UTF8. Create one with 'createdb --encoding UTF8 --template template0'."
                        + " If this one holds a journal, move it there with dc backup and dc restore.");
            }
        } catch (SQLException failure) {
            throw unreachable(address, failure);
        }
    }

    /** One connection outside any pool, to a database of any schema. */
    public static Connection reach(DatabaseAddress address) {
        try {
            return address.connect();
        } catch (SQLException failure) {
            throw unreachable(address, failure);
        }
    }

    private static CannotRun unreachable(DatabaseAddress address, SQLException failure) {
        String cause = String.valueOf(failure.getMessage()).replace(address.url(), address.toString());
        return new CannotRun("cannot reach the database at " + address + ": " + cause, failure);
    }

    private static Database open(DatabaseAddress address, Consumer<Flyway> schema) {
        try (Connection probe = reach(address)) {
            probe.getMetaData();
            schema.accept(Flyway.configure(Database.class.getClassLoader())
                    .dataSource(address.url(), address.user(), address.password())
                    .ignoreMigrationPatterns(new String[0])
                    .load());
        } catch (SQLException failure) {
            throw unreachable(address, failure);
        } catch (FlywayException failure) {
            String cause = String.valueOf(failure.getMessage()).replaceAll("\\s+", " ");
            throw new CannotRun("cannot migrate the database at " + address + ": " + cause, failure);
        }
        return new Database(address);
    }

    public JdbcClient.StatementSpec sql(String statement) {
        return client.sql(statement);
    }

    /** Runs one statement for each item, with that item's values. */
    public <T> void batch(String statement, Collection<T> items, Function<T, Object[]> values) {
        if (!items.isEmpty()) {
            template.batchUpdate(statement, items.stream().map(values).toList());
        }
    }

    /** Appends a row for each item to a table, given with its columns. For many rows it is far cheaper than a batch. */
    public <T> void copy(String table, Collection<T> items, BiConsumer<T, CopyRows> columns) {
        if (!items.isEmpty()) {
            ByteBuffer rows = CopyRows.of(items, columns);
            template.execute((Connection connection) -> {
                CopyIn in = connection
                        .unwrap(PGConnection.class)
                        .getCopyAPI()
                        .copyIn("copy " + table + " from stdin (format binary)");
                in.writeToCopy(rows.array(), 0, rows.limit());
                return in.endCopy();
            });
        }
    }

    /** Runs the work in one transaction. Inside one, the rows of a query are streamed rather than loaded whole. */
    public void transaction(Runnable work) {
        transactions.executeWithoutResult(status -> work.run());
    }

    /** The form in which the driver takes an instant. PostgreSQL keeps microseconds. */
    public static OffsetDateTime timestamp(Instant instant) {
        return instant.truncatedTo(ChronoUnit.MICROS).atOffset(ZoneOffset.UTC);
    }

    public static Instant instant(ResultSet row, String column) throws SQLException {
        return row.getObject(column, OffsetDateTime.class).toInstant();
    }

    @Override
    public void close() {
        pool.close();
    }
}
