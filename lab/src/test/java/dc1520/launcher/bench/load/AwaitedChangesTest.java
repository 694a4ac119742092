package dc1520.launcher.bench.load;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.wire.Report;
import dc1520.railway.wire.ReportCodec;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class AwaitedChangesTest {
    private static final StationId STATION = new StationId("a");
    private static final Indication DROPPED = section("1СП", Occupancy.OCCUPIED, Flag.TRAIN_ROUTE);
    private static final Indication CLEARED = section("НП", Occupancy.CLEAR);

    private final List<Long> latencies = new ArrayList<>();
    private final AwaitedChanges screen = new AwaitedChanges(latencies::add);

    @Test
    void aChangeIsTimedFromWhenItWasDue() {
        screen.expect(AwaitedChanges.text(DROPPED), 100, true);
        screen.expect(AwaitedChanges.text(CLEARED), 130, true);

        screen.received(report(new Report.Changes(List.of(DROPPED, CLEARED), List.of())), 150);

        assertThat(latencies).containsExactly(50L, 20L);
        assertThat(screen.missing()).isZero();
    }

    @Test
    void aChangeThatAnotherOvertakesIsMissing() {
        screen.expect(AwaitedChanges.text(DROPPED), 100, true);
        screen.expect(AwaitedChanges.text(CLEARED), 130, true);

        screen.received(report(new Report.Changes(List.of(CLEARED, DROPPED), List.of())), 150);

        assertThat(latencies).containsExactly(20L);
        assertThat(screen.missing()).isOne();
        screen.giveUp(1100);
        assertThat(latencies).as("a loss counts as a long wait").containsExactly(20L, 1000L);
    }

    @Test
    void neitherAFullStateNorOtherFlagsDeliverAChange() {
        screen.expect(AwaitedChanges.text(DROPPED), 100, true);

        screen.received(report(new Report.FullState(List.of(DROPPED), List.of())), 150);
        screen.received(report(new Report.Changes(List.of(section("1СП", Occupancy.OCCUPIED)), List.of())), 160);

        assertThat(screen.missing()).isOne();
    }

    @Test
    void aChangeMissedInTheWarmUpIsNotTakenForALaterOne() {
        long later = Duration.ofSeconds(5).toNanos();
        screen.expect(AwaitedChanges.text(DROPPED), 0, false);
        screen.expect(AwaitedChanges.text(DROPPED), later, true);

        screen.received(report(new Report.Changes(List.of(DROPPED), List.of())), later + 7);

        assertThat(latencies).containsExactly(7L);
    }

    private static Indication section(String name, Occupancy state, Flag... flags) {
        return Indication.of(new SectionId(STATION, name), state, Set.of(flags));
    }

    private static String report(Report.Body body) {
        byte[] record = ReportCodec.write(new Report(STATION, "v1", new UUID(0, 1), 1, Instant.EPOCH, body));
        return new String(record, StandardCharsets.ISO_8859_1);
    }
}
