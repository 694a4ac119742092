package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Timetable books, which have a column for each train. In the sources a tilde ends a row. */
class BookLayoutTest {
    private static Timetable book(String rows) {
        return Typed.read(rows.replace('~', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Расписание~на 2026 год~~км;Станция;№ 6 001;;№ 6002;~;;приб.;отпр.;приб.;отпр.~0;A;;8:00;0:10;~9,5;B;8:10;8:11;23:58;23:59~20;C;8:22;;;23:50",
                "Станція;Номер поїзда;;;~;6001;;6002;~;приб.;відпр.;приб.;відпр.~1;2;3;4;5~A;–;8.00;0.10;–~B;8.10;8.11;23.58;23.59~C;8.22;–;–;23.50",
                "Название;6001;6002~A;8:00;0:10~B;8:10;23:59~b;8:11;23:58~C;8:22;23:50",
                "Станция;Прибытие 6001;Отправление 6001;приб. № 6002;отпр. № 6002~A;;8:00;0:10;~B;8:10;8:11;23:58;23:59~C;8:22;;;23:50",
                "Train;6001;6001;6002;6002~Station;arr;dep;arr;dep~A;;0800;0010;~B;0810;0811;2358;2359~C;0822;;;2350",
                "Station,6001 arr,6001 dep,6002 arr,6002 dep~A,,8:00,0:10,~B,8:10,8:11,23:58,23:59~C,8:22,,,23:50",
                "№;Станция;6001;;;6002;;~;;приб.;стоянка;отпр.;приб.;стоянка;отпр.~1;A;;;8:00;0:10;;~2;B;8:10;1;8:11;23:58;1;23:59~3;C;8:22;;;;;23:50",
                "Станция;;6001;6002~A;отпр.;8:00;0:10~B;приб.;8:10;23:59~;отпр.;8:11;23:58~C;приб.;8:22;23:50",
                "Station;km;arr/dep;6001;6002~A;0;a;-;0:10~A;0;d;8:00;-~B;9.5;a;8:10;23:58~B;9.5;d;8:11;23:59~C;20;a;8:22;-~C;20;d;-;23:50",
                "Станция / Поезд;6001;6002~A отпр.;8:00;0:10~B приб.;8:10;23:58~B (отпр.);8:11;23:59~C, приб.;8:22;23:50",
                "Станция;6001;6002~A;8:00;0:10~B пр.;8:10;23:58~от.;8:11;23:59~C;8:22;23:50",
                "Станция;;6001;6002~A;отпр.;8:00;0:10~;приб.;8:10;23:58~B;отпр.;8:11;23:59~C;приб.;8:22;23:50",
                ";6001;6002~A;8:00;0:10~B;8:10;23:59~;8:11;23:58~C;8:22;23:50",
                "Станция;6001;6002~A;8:00;0:10~15 км;|;↑~B;8:10/8:11;23:58-23:59~D;—;~C;8:22;23:50~E;;~В пути;0:22;0:20",
                "6001;;Станция;;6002~8:00;отпр.;A;приб.;0:10~8:10;приб.;B;отпр.;23:59~8:11;отпр.;;приб.;23:58~8:22;приб.;C;отпр.;23:50",
                "Станция;6001;;Станция;6002~A;8:00;;C;23:50~B;8:10 8:11;;B;23:58 23:59~C;8:22;;A;0:10",
                "Туда~Станция;6001;~;приб.;отпр.~A;;8:00~B;8:10;8:11~C;8:22;~~Обратно~Станция;6002;~;приб.;отпр.~C;;23:50~B;23:58;23:59~A;0:10;",
                "Поезд № 6001~Станция;Прибытие;Отправление~A;;8:00~B;8:10;8:11~C;8:22;~Поезд № 6002~Станция;Прибытие;Отправление~C;;23:50~B;23:58;23:59~A;0:10;"
            })
    void everyLayoutGivesTheSameTwoTrains(String rows) {
        byte[] workbook = Typed.workbook(rows.replace('~', '\n').replace(rows.contains(";") ? ';' : ',', ';'));
        for (Timetable timetable : List.of(book(rows), TimetableFile.read("t.xlsx", workbook))) {
            assertThat(Typed.trains(timetable))
                    .containsExactly(
                            "6001 A -/08:00 B 08:10/08:11 C 08:22/-", "6002 C -/23:50 B 23:58/23:59 A 00:10+/-");
            assertThat(timetable.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Станция;1;3~Дни;по чётным;кроме пн~A;8:00;9:00~B;8:10;9:10",
                "Дни следования;по чётным;2-7~Станция;1;3~A;8:00;9:00~B;8:10;9:10",
                "Станция;1;;3;~;по чётным;;кроме пн;~;приб;отпр;приб;отпр~A;;8:00;;9:00~B;8:10;;9:10;",
                "Train;1;3~Station;even dates;except Mon~A;8:00;9:00~B;8:10;9:10",
                "Станція;1;3~A;8:00;9:00~B;8:10;9:10~Дні курсування;парні;крім понеділка",
                "Станция;1 (по чётным);3*~A;8:00;9:00~B;8:10;9:10~* — кроме понедельника",
                "Станция;\"№ 1~по чётным\";3~A;8:00;9:00~B;8:10;9:10~Примечание;;кроме пн",
                "Дни;по чётным~Станция;1~A;8:00~B;8:10~Дни;кроме пн~Станция;3~A;9:00~B;9:10"
            })
    void daysStandInARowOrWithTheNumberOrInAFootnote(String rows) {
        Timetable timetable = book(rows);

        assertThat(timetable.on(LocalDate.of(2026, 3, 2)))
                .extracting(Trip::number)
                .containsExactly("1");
        assertThat(timetable.on(LocalDate.of(2026, 3, 3)))
                .extracting(Trip::number)
                .containsExactly("3");
        assertThat(timetable.warnings()).isEmpty();
    }

    @Test
    void daysThatAreMergedOverSeveralTrainsHoldForEach() {
        byte[] workbook = Typed.workbook(
                "Станция;1;3;5\nДни;по чётным;;\nA;8:00;9:00;10:00\nB;8:10;9:10;10:10",
                sheet -> sheet.range(1, 1, 1, 2).merge());

        assertThat(TimetableFile.read("t.xlsx", workbook).on(LocalDate.of(2026, 3, 3)))
                .extracting(Trip::number)
                .containsExactly("5");
    }

    @Test
    void aStationWithOneRowIsAStopAndASingleTimeInTwoRowsIsAPass() {
        Timetable timetable =
                book("Станция;;1;3~A;;8:00;9:00~B;;8:05;9:05~C;приб.;8:10;-~;отпр.;8:11;9:10~D;;8:20;9:20");

        assertThat(timetable.trips().get(1).stops().subList(1, 3))
                .extracting(Trip.Stop::passes)
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "Станция;1;3~A;8:00;9:00~B;8:10;9:70|t.csv:3: error: arrival '9:70' is not a time",
                "Станция;1~A;8:00~B;скоро~C;8:20|t.csv:3: error: time 'скоро' is not a time",
                "Станция;1;3~A;8:00;~B;8:10;|t.csv:1: error: train 3 has no times in its column",
                "Станция;1;3~A;8:00;9:00~B;8:10;|t.csv:2: error: train 3 has only one station",
                "Станция;1;Экспресс~A;8:00;9:00~B;8:10;9:10|t.csv:2: error: '9:00' in column 3 is under no train number",
                "Станция;1;;;~;приб;отпр;приб;отпр~A;;8.00;;9.00~B;8.10;;9.10;|is under no train number",
                "Станция;1~Дни;иногда~A;8:00~B;8:10|t.csv:2: error: days 'иногда' is not a list of days"
            })
    void oneFaultRefusesTheWholeBook(String rows, String message) {
        assertThatThrownBy(() -> book(rows)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Расписание по рабочим дням~Станция;1~A;8:00~B;8:10|t.csv:1: warning: 'Расписание по рабочим дням' speaks of days",
                "Станция;1~;по указанию~A;8:00~B;8:10|t.csv:2: warning: 'по указанию' of train 1 is not read",
                "Станция;1;~A;;8:00~B;8:10;|t.csv:2: warning: train 1 has two columns with no headings",
                "Станция;1~A;0:15~B;10:35~C;0:50|t.csv:2: warning: the times of train 1 do not show which way it runs",
                "Станция;1;1~A;8:00;9:00~B;8:10;9:10|t.csv:2: warning: train 1 has two columns for the same days"
            })
    void whatIsGuessedOrLeftUnreadIsSaid(String rows, String message) {
        assertThat(book(rows).warnings()).singleElement().asString().startsWith(message);
    }
}
