package dc1520.launcher.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.system.SmallLine;
import dc1520.railway.folder.LineFolder;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeekTrialTest {
    @Test
    void aDayGivesItsFiguresAndAStreamWithItsTrains(@TempDir Path folder) throws IOException {
        LocalDate day = LocalDate.of(2026, 3, 2);
        StringWriter stream = new StringWriter();

        WeekTrial.Figures figures =
                WeekTrial.on(LineFolder.read(SmallLine.writeInto(folder)), day, 1, stream, sentence -> {});

        assertThat(figures.days()).singleElement().satisfies(only -> {
            assertThat(only.day()).isEqualTo(day);
            assertThat(only.inputs())
                    .as("a tick each second in two areas, and reports")
                    .isGreaterThan(2 * 86_400);
            assertThat(only.heapKb()).isPositive();
        });
        assertThat(stream.toString()).startsWith("{\"type\":\"snapshot\"").contains("\"key\":\"2026-03-02/6303\"");
    }
}
