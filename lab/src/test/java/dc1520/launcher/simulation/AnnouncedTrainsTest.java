package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.SectionId;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.route.Route;
import dc1520.server.command.CommandInput;
import dc1520.server.core.Phrase;
import dc1520.server.forecast.ChangeOutlook;
import dc1520.server.forecast.Forecaster;
import dc1520.server.planchange.internal.PlanDraft;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.PlanEdit.Action;
import dc1520.server.planchange.internal.TrainsAgainstPlan.Approaching;
import dc1520.server.planchange.internal.TrainsAgainstPlan.IdentityQuestion;
import dc1520.server.routing.RoutingView;
import dc1520.server.train.Train;
import dc1520.server.train.TrainEdit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Trains that no timetable has: how they get their identity, and their path. */
class AnnouncedTrainsTest extends ChangingPlan {
    AnnouncedTrainsTest() {
        runTo(75);
    }

    @Test
    void anAnnouncedTrainIsListedAndForecastUntilTheOccupancyTakesItsIdentity() {
        RunId run = change(null, announce("2101", "a", "f", 90).track("3")).run();

        assertThat(reader(WEST).views(Approaching.class))
                .extracting(Approaching::run)
                .containsExactly(run);
        assertThat(forecastRuns(EAST)).containsExactly(run);

        appears("2101", "3", "f");
        assertThat(reader(WEST).views(Approaching.class)).isEmpty();
        assertThat(reader(WEST).train(run).orElseThrow().uncertain()).isFalse();

        runTo(125);
        assertThat(rows(run)).containsExactly("a", "b", "c", "d", "e", "f");
    }

    @Test
    void aTrainOnAnotherTrackThanTheAnnouncedOneIsAskedAboutAndWaitsForTheAnswer() {
        RunId run = change(null, announce("2101", "a", "f", 76).track("3")).run();
        appears("2101", "4", "f");

        IdentityQuestion question = reader(WEST).views(IdentityQuestion.class).get(0);
        assertThat(question.candidates())
                .extracting(IdentityQuestion.Candidate::run)
                .containsExactly(run);
        assertThat(reader(WEST).views(RoutingView.class))
                .flatExtracting(RoutingView::waits)
                .containsExactly(new RoutingView.Wait("2101", Phrase.of("wait.identity")));
        assertThat(reader(WEST).lockedRoutes(id("a"))).isEmpty();

        give(WEST, new TrainEdit.Assign(ANNA, question.section(), "2101", "Asked the yard"));
        runTo(78);
        assertThat(reader(WEST).views(IdentityQuestion.class)).isEmpty();
        assertThat(rows(run)).containsExactly("a");
    }

    @Test
    void theTrainThatComesOnTheAnnouncedTrackTakesTheRunFromAGuess() {
        RunId run = change(null, announce("2101", "a", "f", 100).track("3")).run();
        appears("2999", "4", "f");
        appears("2101", "3", "f");

        assertThat(reader(WEST).trains()).singleElement().satisfies(train -> {
            assertThat(train.run()).isEqualTo(run);
            assertThat(train.head().name()).isEqualTo("3П");
            assertThat(train.uncertain()).isFalse();
        });
    }

    @Test
    void withNoTrackAnnouncedOneTrainIsSureAndTwoAreNot() {
        RunId first = change(null, announce("2101", "a", "f", 90)).run();
        RunId second = change(null, announce("2103", "a", "f", 95)).run();
        appears("2103", "4", "f");

        IdentityQuestion question = reader(WEST).views(IdentityQuestion.class).get(0);
        assertThat(question.candidates())
                .extracting(IdentityQuestion.Candidate::run)
                .containsExactly(first, second);

        give(WEST, new TrainEdit.Assign(ANNA, question.section(), "2103", "Asked the yard"));
        appears("2101", "3", "f");
        assertThat(reader(WEST).trains()).extracting(Train::run).containsExactlyInAnyOrder(first, second);
        assertThat(reader(WEST).views(IdentityQuestion.class)).isEmpty();
    }

    @Test
    void aSecondAnnouncementReplacesTheFirstButNotWhatAPersonHasChanged() {
        RunId run = change(null, announce("2101", "a", "f", 90)).run();

        assertThat(change(run, announce("2101", "a", "d", 100)).plan().first().time())
                .isEqualTo(minute(100));
        assertThat(refusal(null, announce("2101", "a", "d", 110))).isEqualTo("plan.number-taken");

        change(run, at(Action.END_SHORT, "c"));
        assertThat(refusal(run, announce("2101", "a", "f", 100))).isEqualTo("plan.changed-since");
    }

    @Test
    void anOccupancyWithNoNumberIsRunToItsDestinationAndKeepsThatPathWhenItIsNamed() {
        appears("2999", "3", "d");
        SectionId track =
                RAILWAY.line().station(id("a")).track("3").orElseThrow().section();

        RunId run = change(null, PlanEdit.of(Action.RUN_TO).section(track).to(id("d")))
                .run();
        assertThat(reader(WEST).train(run).orElseThrow().system()).isTrue();

        give(WEST, new TrainEdit.Assign(ANNA, track, "2999", "Asked the driver"));
        runTo(105);
        assertThat(rows(run)).containsExactly("a", "b", "c", "d");
    }

    @Test
    void aTrainThatWasSentOffByHandIsGivenAPathFromWhereItIs() {
        appears("2999", "3", "f");
        Route out = RAILWAY.routes().at(id("a")).stream()
                .filter(route ->
                        route.kind() == Route.Kind.DEPARTURE && route.track().equals(Optional.of("3")))
                .findFirst()
                .orElseThrow();
        give(
                WEST,
                new CommandInput.Request(
                        UUID.randomUUID(), new Order(CommandType.SET_ROUTE, out.id()), ANNA, Optional.empty()));
        runTo(79);
        RunId run = reader(WEST).trains().get(0).run();

        assertThat(refusal(run, at(Action.END_SHORT, "c"))).isEqualTo("plan.no-plan");
        assertThat(stations(change(run, PlanEdit.of(Action.RUN_TO).to(id("f"))).plan()))
                .containsExactly("a", "b", "c", "d", "e", "f");
        runTo(115);
        assertThat(rows(run)).containsExactly("a", "b", "c", "d", "e", "f");
    }

    @Test
    void aNewPathIsTimedAroundOtherTrainsAndSaysWhatItCostsThem() {
        RunId passenger = change(null, announce("102", "f", "a", 90)).run();
        PlanDraft draft = reader(WEST)
                .draft(request(null, announce("2101", "a", "f", 90)))
                .draft()
                .orElseThrow();

        ChangeOutlook outlook = new Forecaster(RAILWAY).tryOut(WEST, simulation.sights(), draft);

        PlannedRun timed = draft.along(outlook.path()).last().plan();
        assertThat(draft.warnings()).extracting(Phrase::code).containsExactly("plan.length-assumed");
        assertThat(timed.last().time()).isAfter(draft.last().plan().last().time());
        assertThat(timed.calls().subList(1, 5)).noneMatch(PlannedCall::stop);
        assertThat(outlook.forecast().get(0).run()).isEqualTo(timed.id());
        assertThat(outlook.costs()).allMatch(cost -> cost.run().equals(passenger) && cost.seconds() < 300);
    }

    @Test
    void cancellingATrainShowsWhatOthersGain() {
        RunId first = change(null, announce("2102", "b", "a", 90)).run();
        RunId second = change(null, announce("2101", "a", "b", 91)).run();
        PlanDraft draft = reader(WEST)
                .draft(request(first, PlanEdit.of(Action.CANCEL)))
                .draft()
                .orElseThrow();

        assertThat(new Forecaster(RAILWAY)
                        .tryOut(WEST, simulation.sights(), draft)
                        .costs())
                .singleElement()
                .satisfies(cost -> {
                    assertThat(cost.run()).isEqualTo(second);
                    assertThat(cost.seconds()).isLessThan(-180);
                });
    }

    private List<String> rows(RunId run) {
        return Stream.of(WEST, EAST)
                .flatMap(area -> reader(area).executedCalls().stream())
                .filter(row -> !row.withdrawn() && row.call().run().equals(run))
                .map(row -> row.call().station().name())
                .sorted()
                .toList();
    }
}
