package dc1520.server.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Json;
import dc1520.server.journal.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class CommitGateTest {
    private static final Progress.Parcel PARCEL = new Progress.Parcel(new AreaId("east"), Json.MAPPER.nullNode());

    private final List<Object> gone = new ArrayList<>();
    private final List<UUID> withheld = new ArrayList<>();
    private final CommitGate gate = new CommitGate(gone::add, gone::add);

    @Test
    void eachThingGoesWithItsOwnCommit() {
        Instruction.Command stop = give(CommandType.SIGNAL_STOP, "a");
        Runnable first = gate.sealed();
        assertThat(gate.awaitsSeal()).isFalse();
        Instruction.Command cancel = give(CommandType.CANCEL_ROUTE, "a");
        gate.add(PARCEL);
        assertThat(gate.awaitsSeal()).isTrue();
        Runnable second = gate.sealed();
        beats(CommitGate.URGENT_BEATS - 1);
        assertThat(gone).isEmpty();
        first.run();
        assertThat(gone).containsExactly(stop);
        assertThat(gate.unsent(List::of)).containsExactly(PARCEL);
        second.run();
        assertThat(gone).containsExactly(stop, cancel, PARCEL);
    }

    @Test
    void aStopOvertakesASlowCommitAndWhatItOvertookAtItsStationNeverFollows() {
        Instruction.Command before = give(CommandType.CANCEL_ROUTE, "a");
        Instruction.Command elsewhere = give(CommandType.CANCEL_ROUTE, "b");
        Instruction.Command stop = give(CommandType.SIGNAL_STOP, "a");
        Instruction.Command after = give(CommandType.CANCEL_ROUTE, "a");
        Runnable commit = gate.sealed();
        beats(CommitGate.URGENT_BEATS);
        assertThat(gone).containsExactly(stop);
        assertThat(withheld).containsExactly(before.id());
        commit.run();
        assertThat(gone).containsExactly(stop, elsewhere, after);
    }

    @Test
    void anOutageWithholdsCommandsForGoodAndLetsHandOversGo() {
        Instruction.Command cancel = give(CommandType.CANCEL_ROUTE, "a");
        gate.add(PARCEL);
        Runnable commit = gate.sealed();
        beats(CommitGate.OUTAGE_BEATS - 1);
        assertThat(gate.outage()).isFalse();
        beats(1);
        assertThat(gate.outage()).isTrue();
        assertThat(withheld).containsExactly(cancel.id());
        commit.run();
        beats(1);
        assertThat(gate.outage()).isFalse();
        assertThat(gone).containsExactly(PARCEL);
    }

    @Test
    void anAreaThatWakesInAnOutageSendsNothingUntilItCouldHaveLearnedOfASuccessor() {
        gate.sealed();
        beats(CommitGate.OUTAGE_BEATS);
        Instruction.Command stop = give(CommandType.SIGNAL_STOP, "a");
        gate.add(PARCEL);
        gate.beat(true);
        beats(CommitGate.OUTAGE_BEATS - 1);
        assertThat(gone).isEmpty();
        beats(1);
        assertThat(gone).containsExactlyInAnyOrder(stop, PARCEL);
    }

    @Test
    void waitingForATurnIsNoOutage() {
        gate.sealed();
        beats(CommitGate.OUTAGE_BEATS - 1);
        gate.discountQueueing();
        beats(CommitGate.OUTAGE_BEATS - 1);
        assertThat(gate.outage()).isFalse();
    }

    private Instruction.Command give(CommandType type, String station) {
        Instruction.Command command = new Instruction.Command(
                UUID.randomUUID(),
                new Order(type, new SignalId(new StationId(station), "Н")),
                Stage.EXECUTIVE,
                "anna",
                1,
                "v1",
                new Instruction.Deadline(UUID.randomUUID(), 1, 5000));
        gate.add(command);
        return command;
    }

    private void beats(int count) {
        for (int beat = 0; beat < count; beat++) {
            withheld.addAll(gate.beat(false));
        }
    }
}
