package dc1520.server.store;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** A JDBC URL with the login for it. */
public record DatabaseAddress(String url, String user, String password) {
    /** One connection outside any pool. */
    public Connection connect() throws SQLException {
        return DriverManager.getConnection(url, user, password);
    }

    /** The URL without its parameters, which may hold secrets. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "");
    }
}
