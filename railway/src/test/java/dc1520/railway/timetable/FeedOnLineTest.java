package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.FeedTrip;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A feed is laid onto a line that was not made from it, as an import does. */
class FeedOnLineTest {
    private static final LocalDate DAY = LocalDate.of(2024, 5, 6);

    private final SampleFeed feed =
            new SampleFeed().station("A", 1, 0).station("B", 21, 0).station("C", 41, 0);

    @TempDir
    private Path folder;

    /** Stations s0, s1 and so on, 10 km apart. */
    private static Railway line(String zone, String... names) {
        StringBuilder text = new StringBuilder("format: 1\nname: Line\ntimeZone: " + zone + "\nstations:\n");
        IntStream.range(0, names.length)
                .forEach(i -> text.append("  - {id: s%d, name: '%s', km: %d, template: %s}\n"
                        .formatted(
                                i,
                                names[i],
                                2 + 10 * i,
                                i == 0 || i + 1 == names.length ? "terminus" : "passing-loop")));
        text.append("sections:\n");
        IntStream.range(1, names.length)
                .forEach(i -> text.append("  - {from: s%d, to: s%d, tracks: 1}\n".formatted(i - 1, i)));
        return LineFolder.read(Map.of("line.yaml", text.toString()));
    }

    private Timetable read() throws IOException {
        return TimetableFile.read(feed.zip(folder));
    }

    private List<String> stops(Railway railway) throws IOException {
        return DayPlanner.plan(railway, read(), DAY).runs().stream()
                .map(run ->
                        run.calls().stream().map(call -> call.station().name()).collect(Collectors.joining(" ")))
                .toList();
    }

    private void twoHalts() {
        feed.add("stops.txt", "h1,Halt,0," + SampleFeed.degrees(10) + ",", "h2,Halt,0," + SampleFeed.degrees(32) + ",");
    }

    @Test
    void farStopsOfOneNameAreNamedAfterTheirNeighbours() throws IOException {
        twoHalts();
        feed.add("stops.txt", "h3,Halt,0," + SampleFeed.degrees(10.3) + ",");
        feed.train("1", "A 7:00", "h1 7:10", "B 7:20", "h2 7:30").train("2", "C 8:00", "h3 8:30");
        assertThat(read().trips())
                .extracting(Trip::stations)
                .containsExactly(List.of("A", "Halt (A)", "B", "Halt (C)"), List.of("C", "Halt (A)"));
    }

    @Test
    void eachFindsItsOwnStationOnALineThatHasBoth() throws IOException {
        twoHalts();
        feed.train("1", "A 7:00", "h1 7:10").train("2", "C 8:00", "h2 8:10", "B 8:20");
        assertThat(stops(line("Europe/Kyiv", "A", "Halt", "B", "Halt", "C"))).containsExactly("s0 s1", "s4 s3 s2");
        assertThat(stops(line("Europe/Kyiv", "A", "Halt (west)", "B", "Halt (east)", "C")))
                .containsExactly("s0 s1", "s4 s3 s2");
    }

    @Test
    void aNamesakeBeyondTheLineDoesNotTurnATrainBack() throws IOException {
        twoHalts();
        feed.station("D", 28, 0).train("1", "A 7:00", "h1 7:10", "B 7:20", "D 7:25", "h2 7:30", "C 7:40");
        assertThat(stops(line("Europe/Kyiv", "A", "Halt", "B"))).containsExactly("s0 s1 s2");
    }

    @Test
    void aTrainThatSetsOutBeforeTheLinesMidnightIsInThePlanOfTheDayBefore() throws IOException {
        feed.add("calendar_dates.txt", "service_id,date,exception_type", "once,20240506,1");
        feed.trip("rail,once", "1", "A 0:30", "B 0:50").trip("rail,once", "3", "A 8:00", "B 8:20");
        Railway railway = line("UTC", "A", "B");

        DayPlan before = DayPlanner.plan(railway, read(), DAY.minusDays(1));

        assertThat(before.runs())
                .extracting(run -> run.first().time())
                .containsExactly(Instant.parse("2024-05-05T21:30:00Z"));
        assertThat(FeedTrip.of(railway.line(), read(), before).values())
                .extracting(trip -> trip.serviceDay().orElseThrow())
                .containsExactly(DAY);
        assertThat(DayPlanner.plan(railway, read(), DAY).runs())
                .extracting(run -> run.first().time())
                .containsExactly(Instant.parse("2024-05-06T05:00:00Z"));
        assertThat(DayPlanner.check(railway, read(), DAY).toString()).contains("its times are those of Europe/Kyiv");
    }

    @Test
    void theAgencysClockChangeCountsAndNotTheLines() throws IOException {
        feed.train("1", "A 8:00", "B 8:20");
        Railway railway = line("Europe/Moscow", "A", "B");
        assertThat(DayPlanner.plan(railway, read(), LocalDate.of(2024, 3, 30)).runs())
                .extracting(run -> run.first().time())
                .containsExactly(Instant.parse("2024-03-30T06:00:00Z"));
        assertThat(DayPlanner.plan(railway, read(), LocalDate.of(2024, 3, 31)).runs())
                .extracting(run -> run.first().time())
                .containsExactly(Instant.parse("2024-03-31T05:00:00Z"));
    }

    @Test
    void aFeedThatTellsNoZoneIsReadInTheLinesWithAWarning() throws IOException {
        feed.replace("agency.txt", "agency_name,agency_timezone", "Sample,Kyiv").train("1", "A 8:00", "B 8:20");
        assertThat(DayPlanner.plan(line("UTC", "A", "B"), read(), DAY).runs())
                .extracting(run -> run.first().time())
                .containsExactly(Instant.parse("2024-05-06T08:00:00Z"));
        assertThat(read().warnings().toString()).contains("agency.txt:2: warning: agency_timezone 'Kyiv' is not");
    }
}
