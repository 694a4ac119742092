package dc1520.gateway.internal.linepoint;

import static dc1520.gateway.internal.linepoint.Bench.ABORT_COIL;
import static dc1520.gateway.internal.linepoint.Bench.PREPARE_COIL;
import static dc1520.gateway.internal.linepoint.Bench.RELEASE;
import static dc1520.gateway.internal.linepoint.Bench.ROUTE;
import static dc1520.gateway.internal.linepoint.Bench.ROUTE_COIL;
import static dc1520.gateway.internal.linepoint.Bench.STOP;
import static dc1520.gateway.internal.linepoint.Bench.STOP_COIL;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.gateway.internal.DiskFault;
import dc1520.gateway.internal.command.CommandRequest;
import dc1520.gateway.internal.command.CommandResult;
import dc1520.gateway.internal.storage.DiskSpace;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** What only restricts acts when the ledger cannot be written, and still at most once and never late. */
class FailedLedgerTest extends OnBench {
    private void failDisk() throws IOException {
        DiskFault.FAILED.inject(folder);
        bench.after(DiskSpace.RETRY);
    }

    @Test
    void aStopActsOnceAndInTimeWhileOtherCommandsAreRefused() throws IOException {
        byte[] late = bench.signed(STOP);
        failDisk();
        bench.after(Duration.ofSeconds(5));
        assertThat(bench.deliver(late)).isEqualTo("REFUSED expired");

        bench.epoch = 2;
        byte[] stop = bench.signed(STOP);
        assertThat(bench.deliver(stop)).isEqualTo("PULSED");
        assertThat(bench.deliver(stop)).isEqualTo("PULSED duplicate");
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("REFUSED ledger-failed");
        assertThat(device.edges).containsExactly(STOP_COIL);
    }

    @Test
    void anAbortActsAndSoDoesAStopFromThePanel() throws IOException {
        UUID id = UUID.randomUUID();
        bench.deliver(bench.signer.sign(bench.command(id, RELEASE, Stage.PRELIMINARY, "dispatcher")));
        failDisk();
        assertThat(bench.deliver(bench.signer.sign(bench.command(id, RELEASE, Stage.ABORT, "dispatcher"))))
                .isEqualTo("PULSED");
        CompletableFuture<CommandResult> result =
                bench.point.fromPanel(new CommandRequest(UUID.randomUUID(), STOP, Stage.EXECUTIVE, "duty"), false);

        assertThat(bench.after(Duration.ZERO)).hasAtLeastOneElementOfType(Report.PanelAction.class);
        assertThat(result).isCompletedWithValue(CommandResult.PULSED);
        assertThat(device.edges).containsExactly(PREPARE_COIL, ABORT_COIL, STOP_COIL);
    }

    @Test
    void aStopThatLeftNoRecordIsNeitherRepeatedNorCalledRefusedAfterARestart() throws IOException {
        failDisk();
        byte[] stop = bench.signed(STOP);
        bench.deliver(stop);
        bench.restart();
        assertThat(bench.deliver(stop)).isEqualTo("UNKNOWN expired");
        assertThat(device.edges).containsExactly(STOP_COIL);
    }

    @Test
    void theFailureIsReportedUntilTheLedgerHasCaughtUp() throws IOException {
        failDisk();
        byte[] stop = bench.signed(STOP);
        bench.deliver(stop);
        assertThat(bench.troubleAfter(1).diskFailure()).contains("simulated disk failure");

        DiskFault.FAILED.repair(folder);

        assertThat(bench.troubleAfter(3)).isEqualTo(Report.Trouble.NONE);
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("PULSED");
        bench.restart();
        assertThat(bench.deliver(stop)).isEqualTo("PULSED duplicate");
        assertThat(device.edges).containsExactly(STOP_COIL, ROUTE_COIL);
    }

    @Test
    void aStationThatIsNeverQuietStillTellsOfItsTrouble() throws IOException {
        failDisk();
        bench.deliver(bench.signed(STOP));
        device.input(Bench.TRACK_INPUT, true);
        assertThat(bench.after(Duration.ofSeconds(1)))
                .hasExactlyElementsOfTypes(Report.Changes.class, Report.Heartbeat.class);
    }

    /** A folder in the file's place fails every read and write, for root too. */
    @Test
    void aGatewayThatStartsWithALedgerThatCannotEvenBeReadGivesAStopAndLaterKeepsWhatItHeld() throws IOException {
        byte[] route = bench.signed(ROUTE);
        bench.deliver(route);
        Path aside = Files.move(bench.ledgerFile, folder.resolve("aside"));
        Files.createDirectory(bench.ledgerFile);
        bench.restart();
        assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("PULSED");
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("REFUSED ledger-failed");

        Files.delete(bench.ledgerFile);
        Files.move(aside, bench.ledgerFile);
        bench.troubleAfter(2);

        assertThat(bench.deliver(route)).isEqualTo("PULSED duplicate");
    }

    @Test
    void aReceiptNamesTheOrderAndAuthorOfAnAuthenticCommandOnly() {
        byte[] forged = bench.signed(STOP);
        forged[0] ^= 1;
        bench.deliver(forged);
        bench.deliver(bench.signed(STOP));
        assertThat(bench.reports)
                .map(Report::body)
                .filteredOn(Report.Receipt.class::isInstance)
                .map(receipt -> ((Report.Receipt) receipt).given().orElse(null))
                .containsExactly(null, new Report.Given(STOP, "dispatcher"));
    }
}
