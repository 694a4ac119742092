package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.folder.NewLine;
import dc1520.railway.plan.DayPlanner;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sunday 8 March 2026 is a holiday, Monday the 9th is a day off, and Saturday the 14th is worked. */
class HolidaysTest {
    private static final String LIST = "08.03\n2026-03-09\n2026-03-14,working";
    private static final String WORKING_DAYS = "2 3 4 5 6 10 11 12 13 14";

    private static Holidays list(String text) {
        return Holidays.read("h.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    private static String days(String typed, Holidays holidays) {
        return Typed.march(Typed.running(typed).observing(holidays));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "по рабочим|" + WORKING_DAYS,
                "working days|" + WORKING_DAYS,
                "кроме выходных и праздничных дней|" + WORKING_DAYS,
                "по выходным|1 7 8 9 15",
                "weekends and public holidays|1 7 8 9 15",
                "у вихідні та святкові дні|1 7 8 9 15",
                "сб, вс и праздники|1 7 8 9 14 15",
                "except holidays|1 2 3 4 5 6 7 10 11 12 13 14 15",
                "пн-пт, крім свят|2 3 4 5 6 10 11 12 13",
                "Mon-Fri|2 3 4 5 6 9 10 11 12 13",
                "по нерабочим праздничным дням|8 9",
                "по рабочим субботам|14",
                "по предпраздничным|7",
                "по предвыходным|6 14"
            })
    void daysFollowTheList(String typed, String days) {
        assertThat(days(typed, list(LIST))).isEqualTo(days);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                LIST,
                "\uFEFFdate,name,type\r\n--03-08,\"Women's Day, observed\",holiday\r\n2026-03-09,,non-working\r\n2026-03-14,,working day\r\n",
                "Праздники 2026 года\nДата;Название\n8,03;8 Марта\n09.03.2026;Выходной\n14.03.2026;рабочая суббота",
                "# remark\n8–9 марта 2026 г. — праздник\n\nРабочие дни:\n14 марта 2026",
                "8 березня Міжнародний жіночий день\nПеренесення робочого дня з понеділка 9 березня на суботу 14 березня 2026 року",
                "March 8\n2026-03-14 -> 2026-03-09",
                "08.03\n09.03.2026;перенос с 8 марта\n14.03.2026\tробочий",
                "2026\n08.03, 09.03\n14.03 working",
                "с;по;название\n08.03.2026;09.03.2026;Весна\n14.03.2026;;рабочий",
                "date,working\n20260308,no\n20260309,0\n20260314,yes",
                "Выходной;Рабочий день\n08.03.2026;\n09.03.2026;14.03.2026"
            })
    void aListIsReadAsPeopleSaveIt(String text) {
        assertThat(days("по рабочим", list(text))).isEqualTo(WORKING_DAYS);
        assertThat(days("по праздникам", list(text))).isEqualTo("8 9");
    }

    @Test
    void aListMayBeAWorkbookOrInACodePage() {
        String text = "Дата;Тип\n8,03;праздник\n09.03.2026;выходной\n14.03.2026;рабочий";

        assertThat(days("по рабочим", Holidays.read("h", Typed.workbook(text)))).isEqualTo(WORKING_DAYS);
        assertThat(days("по рабочим", Holidays.read("h", text.getBytes(Charset.forName("IBM866")))))
                .isEqualTo(WORKING_DAYS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "30.02.2026",
                "Пасха",
                "03/04/2026",
                "14.03 working",
                "2026-03-09 working",
                "01.01.2026-08.01.2027",
                "05-09",
                "2026-03-10 -> 2026-03-11"
            })
    void aLineThatIsWrongOrAmbiguousIsNamed(String second) {
        assertThatThrownBy(() -> list("2026-03-09\n" + second)).hasMessageStartingWith("h.csv:2: error: ");
    }

    @Test
    void aYearThatTheListLacksIsNamed() {
        Timetable timetable = Typed.running("по рабочим");

        assertThat(timetable.outdated(list(LIST), LocalDate.of(2027, 1, 4))).isPresent();
        assertThat(timetable.outdated(list(LIST), LocalDate.of(2026, 1, 4))).isEmpty();
        assertThat(timetable.outdated(list("08.03"), LocalDate.of(2027, 1, 4))).isEmpty();
    }

    @Test
    void aListInTheFolderChangesThePlanAndNothingThatAGatewayKnows(@TempDir Path line) throws IOException {
        LocalDate dayOff = LocalDate.of(2026, 3, 9);
        NewLine.starter(line);
        Files.writeString(
                line.resolve("timetable.csv"), "train,station,time,days\n1,west,8:00,except holidays\n1,east,8:20,");
        Railway before = LineFolder.read(line);
        assertThat(LineFolder.check(line))
                .singleElement()
                .asString()
                .contains("timetable.csv:2: warning: the days of train 1 speak of holidays, but there is no list");

        Files.writeString(line.resolve("holidays.csv"), LIST);
        Railway after = LineFolder.read(line);

        assertThat(LineFolder.check(line)).isEmpty();
        assertThat(DayPlanner.plan(before, dayOff).runs()).hasSize(1);
        assertThat(DayPlanner.plan(after, dayOff).runs()).isEmpty();
        assertThat(after.dataVersions()).isEqualTo(before.dataVersions());
        assertThat(after.source().digest()).isEqualTo(before.source().digest());
    }
}
