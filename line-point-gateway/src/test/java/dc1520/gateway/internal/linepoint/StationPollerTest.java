package dc1520.gateway.internal.linepoint;

import static dc1520.gateway.internal.linepoint.Bench.THROAT;
import static dc1520.gateway.internal.linepoint.Bench.THROAT_INPUT;
import static dc1520.gateway.internal.linepoint.Bench.TRACK;
import static dc1520.gateway.internal.linepoint.Bench.TRACK_INPUT;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StationPollerTest extends OnBench {
    private static Report.Changes occupied(SectionId... sections) {
        return new Report.Changes(
                Stream.of(sections)
                        .<Indication>map(id -> new Indication.OfSection(id, Occupancy.OCCUPIED, Set.of()))
                        .toList(),
                List.of());
    }

    @Test
    void aFullStateIsFollowedByChangesHeartbeatsAndFullStatesNumberedWithoutGaps() {
        assertThat(bench.reports.get(0).body()).isInstanceOf(Report.FullState.class);
        assertThat(bench.nextPoll()).isEmpty();
        device.input(TRACK_INPUT, true);
        assertThat(bench.nextPoll()).containsExactly(occupied(TRACK));
        assertThat(bench.after(Duration.ofMillis(800))).containsExactly(new Report.Heartbeat());
        assertThat(bench.after(Duration.ofSeconds(29))).hasExactlyElementsOfTypes(Report.FullState.class);
        assertThat(bench.reports).map(Report::sequence).containsExactly(1L, 2L, 3L, 4L, 5L, 6L);
    }

    @Test
    void generalAndSingleObjectPollsAreAnswered() {
        device.input(TRACK_INPUT, true);
        bench.nextPoll();
        bench.point.receive(bench.signer.sign(new Instruction.Poll(Bench.STATION, Optional.of(TRACK))));
        bench.point.step();
        assertThat(bench.nextPoll()).containsExactly(occupied(TRACK));
        bench.point.receive(bench.signer.sign(new Instruction.Poll(Bench.STATION, Optional.empty())));
        bench.point.step();
        assertThat(bench.nextPoll()).hasExactlyElementsOfTypes(Report.FullState.class);
    }

    @Test
    void aChangeBetweenTwoRequestsIsNotReportedByHalves() {
        device.afterRead = () -> {
            device.input(THROAT_INPUT, true);
            device.input(TRACK_INPUT, true);
        };
        assertThat(bench.nextPoll()).containsExactly(occupied(THROAT, TRACK));
    }

    @Test
    void aDeviceWithHolesInItsAddressesIsAskedOnlyForWhatIsMapped() throws IOException {
        device.hasInput = Set.of(Bench.RESERVE_INPUT, THROAT_INPUT, Bench.PREPARED_INPUT, TRACK_INPUT)::contains;
        bench.restart();
        device.input(THROAT_INPUT, true);
        assertThat(bench.nextPoll()).containsExactly(occupied(THROAT));
    }

    @Test
    void aMappedAddressThatTheDeviceLacksIsNamed() {
        device.hasInput = address -> address != TRACK_INPUT;
        assertThat(bench.nextPoll())
                .containsExactly(
                        new Report.FieldLost(device.endpoint() + ", reading discrete_input 3000: Modbus exception 2"));
    }

    @Test
    void aLostFieldIsReportedEachSecondAndReturnsWithAFullState() throws Exception {
        device.close();
        assertThat(bench.nextPoll()).hasExactlyElementsOfTypes(Report.FieldLost.class);
        assertThat(bench.nextPoll()).isEmpty();
        assertThat(bench.after(Duration.ofSeconds(1))).hasExactlyElementsOfTypes(Report.FieldLost.class);
        device.start();
        assertThat(bench.after(Duration.ofSeconds(1))).hasExactlyElementsOfTypes(Report.FullState.class);
    }

    @Test
    void aGatewayThatStoodStillOwnsUpAndGivesTheFullState() {
        assertThat(bench.leap(bench.timeout.plusSeconds(2)))
                .containsExactly(new Report.FieldLost("the gateway stood still for 12 s"));
        assertThat(bench.after(Duration.ZERO)).hasExactlyElementsOfTypes(Report.FullState.class);
    }

    @Test
    void whatWasReadBeforeAFreezeIsNotReportedAfterIt() {
        device.input(TRACK_INPUT, true);
        device.afterRead =
                () -> bench.nanos.addAndGet(bench.timeout.plusSeconds(2).toNanos());
        assertThat(bench.nextPoll()).hasExactlyElementsOfTypes(Report.FieldLost.class);
    }

    @Test
    void theSecondEndpointTakesOverWithinOnePoll() throws Exception {
        try (TestDevice second = new TestDevice()) {
            bench.restart(second.endpoint());
            second.input(TRACK_INPUT, true);
            assertThat(bench.nextPoll()).isEmpty();
            device.close();
            assertThat(bench.nextPoll()).containsExactly(occupied(TRACK));
            bench.deliver(bench.signed(Bench.ROUTE));
            assertThat(second.edges).containsExactly(Bench.ROUTE_COIL);
        }
    }
}
