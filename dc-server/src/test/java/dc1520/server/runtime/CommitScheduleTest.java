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
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class CommitScheduleTest {
    private static final Progress.Parcel HAND_OVER = new Progress.Parcel(new AreaId("east"), Json.MAPPER.nullNode());

    private final CommitGate gate = new CommitGate(command -> {}, parcel -> {});
    private final CommitSchedule schedule = new CommitSchedule(gate, nanos(0));

    @Test
    void handOversHurryACommitAtMostEveryTwoSeconds() {
        assertThat(handOverIsCommittedEarly(0)).isTrue();
        assertThat(handOverIsCommittedEarly(100)).isFalse();
        assertThat(handOverIsCommittedEarly(1999)).isFalse();
        assertThat(handOverIsCommittedEarly(2000)).isTrue();
        assertThat(handOverIsCommittedEarly(3999)).isFalse();
        assertThat(handOverIsCommittedEarly(4000)).isTrue();
    }

    @Test
    void aHandOverThatMayNotHurryGoesWithTheRegularCommit() {
        assertThat(handOverIsCommittedEarly(500)).isTrue();
        assertThat(handOverIsCommittedEarly(600)).isFalse();
        assertThat(schedule.regularCommitDue(nanos(1400))).isFalse();
        assertThat(schedule.regularCommitDue(nanos(1500))).isTrue();
    }

    @Test
    void aCommandAlwaysHurriesACommitAndDelaysNoHandOver() {
        assertThat(commandIsCommittedEarly(0)).isTrue();
        assertThat(handOverIsCommittedEarly(1)).isTrue();
        assertThat(commandIsCommittedEarly(2)).isTrue();
        assertThat(commandIsCommittedEarly(3)).isTrue();
    }

    @Test
    void theTwoSecondsBeginOnlyWhenAHandOverIsCommitted() {
        assertThat(commitEarlyIfDue(0)).as("nothing waits").isFalse();
        gate.add(HAND_OVER);
        assertThat(schedule.claimEarlyCommit(0, nanos(1)))
                .as("the batch is empty")
                .isFalse();
        assertThat(commitEarlyIfDue(2)).isTrue();
    }

    private boolean handOverIsCommittedEarly(long millis) {
        gate.add(HAND_OVER);
        return commitEarlyIfDue(millis);
    }

    private boolean commandIsCommittedEarly(long millis) {
        gate.add(new Instruction.Command(
                UUID.randomUUID(),
                new Order(CommandType.CANCEL_ROUTE, new SignalId(new StationId("a"), "Н")),
                Stage.EXECUTIVE,
                "anna",
                1,
                "v1",
                new Instruction.Deadline(UUID.randomUUID(), 1, 5000)));
        return commitEarlyIfDue(millis);
    }

    private boolean commitEarlyIfDue(long millis) {
        boolean due = schedule.claimEarlyCommit(1, nanos(millis));
        if (due) {
            schedule.sealed(nanos(millis));
            gate.sealed().run();
        }
        return due;
    }

    private static long nanos(long millis) {
        return TimeUnit.MILLISECONDS.toNanos(millis);
    }
}
