package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One bad trip never refuses a feed, and trips that are one train run once. */
class FeedFaultsTest {
    private static final String PERIODS = "trip_id,start_time,end_time,headway_secs";

    private final SampleFeed feed = new SampleFeed()
            .station("A", 0, 0)
            .station("B", 10, 0)
            .station("C", 20, 0)
            .train("1", "A 6:00", "B 6:10", "C 6:20");

    @TempDir
    private Path folder;

    private static Arguments fault(String place, String cause, Consumer<SampleFeed> spoil) {
        return Arguments.of(place, cause, spoil);
    }

    private static SampleFeed sound(SampleFeed feed) {
        return feed.train("3", "A 7:00", "B 7:10");
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                fault("trips.txt:3", "no calls", feed -> feed.train("3")),
                fault("stop_times.txt:5", "only one station", feed -> feed.train("3", "A 7:00")),
                fault("stop_times.txt:6", "only one station", feed -> feed.train("3", "A 7:00", "A 7:10")),
                fault("stop_times.txt:6", "no times", feed -> feed.train("3", "A", "B")),
                fault("stop_times.txt:5", "no time at the first or last stop", feed -> feed.train("3", "A 7:00", "B")),
                fault("stop_times.txt:5", "times that go backwards", feed -> feed.train("3", "A 7:00", "B 6:50")),
                fault("stop_times.txt:5", "an unreadable time", feed -> feed.train("3", "A 7:00", "B 7:70")),
                fault("stop_times.txt:5", "an unknown or faulty stop", feed -> feed.train("3", "A 7:00", "X 7:10")),
                fault(
                        "stops.txt:5",
                        "an unknown or faulty stop",
                        feed -> feed.add("stops.txt", "X,,0,1,").train("3", "A 7:00", "X 7:10")),
                fault(
                        "stops.txt:5",
                        "an unknown or faulty stop",
                        feed -> feed.add("stops.txt", "X,Up, Down,0,1,,z").train("3", "A 7:00", "X 7:10")),
                fault("trips.txt:3", "an unknown or faulty route", feed -> feed.trip("x,all", "3", "A 7:00", "B 7:10")),
                fault(
                        "routes.txt:4",
                        "an unknown or faulty route",
                        feed -> feed.add("routes.txt", "x,train").trip("x,all", "3", "A 7:00", "B 7:10")),
                fault(
                        "trips.txt:3",
                        "an unknown or faulty service",
                        feed -> feed.trip("rail,x", "3", "A 7:00", "B 7:10")),
                fault(
                        "calendar.txt:3",
                        "an unknown or faulty service",
                        feed -> feed.add("calendar.txt", "x,1,1,1,1,1,1,1,20240101,20230101")
                                .trip("rail,x", "3", "A 7:00", "B 7:10")),
                fault(
                        "stop_times.txt:7",
                        "a faulty stop_sequence",
                        feed -> sound(feed).add("stop_times.txt", "3,7:20:00,7:20:00,C,5")),
                fault(
                        "stop_times.txt:7",
                        "a faulty stop_sequence",
                        feed -> sound(feed).add("stop_times.txt", "3,7:20:00,7:20:00,C,last")),
                fault(
                        "stop_times.txt:7",
                        "a faulty row",
                        feed -> sound(feed).add("stop_times.txt", "3,7:20:00,7:20:00,C,9,more")),
                fault("trips.txt:4", "a faulty row", feed -> sound(feed).add("trips.txt", "rail,other,3")),
                fault(
                        "frequencies.txt:2",
                        "a faulty frequency",
                        feed -> sound(feed).add("frequencies.txt", PERIODS, "3,07:00:00,08:00:00,0")),
                fault(
                        "frequencies.txt:2",
                        "a faulty frequency",
                        feed -> sound(feed).add("frequencies.txt", PERIODS, "3,07:00:00,07:00:00,60")),
                fault(
                        "frequencies.txt:2",
                        "a faulty frequency",
                        feed -> sound(feed).add("frequencies.txt", PERIODS, "3,00:00:00,999:00:00,1")));
    }

    private Timetable read() throws IOException {
        return TimetableFile.read(feed.zip(folder));
    }

    private List<String> trains(String day) throws IOException {
        return read().on(LocalDate.parse(day)).stream().map(Trip::number).toList();
    }

    @ParameterizedTest(name = "{1} at {0}")
    @MethodSource("faults")
    void aFaultyTripIsLeftOutWithAWarning(String place, String cause, Consumer<SampleFeed> spoil) throws IOException {
        spoil.accept(feed);
        assertThat(trains("2024-05-06")).containsExactly("1");
        assertThat(read().warnings())
                .singleElement()
                .asString()
                .contains("feed.zip/" + place + ": warning: 1 trip with " + cause + " is left out, namely 3: ");
        assertThat(FeedLayout.read(feed.zip(folder)).notices()).isEqualTo(read().warnings());
    }

    @Test
    void eachCauseIsOneLineAndBusesAreNotCounted() throws IOException {
        feed.train("3").train("5").trip("bus,all", "9").train("7", "A 7:00");
        feed.add("stop_times.txt", "x,7:00:00,7:00:00,A,1", "x,7:10:00,7:10:00,B,2");
        assertThat(read().warnings())
                .extracting(warning -> warning.place().line() + " " + warning.message())
                .containsExactly(
                        "3 2 trips with no calls are left out, the first being 3: the trip has no stops in stop_times.txt",
                        "5 1 trip with only one station is left out, namely 7: the trip calls only at A",
                        "6 2 rows that belong to no trip are passed over, this one first: trip_id 'x' is not in trips.txt");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stops.txt | ,Halt,0,1, | 5",
                "stops.txt | ,Up, Down,0,1,,z | 5",
                "routes.txt | ,2 | 4",
                "calendar.txt | ,1,1,1,1,1,1,1,20240101,20241231 | 3"
            })
    void aRowWithNoIdIsPassedOverWithAWarning(String file, String row, int line) throws IOException {
        feed.add(file, row);
        assertThat(trains("2024-05-06")).containsExactly("1");
        assertThat(read().warnings())
                .singleElement()
                .asString()
                .contains(file + ":" + line + ": warning: 1 row that belongs to no trip is passed over: ");
    }

    @Test
    void aFeedWithNoUsableTripIsRefusedWithItsFaults() {
        SampleFeed spoiled = new SampleFeed().station("A", 0, 0).train("1").train("3", "A 7:00");
        assertThatThrownBy(() -> TimetableFile.read(spoiled.zip(folder)))
                .hasMessageContainingAll(
                        "feed.zip: error: the feed has no train that can be used",
                        "trips.txt:2: error: the trip has no stops",
                        "stop_times.txt:2: error: the trip calls only at A");
    }

    @Test
    void aFileThatCannotBeSplitIntoRowsRefusesTheFeed() {
        feed.add("stop_times.txt", "\"3,7:00:00,7:00:00,A,1");
        assertThatThrownBy(this::read).hasMessageContaining("stop_times.txt:5: error: a quotation mark is opened");
    }

    @Test
    void alikeTripsAreOneTrainOnlyOnTheDaysThatTheyShare() throws IOException {
        feed.add("calendar.txt", "late,1,1,1,1,1,1,1,20241201,20250131")
                .trip("rail,late", "1K", "A 6:00", "B 6:10", "C 6:20");
        assertThat(trains("2024-11-30")).containsExactly("1");
        assertThat(trains("2024-12-31")).containsExactly("1");
        assertThat(trains("2025-01-01")).containsExactly("1K");
        assertThat(read().warnings()).singleElement().asString().contains("1 trip has the same", "1K runs as 1");
    }

    @Test
    void tripsThatDifferInADayOrAMinuteAreNotAlike() throws IOException {
        feed.add("calendar.txt", "next,1,1,1,1,1,1,1,20250101,20251231")
                .trip("rail,next", "1N", "A 6:00", "B 6:10", "C 6:20")
                .train("3", "A 6:00", "B 6:11", "C 6:20");
        assertThat(trains("2024-05-06")).containsExactly("1", "3");
        assertThat(read().warnings()).isEmpty();
    }

    @Test
    void aStopAtZeroZeroHasNoPosition() throws IOException {
        SampleFeed north = new SampleFeed()
                .station("A", 0, 6000)
                .station("X", 0, 0)
                .station("B", 0, 6010)
                .train("1", "A 7:00", "X 7:05", "B 7:10");
        assertThat(FeedLayout.read(north.zip(folder)).branches().get(0).sites())
                .extracting(FeedLayout.Site::name)
                .containsExactly("A", "B");
    }

    @Test
    void aLineIsLaidOutPastAStopWithNoPositionAndAFaultyShape() throws IOException {
        feed.add("stops.txt", "X,Halt,,,").train("3", "A 7:00", "X 7:05", "B 7:10");
        feed.add("shapes.txt", "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence", ",0,0,1");
        FeedLayout layout = FeedLayout.read(feed.zip(folder));
        assertThat(layout.branches().get(0).sites()).hasSize(3);
        assertThat(layout.notices().toString())
                .contains(
                        "stops.txt:5: warning", "left out of the line: Halt", "shapes.txt:2: warning: 1 faulty shape");
    }
}
