package dc1520.field;

import static dc1520.field.TestField.A;
import static dc1520.field.TestField.B;
import static dc1520.field.TestField.C;
import static dc1520.field.TestField.departure;
import static dc1520.field.TestField.ends;
import static dc1520.field.TestField.express;
import static dc1520.field.TestField.leaves;
import static dc1520.field.TestField.minute;
import static dc1520.field.TestField.ordinate;
import static dc1520.field.TestField.passes;
import static dc1520.field.TestField.reception;
import static dc1520.field.TestField.run;
import static dc1520.field.TestField.stops;
import static dc1520.field.TestField.track;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dc1520.field.train.TrainPosition;
import dc1520.field.train.Unfinished;
import dc1520.railway.id.SectionId;
import dc1520.railway.plan.ActualCall;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** How trains move, keep to their plan and are timed. */
class RunningTest {
    @Test
    void aTrainKeepsItsLengthAndTheLineSpeedAndBrakesGently() {
        TestField testField = new TestField(express("101", 400)).setThrough("I");
        List<TrainPosition> way = testField.followToStop("101");

        assertThat(way).allSatisfy(at -> assertThat(at.length()).isCloseTo(400, within(0.001)));
        assertThat(way.stream().mapToDouble(TrainPosition::speedKmh).max().orElseThrow())
                .isCloseTo(100, within(0.001));
        for (int i = 1; i < way.size(); i++) {
            double acceleration = (way.get(i).speedKmh() - way.get(i - 1).speedKmh()) / 3.6 / 0.5;
            assertThat(acceleration).isBetween(-0.601, 0.501);
        }
        assertThat(testField.train("101").sections()).containsExactly(track(C, "I"));
        assertThat(testField.incidents()).isEmpty();
    }

    @Test
    void aFreightTrainTakesLongerToGatherSpeedThanASuburbanOne() {
        assertThat(secondsTo60("6301")).isBetween(19.0, 25.0);
        assertThat(secondsTo60("2001")).isBetween(80.0, 100.0);
    }

    private static double secondsTo60(String number) {
        TestField testField = new TestField(express(number, 200)).setThrough("I");
        testField.follow(number, train -> train.speedKmh() > 0);
        return testField.follow(number, train -> train.speedKmh() >= 60).size() / 2.0;
    }

    @Test
    void theDivergingSpeedHoldsUntilTheTailIsClear() {
        TestField testField = new TestField(express("101", 700)).setThrough("3");
        SectionId lastPoints = departure(B, "3").sections().get(0);
        testField.follow("101", train -> train.sections().contains(track(B, "3")));

        List<TrainPosition> over =
                testField.follow("101", train -> train.sections().get(0).equals(lastPoints));

        assertThat(over).allSatisfy(at -> assertThat(at.speedKmh()).isLessThanOrEqualTo(50.001));
        assertThat(testField.pass(90).train("101").speedKmh()).isGreaterThan(90);
        assertThat(testField.call(B).track()).isEqualTo("3");
    }

    @Test
    void aTrainNeverLeavesABookedStopEarly() {
        TestField testField = new TestField(run("101", 800, leaves(A, "I", 2), stops(B, "I", 9, 15), ends(C, "I", 22)))
                .setThrough("I");
        testField.followToStop("101");

        assertThat(testField.train("101").sections()).containsExactly(track(B, "I"));
        testField.followToStop("101");
        assertThat(testField.call(A).departure().orElseThrow()).isBetween(minute(2), minute(2.25));
        assertThat(testField.call(B).departure().orElseThrow()).isBetween(minute(15), minute(15.25));
    }

    @Test
    void aTrainThatOnlyJustFitsStopsWithItsTailClear() {
        TestField testField = new TestField(run("2001", 846, leaves(A, "I", 1), ends(B, "I", 9))).setThrough("I");
        testField.followToStop("2001");

        assertThat(testField.train("2001").sections()).containsExactly(track(B, "I"));
        assertThat(testField.incidents()).isEmpty();
    }

    @Test
    void aLateTrainStillDwells() {
        TestField testField =
                new TestField(run("101", 200, leaves(A, "I", 1), stops(B, "I", 2, 3), ends(C, "I", 4))).setThrough("I");
        testField.followToStop("101");

        assertThat(testField.follow("101", train -> train.speedKmh() > 0).size() / 2.0)
                .isBetween(30.0, 31.0);
    }

    @Test
    void aTrainWithTimeInHandDoesNotRunFarAhead() {
        TestField testField =
                new TestField(run("101", 200, leaves(A, "I", 1), passes(B, "I", 12), ends(C, "I", 24))).setThrough("I");
        testField.followToStop("101");

        assertThat(testField.call(B).departure().orElseThrow()).isBetween(minute(11), minute(12.5));
        assertThat(testField.call(C).arrival().orElseThrow()).isBetween(minute(22), minute(24));
    }

    @Test
    void arrivalIsTheTailClearingTheThroatAndDepartureTheHeadPassingTheSignal() {
        TestField testField = new TestField(run("101", 300, leaves(A, "I", 1), stops(B, "3", 8, 10), ends(C, "I", 17)))
                .setThrough("3");
        testField.follow("101", train -> train.sections().equals(List.of(track(B, "3"))));
        Instant tailIn = testField.field.now();
        testField.follow(
                "101",
                train -> train.headOrdinate() > ordinate(departure(B, "3").signal()));
        Instant headOut = testField.field.now();
        testField.pass(900);

        assertThat(testField.field.truth())
                .extracting(
                        ActualCall::station,
                        ActualCall::track,
                        call -> call.arrival().isPresent(),
                        call -> call.departure().isPresent())
                .containsExactly(tuple(A, "I", false, true), tuple(B, "3", true, true), tuple(C, "I", true, false));
        assertThat(testField.call(B).arrival()).contains(tailIn);
        assertThat(testField.call(B).departure()).contains(headOut);
        assertThat(testField.field.unfinished()).isEmpty();
    }

    @Test
    void aPassHasTheTimeOfTheExitSignalAsBoth() {
        for (int length : new int[] {200, 800}) {
            TestField testField = new TestField(express("101", length)).setThrough("I");
            testField.follow(
                    "101",
                    train -> train.headOrdinate() > ordinate(departure(B, "I").signal()));

            assertThat(testField.call(B).arrival())
                    .contains(testField.field.now())
                    .isEqualTo(testField.call(B).departure());
        }
    }

    @Test
    void aTrainHeldAtAnUnbookedStationHasStoppedThere() {
        TestField testField = new TestField(express("101", 200)).set(departure(A, "I"), reception(B, "I"));
        testField.followToStop("101");
        testField.pass(100);

        assertThat(testField.field.unfinished())
                .extracting(Unfinished::where, run -> run.stoodStill().toSeconds())
                .containsExactly(tuple(track(B, "I"), 100L));
        testField.set(departure(B, "I")).pass(60);
        assertThat(testField.call(B).arrival().orElseThrow())
                .isBefore(testField.call(B).departure().orElseThrow().minusSeconds(100));
    }
}
