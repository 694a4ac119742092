package dc1520.railway.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.address.AddressTable;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.FeedLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the signal engineer's guide tells a newcomer to do first: change the stations in line.yaml, and nothing else. */
class FirstEditTest {
    private static final LocalDate DAY = LocalDate.of(2026, 1, 5);
    private static final StationId MIDDLE = new StationId("middle");

    @TempDir
    Path line;

    private void edit(String file, String... pairs) throws IOException {
        String text = Files.readString(line.resolve(file));
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(text).contains(pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        Files.writeString(line.resolve(file), text);
    }

    private void assertWorks(int trains) {
        assertThat(LineFolder.check(line))
                .allMatch(problem -> !problem.isError() && problem.message().contains("dc init --addresses"));
        Railway railway = LineFolder.read(line);
        assertThat(DayPlanner.plan(railway, DAY).runs()).hasSize(trains);
        assertThat(LineFolder.read(railway.source()).dataVersions()).isEqualTo(railway.dataVersions());

        NewLine.addMissingAddressTables(line);

        assertThat(LineFolder.check(line)).isEmpty();
        assertThat(LineFolder.read(line).dataVersions()).isEqualTo(railway.dataVersions());
    }

    @Test
    void newNamesGiveNoFinding() throws IOException {
        NewLine.starter(line);
        edit("line.yaml", "Западная", "Ольховка", "Средняя", "Rīga", "Восточная", "Західна");

        assertThat(LineFolder.check(line)).isEmpty();
        assertWorks(4);
    }

    @Test
    void newIdsNamesAndKilometresWork() throws IOException {
        NewLine.starter(line);
        edit("line.yaml", "id: west", "id: alder", "id: middle", "id: birch", "Средняя", "Берёзовка");
        edit("line.yaml", "km: 9.5", "km: 12", "km: 20", "km: 27");

        assertWorks(4);
        assertThat(line.resolve("addresses").toFile().list())
                .contains("alder.csv")
                .doesNotContain("west.csv");
    }

    @Test
    void kilometresFarFromZeroWork() throws IOException {
        NewLine.starter(line);
        edit("line.yaml", "km: 0", "km: 100", "km: 9.5", "km: 112", "km: 20", "km: 125");

        assertWorks(4);
    }

    @Test
    void anIdMayBeReplacedInEveryFile() throws IOException {
        NewLine.starter(line);
        edit("line.yaml", "middle", "birch");
        edit("addresses/middle.csv", "middle", "birch");

        assertWorks(4);
    }

    @Test
    void aTableThatIsRenamedWithItsStationKeepsEveryAddress() throws IOException {
        AddressTable before = NewLine.starter(line).addresses(MIDDLE);
        edit("line.yaml", "id: middle", "id: birch");
        Files.move(line.resolve("addresses/middle.csv"), line.resolve("addresses/birch.csv"));

        assertThat(LineFolder.read(line).addresses(new StationId("birch")).rows())
                .extracting(AddressTable.Row::address)
                .isEqualTo(before.rows().stream().map(AddressTable.Row::address).toList());
        assertWorks(4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tracks: 3>tracks: 2",
                "tracks: 3>tracks: 5",
                "siding: true>siding: false>zone: true>zone: false",
                "block: automatic>block: semi-automatic",
                "template: passing-loop>template: double-track>tracks: 1>tracks: 2>tracks: 3>tracks: 4>[I, 2]>[I, II]",
                "template: passing-loop>template: double-to-single>tracks: 1}>tracks: 2}>tracks: 3>tracks: 4>[I, 2]>[I, II]"
            })
    void otherTemplatesAndOptionsWork(String changes) throws IOException {
        NewLine.starter(line);
        edit("line.yaml", changes.split(">", -1));

        assertWorks(4);
    }

    @Test
    void aTableThatFollowsItsStationMovesNoAddressAndReusesNone() throws IOException {
        AddressTable before = NewLine.starter(line).addresses(MIDDLE);
        edit("line.yaml", "tracks: 3 ", "tracks: 4 ", "zone: true", "zone: false");

        AddressTable after = LineFolder.read(line).addresses(MIDDLE);

        assertThat(after.rows())
                .anyMatch(row -> !before.rows().contains(row))
                .allMatch(row -> before.rows().contains(row)
                        || (row.address() >= before.size(row.space())
                                && before.rows().stream()
                                        .noneMatch(old -> old.object().equals(row.object())
                                                && old.function().equals(row.function()))));
    }

    @Test
    void anEditedTableIsNeitherOverruledNorReplaced() throws IOException {
        NewLine.starter(line);
        edit("addresses/middle.csv", "discrete_input,0,", "discrete_input,900,");
        assertThat(NewLine.addMissingAddressTables(line)).isEmpty();

        edit("line.yaml", "id: middle", "id: birch");

        assertThat(LineFolder.check(line))
                .filteredOn(Problem::isError)
                .singleElement()
                .asString()
                .contains("middle.csv");
    }

    @Test
    void theStationsOfAFeedMayBeRenamedToo(@TempDir Path feed) throws IOException {
        Map<String, String> files = Map.of(
                "agency.txt", "agency_name,agency_timezone\nRail,Europe/Kyiv",
                "routes.txt", "route_id,route_type\nr,2",
                "calendar_dates.txt", "service_id,date,exception_type\ns,20260105,1",
                "trips.txt", "route_id,service_id,trip_id\nr,s,1",
                "stops.txt", "stop_id,stop_name,stop_lat,stop_lon\na,Київ,50,30\nb,Буча,50.1,30",
                "stop_times.txt",
                        "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n1,8:00:00,8:00:00,a,1\n1,8:10:00,8:10:00,b,2");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(feed.resolve(file.getKey()), file.getValue());
        }
        NewLine.fromFeed(FeedLayout.read(feed), 1, line);
        edit("line.yaml", "name: 'Буча'", "name: Ірпінь", "id: bucha", "id: irpin");

        assertWorks(1);
    }
}
