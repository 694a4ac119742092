package dc1520.server.cluster;

import dc1520.server.store.Database;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.UUID;

/**
 * Keeps the running servers' addresses in the database, so that they find each other. Which areas a server controls is
 * asked of it directly.
 */
record ServerRegistry(Database database, UUID self) {
    static final Duration BETWEEN_RENEWALS = Duration.ofSeconds(5);

    void renew(URI address) {
        database.sql("insert into server values (?, ?, now()) on conflict (id) do update set seen = now()")
                .params(self, address.toString())
                .update();
        database.sql("delete from server where seen < now() - interval '30 seconds'")
                .update();
    }

    List<URI> others() {
        return database.sql("select address from server where id <> ? and seen >= now() - interval '30 seconds'")
                .param(self)
                .query((row, index) -> URI.create(row.getString("address")))
                .list();
    }

    void leave() {
        database.sql("delete from server where id = ?").param(self).update();
    }
}
