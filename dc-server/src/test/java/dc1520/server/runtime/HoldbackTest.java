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

class HoldbackTest {
    private static final Progress.Parcel PARCEL = new Progress.Parcel(new AreaId("east"), Json.MAPPER.nullNode());

    private final List<Object> gone = new ArrayList<>();
    private final List<UUID> withheld = new ArrayList<>();
    private final Holdback holdback = new Holdback(gone::add, gone::add);

    @Test
    void eachThingGoesWithItsOwnCommit() {
        Instruction.Command stop = give(CommandType.SIGNAL_STOP, "a");
        Runnable first = holdback.sealed();
        assertThat(holdback.awaitsSeal()).isFalse();
        Instruction.Command cancel = give(CommandType.CANCEL_ROUTE, "a");
        holdback.add(PARCEL);
        assertThat(holdback.awaitsSeal()).isTrue();
        Runnable second = holdback.sealed();
        beats(Holdback.URGENT_BEATS - 1);
        assertThat(gone).isEmpty();
        first.run();
        assertThat(gone).containsExactly(stop);
        assertThat(holdback.unsent(List::of)).containsExactly(PARCEL);
        second.run();
        assertThat(gone).containsExactly(stop, cancel, PARCEL);
    }

    @Test
    void aStopOvertakesASlowCommitAndWhatItOvertookAtItsStationNeverFollows() {
        Instruction.Command before = give(CommandType.CANCEL_ROUTE, "a");
        Instruction.Command elsewhere = give(CommandType.CANCEL_ROUTE, "b");
        Instruction.Command stop = give(CommandType.SIGNAL_STOP, "a");
        Instruction.Command after = give(CommandType.CANCEL_ROUTE, "a");
        Runnable commit = holdback.sealed();
        beats(Holdback.URGENT_BEATS);
        assertThat(gone).containsExactly(stop);
        assertThat(withheld).containsExactly(before.id());
        commit.run();
        assertThat(gone).containsExactly(stop, elsewhere, after);
    }

    @Test
    void anOutageWithholdsCommandsForGoodAndLetsHandOversGo() {
        Instruction.Command cancel = give(CommandType.CANCEL_ROUTE, "a");
        holdback.add(PARCEL);
        Runnable commit = holdback.sealed();
        beats(Holdback.OUTAGE_BEATS - 1);
        assertThat(holdback.outage()).isFalse();
        beats(1);
        assertThat(holdback.outage()).isTrue();
        assertThat(withheld).containsExactly(cancel.id());
        commit.run();
        beats(1);
        assertThat(holdback.outage()).isFalse();
        assertThat(gone).containsExactly(PARCEL);
    }

    @Test
    void anAreaThatWakesInAnOutageSendsNothingUntilItCouldHaveLearnedOfASuccessor() {
        holdback.sealed();
        beats(Holdback.OUTAGE_BEATS);
        Instruction.Command stop = give(CommandType.SIGNAL_STOP, "a");
        holdback.add(PARCEL);
        holdback.beat(true);
        beats(Holdback.OUTAGE_BEATS - 1);
        assertThat(gone).isEmpty();
        beats(1);
        assertThat(gone).containsExactlyInAnyOrder(stop, PARCEL);
    }

    @Test
    void waitingForATurnIsNoOutage() {
        holdback.sealed();
        beats(Holdback.OUTAGE_BEATS - 1);
        holdback.excuse();
        beats(Holdback.OUTAGE_BEATS - 1);
        assertThat(holdback.outage()).isFalse();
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
        holdback.add(command);
        return command;
    }

    private void beats(int count) {
        for (int beat = 0; beat < count; beat++) {
            withheld.addAll(holdback.beat(false));
        }
    }
}
