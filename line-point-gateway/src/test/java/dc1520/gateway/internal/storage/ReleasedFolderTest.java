package dc1520.gateway.internal.storage;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.gateway.internal.panel.CommissioningSheet;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Stage;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The data folder that each release wrote opens with its spool, ledger, accounts and commissioning ticks. */
class ReleasedFolderTest {
    private static final StationId A = new StationId("a");

    static List<Path> releases() throws IOException {
        try (Stream<Path> all = Files.list(Path.of(System.getProperty("project.root"), "lab/src/test/released"))) {
            return all.filter(release -> Files.isDirectory(release.resolve("gateway")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everythingInItIsRead(Path release, @TempDir Path copy) throws Exception {
        Path original = release.resolve("gateway");
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.skip(1).toList()) {
                Files.copy(file, copy.resolve(original.relativize(file)), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        List<Report> spooled = new ArrayList<>();
        for (String value : Files.readAllLines(release.resolve("kafka/reports.jsonl"))) {
            spooled.add(ReportCodec.read(value.getBytes(StandardCharsets.UTF_8)));
        }

        try (DataFolder folder = new DataFolder(copy);
                Spool spool = new Spool(folder.spool(), 1 << 20);
                CommandLedger ledger = new CommandLedger(folder.ledger(A))) {
            assertThat(spool.oldest().reports()).isNotEmpty().isEqualTo(spooled);
            assertThat(ledger.epoch()).isEqualTo(7);
            assertThat(ledger.outcome(new UUID(0, 1), Stage.PRELIMINARY)).contains(Report.Outcome.PULSED);
            assertThat(ledger.outcome(new UUID(0, 1), Stage.EXECUTIVE)).contains(Report.Outcome.UNKNOWN);
            assertThat(ledger.outcome(new UUID(0, 2), Stage.EXECUTIVE)).contains(Report.Outcome.REFUSED);

            CommissioningSheet ticks = new CommissioningSheet(
                    LineFolder.read(release.resolve("lines/day-1")).addresses(A),
                    folder.commissioning(A),
                    RailwayClock.WALL);
            assertThat(ticks.sheet(Optional.empty()).entries().stream().flatMap(entry -> entry.tick().stream()))
                    .singleElement()
                    .returns(Json.id("a:point:10"), CommissioningSheet.Tick::object)
                    .returns("дежурный", CommissioningSheet.Tick::by);
        }
        assertThat(new AccountFile(copy).verify("дежурный", "sample password"))
                .map(AccountFile.Account::person)
                .contains(new PanelUser("дежурный", A, true));
    }
}
