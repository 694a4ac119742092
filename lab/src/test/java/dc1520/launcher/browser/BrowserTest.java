package dc1520.launcher.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs the specs of {@code web-ui/e2e} in Chromium against the whole system. */
@DisabledIfSystemProperty(named = "ui.skip", matches = "true")
@DisabledIfSystemProperty(named = "browser.skip", matches = "true", disabledReason = "there is no browser")
class BrowserTest {
    private static final Path WEB_UI = Path.of(System.getProperty("project.root"), "web-ui");
    private static final long PATIENCE_MINUTES = 30;

    @Test
    @DisabledIfSystemProperty(named = "rig.minutes", matches = ".+")
    void everySpecPasses(@TempDir Path folder) throws IOException, InterruptedException {
        Path address = folder.resolve("rig");
        ProcessBuilder command = new ProcessBuilder("npm", "run", "--silent", "e2e")
                .directory(WEB_UI.toFile())
                .redirectErrorStream(true);
        command.environment().put("DC_RIG", address.toString());
        RigControl control = new RigControl(address);
        try (control) {
            Process specs = command.start();
            // Surefire talks to Maven over this process's own standard output, so the child must not inherit it.
            CompletableFuture<Void> relayed = CompletableFuture.runAsync(
                    () -> specs.inputReader(StandardCharsets.UTF_8).lines().forEach(System.out::println),
                    work -> new Thread(work, "spec-output").start());
            try {
                assertThat(specs.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                        .as("the specs end")
                        .isTrue();
                relayed.join();
                assertThat(specs.exitValue())
                        .as("Playwright's exit code; its report is above")
                        .isZero();
            } finally {
                specs.descendants().forEach(ProcessHandle::destroy);
                specs.destroy();
            }
        }
    }

    /** Not a check: it keeps a rig up for {@code npm run e2e}, until the time is out or its address file is deleted. */
    @Test
    @EnabledIfSystemProperty(named = "rig.minutes", matches = "\\d+")
    void holdTheRig() throws IOException, InterruptedException {
        Path address = WEB_UI.resolve("target/rig");
        Instant end = Instant.now().plus(Duration.ofMinutes(Long.getLong("rig.minutes")));
        RigControl control = new RigControl(address);
        try (control) {
            System.out.println("The rig is up until " + end + ". Delete " + address + " to stop it sooner.");
            while (Files.exists(address) && Instant.now().isBefore(end)) {
                TimeUnit.SECONDS.sleep(1);
            }
        }
    }
}
