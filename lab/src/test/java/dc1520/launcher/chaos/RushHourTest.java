package dc1520.launcher.chaos;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.system.SmallLine;
import dc1520.railway.folder.LineFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RushHourTest {
    @Test
    void aRunOpensJustBeforeTheMostCallsOfAQuarterOfAnHour(@TempDir Path folder) throws IOException {
        Path line = SmallLine.writeInto(folder);
        Files.writeString(line.resolve("timetable.csv"), """
                train,station,arrival,departure
                6301,a,,07:00
                6301,b,07:06,
                6303,a,,09:57
                6303,b,10:03,10:04
                6303,c,10:10,
                """);
        assertThat(RushHour.of(LineFolder.read(line))).isEqualTo("2026-03-02T06:56:30Z");
    }
}
