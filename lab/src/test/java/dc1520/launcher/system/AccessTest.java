package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static dc1520.launcher.system.SharedSystem.as;
import static dc1520.launcher.system.SharedSystem.nobody;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.launcher.cli.Dc;
import dc1520.server.core.Role;
import dc1520.server.store.DatabaseAddress;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.WebSocketHandshakeException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.AntPathMatcher;

@ExtendWith(SharedSystem.class)
class AccessTest {
    private static final String PASSWORD = "верный пароль: 1520";

    @TestFactory
    Stream<DynamicTest> everyRouteAgainstEveryRole() throws IOException {
        List<List<String>> stated;
        try (InputStream table = AccessTest.class.getResourceAsStream("routes.txt")) {
            stated = new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> List.of(line.split(" +")))
                    .toList();
        }
        Caller system = create("another-system", Map.of("role", "integration"));

        return SharedSystem.demo.server().routes().stream()
                .map(route -> DynamicTest.dynamicTest(route.method() + " " + route.path(), () -> {
                    String method = route.method().name();
                    List<String> allowed = stated.stream()
                            .filter(row -> List.of("*", method).contains(row.get(0))
                                    && new AntPathMatcher()
                                            .match(row.get(1), route.path().toString()))
                            .findFirst()
                            .orElseThrow(() -> new AssertionError("Say in routes.txt who may call " + route));
                    String path = route.path()
                            .toString()
                            .replaceAll("\\{[^}]*}", UUID.randomUUID().toString());
                    String body = List.of("POST", "PUT").contains(method) ? "{}" : null;
                    boolean open = allowed.contains("anybody");
                    assertThat(nobody().send(method, path, body).status() == 401)
                            .as("401 without a login")
                            .isEqualTo(!open);
                    for (Role role : Role.values()) {
                        String login = role.name().toLowerCase(Locale.ROOT);
                        int status = (role == Role.INTEGRATION ? system : as(login))
                                .send(method, path, body)
                                .status();
                        assertThat(status).as(login).isNotEqualTo(401).isLessThan(500);
                        assertThat(status == 403).as("403 for " + login).isEqualTo(!open && !allowed.contains(login));
                    }
                }));
    }

    @Test
    void headAndEscapedLettersMeetTheSameRule() {
        assertThat(as("viewer").send("HEAD", "accounts", null).status()).isEqualTo(403);
        assertThat(as("viewer").get("/%61pi/v1/%61ccounts").status()).isEqualTo(403);
        assertThat(nobody().get("/%61ctuator/prometheus").status()).isEqualTo(401);
    }

    @Test
    void anAccountActsOnlyWithinItsAreasAndStations() {
        Caller east = create("восток", Map.of("areas", List.of("east")));
        Caller atB = create("at-b", Map.of("stations", List.of("b")));
        UUID inWest = UUID.randomUUID();
        assertThat(east.command(inWest, "a", "SIGNAL_STOP", "Ч").status()).isEqualTo(403);
        assertThat(atB.command(inWest, "a", "SIGNAL_STOP", "Ч").status()).isEqualTo(403);
        assertThat(atB.command(inWest, "b", "SIGNAL_STOP", "Ч").status()).isEqualTo(201);
        assertThat(east.post("commands/" + inWest + "/confirmation", null).status())
                .isEqualTo(403);
        assertThat(east.send("DELETE", "commands/" + inWest, null).status()).isEqualTo(403);
        assertThat(east.send("PUT", "stations/a/routing", Map.of("mode", "off")).status())
                .isEqualTo(403);
        assertThat(east.send("PUT", "stations/c/routing", Map.of("mode", "off")).status())
                .isEqualTo(204);
    }

    @Test
    void aCookieSessionNeedsItsCsrfTokenAndOurOriginAndEndsAtLogout() {
        Caller.Answer login = nobody().post(
                        "session",
                        Map.of(
                                "login",
                                "viewer",
                                "password",
                                SharedSystem.demo.passwords().get("viewer")));
        List<String> cookies = login.headers().allValues("Set-Cookie");
        assertThat(cookies).anyMatch(cookie -> cookie.matches("(?i)DC_SESSION=.*HttpOnly.*SameSite=Strict"));
        assertThat(login.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'self'");
        String jar = cookies.stream().map(cookie -> cookie.split(";")[0]).collect(Collectors.joining("; "));
        Caller browser = nobody().with("Cookie", jar);
        Caller page = browser.with("X-XSRF-TOKEN", jar.replaceAll(".*XSRF-TOKEN=([^;]*).*", "$1"));

        assertThat(browser.get("session").field("role")).isEqualTo("VIEWER");
        assertThat(browser.send("DELETE", "session", null).status()).isEqualTo(403);
        assertThat(page.with("Origin", "http://elsewhere.example")
                        .send("DELETE", "session", null)
                        .status())
                .isEqualTo(403);
        assertThatThrownBy(
                        () -> browser.with("Origin", "http://elsewhere.example").watch("west"))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        refusal ->
                                assertThat(refusal.getResponse().statusCode()).isEqualTo(403));
        try (Caller.Watch watch =
                browser.with("Origin", SharedSystem.demo.url().toString()).watch("west")) {
            assertThat(page.send("DELETE", "session", null).status()).isEqualTo(204);
            assertThat(browser.get("session").status()).isEqualTo(401);
            eventually(() -> assertThat(watch.closed()).isCompletedWithValue(1008));
        }
    }

    @Test
    void disablingAnAccountFromTheCommandLineEndsItsStreamsAndTokens(@TempDir Path folder) throws IOException {
        Caller person = create("leaver", Map.of());
        Caller script = nobody().with(
                        "Authorization",
                        "Bearer " + dc(folder, "account", "token", "leaver").strip());
        eventually(() -> assertThat(script.get("session").field("login")).isEqualTo("leaver"));
        try (Caller.Watch byPassword = person.watch("west");
                Caller.Watch byToken = script.watch("east")) {
            dc(folder, "account", "disable", "leaver");
            eventually(() -> assertThat(List.of(byPassword, byToken))
                    .allSatisfy(watch -> assertThat(watch.closed()).isCompletedWithValue(1008)));
        }
        assertThat(person.get("session").status()).isEqualTo(401);
        assertThat(dc(folder, "account", "list")).contains("leaver,dispatcher,,,false");
        as("admin").send("PUT", "accounts/leaver", Map.of("enabled", true));
        assertThat(person.get("session").status()).isEqualTo(200);
        assertThat(script.get("session").status()).isEqualTo(401);
    }

    @Test
    void aNewPasswordEndsTheOldOneThoughItWasProven() {
        Caller person = create("forgetful", Map.of());
        assertThat(person.get("session").status()).isEqualTo(200);
        as("admin").send("PUT", "accounts/forgetful/password", Map.of("password", "another long one"));
        assertThat(person.get("session").status()).isEqualTo(401);
        assertThat(nobody().as("forgetful", "another long one").get("session").status())
                .isEqualTo(200);
    }

    @Test
    void guessesSentTogetherAreThrottledWhateverAddressTheyClaim() {
        List<CompletableFuture<Caller.Answer>> guesses = IntStream.range(0, 12)
                .mapToObj(guess -> CompletableFuture.supplyAsync(
                        () -> nobody().with("X-Forwarded-For", "192.0.2." + guess)
                                .with("Forwarded", "for=192.0.2." + guess)
                                .as("guessed", "guess" + guess)
                                .get("session"),
                        work -> new Thread(work).start()))
                .toList();
        assertThat(guesses.stream().map(CompletableFuture::join).filter(answer -> answer.status() != 401))
                .isNotEmpty()
                .allMatch(answer -> answer.status() == 429
                        && answer.headers().firstValue("Retry-After").isPresent());
    }

    @Test
    void bothCookiesAreSecureBehindTlsAndOnlyThere() {
        Map<String, String> login = Map.of(
                "login", "viewer", "password", SharedSystem.demo.passwords().get("viewer"));
        String secureOrigin = "https://" + SharedSystem.demo.url().getAuthority();
        for (Caller browser :
                List.of(nobody().with("X-Forwarded-Proto", "https"), nobody().with("Origin", secureOrigin))) {
            assertThat(browser.post("session", login).headers().allValues("Set-Cookie"))
                    .hasSize(2)
                    .allMatch(cookie -> cookie.contains("; Secure"));
        }
        assertThat(nobody().post("session", login).headers().allValues("Set-Cookie"))
                .hasSize(2)
                .noneMatch(cookie -> cookie.contains("Secure"));
    }

    @Test
    void unsoundAccountsAreRefused() {
        Caller admin = as("admin");
        assertThat(admin.post("accounts", Map.of("login", "x", "role", "viewer", "password", "short"))
                        .field("detail"))
                .contains("at least 12");
        assertThat(admin.post("accounts", Map.of("login", "@automatic", "role", "viewer", "password", PASSWORD))
                        .status())
                .isEqualTo(400);
        assertThat(admin.post("accounts", Map.of("login", "Admin", "role", "viewer", "password", PASSWORD))
                        .status())
                .isEqualTo(409);
        assertThat(admin.post("accounts", Map.of("login", "x", "role", "duty", "password", PASSWORD))
                        .field("detail"))
                .contains("one station");
        assertThat(admin.send("PUT", "accounts/viewer", Map.of("areas", List.of("north")))
                        .field("detail"))
                .contains("no area north");
        assertThat(admin.send("PUT", "accounts/admin", Map.of("enabled", false)).field("detail"))
                .contains("last administrator");
        assertThat(admin.get("accounts").text()).contains("senior").doesNotContain("bcrypt");
    }

    private static Caller create(String login, Map<String, Object> limits) {
        Map<String, Object> account = new HashMap<>(limits);
        account.putAll(Map.of("login", login, "password", PASSWORD));
        account.putIfAbsent("role", "dispatcher");
        assertThat(as("admin").post("accounts", account).status()).isEqualTo(201);
        return nobody().as(login, PASSWORD);
    }

    private static String dc(Path folder, String... command) throws IOException {
        DatabaseAddress database = SharedSystem.servers.database();
        Path password = Files.writeString(folder.resolve("password"), database.password() + "\r\n");
        Stream<String> options = Stream.of(
                "--database",
                database.url(),
                "--database-user",
                database.user(),
                "--database-password-file",
                password.toString());
        StringWriter out = new StringWriter();
        int exit = Dc.run(
                new PrintWriter(out),
                new PrintWriter(out),
                Stream.concat(Stream.of(command), options).toArray(String[]::new));
        assertThat(exit).as(out.toString()).isZero();
        return out.toString();
    }
}
