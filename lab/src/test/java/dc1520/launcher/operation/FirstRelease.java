package dc1520.launcher.operation;

import dc1520.launcher.embedded.TestServers;
import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.sql.Connection;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.flywaydb.core.Flyway;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * A database as the first release left it, written here without today's code: migrations to V8, and area west with a
 * batch and a snapshot at each noon for five weeks. Each batch has a note of its time and one that came three days late.
 */
final class FirstRelease {
    static final Instant FIRST_NOON = Instant.parse("2025-01-06T12:00:00Z");
    static final int DAYS = 35;

    private static final List<String> TABLES = List.of(
            "account",
            "area",
            "journal_batch",
            "journal_note",
            "snapshot",
            "command",
            "executed_call",
            "day_plan",
            "set_aside",
            "annotation",
            "responsible_use",
            "alarm",
            "reading",
            "call_change");

    private static final String DERIVED = """
            insert into account values ('Анна', 'ADMIN', '{}', '{}', true, 'hash');
            insert into command select gen_random_uuid(), 'a', last_at, 1, e'tab\\t line\\n back\\\\ Я' from journal_batch;
            insert into executed_call select number, number, last_at, 1, '{}' from journal_batch;
            insert into day_plan select last_at::date, 1, '{"runs":[]}' from journal_batch;
            insert into set_aside select area, 'reports', number, last_at, 'torn', '\\x00ff' from journal_batch;
            insert into annotation select gen_random_uuid(), 1, last_at, last_at, 1, '{}' from journal_batch;
            insert into alarm select gen_random_uuid(), 'LINK', 'a', last_at, 1, '{}' from journal_batch;
            insert into reading select 'b:point:1', 'MOTOR_CURRENT', last_at, number from journal_batch;
            insert into responsible_use (id, panel, station, type, at, counted, version, body)
                select gen_random_uuid(), false, 'b', 'ARTIFICIAL_RELEASE', last_at, true, 1, '{}' from journal_batch""";

    private FirstRelease() {}

    static Instant noon(int day) {
        return FIRST_NOON.plus(Duration.ofDays(day));
    }

    static DatabaseAddress database() throws Exception {
        DatabaseAddress address = TestServers.newDatabase();
        Flyway.configure()
                .dataSource(address.url(), address.user(), address.password())
                .target("8")
                .load()
                .migrate();
        try (Connection connection = address.connect()) {
            JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            sql.sql("insert into area values ('west', 1, 0, '', '{\"offsets\":{},\"outbox\":[]}')")
                    .update();
            String hash = "";
            for (int day = 0; day < DAYS; day++) {
                hash = addBatch(sql, day, hash);
            }
            sql.sql("update area set batches = ?, hash = ?").params(DAYS, hash).update();
            sql.sql(DERIVED).update();
        }
        return address;
    }

    /** Every row of the first release's tables, as text. */
    static Map<String, List<String>> rows(DatabaseAddress address) throws Exception {
        Map<String, List<String>> rows = new TreeMap<>();
        try (Connection connection = address.connect()) {
            JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(connection, true));
            TABLES.forEach(table -> rows.put(
                    table,
                    sql.sql("select each::text from " + table + " each order by 1")
                            .query(String.class)
                            .list()));
        }
        return rows;
    }

    private static String addBatch(JdbcClient sql, int day, String previous) throws Exception {
        Instant at = noon(day);
        String inputs = at + " {\"input\":\"tick\",\"speed\":1.0}\n";
        List<Object> fields = new ArrayList<>(List.of(previous, "west", day + 1, 1, 1, at, at, inputs));
        List<Instant> noted = List.of(at, noon(day - 3));
        noted.forEach(time -> fields.addAll(List.of(time, "SYSTEM", "", note(time))));
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (Object field : fields) {
            byte[] bytes = field.toString().getBytes(StandardCharsets.UTF_8);
            digest.update(ByteBuffer.allocate(4).putInt(bytes.length).array());
            digest.update(bytes);
        }
        String hash = HexFormat.of().formatHex(digest.digest());
        sql.sql("insert into journal_batch values ('west', ?, 1, 1, ?, ?, ?, ?)")
                .params(day + 1, Database.timestamp(at), Database.timestamp(at), inputs, hash)
                .update();
        noted.forEach(time -> sql.sql(
                        "insert into journal_note (area, batch, at, kind, body) values ('west', ?, ?, 'SYSTEM', ?)")
                .params(day + 1, Database.timestamp(time), note(time))
                .update());
        sql.sql("insert into snapshot values ('west', ?, ?, ?)")
                .params(day + 1, Database.timestamp(at), snapshot(at))
                .update();
        return hash;
    }

    private static String note(Instant at) {
        return "{\"at\":\"" + at + "\",\"kind\":\"SYSTEM\",\"text\":{\"code\":\"system.input-failed\",\"values\":{}}}";
    }

    /** It holds a reminder lock that no input gives, so whatever shows it was restored from here. */
    private static byte[] snapshot(Instant at) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("""
                    {"version": 1, "desk": {"now": "%s", "speed": 1, "epoch": 1, "issued": 0}, "capabilities": {"reminders":
                      {"reminders": [{"id": "00000000-0000-0000-0000-000000000001", "object": "b:point:1", "note": "Ремонт",
                        "author": {"login": "anna", "role": "DISPATCHER"}, "since": "2025-01-01T00:00:00Z"}]}}}""".formatted(at).getBytes(StandardCharsets.UTF_8));
        }
        return packed.toByteArray();
    }
}
