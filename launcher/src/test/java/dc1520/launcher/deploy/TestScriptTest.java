package dc1520.launcher.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How {@code ./dc test} comes by a browser. A copy of it runs on a PATH whose Maven and apt-get only record calls. */
class TestScriptTest {
    private static final Path ROOT = Path.of(System.getProperty("project.root"));
    private static final String SKIP = "-Dbrowser.skip=true";

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path bin;

    @BeforeEach
    void freshMachine() throws IOException {
        for (String file : List.of(
                "dc", ".ci/run", "deploy/archive/launch.sh", "config/computing-tests.txt", "config/light-tests.txt")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.copy(ROOT.resolve(file), folder.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
        }
        bin = Files.createDirectory(folder.resolve("bin"));
        for (String tool : List.of("bash", "sh", "dirname", "readlink", "sed", "rm", "mkdir", "nice", "cat", "cp")) {
            script(tool, "exec '" + onPath(tool) + "' \"$@\"");
        }
        Files.createFile(folder.resolve("calls"));
        program("java", "echo 'openjdk version \"17.0.1\"'");
        program("npm", "");
        program("mvn", "");
        program("id", "echo 0");
        program("apt-get", "[ $1 != install ] || cp $PATH/npm $PATH/chromium");
    }

    @Test
    void rootInstallsChromiumBeforeAnythingElseAndRunsEverything() throws Exception {
        assertThat(run("dc", "test")).endsWith("dc: every check and test passed.\nexit 0");
        assertThat(calls())
                .containsSubsequence("apt-get install", "chromium", "mvn")
                .doesNotContain(SKIP);
    }

    @Test
    void anotherUserRunsTheRestAndIsToldWhatBringsTheBrowserTests() throws Exception {
        program("id", "echo 1000");
        assertThat(run("dc", "test"))
                .containsPattern("browser tests were SKIPPED.* sudo sh -c 'apt-get .* chromium'\nexit 0$");
        assertThat(calls()).containsPattern("-Preal-time.* " + SKIP).doesNotContain("apt-get");
    }

    @Test
    void aFailedInstallIsASkip() throws Exception {
        program("apt-get", "exit 100");
        assertThat(run("dc", "test"))
                .contains("could not be installed", "SKIPPED")
                .endsWith("exit 0");
        assertThat(calls()).contains(SKIP);
    }

    @Test
    void anUnknownPackageManagerIsASkip() throws Exception {
        Files.delete(bin.resolve("apt-get"));
        assertThat(run("dc", "test")).contains("SKIPPED", "CHROME_BIN=").endsWith("exit 0");
    }

    @Test
    void aSkipHidesNoFailure() throws Exception {
        program("id", "echo 1000");
        program("mvn", "case \"$*\" in *-Preal-time* | *-Dother*) exit 1 ;; esac");
        assertThat(run("dc", "test")).contains("real-time tests FAILED").endsWith("exit 1");
        assertThat(run("dc", "test", "-Dother")).contains("SKIPPED").endsWith("exit 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Preal-time", "-Pchecks,computing", "light-tests.txt"})
    void aFailureOfAnyBuildFailsTheRun(String build) throws Exception {
        program("mvn", "case \"$*\" in *" + build + "*) exit 1 ;; esac");
        assertThat(run("dc", "test")).endsWith("FAILED.\nexit 1");
    }

    @Test
    void underCiASkipIsAFailure() throws Exception {
        program("id", "echo 1000");
        assertThat(run(".ci/run")).contains("may not be skipped").endsWith("exit 1");
        environment.put("CI", "true");
        assertThat(run("dc", "test")).contains("may not be skipped").endsWith("exit 1");
        assertThat(calls()).doesNotContain("mvn");

        program("id", "echo 0");
        assertThat(run(".ci/run")).endsWith("dc: every check and test passed.\nexit 0");
    }

    @Test
    void aNamedBrowserIsUsedAndAWrongNameIsAnError() throws Exception {
        environment.put("CHROME_BIN", bin.resolve("my-browser").toString());
        assertThat(run("dc", "test")).contains("CHROME_BIN names").endsWith("exit 1");
        program("my-browser", "");
        assertThat(run("dc", "test")).endsWith("dc: every check and test passed.\nexit 0");
        assertThat(calls()).doesNotContain("apt-get", SKIP);
    }

    @Test
    void nothingIsInstalledForTestsThatNeedNoBrowser() throws Exception {
        assertThat(run("dc", "test", "-Dtest=BordersTest")).isEqualTo("exit 0");
        assertThat(run("dc", "test", "-Dui.skip=true")).isEqualTo("exit 0");
        assertThat(calls()).doesNotContain("apt-get");
        run("dc", "test", "-Dtest=BrowserTest");
        assertThat(calls()).contains("apt-get install");
    }

    @Test
    void theQuickFormRunsTheChecksAndNeedsNoBrowser() throws Exception {
        assertThat(run("dc", "test", "--quick")).contains("quick tests passed").endsWith("exit 0");
        assertThat(calls()).contains("-Pchecks,computing", "slow-tests.txt").doesNotContain("apt-get", "-Preal-time");
        assertThat(run("dc", "test", "--quick", "-Dtest=BordersTest")).endsWith("exit 2");
        program("mvn", "exit 1");
        assertThat(run("dc", "test", "--quick")).endsWith("FAILED.\nexit 1");
    }

    /** A stand-in that records each call. */
    private void program(String name, String body) throws IOException {
        script(name, "echo \"" + name + " $*\" >>\"$CALLS\"\n" + body);
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(bin.resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private String calls() throws IOException {
        return Files.readString(folder.resolve("calls"));
    }

    private String run(String script, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(folder.resolve(script).toString()).redirectErrorStream(true);
        command.command().addAll(List.of(arguments));
        command.environment().clear();
        command.environment().putAll(environment);
        command.environment().put("PATH", bin.toString());
        command.environment().put("CALLS", folder.resolve("calls").toString());
        Process process = command.start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8) + "exit "
                + process.waitFor();
    }

    private static Path onPath(String tool) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(entry -> Path.of(entry, tool))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow();
    }
}
