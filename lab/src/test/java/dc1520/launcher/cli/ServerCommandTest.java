package dc1520.launcher.cli;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.embedded.TestServers;
import dc1520.launcher.system.Caller;
import dc1520.launcher.system.SmallLine;
import dc1520.server.store.DatabaseAddress;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerCommandTest {
    @Test
    void aNewServerHasNoAccountAndWithNoGatewayShowsNothingAsKnown(@TempDir Path folder) throws Exception {
        DatabaseAddress database = TestServers.newDatabase();
        List<Object> where = List.of(
                "--database",
                database.url(),
                "--database-user",
                database.user(),
                "--database-password-file",
                Files.writeString(folder.resolve("password"), database.password()));
        StringWriter said = new StringWriter();
        FutureTask<Integer> server = new FutureTask<>(() -> dc(
                said,
                where,
                "server",
                "--line",
                SmallLine.writeInto(folder),
                "--kafka",
                TestServers.kafka(),
                "--topic-prefix",
                TestServers.uniqueName(),
                "--keys",
                folder.resolve("keys"),
                "--trusted-proxy",
                "127.0.0.1",
                "--port",
                0));
        Thread thread = new Thread(server);
        thread.start();
        try {
            eventually(() -> assertThat(said.toString()).matches("Small is served on 127.0.0.1, port \\d+\\R"));
            Caller nobody = Caller.nobody(URI.create(
                    "http://127.0.0.1:" + said.toString().replaceAll(".* ", "").strip()));
            StringWriter accounts = new StringWriter();
            dc(accounts, where, "account", "list");
            assertThat(accounts.toString()).hasLineCount(1);

            StringWriter password = new StringWriter();
            assertThat(dc(password, where, "account", "add", "anna", "--role", "senior"))
                    .isZero();
            Caller anna = nobody.as("anna", password.toString().strip());
            eventually(() -> assertThat(anna.get("stations/a").field("mode")).isEqualTo("unknown"));
            assertThat(anna.command(UUID.randomUUID(), "a", "SIGNAL_STOP", "Ч").text())
                    .contains("refused", "veto.no-link");
            assertThat(anna.get("simulator").status()).isEqualTo(404);
            assertThat(nobody.get("/actuator/health").field("status")).isEqualTo("DOWN");
            assertThat(nobody.get("/actuator/health/readiness").field("status")).isEqualTo("UP");

            // This test is the named proxy. What its callers write before its own entry gains them nothing.
            assertThat(IntStream.range(0, 6)
                            .map(guess -> nobody.with("X-Forwarded-For", "192.0.2." + guess + ", 203.0.113.1")
                                    .as("anna", "guess")
                                    .get("session")
                                    .status()))
                    .contains(429);
            Caller proxied = anna.with("X-Forwarded-For", "203.0.113.2").with("X-Forwarded-Proto", "https");
            assertThat(proxied.get("session").headers().map()).containsKey("strict-transport-security");
            try (Caller.Watch watch = proxied.watch("west")) {
                eventually(() -> assertThat(watch.messages()).isNotEmpty());
            }
        } finally {
            thread.interrupt();
        }
        assertThat(server.get()).isZero();
    }

    private static int dc(StringWriter said, List<Object> database, Object... command) {
        PrintWriter out = new PrintWriter(said);
        return Dc.run(
                out,
                out,
                Stream.concat(Stream.of(command), database.stream())
                        .map(Object::toString)
                        .toArray(String[]::new));
    }
}
