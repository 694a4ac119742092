package dc1520.railway.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FeedChoiceTest {
    private static final List<String> ALL = List.of();

    private final SampleFeed feed = new SampleFeed()
            .replace(
                    "agency.txt",
                    "agency_id,agency_name,agency_timezone",
                    "n,North Rail,Europe/Kyiv",
                    "s,\"South, Ltd\",Europe/Warsaw",
                    "c,City,Europe/Kyiv")
            .replace(
                    "routes.txt",
                    "route_id,agency_id,route_short_name,route_long_name,route_type",
                    "r1,n,S1,Берег – Гора,2",
                    "r2,n,S1,,2",
                    "r3,s,r1,Coast,2",
                    "tram,c,T,,0",
                    "bus,n,B,,3")
            .station("A", 0, 0)
            .station("B", 10, 0)
            .trip("r1,all", "1", "A 7:00", "B 7:10")
            .trip("r2,all", "3", "A 8:00", "B 8:10")
            .trip("r3,all", "5", "A 9:00", "B 9:10")
            .trip("r3,all", "7")
            .trip("tram,all", "9", "A 10:00", "B 10:30");

    @TempDir
    private Path folder;

    private List<String> trains(List<String> agencies, List<String> routes) throws IOException {
        return TimetableFile.read(feed.zip(folder), agencies, routes).trips().stream()
                .map(Trip::number)
                .toList();
    }

    @Test
    void agenciesAreChosenByIdOrName() throws IOException {
        assertThat(trains(ALL, ALL)).containsExactly("1", "3", "5");
        assertThat(trains(List.of("north rail"), ALL)).containsExactly("1", "3");
        assertThat(trains(List.of("South, Ltd,n"), ALL)).containsExactly("1", "3", "5");
        assertThat(trains(List.of("c"), ALL)).containsExactly("9");
    }

    @Test
    void routesAreChosenByIdBeforeName() throws IOException {
        assertThat(trains(ALL, List.of("r1"))).containsExactly("1");
        assertThat(trains(ALL, List.of("S1"))).containsExactly("1", "3");
        assertThat(trains(ALL, List.of("берег-гора, Coast", "T"))).containsExactly("1", "5", "9");
    }

    @Test
    void faultsOfTripsThatAreNotChosenAreNotTold() throws IOException {
        assertThat(TimetableFile.read(feed.zip(folder)).warnings()).hasSize(1);
        assertThat(TimetableFile.read(feed.zip(folder), List.of("n"), ALL).warnings())
                .isEmpty();
    }

    @Test
    void whatIsUnknownIsRefusedWithWhatThereIs() throws IOException {
        assertThatThrownBy(() -> trains(List.of("n,West"), ALL))
                .hasMessageEndingWith("no agency 'West'; it has:\n  n  North Rail\n  s  South, Ltd\n  c  City");
        assertThatThrownBy(() -> trains(List.of("s"), List.of("S1")))
                .hasMessageEndingWith("the chosen agencies have no rail route 'S1'; there are:\n  r3  r1, Coast");
        assertThatThrownBy(() -> trains(ALL, List.of("bus"))).hasMessageContaining("no rail route 'bus'");
        Path table = Files.writeString(folder.resolve("t.csv"), "train,station,time\n1,A,7:00\n1,B,7:10");
        assertThatThrownBy(() -> TimetableFile.read(table, ALL, List.of("r1"))).hasMessageContaining("GTFS feed");
    }

    @Test
    void aLineTakesTheNameAndZoneOfTheChosenAgency() throws IOException {
        FeedLayout layout = FeedLayout.read(feed.zip(folder), ALL, List.of("Coast"));
        assertThat(layout.name()).isEqualTo("South, Ltd");
        assertThat(layout.zone()).isEqualTo(ZoneId.of("Europe/Warsaw"));
    }

    @Test
    void eachAgencyKeepsItsZoneInTheWrittenTimetable() throws IOException {
        FeedLayout.read(feed.zip(folder)).writeTimetable(folder);
        assertThat(PrintedDay.day(TimetableFile.inFolder(folder), "2024-05-06"))
                .contains("1 A 06T07:00+03 06T07:00+03", "5 A 06T10:00+03 06T10:00+03");
    }
}
