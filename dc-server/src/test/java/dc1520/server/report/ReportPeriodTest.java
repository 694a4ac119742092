package dc1520.server.report;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.line.Line;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportPeriodTest {
    private static final Line RIGA = SmallDay.railway("Europe/Riga").line();

    @ParameterizedTest
    @CsvSource({
        "2026-03-02, 2026-03-01T16:00:00Z, 2026-03-02T04:00:00Z, 2026-03-02T16:00:00Z",
        "2026-03-29, 2026-03-28T16:00:00Z, 2026-03-29T03:00:00Z, 2026-03-29T15:00:00Z",
        "2026-10-25, 2026-10-24T15:00:00Z, 2026-10-25T04:00:00Z, 2026-10-25T16:00:00Z"
    })
    void daysAndShiftsChangeByTheWallClock(LocalDate day, Instant start, Instant change, Instant end) {
        List<ReportPeriod> shifts = List.of(new ReportPeriod(start, change), new ReportPeriod(change, end));
        assertThat(ReportPeriod.days(RIGA, day, day)).isEqualTo(new ReportPeriod(start, end));
        assertThat(List.of(ReportPeriod.shift(RIGA, day, 1), ReportPeriod.shift(RIGA, day, 2)))
                .isEqualTo(shifts);
        assertThat(ReportPeriod.days(RIGA, day, day).cut(12, RIGA.timeZone())).isEqualTo(shifts);
        assertThat(ReportPeriod.dayAt(RIGA, start)).isEqualTo(day);
        assertThat(ReportPeriod.dayAt(RIGA, end.minusMillis(1))).isEqualTo(day);
        assertThat(ReportPeriod.dayAt(RIGA, end)).isEqualTo(day.plusDays(1));
    }
}
