package dc1520.field;

import static dc1520.field.TestField.A;
import static dc1520.field.TestField.B;
import static dc1520.field.TestField.C;
import static dc1520.field.TestField.departure;
import static dc1520.field.TestField.ends;
import static dc1520.field.TestField.leaves;
import static dc1520.field.TestField.minute;
import static dc1520.field.TestField.passes;
import static dc1520.field.TestField.reception;
import static dc1520.field.TestField.run;
import static dc1520.field.TestField.track;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.train.TrainPosition;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.plan.PlannedRun;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlacingTest {
    private static PlannedRun odd(String number, String track, double minute) {
        return run(number, 200, leaves(B, track, minute), ends(C, "I", minute + 8));
    }

    private static PlannedRun even(String number, String track, double minute) {
        return run(number, 200, leaves(B, track, minute), ends(A, "I", minute + 8));
    }

    private static List<String> placed(TestField testField) {
        return testField.field.trains().stream().map(TrainPosition::number).toList();
    }

    @Test
    void aTrainAppearsThreeMinutesBeforeItLeavesAndGoesAMinuteAfterItsLastStop() {
        TestField testField = new TestField(odd("101", "3", 10));
        testField.follow("101", train -> true);
        assertThat(testField.field.now()).isEqualTo(minute(7));
        assertThat(testField.reads(track(B, "3")).state()).isEqualTo(Occupancy.OCCUPIED);

        testField.set(departure(B, "3"), reception(C, "I")).followToStop("101");

        assertThat(placed(testField.pass(59))).containsExactly("101");
        assertThat(placed(testField.pass(2))).isEmpty();
        assertThat(testField.pass(10).reads(track(C, "I")).state()).isEqualTo(Occupancy.CLEAR);
    }

    @Test
    void aRunDueBeforeTheStartIsLeftOut() {
        assertThat(new TestField(odd("101", "3", -1)).field.unfinished()).isEmpty();
    }

    @Test
    void noTrainAppearsOnATrackWithARouteOntoIt() {
        TestField testField = new TestField(odd("101", "3", 5)).set(reception(B, "3"));
        assertThat(placed(testField.pass(600))).isEmpty();

        testField.order(CommandType.CANCEL_ROUTE, reception(B, "3").signal());

        assertThat(placed(testField.pass(20))).containsExactly("101");
    }

    @Test
    void trainsAppearOnATrackInPlannedOrderEvenIfTheFirstIsLate() {
        TestField testField =
                new TestField(odd("101", "3", 5), odd("103", "3", 12)).instruct("do: delay, train: 101, for: 20m");

        assertThat(placed(testField.pass(20 * 60))).isEmpty();
        assertThat(placed(testField.pass(10 * 60))).containsExactly("101");
    }

    @Test
    void aTrainWaitsHalfAnHourForALateOnePlannedOverItsTrackBeforeIt() {
        PlannedRun late = run("101", 200, leaves(A, "I", 1), passes(B, "I", 8), ends(C, "I", 15));
        TestField testField = new TestField(late, odd("103", "I", 15));

        assertThat(placed(testField.pass(44 * 60))).containsExactly("101");
        assertThat(placed(testField.pass(2 * 60))).containsExactly("101", "103");
    }

    @Test
    void oneDirectionNeverTakesEveryTrack() {
        TestField testField = new TestField(odd("101", "I", 1), odd("103", "2", 2), odd("105", "3", 3));

        assertThat(placed(testField.pass(600))).containsExactly("101", "103");
    }

    @Test
    void aTrainLetOntoSingleTrackKeepsItsBerth() {
        PlannedRun coming = run("101", 200, leaves(A, "I", 1), ends(B, "I", 30));
        TestField testField = new TestField(coming, odd("103", "2", 1), even("102", "3", 1), even("104", "I", 5));
        testField.instruct("do: delay, train: 101, for: 5m").set(departure(A, "I"));

        assertThat(placed(testField.pass(4 * 60))).as("while its route is set").doesNotContain("104");
        assertThat(placed(testField.pass(30 * 60)))
                .as("while it is on its way")
                .contains("101")
                .doesNotContain("104");
        assertThat(placed(testField.instruct("do: remove, train: 101").pass(200)))
                .contains("104");
    }
}
