package dc1520.server.alarm;

import static dc1520.server.area.Console.B;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.address.Coding;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.indication.Received;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class GatewayCheckTest extends OnConsole {
    private static Report.Heartbeat beat(Long free, String failure, List<Integer> coils, long dropped) {
        return new Report.Heartbeat(Optional.of(
                new Report.Trouble(Optional.ofNullable(free), Optional.ofNullable(failure), coils, dropped)));
    }

    @Test
    void aFillingDiskWarnsThenFailsAndBothClearWhenItRecovers() {
        console.report(B, beat(40L, null, List.of(), 0));
        assertThat(standing()).containsExactly("GATEWAY_DISK_LOW b");

        console.report(B, beat(0L, "No space left on device", List.of(), 0))
                .restored()
                .after(20);
        assertThat(standing()).containsExactly("GATEWAY_DISK_LOW b", "GATEWAY_DISK_FAILED b");

        console.report(B, new Report.Heartbeat()).after(11);
        assertThat(standing()).isEmpty();
    }

    @Test
    void aStuckCoilIsNamedWithItsObject() {
        int coil = new Coding(Console.LOOP.addresses(B))
                .coil(new Order(CommandType.SIGNAL_STOP, new SignalId(B, "Н")), Stage.EXECUTIVE)
                .orElseThrow();
        console.report(B, beat(null, null, List.of(coil, 65_000), 0));
        assertThat(only().kind()).isEqualTo(AlarmKind.COIL_STUCK);
        assertThat(only().text().values()).containsEntry("coils", coil + " (Н), 65000");
    }

    @Test
    void aBacklogTellsOfDroppedReportsButNotOfAFaultThatMayBeOver() {
        console.give(new Received(console.next(B, beat(null, "Read-only file system", List.of(), 120)), true));
        assertThat(only().kind()).isEqualTo(AlarmKind.REPORTS_DROPPED);
        assertThat(only().text().values()).containsEntry("reports", "120");
    }

    @Test
    void aSpoolThatIsSentAgainAtALaterStartChangesNothing() {
        Report old = console.next(B, new Report.Changes(List.of(Console.section("2П", Occupancy.OCCUPIED)), List.of()));
        Report.Body full = new Report.FullState(List.of(Console.section("2П", Occupancy.CLEAR)), List.of());
        console.give(new Received(old, true));
        console.give(new Received(new Report(B, old.dataVersion(), UUID.randomUUID(), 1, old.at(), full), false));

        console.restored().give(new Received(old, true));

        assertThat(console.picture().of(new SectionId(B, "2П")).state()).isEqualTo(Occupancy.CLEAR);
    }
}
