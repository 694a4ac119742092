package dc1520.gateway.internal.linepoint;

import static dc1520.gateway.internal.linepoint.Bench.ROUTE;
import static dc1520.gateway.internal.linepoint.Bench.ROUTE_COIL;
import static dc1520.gateway.internal.linepoint.Bench.STOP;
import static dc1520.gateway.internal.linepoint.Bench.STOP_COIL;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The device acts on rising edges only, so every pulse has to make one. */
class RisingEdgeTest extends OnBench {
    @Test
    void aWriteThatIsAppliedAfterItsTimeOutIsUndoneAtTheNextPoll() throws IOException {
        bench.timeout = Duration.ofSeconds(1);
        bench.restart();
        device.swallowsEdges = true;
        assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("UNKNOWN no-answer");
        device.swallowsEdges = false;
        device.coil(STOP_COIL, true);

        bench.nextPoll();

        assertThat(device.coil(STOP_COIL)).isFalse();
        assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("PULSED");
        assertThat(device.edges).containsExactly(STOP_COIL, STOP_COIL);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aCoilThatIsOnWhenItsCommandComesIsFirstOffForAsLongAsAPulse(boolean readable) {
        device.rejectsCoilReads = !readable;
        device.coil(STOP_COIL, true);
        device.edges.clear();
        bench.point.receive(bench.signed(STOP));

        bench.after(Duration.ZERO);
        bench.after(Duration.ofMillis(199));
        assertThat(device.coil(STOP_COIL)).isFalse();
        assertThat(device.edges).isEmpty();

        bench.after(Duration.ofMillis(1));
        assertThat(device.edges).containsExactly(STOP_COIL);
    }

    @Test
    void twoPulsesOfOneCoilHaveAGapThatAScanningDeviceCanSee() {
        bench.point.receive(bench.signed(STOP));
        bench.point.receive(bench.signed(STOP));
        bench.after(Duration.ZERO);
        bench.after(Duration.ofMillis(200));
        assertThat(device.coil(STOP_COIL)).isFalse();
        bench.after(Duration.ofMillis(200));
        assertThat(device.edges).containsExactly(STOP_COIL, STOP_COIL);
    }

    @Test
    void aCoilThatGoesOnForNoKnownReasonIsOffWithinASecond() {
        device.coil(ROUTE_COIL, true);
        assertThat(bench.troubleAfter(1).stuckCoils()).isEmpty();
        assertThat(device.coil(ROUTE_COIL)).isFalse();
        assertThat(bench.troubleAfter(5).stuckCoils()).isEmpty();
    }

    @Test
    void aCoilThatWillNotGoOffIsReportedAndOnlyItsCommandIsRefused() {
        device.holdsCoilsOn = true;
        assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("PULSED");
        assertThat(bench.troubleAfter(4).stuckCoils()).containsExactly(STOP_COIL);
        assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("REFUSED coil-stuck");
        assertThat(bench.deliver(bench.signed(ROUTE))).isEqualTo("PULSED");

        device.holdsCoilsOn = false;

        assertThat(bench.troubleAfter(4).stuckCoils()).isEmpty();
        assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("PULSED");
        assertThat(device.edges).containsExactly(STOP_COIL, ROUTE_COIL, STOP_COIL);
    }

    @Test
    @Timeout(60)
    void aPulseCutShortByAChangeOfChannelIsEndedThroughTheChannelThatBeganIt() throws Exception {
        try (TestDevice spare = new TestDevice()) {
            bench.timeout = Duration.ofSeconds(1);
            bench.restart(spare.endpoint());
            bench.point.receive(bench.signed(STOP));
            bench.after(Duration.ZERO);
            device.close();
            bench.nextPoll();
            assertThat(bench.troubleAfter(7).stuckCoils()).containsExactly(STOP_COIL);
            assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("PULSED");
            assertThat(spare.edges).containsExactly(STOP_COIL);

            device.start();
            while (device.coil(STOP_COIL)) {
                bench.nextPoll();
                Thread.sleep(5);
            }

            assertThat(bench.troubleAfter(2).stuckCoils()).isEmpty();
        }
    }

    @Test
    void aCoilThatBothChannelsShareIsTurnedOffThroughTheSpareWithNoAlarm() throws Exception {
        try (TestDevice spare = new TestDevice()) {
            bench.timeout = Duration.ofSeconds(1);
            bench.restart(spare.endpoint());
            bench.point.receive(bench.signed(STOP));
            bench.after(Duration.ZERO);
            spare.coil(STOP_COIL, true);
            device.close();
            bench.nextPoll();
            assertThat(spare.coil(STOP_COIL)).isFalse();
            assertThat(bench.troubleAfter(7).stuckCoils()).isEmpty();
        }
    }

    @Test
    void aStopGoesThroughTheSpareChannelIfTheMainOneFailedSinceTheLastPoll() throws Exception {
        try (TestDevice spare = new TestDevice()) {
            bench.timeout = Duration.ofSeconds(1);
            bench.restart(spare.endpoint());
            device.close();
            assertThat(bench.deliver(bench.signed(STOP))).isEqualTo("PULSED");
            assertThat(spare.edges).containsExactly(STOP_COIL);
        }
    }
}
