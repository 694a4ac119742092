package dc1520.railway.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dc1520.railway.Railway;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Station;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.timetable.FeedLayout;
import dc1520.railway.timetable.Trip;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewLineTest {
    @TempDir
    Path scratch;

    @Test
    void starterHasNoFindingsAndItsTablesAreTheDefaultOnes() throws IOException {
        Railway written = NewLine.starter(scratch);

        assertThat(LineFolder.check(scratch)).isEmpty();
        assertThat(LineFolder.read(scratch).dataVersions()).hasSize(3).isEqualTo(written.dataVersions());
        assertThat(scratch.toFile().list())
                .containsExactlyInAnyOrder("line.yaml", "timetable.csv", "addresses", "schema");
    }

    @Test
    void neverWritesIntoAFolderThatHoldsAnything() throws IOException {
        Files.writeString(scratch.resolve("line.yaml"), "mine");

        assertThatThrownBy(() -> NewLine.starter(scratch))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("already exists");
        assertThat(scratch.toFile().list()).containsExactly("line.yaml");
        assertThat(scratch.resolve("line.yaml")).hasContent("mine");
    }

    @Test
    void unfinishedFolderLeavesNothing() throws IOException {
        try (StagedFolder staged = new StagedFolder(scratch.resolve("line"))) {
            Files.writeString(staged.path().resolve("line.yaml"), "half");
        }

        assertThat(scratch).isEmptyDirectory();
    }

    @Test
    void addsOnlyTheAddressTablesThatAreMissing() throws IOException {
        NewLine.starter(scratch);
        Files.delete(scratch.resolve("addresses/middle.csv"));

        assertThat(NewLine.addMissingAddressTables(scratch)).containsExactly(scratch.resolve("addresses/middle.csv"));
    }

    @Test
    void idsAreDistinctAscii() {
        StationIdGenerator ids = new StationIdGenerator();

        assertThat(Stream.of("Новая Деревня", "Київ-Пас.", "Zürich HB", "Zurich (HB)", "東京", "大阪", "42")
                        .map(ids::next))
                .containsExactly(
                        "novaya-derevnya",
                        "kiyiv-pas",
                        "zurich-hb",
                        "zurich-hb-2",
                        "station",
                        "station-2",
                        "station-42");
    }

    @Test
    void feedWithABranchGetsAJunction() throws IOException {
        Path feed = Files.createDirectory(scratch.resolve("feed"));
        Map<String, String> files = Map.of(
                "agency.txt", "agency_name,agency_timezone\nO'Rail: north,Europe/Kyiv",
                "routes.txt", "route_id,route_type\nr,2",
                "calendar_dates.txt", "service_id,date,exception_type\ns,20260105,1",
                "trips.txt", "route_id,service_id,trip_id\nr,s,1\nr,s,3",
                "stops.txt",
                        "stop_id,stop_name,stop_lat,stop_lon\na,Anchor,50,30\nj,Fork #1,50.001,30\nb,Bay,50.2,30\nc,Cape,50.05,30.1",
                "stop_times.txt", """
                        trip_id,arrival_time,departure_time,stop_id,stop_sequence
                        1,08:00:00,08:00:00,a,1
                        1,08:05:00,08:05:00,j,2
                        1,08:25:00,08:25:00,b,3
                        3,09:00:00,09:00:00,a,1
                        3,09:05:00,09:05:00,j,2
                        3,09:20:00,09:20:00,c,3
                        """);
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.writeString(feed.resolve(file.getKey()), file.getValue());
        }

        Railway railway = NewLine.fromFeed(FeedLayout.read(feed), 2, scratch.resolve("line"));

        assertThat(railway.line().name()).isEqualTo("O'Rail: north");
        assertThat(railway.line().neighbours(new StationId("fork-1"))).hasSize(3);
        assertThat(DayPlanner.plan(railway, LocalDate.of(2026, 1, 5)).runs()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void realFeedGivesItsStationsAndTrains(int tracks) {
        Path feed = Folders.ROOT.resolve("../shared/data/caltrain-2017");
        assumeTrue(Files.isDirectory(feed), "the Caltrain feed is absent");
        Path out = scratch.resolve("line");

        FeedLayout layout = FeedLayout.read(feed);
        List<String> sites = layout.branches().get(0).sites().stream()
                .map(FeedLayout.Site::name)
                .toList();

        Railway railway = NewLine.fromFeed(layout, tracks, out);

        assertThat(railway.line().stations()).extracting(Station::name).isEqualTo(sites);
        assertThat(railway.line().lineTracks()).hasSize((sites.size() - 1) * tracks);
        assertThat(sites).hasSize(31);
        assertThat(DayPlanner.plan(railway, LocalDate.of(2017, 7, 25)).runs()).hasSize(92);
        // Atherton and Broadway have trains only at weekends.
        assertThat(railway.timetable().on(LocalDate.of(2017, 7, 25)).stream()
                        .flatMap(trip -> trip.stops().stream())
                        .map(Trip.Stop::station)
                        .distinct())
                .hasSize(29);
        assertThat(LineFolder.check(out)).noneMatch(Problem::isError);
    }
}
