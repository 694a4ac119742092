package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimetableCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    private Path folder;

    private int print(String table, String zone) throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"),
                "Поезд;Станция;Прибытие;Отправление\r\n" + table,
                Charset.forName("windows-1251"));
        return Dc.run(
                new PrintWriter(out),
                new PrintWriter(err),
                "timetable",
                file.toString(),
                "--date",
                "2026-03-01",
                "--zone",
                zone);
    }

    @Test
    void printsTheDayWithOffsets() throws IOException {
        assertThat(print("6301;Заречье;-;23.50\r\n;=Ключи;0:10;-\r\n", "Europe/Moscow"))
                .isZero();
        assertThat(out).hasToString("""
                train,station,arrival,departure
                6301,Заречье,,2026-03-01T23:50:00+03:00
                6301,'=Ключи,2026-03-02T00:10:00+03:00,
                """);
    }

    @Test
    void aBadRowPrintsNothingButItsPlace() throws IOException {
        assertThat(print("6301;Заречье;-;7:00\r\n;Ключи;скоро;-\r\n", "UTC")).isEqualTo(1);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("t.csv:3: error: arrival 'скоро' is not a time");
    }

    @Test
    void anUnknownZoneIsBadUsage() throws IOException {
        assertThat(print("", "Europe/Nowhere")).isEqualTo(2);
    }
}
