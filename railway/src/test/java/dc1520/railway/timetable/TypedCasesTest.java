package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.folder.NewLine;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Archive;
import dc1520.railway.timetable.internal.RunningTimes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sample tables, each of which stands for a kind of spelling, and other spellings of times and numbers. */
class TypedCasesTest {
    private static final String HEADINGS = "Поезд;Станция;Прибытие;Отправление\n";

    @TempDir
    Path line;

    private static byte[] saved(String sample, String format) {
        String text = Typed.sample(sample);
        return format.equals("xlsx") ? Typed.workbook(text) : text.getBytes(StandardCharsets.UTF_8);
    }

    private static Timetable read(String sample, String format) {
        return TimetableFile.read("t", saved(sample, format));
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void eachSampleGivesItsTrains(String format) {
        assertThat(Typed.trains(read("trains-in-columns", format)))
                .containsExactly(
                        "6001 Западная -/08:00 Средняя 08:10/08:11 Восточная 08:22/-",
                        "6003 Западная -/12:00 Средняя 12:10/12:11 Восточная 12:22/-");
        assertThat(Typed.march(read("even-dates", format))).isEqualTo("2 4 6 8 10 12 14");
        assertThat(Typed.march(read("except-saturday", format))).isEqualTo("1 2 3 4 5 6 8 9 10 11 12 13 15");
        assertThat(Typed.trains(read("half-minutes", format)))
                .containsExactly("6001 Западная -/08:00 Средняя 08:10:30/08:11 Восточная 08:22/-");
        assertThat(RunningTimes.doubts(read("typos", format)))
                .map(Problem::toString)
                .containsExactly("t:3: warning: train 6001 takes 24 h 35 min from Западная (0:15) to Восточная"
                        + " (0:50 the next day), because of 10:35 and 10:36 at Средняя; check that time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void onALineOnlyTheMistypedSampleHasAFinding(String format) throws IOException {
        NewLine.starter(line);
        Files.delete(line.resolve("timetable.csv"));
        Path file = line.resolve("timetable." + format);
        for (String sample : List.of("trains-in-columns", "even-dates", "except-saturday", "half-minutes")) {
            Files.write(file, saved(sample, format));
            assertThat(LineFolder.check(line)).as(sample).isEmpty();
        }
        Files.write(file, saved("typos", format));
        assertThat(LineFolder.check(line)).singleElement().asString().startsWith(file + ":3: warning: train 6001");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "8:10,5",
                "8:10.5",
                "8.10.5",
                "8.10,5",
                "8,10,5",
                "8-10,5",
                "8:10½",
                "8.10 ½",
                "8:10 1/2",
                "0810½",
                "0810H",
                "8:10:30",
                "8.10.30",
                "8 10 30",
                "8-10-30",
                "081030",
                "8:10'30\"",
                "8ч10м30с",
                "8 год 10 хв 30 с",
                "8 ч. 10,5 мин.",
                "8\u200910\u200930",
                "8:10³⁰",
                "8:10:30 am"
            })
    void aHalfMinuteIsThirtySeconds(String typed) {
        assertThat(Typed.trains(Typed.read(HEADINGS + "1;A;;8:00\n;B;" + typed + ";")))
                .containsExactly("1 A -/08:00 B 08:10:30/-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8:10,30", "8:10,3", "8:10:5", "8 10 5"})
    void secondsOrAPartOfAMinuteAreNotGuessed(String typed) {
        assertThatThrownBy(() -> Typed.read(HEADINGS + "1;A;;8:00\n;B;" + typed + ";"))
                .hasMessageStartingWith("t.csv:3: error: arrival '" + typed + "' may end in seconds or in a part");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "6 001|6001",
                "6\u00A0001|6001",
                "6\u2009001|6001",
                "6\u202F001|6001",
                "№6001|6001",
                "№ 6 001|6001",
                "No. 6001|6001",
                "Поезд № 6001|6001",
                "6,001|6001",
                "6.001E+03|6001",
                "351 Щ|351Щ",
                "6 001/6 002|6001/6002",
                "N1|N1",
                "IC 101|IC 101",
                "007|007"
            })
    void aNumberIsTheSameHoweverItIsSpaced(String typed, String number) {
        assertThat(Typed.trains(Typed.read(HEADINGS + typed + ";A;;8:00\n" + number + ";B;8:10;")))
                .containsExactly(number + " A -/08:00 B 08:10/-");
    }

    @Test
    void aStandGivesTheMissingTimeAndIsCheckedAgainstBoth() {
        Timetable timetable = Typed.read("""
                Поезд;Станция;Прибытие;Стоянка;Отправление
                1;A;;;23:50
                ;B;;1½;0:01
                ;C;0:10;2 мин;
                ;D;0:20;5;0:21
                ;E;0:30;;""");

        assertThat(Typed.trains(timetable))
                .containsExactly("1 A -/23:50 B 23:59:30/00:01+ C 00:10+/00:12+ D 00:20+/00:21+ E 00:30+/-");
        assertThat(timetable.warnings())
                .singleElement()
                .asString()
                .startsWith("t.csv:5: warning: train 1 has a stand of '5'");
    }

    @Test
    void daysThatAreNotUsedAreNamed() {
        Timetable timetable = Typed.read("""
                Поезд;Станция;Время;Дни;Примечание
                1;A;8:00;по чётным;
                ;B;8:10;кроме сб;
                3;A;9:00;;по выходным
                ;B;9:10;;
                5 (кроме сб);A;10:00;;
                ;B;10:10;;""");

        assertThat(timetable.warnings())
                .extracting(warning -> warning.place().line())
                .containsExactly(3, 4, 6);
    }

    @Test
    void aGuessedCodePageIsNamed() {
        byte[] latvian = "train;station;time\n1;Rīga;8:00\n;Cēsis;9:30".getBytes(Charset.forName("windows-1257"));

        Timetable timetable = TimetableFile.read("t.csv", latvian);

        assertThat(timetable.trips().get(0).stations()).containsExactly("Rīga", "Cēsis");
        assertThat(timetable.warnings()).singleElement().asString().contains("read as windows-1257");
    }

    @ParameterizedTest
    @CsvSource({"1, 44621", "true, 44621", "0, 46083"})
    void aWorkbookMayCountItsDatesFrom1904(String setting, int secondOfMarch) throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(written, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("1");
            List<String> headings = List.of("train", "station", "time");
            headings.forEach(heading -> sheet.value(0, headings.indexOf(heading), heading));
            for (int row = 1; row <= 2; row++) {
                sheet.value(row, 0, 1);
                sheet.value(row, 1, "S" + row);
                sheet.value(row, 2, secondOfMarch + row / 24.0);
                sheet.style(row, 2).format("dd.mm.yyyy hh:mm").set();
            }
        }
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        Archive archive = Archive.open("t.xlsx", written.toByteArray());
        try (ZipOutputStream out = new ZipOutputStream(changed)) {
            for (String path : archive.paths()) {
                out.putNextEntry(new ZipEntry(path));
                out.write(new String(archive.read(path, 1 << 20), StandardCharsets.UTF_8)
                        .replace("date1904=\"false\"", "date1904=\"" + setting + "\"")
                        .getBytes(StandardCharsets.UTF_8));
            }
        }

        assertThat(PrintedDay.day(TimetableFile.read("t.xlsx", changed.toByteArray()), "2026-03-02"))
                .containsExactly("1 S1 - 02T01:00+02", "1 S2 - 02T02:00+02");
    }
}
