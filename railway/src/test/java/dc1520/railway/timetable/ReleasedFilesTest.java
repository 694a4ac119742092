package dc1520.railway.timetable;

import static dc1520.railway.timetable.Typed.march;
import static dc1520.railway.timetable.Typed.read;
import static dc1520.railway.timetable.Typed.trains;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.folder.NewLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the first release opened, with columns and files that it passed over, still open with the same trains. */
class ReleasedFilesTest {
    private static final String EVERY_DAY = "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15";

    private static Timetable withColumn(String heading, String cell) {
        return read("Поезд;Станция;Прибытие;Отправление;" + heading + "\n1;A;;8:00\n;B;8:10;;" + cell + "\n;C;8:22;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Периодичность               | каждые 30 мин | t.csv:3
            Періодичність               | 15            | t.csv:3
            Режим движения              | см. прим.     | t.csv:3
            Days of operation           | as required   | t.csv:3
            Периодичность;Периодичность | сб;вс         | t.csv:1
            Стоянка;Стоянка (факт)      | 1;2           | t.csv:1
            Примечание;Примечание       | а;б           | t.csv:1
            Стоянка                     | 30            | t.csv:3
            Стоянка                     | техн.         | t.csv:3
            """)
    void aFurtherColumnThatCannotBeReadIsAWarning(String heading, String cell, String place) {
        Timetable timetable = withColumn(heading, cell);

        assertThat(trains(timetable)).containsExactly("1 A -/08:00 B 08:10/- C 08:22/-");
        assertThat(march(timetable)).isEqualTo(EVERY_DAY);
        assertThat(timetable.warnings()).singleElement().asString().startsWith(place + ": warning");
    }

    @Test
    void aFurtherColumnThatCanBeReadIsUsed() {
        assertThat(march(withColumn("Периодичность", "по субботам"))).isEqualTo("7 14");
        assertThat(trains(withColumn("Стоянка (сек)", "10"))).containsExactly("1 A -/08:00 B 08:10/08:10:10 C 08:22/-");
    }

    @Test
    void aTitleOrASheetThatNamesTrainsAndStationsButNoTimesIsPassedOver() {
        String table = "Поезд;Станция;Прибытие;Отправление\n1;A;;8:00\n;B;8:10;";
        byte[] workbook = Typed.workbook(table, sheet -> {
            var summary = sheet.getWorkbook().newWorksheet("Сводка");
            summary.value(0, 0, "Поезд");
            summary.value(0, 1, "Станции");
            summary.value(1, 0, "3");
            summary.value(1, 1, "A - B");
        });

        assertThat(trains(read("Номер;Станции\n" + table))).containsExactly("1 A -/08:00 B 08:10/-");
        assertThat(trains(TimetableFile.read("t.xlsx", workbook))).containsExactly("1 A -/08:00 B 08:10/-");
        assertThat(TimetableFile.read("t.xlsx", workbook).warnings())
                .singleElement()
                .asString()
                .contains("[Сводка]:1", "not read");
    }

    @Test
    void runningDaysBesideTheLastArrivalOfARoundTripBeginNoNewTrain() {
        assertThat(trains(read("train;station;arr;dep;Периодичность\n1;A;;8:00\n1;B;8:10;8:11\n1;A;8:20;;пн")))
                .containsExactly("1 A -/08:00 B 08:10/08:11 A 08:20/-");
    }

    @Test
    void aUnitUnderAFurtherHeadingDoesNotHideTheSecondRowOfHeadings() {
        assertThat(trains(read("Поезд;Станция;Время;;Стоянка\n;;приб.;отпр.;мин\n1;A;;8:00;\n;B;8:10;;")))
                .containsExactly("1 A -/08:00 B 08:10/-");
    }

    @ParameterizedTest
    @CsvSource({
        "810, 830, 10, 1 A -/08:10 B -/08:30 C -/10:00, whole hours",
        "8, 830, 910, 1 A -/08:00 B -/08:30 C -/09:10, whole hours",
        "2350, 2358, 10, 1 A -/23:50 B -/23:58 C -/00:10+, minutes after midnight"
    })
    void aShortTimeAmongBareFiguresIsAnHourUnlessItsTrainIsAgainstIt(
            String a, String b, String c, String train, String how) {
        Timetable timetable = read("train;station;time\n1;A;" + a + "\n;B;" + b + "\n;C;" + c);

        assertThat(trains(timetable)).containsExactly(train);
        assertThat(timetable.warnings()).singleElement().asString().contains(how);
    }

    @Test
    void aShortTimeThatCanBeNoHourIsMinutes() {
        assertThat(trains(read("train;station;time\n1;A;5\n;B;45\n;C;110")))
                .containsExactly("1 A -/00:05 B -/00:45 C -/01:10");
    }

    @Test
    void aTimeOfDayIsReadInAFormatThatHidesItsHours() {
        byte[] workbook = Typed.workbook("train;station;time\n1;A;8:00\n;B", sheet -> {
            sheet.value(2, 2, 0.35);
            sheet.style(2, 2).format("mm:ss.0").set();
        });

        assertThat(trains(TimetableFile.read("t.xlsx", workbook))).containsExactly("1 A -/08:00 B -/08:24");
    }

    @ParameterizedTest
    @ValueSource(strings = {"holidays.txt", "holidays.csv/2025.txt", "holidays.csv holidays.txt"})
    void aFileOfHolidaysThatIsNoListIsAWarning(String names, @TempDir Path line) throws IOException {
        NewLine.starter(line);
        for (String name : names.split(" ", -1)) {
            Files.createDirectories(line.resolve(name).getParent());
            Files.writeString(line.resolve(name), "1 мая\nпозвонить Иванову");
        }

        assertThat(LineFolder.read(line).timetable().trips()).hasSize(4);
        assertThat(LineFolder.check(line)).singleElement().asString().contains("warning", "the line has no holidays");
    }

    @Test
    void aFeedMayRepeatColumnsThatItsTrainsDoNotNeed(@TempDir Path folder) throws IOException {
        Timetable timetable = TimetableFile.read(twoStations()
                .replace("routes.txt", "route_id,route_type,route_long_name,route_long_name", "rail,2,a,b")
                .zip(folder));

        assertThat(timetable.trips()).hasSize(1);
        assertThat(timetable.warnings()).singleElement().asString().contains("routes.txt:1", "neither is read");
    }

    @Test
    void shapesThatCannotBeReadGiveWayToStraightLines(@TempDir Path folder) throws IOException {
        FeedLayout layout = FeedLayout.read(
                twoStations().add("shapes.txt", "shape_id,lat", "x,1").zip(folder));

        assertThat(layout.notices()).singleElement().asString().contains("shapes.txt:1", "no shape is used");
    }

    private static SampleFeed twoStations() {
        return new SampleFeed().station("A", 10, 10).station("B", 20, 10).train("1", "A 7:00", "B 7:10");
    }
}
