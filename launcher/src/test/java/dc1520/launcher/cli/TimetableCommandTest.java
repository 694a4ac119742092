package dc1520.launcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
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
    void aMistypedHourIsNamedBesideTheTrain() throws IOException {
        assertThat(print("6 001;Заречье;-;0:15\r\n;Ключи;10:35;10:36\r\n;Озерки;0:50;-", "UTC"))
                .isZero();
        assertThat(out.toString()).contains("6001,Ключи,");
        assertThat(err.toString()).contains("t.csv:3: warning: train 6001 takes 24 h 35 min");
    }

    @Test
    void holidaysComeFromTheListThatIsNamedOrFromTheLineAroundTheFile() throws IOException {
        Path table =
                Files.writeString(folder.resolve("t.csv"), "train,station,time,days\n1,A,8:00,holidays\n1,B,8:10,");
        Path list = Files.writeString(folder.resolve("holidays.txt"), "1 May");

        assertThat(onFirstOfMay(table)).contains("there is no list", "No train runs");
        assertThat(onFirstOfMay(table, "--holidays", list.toString()))
                .contains("1,A,")
                .doesNotContain("warning");
        assertThat(onFirstOfMay(table, "--line", folder.toString())).contains("1,A,");
        Files.writeString(folder.resolve("line.yaml"), "");
        assertThat(onFirstOfMay(table)).contains("1,A,");
    }

    private static String onFirstOfMay(Path table, String... options) {
        StringWriter both = new StringWriter();
        Stream<String> command = Stream.of("timetable", table.toString(), "--date", "2026-05-01", "--zone", "UTC");
        Dc.run(
                new PrintWriter(both),
                new PrintWriter(both),
                Stream.concat(command, Stream.of(options)).toArray(String[]::new));
        return both.toString();
    }

    @Test
    void anUnknownZoneIsBadUsage() throws IOException {
        assertThat(print("", "Europe/Nowhere")).isEqualTo(2);
    }
}
