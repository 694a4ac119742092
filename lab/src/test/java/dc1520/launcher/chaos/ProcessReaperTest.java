package dc1520.launcher.chaos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.problem.CannotRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessReaperTest {
    @Test
    void frozenProcessesAndTheScratchFolderGoWithTheRun(@TempDir Path parent) throws IOException {
        Path scratch = Files.createDirectory(parent.resolve("a folder"));
        ProcessReaper reaper = new ProcessReaper(Optional.of(scratch));
        ProcessReaper.Launch sleeper =
                () -> List.of(new ProcessBuilder("sleep", "60").start().toHandle());
        List<ProcessHandle> frozen = reaper.adopt(ProcessReaper.Ending.KILL, sleeper);
        SystemPart.signal("STOP", frozen);
        reaper.close();
        assertThat(frozen.get(0).onExit()).succeedsWithin(Duration.ofSeconds(30));
        assertThat(scratch).doesNotExist();
        assertThatThrownBy(() -> reaper.adopt(ProcessReaper.Ending.KILL, sleeper))
                .isInstanceOf(CannotRun.class);
    }
}
