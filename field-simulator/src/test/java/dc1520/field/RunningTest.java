package dc1520.field;

import static dc1520.field.Trial.A;
import static dc1520.field.Trial.B;
import static dc1520.field.Trial.C;
import static dc1520.field.Trial.departure;
import static dc1520.field.Trial.ends;
import static dc1520.field.Trial.express;
import static dc1520.field.Trial.leaves;
import static dc1520.field.Trial.minute;
import static dc1520.field.Trial.ordinate;
import static dc1520.field.Trial.passes;
import static dc1520.field.Trial.reception;
import static dc1520.field.Trial.run;
import static dc1520.field.Trial.stops;
import static dc1520.field.Trial.track;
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
        Trial trial = new Trial(express("101", 400)).setThrough("I");
        List<TrainPosition> way = trial.followToStop("101");

        assertThat(way).allSatisfy(at -> assertThat(at.length()).isCloseTo(400, within(0.001)));
        assertThat(way.stream().mapToDouble(TrainPosition::speedKmh).max().orElseThrow())
                .isCloseTo(100, within(0.001));
        for (int i = 1; i < way.size(); i++) {
            double acceleration = (way.get(i).speedKmh() - way.get(i - 1).speedKmh()) / 3.6 / 0.5;
            assertThat(acceleration).isBetween(-0.601, 0.501);
        }
        assertThat(trial.train("101").sections()).containsExactly(track(C, "I"));
        assertThat(trial.incidents()).isEmpty();
    }

    @Test
    void aFreightTrainTakesLongerToGatherSpeedThanASuburbanOne() {
        assertThat(secondsTo60("6301")).isBetween(19.0, 25.0);
        assertThat(secondsTo60("2001")).isBetween(80.0, 100.0);
    }

    private static double secondsTo60(String number) {
        Trial trial = new Trial(express(number, 200)).setThrough("I");
        trial.follow(number, train -> train.speedKmh() > 0);
        return trial.follow(number, train -> train.speedKmh() >= 60).size() / 2.0;
    }

    @Test
    void theDivergingSpeedHoldsUntilTheTailIsClear() {
        Trial trial = new Trial(express("101", 700)).setThrough("3");
        SectionId lastPoints = departure(B, "3").sections().get(0);
        trial.follow("101", train -> train.sections().contains(track(B, "3")));

        List<TrainPosition> over =
                trial.follow("101", train -> train.sections().get(0).equals(lastPoints));

        assertThat(over).allSatisfy(at -> assertThat(at.speedKmh()).isLessThanOrEqualTo(50.001));
        assertThat(trial.pass(90).train("101").speedKmh()).isGreaterThan(90);
        assertThat(trial.call(B).track()).isEqualTo("3");
    }

    @Test
    void aTrainNeverLeavesABookedStopEarly() {
        Trial trial =
                new Trial(run("101", 800, leaves(A, "I", 2), stops(B, "I", 9, 15), ends(C, "I", 22))).setThrough("I");
        trial.followToStop("101");

        assertThat(trial.train("101").sections()).containsExactly(track(B, "I"));
        trial.followToStop("101");
        assertThat(trial.call(A).departure().orElseThrow()).isBetween(minute(2), minute(2.25));
        assertThat(trial.call(B).departure().orElseThrow()).isBetween(minute(15), minute(15.25));
    }

    @Test
    void aTrainThatOnlyJustFitsStopsWithItsTailClear() {
        Trial trial = new Trial(run("2001", 846, leaves(A, "I", 1), ends(B, "I", 9))).setThrough("I");
        trial.followToStop("2001");

        assertThat(trial.train("2001").sections()).containsExactly(track(B, "I"));
        assertThat(trial.incidents()).isEmpty();
    }

    @Test
    void aLateTrainStillDwells() {
        Trial trial =
                new Trial(run("101", 200, leaves(A, "I", 1), stops(B, "I", 2, 3), ends(C, "I", 4))).setThrough("I");
        trial.followToStop("101");

        assertThat(trial.follow("101", train -> train.speedKmh() > 0).size() / 2.0)
                .isBetween(30.0, 31.0);
    }

    @Test
    void aTrainWithTimeInHandDoesNotRunFarAhead() {
        Trial trial =
                new Trial(run("101", 200, leaves(A, "I", 1), passes(B, "I", 12), ends(C, "I", 24))).setThrough("I");
        trial.followToStop("101");

        assertThat(trial.call(B).departure().orElseThrow()).isBetween(minute(11), minute(12.5));
        assertThat(trial.call(C).arrival().orElseThrow()).isBetween(minute(22), minute(24));
    }

    @Test
    void arrivalIsTheTailClearingTheThroatAndDepartureTheHeadPassingTheSignal() {
        Trial trial =
                new Trial(run("101", 300, leaves(A, "I", 1), stops(B, "3", 8, 10), ends(C, "I", 17))).setThrough("3");
        trial.follow("101", train -> train.sections().equals(List.of(track(B, "3"))));
        Instant tailIn = trial.field.now();
        trial.follow(
                "101",
                train -> train.headOrdinate() > ordinate(departure(B, "3").signal()));
        Instant headOut = trial.field.now();
        trial.pass(900);

        assertThat(trial.field.truth())
                .extracting(
                        ActualCall::station,
                        ActualCall::track,
                        call -> call.arrival().isPresent(),
                        call -> call.departure().isPresent())
                .containsExactly(tuple(A, "I", false, true), tuple(B, "3", true, true), tuple(C, "I", true, false));
        assertThat(trial.call(B).arrival()).contains(tailIn);
        assertThat(trial.call(B).departure()).contains(headOut);
        assertThat(trial.field.unfinished()).isEmpty();
    }

    @Test
    void aPassHasTheTimeOfTheExitSignalAsBoth() {
        for (int length : new int[] {200, 800}) {
            Trial trial = new Trial(express("101", length)).setThrough("I");
            trial.follow(
                    "101",
                    train -> train.headOrdinate() > ordinate(departure(B, "I").signal()));

            assertThat(trial.call(B).arrival())
                    .contains(trial.field.now())
                    .isEqualTo(trial.call(B).departure());
        }
    }

    @Test
    void aTrainHeldAtAnUnbookedStationHasStoppedThere() {
        Trial trial = new Trial(express("101", 200)).set(departure(A, "I"), reception(B, "I"));
        trial.followToStop("101");
        trial.pass(100);

        assertThat(trial.field.unfinished())
                .extracting(Unfinished::where, run -> run.stoodStill().toSeconds())
                .containsExactly(tuple(track(B, "I"), 100L));
        trial.set(departure(B, "I")).pass(60);
        assertThat(trial.call(B).arrival().orElseThrow())
                .isBefore(trial.call(B).departure().orElseThrow().minusSeconds(100));
    }
}
