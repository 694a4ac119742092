package dc1520.railway.folder;

import static dc1520.railway.folder.Folders.findings;
import static dc1520.railway.folder.Folders.with;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.LineSource;
import dc1520.railway.Railway;
import dc1520.railway.address.AddressTable;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A station with a track of two circuits, of which version 0.1 lost route Н-IП. */
class RegainedRoutesTest {
    private static final StationId B = new StationId("b");
    private static final RouteId LOST = new RouteId(B, "Н-IП");
    private static final String PLAN = "stations/b.yaml";

    /** As version 0.1.0 gives it. */
    private static final String RELEASED_VERSION = "582bedc089e79e38";

    private final Map<String, String> files = new HashMap<>();

    RegainedRoutesTest() throws IOException {
        for (String name : List.of("line.yaml", PLAN)) {
            files.put(
                    name,
                    Files.readString(
                            Folders.ROOT.resolve("railway/src/test/resources/lines/track-two-circuits/" + name)));
        }
    }

    private Map<String, String> edited(String from, String to) {
        return with(files, PLAN, files.getOrDefault(PLAN, "").replace(from, to));
    }

    private Railway asStoredByTheRelease() {
        return LineFolder.read(
                new LineSource(FolderFiles.InMemory.ofTexts(files).contents()));
    }

    @Test
    void checkSaysThatTheGatewayMustBeUpgraded() {
        assertThat(findings(files))
                .singleElement()
                .asString()
                .startsWith("stations/b.yaml:1: warning: station b regains route Н-IП")
                .contains("its gateway must be upgraded");
    }

    @Test
    void acknowledgingEndsTheWarningAndChangesNothingElse() {
        Map<String, String> acknowledged = edited("rails:", "wholeTracks: true\nrails:");

        assertThat(findings(acknowledged)).isEmpty();
        assertThat(LineFolder.read(acknowledged).dataVersions())
                .isEqualTo(LineFolder.read(files).dataVersions());
    }

    @Test
    void storedVersionIsCompiledAsItWasAndThePresentOneIsANewVersion() {
        Railway past = asStoredByTheRelease();
        Railway present = LineFolder.read(files);

        assertThat(past.dataVersion(B)).isEqualTo(RELEASED_VERSION).isNotEqualTo(present.dataVersion(B));
        assertThat(past.routes().find(LOST)).isEmpty();
        assertThat(present.source().digest()).isNotEqualTo(past.source().digest());
        assertThat(LineFolder.read(present.source()).dataVersions()).isEqualTo(present.dataVersions());
    }

    @Test
    void rowsOfTheDefaultTableKeepTheirAddresses() {
        List<AddressTable.Row> rows = LineFolder.read(files).addresses(B).rows();

        assertThat(rows).containsAll(asStoredByTheRelease().addresses(B).rows());
        assertThat(rows).anyMatch(row -> row.object().equals(LOST));
        assertThat(rows).extracting(row -> row.space() + " " + row.address()).doesNotHaveDuplicates();
    }

    @Test
    void stationThatRegainsNothingKeepsItsDataVersion() {
        Map<String, String> narrowed = edited("{track: I}", "{track: I, receives: even}");

        assertThat(findings(narrowed)).isEmpty();
        assertThat(LineFolder.read(narrowed).dataVersion(B)).isEqualTo(RELEASED_VERSION);
    }

    @Test
    void approvedTableDecidesWhetherTheRouteIsRegained() {
        String table = "kind,signal,points\nreception,Ч,2+\n";
        Railway without = LineFolder.read(with(files, "routes/b.csv", table));
        Railway withRow = LineFolder.read(with(files, "routes/b.csv", table + "reception,Н,1+\n"));

        assertThat(without.routes().at(B).get(0).sections()).hasSize(3);
        assertThat(withRow.routes().route(LOST).destinations()).hasSize(2);
    }
}
