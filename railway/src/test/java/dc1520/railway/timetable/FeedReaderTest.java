package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedReaderTest {
    private final SampleFeed feed =
            new SampleFeed().station("A", 0, 0).station("B", 10, 0).station("C", 20, 0);

    @TempDir
    private Path folder;

    private List<String> day(String day) throws IOException {
        return PrintedDay.day(TimetableFile.read(feed.zip(folder)), day);
    }

    @Test
    void readsTrainsInStopOrderPastMidnightAndLeavesBusesOut() throws IOException {
        feed.train("1", "A 23:50", "B", "C 25:10").trip("bus,all", "9", "A 7:00", "B 7:30");
        assertThat(day("2024-05-06"))
                .containsExactly("1 A 06T23:50+03 06T23:50+03", "1 B - -", "1 C 07T01:10+03 07T01:10+03");
    }

    @Test
    void timesCountFromNoonLessTwelveHoursOnAClockChangeDay() throws IOException {
        feed.train("1", "A 1:00", "B 7:00");
        assertThat(day("2024-03-31")).containsExactly("1 A 31T00:00+02 31T00:00+02", "1 B 31T07:00+03 31T07:00+03");
        assertThat(day("2024-10-27")).containsExactly("1 A 27T02:00+03 27T02:00+03", "1 B 27T07:00+02 27T07:00+02");
    }

    @Test
    void calendarDatesAddAndRemoveDays() throws IOException {
        feed.train("1", "A 7:00", "B 7:10").trip("rail,fair", "3", "A 8:00", "B 8:10");
        feed.add("calendar_dates.txt", "service_id,date,exception_type", "all,20240506,2", "fair,20240506,1");
        Timetable timetable = TimetableFile.read(feed.zip(folder));
        assertThat(timetable.on(LocalDate.of(2024, 5, 6)))
                .extracting(Trip::number)
                .containsExactly("3");
        assertThat(timetable.on(LocalDate.of(2024, 12, 31)))
                .extracting(Trip::number)
                .containsExactly("1");
        assertThat(timetable.on(LocalDate.of(2025, 1, 1))).isEmpty();
        assertThat(timetable.nearestDay(LocalDate.of(2026, 3, 1))).contains(LocalDate.of(2024, 12, 29));
    }

    @Test
    void frequenciesRepeatATripUpToTheEndOfTheirPeriod() throws IOException {
        feed.train("S", "A 0:00", "B 0:10")
                .add("frequencies.txt", "trip_id,start_time,end_time,headway_secs", "S,07:00:00,08:00:00,1800");
        assertThat(day("2024-05-06"))
                .containsExactly(
                        "S-0700 A 06T07:00+03 06T07:00+03", "S-0700 B 06T07:10+03 06T07:10+03",
                        "S-0730 A 06T07:30+03 06T07:30+03", "S-0730 B 06T07:40+03 06T07:40+03");
    }

    @Test
    void endlessRepeatsAreRefused() {
        feed.train("S", "A 0:00", "B 0:10")
                .add("frequencies.txt", "trip_id,start_time,end_time,headway_secs", "S,00:00:00,999:00:00,1");
        assertThatThrownBy(() -> day("2024-05-06"))
                .hasMessageContaining("frequencies.txt:2: error: the repeated trips come to more than the limit");
    }

    @Test
    void platformsMergeByParentOrByName() throws IOException {
        feed.add("stops.txt", "a1,Up side,0,0,A", "d1,Dale Northbound,0,1,", "d2,Dale Southbound,0,1,")
                .train("1", "a1 7:00", "d1 7:10");
        assertThat(TimetableFile.read(feed.zip(folder)).trips().get(0).stations())
                .containsExactly("A", "Dale");
    }

    @Test
    void faultsNameTheirFileAndLine() {
        feed.train("1", "A 7:00", "X 7:10");
        assertThatThrownBy(() -> day("2024-05-06"))
                .hasMessageEndingWith("feed.zip/stop_times.txt:2: error: stop_id 'X' is not in stops.txt");
    }

    @Test
    void caltrainRuns92TrainsOnATuesday() {
        Timetable timetable = TimetableFile.read(SampleFeed.caltrain());
        List<Trip> trips = timetable.on(LocalDate.of(2017, 7, 25));
        assertThat(trips).hasSize(92);
        assertThat(trips.stream().flatMap(trip -> trip.stations().stream()).distinct())
                .hasSize(29);
    }
}
