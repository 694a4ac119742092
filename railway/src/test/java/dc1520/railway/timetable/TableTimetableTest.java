package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTimetableTest {
    private static final String MONDAY = "2026-03-02";

    private static Timetable file(String text) {
        return TimetableFile.read("t.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    private static Timetable table(String... rows) {
        return file("train;station;arrival;departure;days\n" + String.join("\n", rows));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7:10",
                "07.10",
                "7,10",
                "7.1",
                "7-10",
                "0710",
                "07:10:00",
                "7:10 AM",
                "0.298611111",
                "2.98611E-01",
                "30.12.1899 7:10",
                "2026-03-02T07:10:00"
            })
    void readsATimeAsPeopleWriteIt(String typed) {
        assertThat(PrintedDay.day(table("1;A;—;" + typed, "1;B;9:00;-"), MONDAY))
                .containsExactly("1 A - 02T07:10+02", "1 B 02T09:00+02 -");
    }

    @Test
    void aShortDecimalIsReadLikeTheRestOfItsTable() {
        assertThat(PrintedDay.day(table("1;A;;0.25", "1;B;0.45;"), MONDAY))
                .containsExactly("1 A - 02T00:25+02", "1 B 02T00:45+02 -");
        assertThat(PrintedDay.day(table("1;A;;0.25", "1;B;0.3125;"), MONDAY))
                .containsExactly("1 A - 02T06:00+02", "1 B 02T07:30+02 -");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Поезд;Станция;Прибытие;Отправление;Путь",
                "№ поїзда;Станція;Приб.;Відправлення;Колія",
                "Поезд;Станция;Время;;Путь\n;;приб.;отпр.;"
            })
    void theNumberNeedStandOnlyOnATrainsFirstRow(String headings) {
        Timetable timetable = file("Расписание;;;;\n\n" + headings
                + "\n351Щ;A;-;7:05;I\n;B;7:15;-;3\n\n6302;;;;\n;B;;8:00;\n;A;8:10;;\nИтого: 2;;;;");
        assertThat(PrintedDay.day(timetable, MONDAY))
                .containsExactly(
                        "351Щ A - 02T07:05+02", "351Щ B 02T07:15+02 -", "6302 B - 02T08:00+02", "6302 A 02T08:10+02 -");
        assertThat(timetable.trips().get(0).stops())
                .extracting(stop -> stop.track().orElseThrow())
                .containsExactly("I", "3");
    }

    @Test
    void pastMidnightNoTrainArrivesBeforeItLeaves() {
        assertThat(PrintedDay.day(table("1;A;;23:40", "1;B;23:58;0:03", "1;C;24:20;0:22", "1;D;0:40;"), MONDAY))
                .containsExactly(
                        "1 A - 02T23:40+02",
                        "1 B 02T23:58+02 03T00:03+02",
                        "1 C 03T00:20+02 03T00:22+02",
                        "1 D 03T00:40+02 -");
    }

    @Test
    void onAClockChangeDayTimesAreWhatTheStationClockShows() {
        Timetable timetable = table("1;A;;1:00", "1;B;7:00;");
        assertThat(PrintedDay.day(timetable, "2024-03-31")).containsExactly("1 A - 31T01:00+02", "1 B 31T07:00+03 -");
        assertThat(PrintedDay.day(timetable, "2024-10-27")).containsExactly("1 A - 27T01:00+03", "1 B 27T07:00+02 -");
    }

    @Test
    void aTrainInTheSkippedHourKeepsItsRunningTimes() {
        assertThat(PrintedDay.day(table("1;A;;3:50", "1;B;4:05;4:07", "1;C;6:00;"), "2024-03-31"))
                .containsExactly("1 A - 31T04:50+03", "1 B 31T05:05+03 31T05:07+03", "1 C 31T06:00+03 -");
    }

    @Test
    void timesWithADateAndAnOffsetBelongToThatDayAlone() {
        Timetable timetable = table("1;A;;2026-03-02T23:50:00+03:00", "1;B;2026-03-02T22:10:00Z;");
        assertThat(PrintedDay.day(timetable, MONDAY)).containsExactly("1 A - 02T22:50+02", "1 B 03T00:10+02 -");
        assertThat(PrintedDay.day(timetable, "2026-03-03")).isEmpty();
    }

    @Test
    void oneNumberMayRunAtOtherTimesOnOtherDays() {
        Timetable timetable = table("1;A;;7:00;Пн–Пт", "1;B;7:10;", "1;A;8:55;9:00;67", "1;B;9:10;");
        assertThat(PrintedDay.day(timetable, MONDAY)).containsExactly("1 A - 02T07:00+02", "1 B 02T07:10+02 -");
        assertThat(PrintedDay.day(timetable, "2026-03-01"))
                .containsExactly("1 A 01T08:55+02 01T09:00+02", "1 B 01T09:10+02 -");
    }

    @Test
    void rowsOfSeveralTrainsMayBeMixed() {
        assertThat(PrintedDay.day(table("1;A;;7:00", "2;B;;7:01", "1;B;7:10;", "2;A;7:11;"), MONDAY))
                .containsExactly("1 A - 02T07:00+02", "1 B 02T07:10+02 -", "2 B - 02T07:01+02", "2 A 02T07:11+02 -");
    }

    @Test
    void everyBadRowIsNamedAndNothingIsRead() {
        assertThatThrownBy(() -> table(";A;;7:00", "1;A;;7:65", "1;;7:10;", "2;A;;8:00;often"))
                .hasMessage("""
                        t.csv:2: error: the row has no train number, and neither has any row above it
                        t.csv:3: error: departure '7:65' is not a time; write it as 7:05, or a dash for none
                        t.csv:4: error: 'station' is empty
                        t.csv:5: error: days 'often' is not a list of days; write daily, 12345, Mon-Fri, or dates such as 2026-03-01""");
    }

    @Test
    void aStepBackIsNotTakenForMidnight() {
        assertThatThrownBy(() -> table("1;A;;10:00", "1;B;9:50;"))
                .hasMessageStartingWith("t.csv:3: error: train 1 goes back in time, from 10:00 to 09:50");
    }

    @Test
    void aTableWithHalfItsTimesUnderAnUnknownHeadingIsRefused() {
        assertThatThrownBy(() -> file("train,station,in,departure\n1,A,,7:00"))
                .hasMessageStartingWith("t.csv:1: error: no column is headed 'arrival'");
    }
}
