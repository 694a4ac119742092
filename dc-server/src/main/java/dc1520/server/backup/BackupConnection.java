package dc1520.server.backup;

import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * The one connection of a backup or a restore, with no time limit. What is not committed when it closes is rolled back.
 */
final class BackupConnection implements AutoCloseable {
    private static final Set<String> TRANSACTION_CONTROL = Set.of("commit", "rollback", "setAutoCommit", "close");

    private final Connection connection;
    private final JdbcClient client;

    BackupConnection(DatabaseAddress address) throws SQLException {
        connection = Database.reach(address);
        connection.setAutoCommit(false);
        client = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    JdbcClient.StatementSpec sql(String statement) {
        return client.sql(statement);
    }

    List<String> texts(String query, Object... values) {
        return sql(query).params(values).query((row, index) -> row.getString(1)).list();
    }

    boolean has(String table) {
        return sql("select to_regclass(?) is not null")
                .param(table)
                .query(Boolean.class)
                .single();
    }

    CopyManager copyApi() throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }

    /** Flyway commits after each migration. Here it cannot, so its work becomes a part of this transaction. */
    FluentConfiguration migrations() {
        Connection held = (Connection) Proxy.newProxyInstance(
                BackupConnection.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                (proxy, method, arguments) -> {
                    try {
                        return TRANSACTION_CONTROL.contains(method.getName())
                                ? null
                                : method.invoke(connection, arguments);
                    } catch (InvocationTargetException failure) {
                        throw Objects.requireNonNull(failure.getCause());
                    }
                });
        return Flyway.configure(BackupConnection.class.getClassLoader())
                .dataSource(new SingleConnectionDataSource(held, true));
    }

    /** A statement that failed unnoticed would turn the commit into a silent rollback, so one more is tried first. */
    void commit() throws SQLException {
        texts("select 'sound'");
        connection.commit();
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    static String quoted(List<String> names) {
        return names.stream().map(BackupConnection::quoted).collect(Collectors.joining(", "));
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
