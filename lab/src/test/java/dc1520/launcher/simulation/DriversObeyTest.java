package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.ChangedDay.FIRST;
import static dc1520.launcher.simulation.ChangedDay.at;
import static dc1520.launcher.simulation.ChangedDay.minute;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldState;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.SectionId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.PlanEdit.Action;
import dc1520.server.train.TrainEdit;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulated trains obey each change of plan to their ends, and the centre records what they really did. */
class DriversObeyTest {

    private final ChangedDay day = new ChangedDay();

    @ParameterizedTest
    @ValueSource(doubles = {1, 7.5})
    void cancelledTrainDoesNotRunAndLeavesItsTrack(double told) {
        day.until(told).change(FIRST, PlanEdit.of(Action.CANCEL));
        assertThat(day.until(9).field.trains()).isEmpty();
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 7.5})
    void trainRunsWhenItsCancellationIsUndone(double told) {
        day.until(told).change(FIRST, PlanEdit.of(Action.CANCEL));
        day.until(12).undo(FIRST);
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).isEqualTo("abcd");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 12, 16})
    void endsShort(double told) {
        day.until(told).change(FIRST, PlanEdit.of(Action.END_SHORT).station(at("c")));
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).isEqualTo("abc");
    }

    @Test
    void startsFurtherOn() {
        day.until(1).change(FIRST, PlanEdit.of(Action.START_FURTHER).station(at("b")));
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).isEqualTo("bcd");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 28})
    void isExtendedOverUnequippedStations(double told) {
        day.until(told).change(FIRST, PlanEdit.of(Action.EXTEND).to(at("g")));
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).isEqualTo("abcdeg");
    }

    @Test
    void isDiverted() {
        day.until(11).change(FIRST, PlanEdit.of(Action.DIVERT).to(at("f")));
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).isEqualTo("abf");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 8})
    void leavesAtItsNewTime(double told) {
        day.until(told).change(FIRST, PlanEdit.of(Action.RETIME).minutes(15));
        day.finishWithAllRowsRight();
        assertThat(day.row(FIRST, "a").departure().orElseThrow()).isBetween(minute(25), minute(26));
    }

    @Test
    void makesAnAddedStopAndPassesADroppedOne() {
        day.until(11)
                .change(FIRST, PlanEdit.of(Action.ADD_STOP).station(at("c")).minutes(5));
        day.change(FIRST, PlanEdit.of(Action.DROP_STOP).station(at("b")));
        day.finishWithAllRowsRight();
        assertThat(day.row(FIRST, "b").departure())
                .isEqualTo(day.row(FIRST, "b").arrival());
        assertThat(day.row(FIRST, "c").departure().orElseThrow()).isBetween(minute(31), minute(32));
    }

    @Test
    void stopsAtTheHaltsThatItIsToldOf() {
        day.until(11)
                .change(FIRST, PlanEdit.of(Action.ADD_STOP).station(at("h")).minutes(2));
        day.change(FIRST, PlanEdit.of(Action.DROP_STOP).station(at("k")));
        Set<Long> stood = new TreeSet<>();
        day.until(18)
                .field
                .observe(field -> field.trains().stream()
                        .filter(train -> train.run().equals(FIRST) && train.speedKmh() == 0)
                        .forEach(train -> stood.add(Math.round(train.headOrdinate() / 100))));
        day.until(22.5).change(FIRST, PlanEdit.of(Action.EXTEND).to(at("e")));
        day.finishWithAllRowsRight();
        assertThat(stood).filteredOn(hectometres -> hectometres < 120).containsExactly(75L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"c", "d"})
    void turnsBackUnderANewNumber(String station) {
        RunId back = day.until(12).change(FIRST, PlanEdit.of(Action.TURN_BACK).station(at(station)));
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).endsWith(station);
        assertThat(day.way(back))
                .isEqualTo(new StringBuilder(day.way(FIRST)).reverse().toString());
        assertThat(day.row(back, station).track())
                .isEqualTo(day.row(FIRST, station).track());
        assertThat(day.rows(back)).extracting(ActualCall::number).containsOnly("6302");
    }

    @Test
    void turnsBackAtAnUnequippedStation() {
        day.until(1).change(FIRST, PlanEdit.of(Action.EXTEND).to(at("g")));
        RunId back = day.until(12).change(FIRST, PlanEdit.of(Action.TURN_BACK).station(at("e")));
        day.finishWithAllRowsRight();
        assertThat(day.way(back)).isEqualTo("edcba");
    }

    /** At the later time it has changed ends already. */
    @ParameterizedTest
    @ValueSource(doubles = {13, 32})
    void goesOnWhenATurningBackIsUndone(double undone) {
        RunId back = day.until(12)
                .change(FIRST, PlanEdit.of(Action.TURN_BACK).station(at("c")).time(minute(45)));
        day.until(undone).undo(back);
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).isEqualTo("abcd");
        assertThat(day.way(back)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"d", "a"})
    void staysStabledUntilItIsRaised(String to) {
        day.until(12).change(FIRST, PlanEdit.of(Action.STABLE).station(at("c")));
        assertThat(day.until(100).field.trains()).extracting(TrainPosition::run).containsExactly(FIRST);
        assertThat(day.field.unfinished()).isEmpty();
        RunId raised = day.change(FIRST, PlanEdit.of(Action.RAISE).to(at(to)).number("6391"));
        day.finishWithAllRowsRight();
        assertThat(day.way(raised)).startsWith("c").endsWith(to);
    }

    @Test
    void goesOnWhenItsRaisingAndItsStablingAreUndone() {
        day.until(12).change(FIRST, PlanEdit.of(Action.STABLE).station(at("c")));
        RunId raised = day.until(35)
                .change(FIRST, PlanEdit.of(Action.RAISE).time(minute(60)).number("6391"));
        day.until(37).undo(raised);
        assertThat(day.until(40).field.trains())
                .extracting(TrainPosition::number)
                .containsExactly("6301");
        day.undo(FIRST);
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).isEqualTo("abcd");
    }

    @ParameterizedTest
    @ValueSource(strings = {"END_SHORT", "START_FURTHER", "EXTEND", "DIVERT", "RETIME", "ADD_STOP", "STABLE"})
    void runsAsPublishedAfterAnUndo(Action action) {
        day.until(1)
                .change(
                        FIRST,
                        PlanEdit.of(action).station(at("c")).minutes(9).to(at(action == Action.DIVERT ? "f" : "g")));
        day.until(action == Action.START_FURTHER ? 3 : 11).undo(FIRST);
        day.finishWithAllRowsRight();
        assertThat(day.way(FIRST)).isEqualTo("abcd");
        assertThat(day.row(FIRST, "d").arrival().orElseThrow()).isBefore(minute(33));
    }

    /** The centre cannot tell which way it faces, so its driver may have to change ends. */
    @ParameterizedTest
    @ValueSource(strings = {"g", "a"})
    void instructorsTrainTakesThePathThatItsOccupancyIsGiven(String to) {
        day.until(35).addTrain("2301", "c", "3", "d");
        SectionId track = day.until(36).field.trains().get(0).head().section();
        RunId run = day.change(null, PlanEdit.of(Action.RUN_TO).section(track).to(at(to)));
        day.finishWithAllRowsRight();
        assertThat(day.way(run)).startsWith("c").endsWith(to);
    }

    @ParameterizedTest
    @ValueSource(strings = {"d", "a"})
    void instructorsTrainTakesThePathThatItsNumberIsGiven(String to) {
        day.until(35).addTrain("2301", "c", "3", "g");
        SectionId track = day.until(36).field.trains().get(0).head().section();
        day.simulation.feed(new AreaId("east"), new TrainEdit.Assign(ChangedDay.DISPATCHER, track, "2301", "Test"));
        RunId run = day.until(37)
                .change(day.shown().run(), PlanEdit.of(Action.RUN_TO).to(at(to)));
        day.finishWithAllRowsRight();
        assertThat(day.way(run)).startsWith("c").endsWith(to);
    }

    @Test
    void instructorsTrainTakesAPathOnItsWay() {
        day.until(35).addTrain("2302", "g", "I", "d");
        RunId run = day.until(39)
                .change(day.shown().run(), PlanEdit.of(Action.RUN_TO).to(at("a")));
        day.finish();
        assertThat(day.way(run)).isEqualTo("edcba");
    }

    @Test
    void announcedTrainComesOnlyWhenTheInstructorAddsIt() {
        RunId run = day.until(20)
                .change(
                        null,
                        PlanEdit.of(Action.ANNOUNCE)
                                .number("2301")
                                .station(at("a"))
                                .track("3")
                                .to(at("f"))
                                .time(minute(40)));
        assertThat(day.until(42).field.trains()).isEmpty();
        day.addTrain("2301", "a", "3", "b");
        day.finishWithAllRowsRight();
        assertThat(day.way(run)).isEqualTo("abf");
    }

    @Test
    void savedFieldKeepsWhatItsDriversWereTold() {
        day.until(12)
                .change(FIRST, PlanEdit.of(Action.TURN_BACK).station(at("c")).time(minute(45)));
        day.change(ChangedDay.PLAN.runs().get(1).id(), PlanEdit.of(Action.CANCEL));
        for (double saved : new double[] {20, 35}) {
            String text = Json.MAPPER.writeValueAsString(day.until(saved).field.save());
            Field restored = Field.restore(ChangedDay.RAILWAY, Json.MAPPER.readValue(text, FieldState.class));
            assertThat(restored.save().traffic()).isEqualTo(day.field.save().traffic());
            restored.advanceTo(minute(80));
            assertThat(restored.trains()).hasSize(1);
        }
    }
}
