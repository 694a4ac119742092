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

class ReaperTest {
    @Test
    void frozenProcessesAndTheScratchFolderGoWithTheRun(@TempDir Path parent) throws IOException {
        Path scratch = Files.createDirectory(parent.resolve("a folder"));
        Reaper reaper = new Reaper(Optional.of(scratch));
        Reaper.Launch sleeper =
                () -> List.of(new ProcessBuilder("sleep", "60").start().toHandle());
        List<ProcessHandle> frozen = reaper.adopt(Reaper.Ending.KILL, sleeper);
        Part.signal("STOP", frozen);
        reaper.close();
        assertThat(frozen.get(0).onExit()).succeedsWithin(Duration.ofSeconds(30));
        assertThat(scratch).doesNotExist();
        assertThatThrownBy(() -> reaper.adopt(Reaper.Ending.KILL, sleeper)).isInstanceOf(CannotRun.class);
    }
}
