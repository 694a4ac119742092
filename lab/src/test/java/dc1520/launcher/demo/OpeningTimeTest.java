package dc1520.launcher.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.launcher.system.SmallLine;
import dc1520.railway.folder.LineFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpeningTimeTest {
    private final List<String> said = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void itOpensNowWhileTrainsAreOut() {
        assertThat(OpeningTime.choose(LineFolder.read(SmallLine.writeInto(folder)), SmallLine.OPENING, said::add))
                .isEqualTo(SmallLine.OPENING);
        assertThat(said).isEmpty();
    }

    @Test
    void atNightItOpensAtTheNearestTimeWithTrainsAndSaysSo() {
        Instant night = SmallLine.OPENING.plus(Duration.ofHours(13));
        assertThat(OpeningTime.choose(LineFolder.read(SmallLine.writeInto(folder)), night, said::add))
                .isEqualTo(SmallLine.OPENING);
        assertThat(said).containsExactly("Few trains run at this hour, so the demo's clock starts at 10:00.");
    }

    @Test
    void outsideTheCalendarItRunsADayInsideAndSaysSo() throws IOException {
        Path line = SmallLine.writeInto(folder);
        Files.delete(line.resolve("timetable.csv"));
        Path feed = Files.createDirectory(line.resolve("timetable"));
        Files.writeString(feed.resolve("agency.txt"), "agency_name,agency_timezone\nSmall,Europe/Moscow\n");
        Files.writeString(feed.resolve("routes.txt"), "route_id,route_type\nr,2\n");
        Files.writeString(feed.resolve("stops.txt"), "stop_id,stop_name\na,a\nb,b\n");
        Files.writeString(feed.resolve("trips.txt"), "route_id,service_id,trip_id,trip_short_name\nr,s,t,6303\n");
        Files.writeString(feed.resolve("calendar_dates.txt"), "service_id,date,exception_type\ns,20260302,1\n");
        Files.writeString(
                feed.resolve("stop_times.txt"),
                "trip_id,arrival_time,departure_time,stop_id,stop_sequence\nt,09:55:00,09:55:00,a,1\nt,10:10:00,10:10:00,b,2\n");

        assertThat(OpeningTime.choose(LineFolder.read(line), SmallLine.OPENING.plus(Duration.ofDays(365)), said::add))
                .isEqualTo(SmallLine.OPENING);
        assertThat(said)
                .containsExactly(
                        "Today, 2027-03-02, is outside the timetable's calendar, so the demo runs 2026-03-02.");
    }
}
