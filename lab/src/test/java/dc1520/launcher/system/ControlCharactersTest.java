package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.assertRefused;
import static dc1520.launcher.system.SharedSystem.as;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.cli.Dc;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(SharedSystem.class)
class ControlCharactersTest {
    @ParameterizedTest
    @ValueSource(strings = {"0000", "001B", "001F", "007F", "009B", "D800"})
    void aBodyIsRefusedWithTheFieldAndTheCharacter(String code) {
        String body =
                "{\"id\":\"%s\",\"object\":\"b:point:1\",\"note\":\"a\\u%sb\"}".formatted(UUID.randomUUID(), code);
        assertRefused(
                as("dispatcher").post("stations/b/reminders", body),
                400,
                "The field 'note' holds a character that cannot be printed, U+" + code);
    }

    @Test
    void soAreListsNamesPasswordsParametersAndPaths() {
        Caller admin = as("admin");
        assertRefused(admin.send("PUT", "accounts/viewer", Map.of("areas", List.of("we\0st"))), 400, "'areas' holds");
        assertRefused(admin.post("simulator/actions", Map.of("a\033", 1)), 400, "The name of a field holds");
        assertRefused(
                admin.send("PUT", "accounts/viewer/password", Map.of("password", "long enough\0 to pass")),
                400,
                "The password holds");
        assertRefused(
                as("senior").post("timetables?from=2026-03-10&name=a%00", new byte[1]),
                400,
                "The parameter 'name' holds");
        assertRefused(admin.get("stations/a%1B"), 400, "The path holds");
    }

    @Test
    void soIsATrainsNumberInAnUploadedTimetable() {
        byte[] file = "train,station,time\n63\03301,a,10:00\n63\03301,b,10:10\n".getBytes(StandardCharsets.UTF_8);
        assertRefused(as("senior").post("timetables?from=2026-03-10", file), 400, "U+001B");
    }

    @Test
    void tabsLineBreaksAndEveryAlphabetPass() {
        assertThat(as("dispatcher")
                        .send("DELETE", "stations/b/stack?route=%D1%97%09%0A%F0%9F%9A%82", null)
                        .status())
                .isEqualTo(404);
    }

    @Test
    void anArgumentIsRefusedAsBadUsage() {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said);
        assertThat(Dc.run(out, out, "account", "add", "anna", "--role", "viewer", "--area", "west\033[2J"))
                .isEqualTo(2);
        assertThat(said.toString()).contains("argument 7", "U+001B").doesNotContain("\033");
    }
}
