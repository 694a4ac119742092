package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each row has the days of 1 to 15 March 2026 that are meant, and spellings of them. 1 March is a Sunday. */
class TypedDaysTest {
    @ParameterizedTest
    @CsvSource(delimiter = ':', quoteCharacter = '"', textBlock = """
            1 2 3 4 5 6 7 8 9 10 11 12 13 14 15: daily|Ежедневно|ежедн.|еж.|щодня|every day|каждый день|1234567|1111111|Mon-Sun|в марте
            2 4 6 8 10 12 14: по чётным|По четным числам|чёт.|чётн.|чётные дни|парні|по парних числах|у парні дні|even|even dates|on even-numbered days|кроме нечётных
            1 3 5 7 9 11 13 15: по нечётным|нечет|неч.|непарні|по непарним|по непарних числах місяця|odd days|odd dates only
            1 2 3 4 5 6 8 9 10 11 12 13 15: кроме сб|кр. сб|кроме cб|Кроме субботы|ежедневно, кроме суббот|ежедн. (кроме сб.)|крім суботи|щодня, окрім субот|except Saturday|daily except Sat|not Saturdays|Saturdays excepted|SX|12345-7|вс-пт|не ходит по субботам|за исключением субботы
            2 3 4 5 6 9 10 11 12 13: кроме сб и вс|кроме сб, вс|кроме сб., вс.|кр.сб,вс|кроме сб/вс|кроме выходных|крім сб та нд|крім суботи і неділі|крім вихідних|по рабочим|по рабочим дням|по раб.|в будни|у робочі дні|по буднях|working days|weekdays|weekdays (Mon-Fri)|Mon to Fri|M-F|Monday through Friday|с пн по пт|с понедельника по пятницу|з понеділка по п’ятницю|пн – пт|1-5|12345|12345--|1111100|1.2.3.4.5|except weekends|except Sat & Sun
            1 7 8 14 15: по выходным|вых.|выходные (сб, вс)|у вихідні|weekends only|сб, вс|Сб Вс|по субботам и воскресеньям|щосуботи та щонеділі|Sat/Sun|Sa Su|67|6,7|-----67|SSuO
            2 4 6 9 11 13: пн, ср, пт|по пн, ср и пт|по понедельникам, средам, пятницам|Mon Wed Fri|135|1.3.5|MWFO
            1 2 6 7 8 9 13 14 15: пт-пн|Fri-Mon|5-1
            2 4 6 8 10 12: по чётным, кроме сб|even dates except Saturdays|парні, крім 14.03|по чётным с 1 по 13 марта
            2 4 6 10 12: по чётным рабочим дням|по чётным, кроме выходных
            1 2 4 6 8 10 12 14 15: по чётным и по воскресеньям
            3 4 5: 03.03.2026-05.03.2026|с 03.03 по 05.03|03.03–05.03.26|3-5.03|3–5 марта|с 3 по 5 марта 2026 г.|з 3 до 5 березня|from 3 March to 5 March|March 3-5|Mar 3 - Mar 5, 2026|between 3 March and 5 March|2026-03-03 - 2026-03-05|3, 4 и 5 марта|3rd, 4th, 5th March|2026-03-03 2026-03-04 2026-03-05|3.3.2026, 4.3.2026; 5.3.2026
            7 8: сб, вс с 02.03 по 10.03|с 02.03 по 10.03 по выходным|weekends from 2 to 10 March|с 07.03.2026 по 08.03.2026
            1 2 14 15: кроме 03.03-13.03|с 14.03 по 02.03|ежедневно, кроме с 3 по 13 марта|до 02.03.2026 и с 14.03.2026
            1 7 8 9 14 15: сб, вс и 9 марта|по выходным, а также 09.03.2026
            2 3 4 5 6 14: с 01.03 по 07.03 по будням, с 08.03 по 31.03 по субботам
            13: 13/03/2026|03/13/2026
            """)
    void daysAreReadAsPeopleWriteThem(String days, String spellings) {
        SoftAssertions.assertSoftly(softly -> {
            for (String typed : spellings.split("\\|", -1)) {
                softly.assertThatCode(() ->
                                assertThat(Typed.march(Typed.running(typed))).isEqualTo(days))
                        .as(typed)
                        .doesNotThrowAnyException();
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "по чётным субботам",
                "по чётным, пн-пт",
                "01/02/2026",
                "с 01.06",
                "кроме сб, а также 07.03",
                "пн-пт кроме праздников, сб",
                "кроме сб с 01.06 по 31.08",
                "1, 3, 5 числа",
                "every 2 days",
                "1-5, 08.03",
                "сб кроме сб",
                "10.03.2026-01.03.2026",
                "31.02.2026",
                "через день",
                "по нечётным неделям",
                "кроме",
                "пн-",
                "ежедневно, 08.03",
                "летом",
                "0"
            })
    void whatIsAmbiguousOrUnknownIsRefusedWithItsLine(String typed) {
        assertThatThrownBy(() -> Typed.running(typed)).hasMessageStartingWith("t.csv:2: error: days '" + typed + "' ");
    }

    @Test
    void theNearestDayIsFoundYearsAway() {
        assertThat(Typed.running("по чётным с 01.06.2031 по 05.06.2031").nearestDay(LocalDate.of(2026, 3, 2)))
                .contains(LocalDate.of(2031, 6, 2));
    }
}
