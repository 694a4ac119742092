package dc1520.gateway.internal.linepoint;

import static dc1520.gateway.internal.linepoint.Bench.ABORT_COIL;
import static dc1520.gateway.internal.linepoint.Bench.PREPARE_COIL;
import static dc1520.gateway.internal.linepoint.Bench.RELEASE;
import static dc1520.gateway.internal.linepoint.Bench.RELEASE_COIL;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.gateway.internal.command.TwoPersonRule;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class TwoPersonRuleTest extends OnBench {
    private final UUID id = UUID.randomUUID();

    private String give(UUID command, Order order, Stage stage, String author) {
        return bench.deliver(bench.signer.sign(bench.command(command, order, stage, author)));
    }

    private void prepare() {
        assertThat(give(id, RELEASE, Stage.PRELIMINARY, "dispatcher")).isEqualTo("PULSED");
        device.input(Bench.PREPARED_INPUT, true);
        bench.nextPoll();
    }

    private String confirm() {
        return give(id, RELEASE, Stage.EXECUTIVE, "senior");
    }

    private void assertAborted(String receipt, String reason) {
        assertThat(receipt).isEqualTo("REFUSED " + reason);
        assertThat(device.edges).containsExactly(PREPARE_COIL, ABORT_COIL);
    }

    @Test
    void twoPeopleInTurnGiveTheCommandOnce() {
        prepare();
        bench.after(Duration.ofSeconds(59));
        assertThat(confirm()).isEqualTo("PULSED");
        assertThat(confirm()).isEqualTo("PULSED duplicate");
        assertThat(device.edges).containsExactly(PREPARE_COIL, RELEASE_COIL);
    }

    @Test
    void theExecutiveStageAloneGivesNothing() {
        device.input(Bench.PREPARED_INPUT, true);
        bench.nextPoll();
        assertThat(confirm()).isEqualTo("REFUSED not-prepared");
        assertThat(device.edges).isEmpty();
    }

    @Test
    void theAuthorCannotConfirm() {
        prepare();
        assertAborted(give(id, RELEASE, Stage.EXECUTIVE, "Dispatcher"), "same-author");
    }

    @Test
    void confirmingAnotherObjectAborts() {
        prepare();
        assertAborted(give(id, new Order(RELEASE.type(), Bench.TRACK), Stage.EXECUTIVE, "senior"), "mismatch");
    }

    @Test
    void confirmingBeforeTheFieldHasAcknowledgedAborts() {
        give(id, RELEASE, Stage.PRELIMINARY, "dispatcher");
        assertAborted(confirm(), "not-prepared");
    }

    @Test
    void theWindowCloses() {
        prepare();
        bench.after(Duration.ofSeconds(60).plus(TwoPersonRule.MARGIN));
        bench.after(Duration.ofSeconds(1));
        assertAborted(confirm(), "window-passed");
    }

    @Test
    void aFailoverAborts() {
        prepare();
        bench.epoch++;
        assertAborted(confirm(), "not-prepared");
    }

    @Test
    void aChangeOfModeAborts() {
        prepare();
        device.input(Bench.RESERVE_INPUT, true);
        bench.nextPoll();
        device.input(Bench.RESERVE_INPUT, false);
        bench.after(Duration.ofSeconds(1));
        assertAborted(confirm(), "not-prepared");
    }

    @Test
    void aLostLinkAborts() throws Exception {
        prepare();
        device.close();
        bench.nextPoll();
        device.start();
        bench.after(Duration.ofSeconds(1));
        assertAborted(confirm(), "not-prepared");
    }

    @Test
    void anAbortEndsIt() {
        prepare();
        assertThat(give(id, RELEASE, Stage.ABORT, "dispatcher")).isEqualTo("PULSED");
        assertAborted(confirm(), "not-prepared");
    }

    @Test
    void aRestartEndsIt() throws IOException {
        prepare();
        bench.restart();
        assertThat(confirm()).isEqualTo("REFUSED not-prepared");
        assertThat(device.edges).containsExactly(PREPARE_COIL);
    }

    @Test
    void aStationHasOneAtATime() {
        prepare();
        assertThat(give(UUID.randomUUID(), RELEASE, Stage.PRELIMINARY, "duty")).isEqualTo("REFUSED busy");
        assertThat(give(UUID.randomUUID(), RELEASE, Stage.ABORT, "duty")).isEqualTo("REFUSED not-prepared");
        assertThat(confirm()).isEqualTo("PULSED");
    }
}
