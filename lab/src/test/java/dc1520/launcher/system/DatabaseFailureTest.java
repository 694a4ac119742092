package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.embedded.TestServers;
import dc1520.railway.problem.CannotRun;
import dc1520.server.journal.ChainCheck;
import dc1520.server.runtime.AreaStatus;
import dc1520.server.store.Database;
import dc1520.server.store.DatabaseAddress;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** What people were told is done outlasts a database that is away, goes back or refuses. The field is paused. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DatabaseFailureTest {
    /** The tables that the tests change through the journal. */
    private static final List<String> JOURNAL =
            List.of("area", "journal_batch", "journal_note", "snapshot", "command", "alarm");

    @TempDir
    static Path folder;

    private static Demo.Servers servers;
    private static Demo demo;

    @BeforeAll
    static void start() {
        servers = SmallLine.freshServers();
        demo = Demo.start(
                DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                        .startingAt(SmallLine.OPENING, Duration.ofMinutes(1)),
                servers);
        demo.field().instructor().setPaused(true);
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    @Test
    @Order(1)
    void aLockAndAStopOutlastAServerThatEndsWhileTheDatabaseIsAway() {
        UUID stop = UUID.randomUUID();
        Caller dispatcher = dispatcher();
        dispatcher.get("stations/b");
        String name = servers.database().url().replaceAll(".*/", "");
        DatabaseAddress other = TestServers.newDatabase();
        execute(other, "alter database " + name + " allow_connections false");
        try {
            execute(other, "select pg_terminate_backend(pid) from pg_stat_activity where datname = '" + name + "'");
            assertThat(lock(dispatcher, "1").status()).isEqualTo(204);
            assertThat(dispatcher.command(stop, "b", "SIGNAL_STOP", "Ч").status())
                    .isEqualTo(201);
            dispatcher.awaitState(stop, "executed");
            demo.stopServer();
        } finally {
            execute(other, "alter database " + name + " allow_connections true");
        }
        demo.startServer();
        demo.awaitLive();

        assertLocked("1");
        assertThat(dispatcher().get("commands/" + stop).text()).contains("executed", "dispatcher");
        eventually(
                () -> assertThat(dispatcher().get("journal?kind=SYSTEM").text()).contains("system.batches-restored"));
        assertThat(alarms()).doesNotContain("JOURNAL_WENT_BACK");
    }

    @Test
    @Order(2)
    void aJournalThatGoesBackUnderItsServerIsRestoredAndTold() {
        keepStandby();
        assertThat(lock(dispatcher(), "2").status()).isEqualTo(204);

        failOver();

        eventually(() -> assertThat(alarms()).contains("JOURNAL_WENT_BACK").doesNotContain("journal-incomplete"));
        demo.awaitLive();
        assertLocked("2");
    }

    @Test
    @Order(3)
    void soIsOneThatWentBackPastATakeOverWhileNoServerRanAndTheGatewayStillObeys() {
        List<String> listed = dispatcher().get("areas/west/alarms").json().findValuesAsString("id");
        assertThat(dispatcher()
                        .post("areas/west/alarms/acknowledgement", Map.of("alarms", listed))
                        .status())
                .isEqualTo(204);
        keepStandby();
        demo.stopServer();
        demo.startServer();
        demo.awaitLive();
        assertThat(alarms()).doesNotContain("JOURNAL_WENT_BACK");
        assertThat(lock(dispatcher(), "3").status()).isEqualTo(204);
        long epoch = epoch();
        demo.stopServer();

        failOver();
        demo.startServer();
        demo.awaitLive();

        assertThat(alarms()).contains("JOURNAL_WENT_BACK");
        assertThat(epoch()).isGreaterThan(epoch);
        assertLocked("3");
        UUID stop = UUID.randomUUID();
        dispatcher().command(stop, "b", "SIGNAL_STOP", "Ч");
        dispatcher().awaitState(stop, "executed");
    }

    @Test
    @Order(4)
    void aRowThatTheDatabaseWillNeverTakeHoldsUpNothingAndIsTold() {
        execute(servers.database(), "alter table command add constraint no_more check (station <> 'b') not valid");
        UUID stop = UUID.randomUUID();
        dispatcher().command(stop, "b", "SIGNAL_STOP", "Ч");
        dispatcher().awaitState(stop, "executed");

        eventually(() -> assertThat(alarms()).contains("alarm.rows-left-out", "no_more"));
        assertThat(demo.server().areas().status()).noneMatch(AreaStatus::journalStalled);
        execute(servers.database(), "alter table command drop constraint no_more");
    }

    @Test
    @Order(5)
    void aLastingRefusalIsToldWithItsCauseAndNothingIsLostOnceItIsMended() {
        execute(servers.database(), "alter table journal_batch rename to mislaid");
        try {
            eventually(() -> assertThat(alarms()).contains("JOURNAL_REFUSED", "does not exist"));
        } finally {
            execute(servers.database(), "alter table mislaid rename to journal_batch");
        }
        eventually(() -> assertThat(demo.server().areas().status()).noneMatch(AreaStatus::journalStalled));
        try (Database database = Database.open(servers.database())) {
            assertThat(new ChainCheck(database).run())
                    .hasSize(2)
                    .allMatch(area -> area.faults().isEmpty());
        }
    }

    @Test
    @Order(6)
    void aDatabaseThatIsNotInUtf8IsRefusedBeforeAnythingIsWritten() {
        String name = TestServers.uniqueName();
        DatabaseAddress ours = servers.database();
        execute(ours, "create database " + name + " encoding 'WIN1251' locale 'C' template template0");
        DatabaseAddress cyrillic =
                new DatabaseAddress(ours.url().replaceAll("[^/]*$", "") + name, ours.user(), ours.password());

        assertThatThrownBy(() -> Database.open(cyrillic))
                .isInstanceOf(CannotRun.class)
                .hasMessageContainingAll("WIN1251", "UTF8");
        execute(cyrillic, "drop schema public restrict");
    }

    private static Caller.Answer lock(Caller person, String point) {
        return person.post(
                "stations/b/reminders", Map.of("id", UUID.randomUUID(), "object", "b:point:" + point, "note", "Work"));
    }

    private static void assertLocked(String point) {
        assertThat(dispatcher()
                        .command(UUID.randomUUID(), "b", "POINT_MINUS", point)
                        .text())
                .contains("refused", "reminder");
    }

    private static void keepStandby() {
        StringBuilder sql = new StringBuilder("drop schema if exists standby cascade; create schema standby;");
        sql.append("lock table area in exclusive mode;");
        JOURNAL.forEach(table -> sql.append("create table standby.%1$s as table %1$s;".formatted(table)));
        execute(servers.database(), "begin;" + sql + "commit");
    }

    /** Puts the journal back as {@link #keepStandby} saw it, in one transaction. */
    private static void failOver() {
        StringBuilder sql = new StringBuilder("set local session_replication_role = replica;");
        sql.append("lock table area in exclusive mode;");
        JOURNAL.forEach(table -> sql.append(
                "delete from %1$s; insert into %1$s overriding system value table standby.%1$s;".formatted(table)));
        execute(servers.database(), "begin;" + sql + "commit");
    }

    private static Caller dispatcher() {
        return Caller.of(demo, "dispatcher");
    }

    private static String alarms() {
        return dispatcher().get("areas/west/alarms").text();
    }

    private static long epoch() {
        return demo.server().areas().status().get(0).epoch();
    }

    private static void execute(DatabaseAddress database, String sql) {
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException failure) {
            throw new AssertionError(failure);
        }
    }
}
