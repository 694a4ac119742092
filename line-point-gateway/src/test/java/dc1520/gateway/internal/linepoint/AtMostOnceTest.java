package dc1520.gateway.internal.linepoint;

import static dc1520.gateway.internal.linepoint.Bench.ROUTE;
import static dc1520.gateway.internal.linepoint.Bench.ROUTE_COIL;
import static dc1520.gateway.internal.linepoint.Bench.STOP;
import static dc1520.gateway.internal.linepoint.Bench.STOP_COIL;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.gateway.internal.report.ReportSession;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.InstructionSigner;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.StationKeys;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class AtMostOnceTest extends OnBench {
    @Test
    void aCommandIsOnePulse() {
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("PULSED");
        assertThat(device.edges).containsExactly(ROUTE_COIL);
        assertThat(device.coil(ROUTE_COIL)).isFalse();
    }

    @Test
    void oneCoilIsOnAtATime() {
        bench.point.receive(bench.signed(ROUTE));
        bench.point.receive(bench.signed(STOP));
        bench.after(Duration.ZERO);
        bench.after(Duration.ofMillis(199));
        assertThat(device.edges).containsExactly(ROUTE_COIL);
        assertThat(device.coil(ROUTE_COIL)).isTrue();
        bench.after(Duration.ofMillis(1));
        assertThat(device.edges).containsExactly(ROUTE_COIL, STOP_COIL);
        assertThat(device.coil(ROUTE_COIL)).isFalse();
    }

    @Test
    void aRepeatGetsItsFirstOutcomeEvenIfSignedAfreshAfterARestart() throws IOException {
        Instruction.Command command = bench.command(ROUTE);
        byte[] record = bench.signer.sign(command);
        bench.deliver(record);
        assertThat(bench.deliver(record)).isEqualTo("PULSED duplicate");
        bench.restart();
        assertThat(bench.deliver(record)).isEqualTo("PULSED duplicate");
        assertThat(bench.deliver(bench.signer.sign(bench.command(command.id(), ROUTE, Stage.EXECUTIVE, "dispatcher"))))
                .isEqualTo("PULSED duplicate");
        assertThat(device.edges).containsExactly(ROUTE_COIL);
    }

    @Test
    void aCrashAtTheMomentOfTheWriteLeavesTheOutcomeUnknownAndTheCoilReset() throws IOException {
        Path atCrash = folder.resolve("at-crash");
        device.afterEdge = () -> copy(bench.ledgerFile, atCrash);
        byte[] record = bench.signed(ROUTE);
        bench.deliver(record);
        device.coil(ROUTE_COIL, true);
        device.edges.clear();
        copy(atCrash, bench.ledgerFile);
        bench.restart();
        assertThat(device.coil(ROUTE_COIL)).isFalse();
        assertThat(bench.deliver(record)).isEqualTo("UNKNOWN duplicate");
        assertThat(device.edges).isEmpty();
    }

    private static void copy(Path from, Path to) {
        try {
            Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Test
    void aDelayedCommandIsRefused() {
        byte[] record = bench.signed(ROUTE);
        bench.after(Duration.ofSeconds(5));
        assertThat(bench.deliver(record)).isEqualTo("REFUSED expired");
        assertThat(device.edges).isEmpty();
    }

    @Test
    void noDeadlineIsLongerThanTheLimit() {
        Instruction.Command usual = bench.command(ROUTE);
        Instruction.Deadline endless = new Instruction.Deadline(usual.deadline().session(), 1, Long.MAX_VALUE);
        bench.after(ReportSession.LONGEST_DEADLINE);
        assertThat(bench.deliver(bench.signer.sign(
                        new Instruction.Command(usual.id(), ROUTE, Stage.EXECUTIVE, "dispatcher", 1, "v1", endless))))
                .isEqualTo("REFUSED expired");
    }

    @Test
    void aCommandFromBeforeARestartIsRefusedEvenIfTheLedgerIsLost() throws IOException {
        byte[] record = bench.signed(ROUTE);
        bench.deliver(record);
        Files.delete(bench.ledgerFile);
        bench.restart();
        assertThat(bench.deliver(record)).isEqualTo("REFUSED expired");
        assertThat(device.edges).containsExactly(ROUTE_COIL);
    }

    @Test
    void anOvertakenCommandCannotReopenASignal() {
        byte[] route = bench.signed(ROUTE);
        bench.deliver(bench.signed(STOP));
        assertThat(bench.deliver(route)).isEqualTo("REFUSED out-of-order");
        assertThat(device.edges).containsExactly(STOP_COIL);
    }

    @Test
    void aFormerControllerStaysFencedAfterARestart() throws IOException {
        bench.epoch = 2;
        bench.deliver(bench.signed(STOP));
        bench.restart();
        bench.epoch = 1;
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("REFUSED old-epoch");
        assertThat(device.edges).containsExactly(STOP_COIL);
    }

    @Test
    void theWrongKeyGivesNothingAndFencesNobody() {
        InstructionSigner stranger = new InstructionSigner(StationKeys.generate(List.of(Bench.STATION)));
        bench.epoch = 99;
        assertThat(bench.deliver(stranger.sign(bench.command(ROUTE)))).isEqualTo("REFUSED bad-signature");
        bench.epoch = 1;
        assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("PULSED");
        assertThat(device.edges).containsExactly(STOP_COIL);
    }

    @Test
    void noAlteredByteReachesTheField() {
        for (int i = 0; i < bench.signed(ROUTE).length - 2; i++) {
            byte[] record = bench.signed(ROUTE);
            record[i] ^= 1;
            bench.point.receive(record);
            bench.after(Duration.ZERO);
        }
        assertThat(bench.deliver(null)).isEmpty();
        assertThat(device.edges).isEmpty();
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("PULSED");
    }

    @Test
    void anotherVersionOfTheDataIsRefused() {
        bench.dataVersion = "v2";
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("REFUSED data-version");
        assertThat(device.edges).isEmpty();
    }

    @Test
    void underReserveControlTheCentreMayOnlyPutSignalsToStop() {
        assertThat(bench.deliver(bench.signed(Bench.TAKE_CONTROL))).isEqualTo("REFUSED panel-only");
        device.input(Bench.RESERVE_INPUT, true);
        bench.nextPoll();
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("REFUSED reserve-control");
        assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("PULSED");
        assertThat(device.edges).containsExactly(STOP_COIL);
    }

    @Test
    void nothingIsWrittenThatCannotBeRecorded() throws IOException {
        bench.deliver(bench.signed(STOP));
        bench.ledger.close();
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("REFUSED ledger-failed");
        assertThat(device.edges).containsExactly(STOP_COIL);
    }

    @Test
    void aTimedOutWriteIsNeverRepeated() throws IOException {
        bench.timeout = Duration.ofSeconds(1);
        bench.restart();
        CompletableFuture<Void> answer = new CompletableFuture<>();
        device.afterEdge = answer::join;
        byte[] record = bench.signed(ROUTE);
        bench.point.receive(record);
        assertThat(bench.after(Duration.ZERO))
                .singleElement()
                .extracting("outcome", "reason")
                .containsExactly(Report.Outcome.UNKNOWN, "no-answer");
        answer.complete(null);
        bench.nextPoll();
        assertThat(bench.deliver(record)).isEqualTo("UNKNOWN duplicate");
        assertThat(device.edges).containsExactly(ROUTE_COIL);
        assertThat(device.coil(ROUTE_COIL)).isFalse();
    }

    @Test
    void aCommandIsNotKeptForAFieldThatIsAway() throws Exception {
        device.close();
        bench.nextPoll();
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("REFUSED field-lost");
        device.start();
        assertThat(bench.after(Duration.ofSeconds(1))).hasExactlyElementsOfTypes(Report.FullState.class);
        assertThat(device.edges).isEmpty();
    }

    @Test
    void aCommandThatTheDeviceLacksIsRefused() {
        assertThat(bench.deliver(bench.signed(new Order(CommandType.FEEDER_2, Bench.STATION))))
                .isEqualTo("REFUSED no-coil");
        device.rejectsWrites = true;
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("REFUSED device-refused");
    }
}
