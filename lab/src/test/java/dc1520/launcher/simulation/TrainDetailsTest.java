package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.ChangedDay.DISPATCHER;
import static dc1520.launcher.simulation.ChangedDay.FIRST;
import static dc1520.launcher.simulation.ChangedDay.at;
import static dc1520.launcher.simulation.ChangedDay.minute;
import static dc1520.launcher.simulation.MessageDay.EAST;
import static dc1520.launcher.simulation.MessageDay.FREIGHT;
import static dc1520.launcher.simulation.MessageDay.WEST;
import static dc1520.launcher.simulation.MessageDay.tonnes;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.details.internal.CrewHours;
import dc1520.server.details.internal.CrewWarnings;
import dc1520.server.details.internal.Detail;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Locomotive;
import dc1520.server.details.internal.Particulars;
import dc1520.server.details.internal.TrainDetails;
import dc1520.server.inbound.internal.TrainMatch;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.PlanEdit.Action;
import dc1520.server.train.Consist;
import dc1520.server.train.TrainEdit;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A train's details stay with it, whatever happens to its number, its run and its way. */
class TrainDetailsTest {
    private static final CrewHours.Limits LIMITS = new CrewHours.Limits(Duration.ofHours(12), Duration.ofHours(1));

    private final MessageDay line = new MessageDay();
    private final ChangedDay day = line.day;

    @Test
    void detailsTypedBeforeATrainAppearsReachPlanningAndGoWithItOverTheBorderAndUnequippedStations() {
        line.until(1).type(WEST, FIRST, GivenDetails.of(FREIGHT));
        day.change(FIRST, PlanEdit.of(Action.EXTEND).to(at("g")));
        line.until(2);

        for (AreaId area : List.of(WEST, EAST)) {
            PlannedRun run = line.restarted(area).reader().plannedRun(FIRST).orElseThrow();
            assertThat(run.length()).isEqualTo(406);
            assertThat(run.load()).contains(new Load(3200, List.of(Load.Mark.EXPLOSIVES)));
        }
        for (int minutes : List.of(12, 29, 38)) {
            assertThat(day.until(minutes).shown().consist())
                    .isEqualTo(new Consist("ВЛ80С-1234", 3200, 406, List.of(Consist.Mark.EXPLOSIVES)));
        }
        assertThat(day.shown().unreported()).isTrue();
        line.restarted(EAST);
    }

    @Test
    void anAreaThatANewWayReachesIsTold() {
        RunId run = line.until(1).send(WEST, line.announcing(1, "f", 50)).run().orElseThrow();
        day.change(run, PlanEdit.of(Action.DIVERT).to(at("d")));

        assertThat(line.until(2).known(EAST, run)).isEqualTo(FREIGHT);
    }

    @Test
    void theReleasedDescriptionAndTheDetailsAreOneRecord() {
        line.until(12).type(WEST, FIRST, GivenDetails.of(FREIGHT));
        Consist shown = day.shown().consist();
        assertThat(shown.weight()).isEqualTo(3200);

        day.simulation.feed(
                WEST,
                new TrainEdit.Describe(DISPATCHER, FIRST, new Consist("2ТЭ116-007", 3300, 406, shown.marks()), ""));

        assertThat(line.until(13).known(EAST, FIRST))
                .extracting(Particulars::index, Particulars::tonnes, Particulars::wagons, Particulars::locomotives)
                .containsExactly(
                        FREIGHT.index(), 3300, 28, List.of(new Locomotive("2ТЭ116", "007", Locomotive.Position.HEAD)));
        assertThat(day.shown().consist().locomotive()).isEqualTo("2ТЭ116-007");
    }

    @Test
    void aTrainAnswersToEveryNumberThatItHasHad() {
        line.until(12);
        day.simulation.feed(WEST, new TrainEdit.Renumber(DISPATCHER, FIRST, "6391", "By order"));
        line.until(28);

        assertThat(numbers(FIRST)).containsExactly("6301", "6391");
        assertThat(line.send(EAST, line.consist(28, "6301", tonnes(500))).run()).contains(FIRST);
    }

    @Test
    void aTrainThatIsAssignedAnotherRunKeepsItsDetailsAndItsIndexMeansThatRun() {
        line.until(1).send(WEST, line.consist(1, "6301", GivenDetails.of(FREIGHT)));
        line.until(8);
        day.simulation.feed(WEST, new TrainEdit.Assign(DISPATCHER, day.shown().head(), "2005", ""));
        RunId assigned = day.until(9).shown().run();

        assertThat(assigned).isNotEqualTo(FIRST);
        assertThat(line.known(WEST, assigned)).isEqualTo(FREIGHT);
        assertThat(line.reader(WEST).trainDetails(assigned).orElseThrow().hasCarried("6301"))
                .isTrue();
        assertThat(line.send(WEST, line.consist(9, FREIGHT.index(), tonnes(900)))
                        .run())
                .contains(assigned);
    }

    @Test
    void onlyWhatWasTypedOfTheVehiclesGoesToARunThatHasDetailsOfItsOwn() {
        RunId second = ChangedDay.PLAN.runs().get(1).id();
        line.until(1).send(WEST, line.consist(1, "6301", GivenDetails.of(FREIGHT)));
        line.send(WEST, line.consist(1, "6303", tonnes(400)));
        line.until(8).type(WEST, FIRST, tonnes(450));
        day.simulation.feed(WEST, new TrainEdit.Assign(DISPATCHER, day.shown().head(), "6303", ""));
        line.until(9);

        assertThat(line.known(WEST, second)).isEqualTo(tonnes(450).values());
        assertThat(line.known(WEST, FIRST)).isEqualTo(tonnes(0).values().with(allBut(Detail.TONNES), FREIGHT));
    }

    @Test
    void aTrainThatTurnsBackKeepsAllEvenWhatChangedAfterTheOrder() {
        line.until(12).type(WEST, FIRST, GivenDetails.of(FREIGHT));
        RunId back = day.change(FIRST, PlanEdit.of(Action.TURN_BACK).station(at("d")));
        line.until(14).type(WEST, FIRST, tonnes(3300));
        line.until(15);

        assertThat(line.known(WEST, back)).isEqualTo(tonnes(3300).over(FREIGHT));
        assertThat(line.known(EAST, back)).isEqualTo(tonnes(3300).over(FREIGHT));
        assertThat(numbers(back)).containsExactly("6301", "6302");
        assertThat(line.reader(EAST)
                        .trainOf(line.consist(15, FREIGHT.index(), tonnes(1)))
                        .map(TrainMatch::run))
                .contains(FIRST);
        assertThat(line.until(45)
                        .reader(EAST)
                        .trainOf(line.consist(45, FREIGHT.index(), tonnes(1)))
                        .map(TrainMatch::run))
                .contains(back);
    }

    @Test
    void aStabledTrainLosesItsLocomotiveAndCrewOnArrivalAndIsRaisedWithItsNewOnes() {
        line.until(12).type(WEST, FIRST, GivenDetails.of(FREIGHT));
        day.change(FIRST, PlanEdit.of(Action.STABLE).station(at("c")));
        assertThat(line.until(20).known(EAST, FIRST)).isEqualTo(FREIGHT);

        Particulars left = FREIGHT.with(List.of(Detail.LOCOMOTIVES, Detail.CREW), Particulars.UNKNOWN);
        assertThat(line.until(35).known(EAST, FIRST)).isEqualTo(left);

        GivenDetails engine = new GivenDetails(FREIGHT, List.of(Detail.LOCOMOTIVES));
        line.type(EAST, FIRST, engine);
        RunId raised = day.until(36).change(FIRST, PlanEdit.of(Action.RAISE).number("6391"));
        assertThat(line.until(37).known(EAST, raised)).isEqualTo(engine.over(left));
        assertThat(numbers(raised)).containsExactly("6301", "6391");
    }

    @Test
    void twoAreasThatChangeATrainAtOnceComeToTheSameAndATypedValueHolds() {
        line.until(1).send(WEST, line.consist(1, "6301", GivenDetails.of(FREIGHT)));
        line.until(2).type(EAST, FIRST, tonnes(3000));
        line.send(WEST, line.consist(2, "6301", tonnes(4000)));
        line.until(3);

        assertThat(line.reader(WEST).trainDetails(FIRST))
                .isEqualTo(line.reader(EAST).trainDetails(FIRST));
        assertThat(line.known(WEST, FIRST).tonnes()).isEqualTo(3000);
    }

    @Test
    void anArrivalWithinAnHourOfTheEndOfTheCrewsHoursRaisesAnAlarmInTheTrainsArea() {
        line.until(12).type(WEST, FIRST, GivenDetails.of(FREIGHT));
        line.until(13);

        assertThat(crewNews(WEST, 11 * 60 - 1)).isEmpty();
        assertThat(crewNews(EAST, 11 * 60)).isEmpty();
        day.simulation.feed(WEST, crewNews(WEST, 11 * 60).orElseThrow());
        assertThat(crewNews(WEST, 11 * 60 - 1)).as("no flicker at the limit").isEmpty();
        assertThat(line.until(13.1).restarted(WEST).reader().alarms())
                .filteredOn(alarm -> alarm.kind() == AlarmKind.CREW_HOURS)
                .singleElement()
                .satisfies(alarm -> assertThat(alarm.text().values())
                        .containsAllEntriesOf(Map.of("train", "6301", "arrives", "11:00", "ends", "12:00")));

        day.simulation.feed(WEST, crewNews(WEST, 10 * 60).orElseThrow());
        assertThat(line.until(14).reader(WEST).alarms())
                .allMatch(alarm -> alarm.cleared().isPresent());
    }

    private Optional<CrewWarnings> crewNews(AreaId area, int arrives) {
        return line.reader(area).crewWarnings(run -> Optional.of(minute(arrives)), LIMITS);
    }

    private List<String> numbers(RunId run) {
        return line.reader(EAST).trainDetails(run).orElseThrow().numbers().stream()
                .map(TrainDetails.Carried::number)
                .toList();
    }

    private static List<Detail> allBut(Detail left) {
        return Stream.of(Detail.values()).filter(detail -> detail != left).toList();
    }
}
