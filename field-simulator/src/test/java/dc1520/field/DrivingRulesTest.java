package dc1520.field;

import static dc1520.field.TestField.A;
import static dc1520.field.TestField.B;
import static dc1520.field.TestField.C;
import static dc1520.field.TestField.RAILWAY;
import static dc1520.field.TestField.departure;
import static dc1520.field.TestField.ends;
import static dc1520.field.TestField.express;
import static dc1520.field.TestField.leaves;
import static dc1520.field.TestField.ordinate;
import static dc1520.field.TestField.reception;
import static dc1520.field.TestField.run;
import static dc1520.field.TestField.track;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dc1520.field.train.CabLight;
import dc1520.field.train.Incident;
import dc1520.field.train.TrainPosition;
import dc1520.railway.id.Direction;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Flag;
import dc1520.railway.line.Crossing;
import dc1520.railway.order.CommandType;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class DrivingRulesTest {
    private static final SignalId ENTRY = reception(B, "I").signal();
    private static final SectionId LAST_BLOCK = reception(B, "I").approach();

    @Test
    void aTrainStopsShortOfASignalAtStopAsItsCabSignalFalls() {
        TestField testField = new TestField(express("101", 300)).set(departure(A, "I"));
        List<TrainPosition> way = testField.followToStop("101");

        assertThat(ordinate(ENTRY) - testField.pass(600).train("101").headOrdinate())
                .isCloseTo(10, within(0.1));
        assertThat(way.stream()
                        .map(TrainPosition::cab)
                        .dropWhile(light -> light != CabLight.GREEN)
                        .distinct())
                .containsExactly(CabLight.GREEN, CabLight.YELLOW, CabLight.RED_YELLOW);
        assertThat(testField.incidents()).isEmpty();
    }

    @Test
    void aSignalThatClosesOutsideBrakingDistanceIsNotOverrun() {
        TestField testField = new TestField(express("101", 300)).setThrough("I");
        testField.follow("101", train -> train.headOrdinate() > ordinate(ENTRY) - 450);
        testField.order(CommandType.SIGNAL_STOP, ENTRY).followToStop("101");

        assertThat(testField.train("101").headOrdinate()).isLessThan(ordinate(ENTRY));
        assertThat(testField.incidents()).isEmpty();
    }

    @Test
    void aSignalThatClosesInsideBrakingDistanceIsOverrunUnderEmergencyBraking() {
        TestField testField = new TestField(express("101", 300)).setThrough("I");
        testField.follow("101", train -> train.headOrdinate() > ordinate(ENTRY) - 150);
        List<TrainPosition> braking =
                testField.order(CommandType.SIGNAL_STOP, ENTRY).followToStop("101");

        assertThat(braking.size() / 2.0).as("seconds from 100 km/h at 1 m/s²").isCloseTo(27.8, within(1.0));
        assertThat(testField.field.incidents())
                .extracting(Incident::kind, Incident::place)
                .containsExactly(tuple(Incident.Kind.OVERRUN, ENTRY));
        List<TrainPosition> onward =
                testField.follow("101", train -> train.sections().equals(List.of(track(B, "I"))));
        assertThat(onward).allSatisfy(at -> assertThat(at.speedKmh()).isLessThanOrEqualTo(20.001));
    }

    @Test
    void afterAStopAtARedBlockSignalATrainGoesOnAt20() {
        TestField testField = new TestField(express("101", 300)).set(departure(A, "I"), reception(B, "I"));
        testField.instruct("do: inject, fault: false-occupancy, station: b, object: '" + LAST_BLOCK.name() + "'");
        testField.followToStop("101");
        assertThat(testField.train("101").sections()).doesNotContain(LAST_BLOCK);

        assertThat(testField.follow("101", train -> train.speedKmh() > 0).size() / 2.0)
                .isGreaterThanOrEqualTo(59);
        List<TrainPosition> onSight = testField.follow("101", train -> train.headOrdinate() > ordinate(ENTRY) - 10);

        assertThat(onSight).allMatch(TrainPosition::onSight);
        assertThat(onSight.stream().mapToDouble(TrainPosition::speedKmh).max().orElseThrow())
                .isCloseTo(20, within(0.001));
        assertThat(testField.pass(40).train("101").speedKmh()).isGreaterThan(30);
        assertThat(testField.incidents()).isEmpty();
    }

    @Test
    void aDriverWhoKnowsOfATrainInTheBlockWaitsAtItsSignal() {
        TestField testField = new TestField(express("101", 300), run("103", 300, leaves(A, "3", 2), ends(B, "3", 9)));
        testField.set(departure(A, "I")).followToStop("101");
        testField.set(departure(A, "3")).pass(1800);

        assertThat(testField.train("101").sections()).containsExactly(LAST_BLOCK);
        assertThat(testField.train("103").sections()).doesNotContain(LAST_BLOCK, track(A, "3"));
    }

    @Test
    void aDriverWhoHasWaitedBehindATrainGoesOnByTheSignal() {
        TestField testField = new TestField(express("101", 300), run("103", 300, leaves(A, "3", 2), ends(B, "3", 9)));
        testField.set(departure(A, "I")).followToStop("101");
        testField.set(departure(A, "3")).pass(1800).set(reception(B, "I"));

        assertThat(testField.follow("103", train -> train.sections().contains(LAST_BLOCK)))
                .isNotEmpty()
                .noneMatch(TrainPosition::onSight);
    }

    @Test
    void aCallOnSignalIsPassedAt20AndTheTrainStopsShortOfWhatStandsAhead() {
        TestField testField = new TestField(express("101", 300), run("103", 200, leaves(B, "I", 0), ends(C, "I", 9)));
        testField.set(departure(A, "I")).followToStop("101");
        List<TrainPosition> way = testField.order(CommandType.CALL_ON, ENTRY).followToStop("101");

        assertThat(way).allSatisfy(at -> assertThat(at.speedKmh()).isLessThanOrEqualTo(20.001));
        assertThat(way).extracting(TrainPosition::cab).contains(CabLight.RED);
        assertThat(testField.train("103").headOrdinate()
                        - 200
                        - testField.train("101").headOrdinate())
                .isCloseTo(20, within(0.1));
        assertThat(testField.incidents()).isEmpty();
    }

    @Test
    void aTrainFollowsThePointsAsTheyLieWhateverItsPlan() {
        TestField testField = new TestField(express("101", 300)).set(departure(A, "I"));
        reception(B, "3")
                .points()
                .forEach((point, lie) -> testField.order(
                        lie == Position.PLUS ? CommandType.POINT_PLUS : CommandType.POINT_MINUS, point));
        testField.followToStop("101");
        testField.order(CommandType.CALL_ON, ENTRY).followToStop("101");

        assertThat(testField.train("101").sections()).containsExactly(track(B, "3"));
    }

    @Test
    void aTrainStopsShortOfAnObstructedCrossingUntilItIsClear() {
        Crossing crossing = RAILWAY.line().station(A).crossings().get(0);
        TestField testField = new TestField(express("101", 300)).setThrough("I");
        testField.follow("101", train -> train.headOrdinate() > crossing.ordinate() - 800);
        testField.instruct("do: inject, fault: crossing-obstruction, station: a, for: 10m, object: "
                + crossing.id().name());

        assertThat(crossing.ordinate() - testField.pass(590).train("101").headOrdinate())
                .isCloseTo(20, within(0.5));
        assertThat(testField.pass(60).train("101").headOrdinate()).isGreaterThan(crossing.ordinate());
    }

    @Test
    void aTrainThatOverrunsIntoAPointLyingAgainstItTrailsIt() {
        TestField testField = new TestField(express("101", 300)).setThrough("3");
        SignalId exit = departure(B, "3").signal();
        PointId point = departure(B, "3").points().keySet().iterator().next();
        Field field = testField.field;
        testField.follow("101", train -> train.headOrdinate() > ordinate(exit) - 5);
        // No command can move a locked point, so the trial goes on from a state with the points of an idle line.
        FieldState state = field.save();
        Field idle = Field.create(RAILWAY, field.now(), FieldOptions.UNTROUBLED);
        TestField spliced = new TestField(Field.restore(
                RAILWAY,
                new FieldState(
                        state.version(),
                        state.rails(),
                        state.options(),
                        state.start(),
                        state.days(),
                        idle.save().signalling(),
                        state.traffic(),
                        List.of(),
                        List.of())));

        spliced.followToStop("101");

        assertThat(spliced.incidents()).containsExactly(Incident.Kind.OVERRUN, Incident.Kind.TRAILED_POINT);
        assertThat(spliced.reads(point).has(Flag.TRAILED)).isTrue();
    }

    @Test
    void anUnansweredVigilanceCheckBrakesTheTrainAfterSevenSeconds() {
        TestField testField = new TestField(express("101", 300)).set(departure(A, "I"));
        testField.follow("101", train -> train.cab() == CabLight.GREEN && train.speedKmh() > 50);
        testField.instruct("do: distract, train: 101, for: 10m").follow("101", train -> train.cab() == CabLight.YELLOW);
        Instant changed = testField.field.now();
        assertThat(testField.incidents()).as("no checks on green").isEmpty();

        testField.followToStop("101");

        assertThat(testField.field.incidents())
                .extracting(Incident::kind, Incident::at)
                .containsExactly(tuple(Incident.Kind.VIGILANCE_BRAKE, changed.plusSeconds(7)));
        assertThat(testField.train("101").sections()).doesNotContain(LAST_BLOCK);
    }

    @Test
    void aShuntingMovementObeysItsSignalsReversesSplitsAndJoins() {
        TestField testField = new TestField(run("3401", 300, leaves(A, "I", 60), ends(B, "I", 70)));
        Route out = shunting(route -> route.signal().equals(departure(A, "I").signal()));
        Route back = shunting(route -> route.destination().equals(track(A, "I")));
        String behind = back.signal().name();
        testField
                .pass(58 * 60)
                .instruct("do: shunt, train: 3401, station: a, moves: [split 30, go " + behind
                        + ", reverse, join, reverse]");

        assertThat(testField.pass(60).train("3401").sections())
                .as("its signal is at stop")
                .containsExactly(track(A, "I"));
        assertThat(testField.train("3401/2").length()).isCloseTo(270, within(0.001));
        testField.set(out).followToStop("3401");
        assertThat(testField.pass(60).train("3401").sections()).doesNotContain(track(A, "I"));
        assertThat(testField.train("3401").head().direction()).isEqualTo(Direction.EVEN);

        assertThat(testField.set(back).followToStop("3401"))
                .allSatisfy(at -> assertThat(at.speedKmh()).isLessThanOrEqualTo(25.001));
        assertThat(testField.pass(10).field.trains()).singleElement().satisfies(whole -> {
            assertThat(whole.length()).isCloseTo(300, within(0.2));
            assertThat(whole.sections()).containsExactly(track(A, "I"));
            assertThat(whole.head().direction()).isEqualTo(Direction.ODD);
        });
        assertThat(testField.incidents()).isEmpty();
        assertThat(testField.field.truth()).isEmpty();

        testField
                .instruct("do: shunt, train: 3401, station: a, moves: [depart]")
                .set(departure(A, "I"), reception(B, "I"))
                .pass(1200);
        assertThat(testField.field.truth()).extracting(ActualCall::station).containsExactly(A, B);
    }

    private static Route shunting(Predicate<Route> which) {
        return RAILWAY.routes().at(A).stream()
                .filter(route -> !route.forTrains())
                .filter(which)
                .findFirst()
                .orElseThrow();
    }
}
