package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.plan.HaltCall;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.area.AreaCore;
import dc1520.server.area.AreaSnapshot;
import dc1520.server.core.Phrase;
import dc1520.server.plan.Plans;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.PlanEdit.Action;
import dc1520.server.planchange.internal.PlanOptions;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.planchange.internal.TrainsAgainstPlan;
import dc1520.server.train.Train;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** What each change makes of the plan, in both areas, and when it is refused. */
class PlanChangeRulesTest extends ChangingPlan {
    private static final String PUBLISHED = "a 5, b 10-11, c 16-17, d 22-23, e 28";

    @Test
    void aCancelledTrainLeavesEveryPlanAndForecastUntilThatIsUndone() {
        change(LOCAL, PlanEdit.of(Action.CANCEL));

        assertThat(reader(EAST).plannedRun(LOCAL)).isEmpty();
        assertThat(forecastRuns(WEST)).containsExactly(FREIGHT);
        assertThat(forecastRuns(EAST)).containsExactly(FREIGHT);
        assertThat(refusal(LOCAL, at(Action.END_SHORT, "c"))).isEqualTo("plan.is-cancelled");

        change(LOCAL, PlanEdit.of(Action.UNDO));

        assertThat(calls(plan(EAST, LOCAL))).isEqualTo(PUBLISHED);
        assertThat(journal()).containsExactly("plan.cancelled", "plan.cancelled", "plan.undone", "plan.undone");
        assertThat(refusal(LOCAL, PlanEdit.of(Action.UNDO))).isEqualTo("plan.nothing-to-undo");
    }

    @Test
    void aCancelledTrainLeavesTheForecastBeforeTheNeighbourHasHeard() {
        give(WEST, request(LOCAL, PlanEdit.of(Action.CANCEL)));

        assertThat(reader(EAST).plannedRun(LOCAL)).isPresent();
        assertThat(forecastRuns(WEST)).containsExactly(FREIGHT);
    }

    @Test
    void aTrainOnItsFirstTrackKeepsItsNumberWhenItIsGivenALaterTime() {
        runTo(3);
        change(LOCAL, PlanEdit.of(Action.RETIME).minutes(30));
        AreaCore restored = AreaCore.restore(
                RAILWAY,
                WEST,
                Json.MAPPER.readValue(
                        Json.MAPPER.writeValueAsString(simulation.core(WEST).snapshot()), AreaSnapshot.class));

        assertThat(reader(WEST).trains()).extracting(Train::run).containsExactly(LOCAL);
        assertThat(restored.reader().trains()).isEqualTo(reader(WEST).trains());
    }

    @Test
    void aTrainThatHasLeftIsEndedShortAndNotCancelled() {
        runTo(7);

        assertThat(refusal(LOCAL, PlanEdit.of(Action.CANCEL))).isEqualTo("plan.under-way");
        assertThat(refusal(LOCAL, at(Action.START_FURTHER, "c"))).isEqualTo("plan.has-appeared");
        assertThat(calls(change(LOCAL, at(Action.CANCEL, "c")).plan())).isEqualTo("a 5, b 10-11, c 16");
    }

    @Test
    void aWayCannotChangeWhereTheTrainHasItsRouteOutOrHasLeft() {
        simulation.runUntil(minute(10).plusSeconds(30));
        assertThat(refusal(LOCAL, at(Action.END_SHORT, "b"))).isEqualTo("plan.route-set");

        runTo(20);
        assertThat(refusal(LOCAL, at(Action.END_SHORT, "b"))).isEqualTo("plan.has-left");
        assertThat(refusal(LOCAL, at(Action.END_SHORT, "x"))).isEqualTo("plan.not-on-way");

        runTo(35);
        assertThat(refusal(LOCAL, PlanEdit.of(Action.EXTEND).to(id("f")))).isEqualTo("plan.over");
    }

    @Test
    void aTrainStartsFurtherOnAndIsExtended() {
        change(LOCAL, at(Action.START_FURTHER, "c"));
        change(LOCAL, PlanEdit.of(Action.EXTEND).to(id("f")));

        assertThat(calls(plan(WEST, LOCAL))).isEqualTo("c 17, d 22-23, e 28-29, f 33");
        assertThat(calls(reader(WEST).revisedRuns().get(0).published().orElseThrow()))
                .isEqualTo(PUBLISHED);
    }

    @Test
    void aDivertedTrainKeepsItsCallsUpToWhereTheWaysPart() {
        PlannedRun diverted =
                change(LOCAL, PlanEdit.of(Action.DIVERT).via(id("x"))).plan();

        assertThat(calls(diverted)).isEqualTo("a 5, b 10-11, c 16-17, x(21), e 26");
        assertThat(refusal(LOCAL, PlanEdit.of(Action.DIVERT).via(id("x")))).isEqualTo("plan.same");
        assertThat(refusal(LOCAL, PlanEdit.of(Action.DIVERT).via(id("f")))).isEqualTo("plan.no-way");
    }

    @Test
    void anUndoIsRefusedOnceTheTrainHasTakenTheNewWay() {
        change(LOCAL, PlanEdit.of(Action.DIVERT).via(id("x")));
        runTo(19);

        assertThat(refusal(LOCAL, PlanEdit.of(Action.UNDO))).isEqualTo("plan.has-left");
    }

    @Test
    void otherTimesMoveTheRestOfTheRunAndNeverThePast() {
        assertThat(calls(change(LOCAL, PlanEdit.of(Action.RETIME).minutes(10)).plan()))
                .isEqualTo("a 15, b 20-21, c 26-27, d 32-33, e 38");
        assertThat(calls(change(LOCAL, at(Action.RETIME, "c").time(minute(30))).plan()))
                .isEqualTo("a 15, b 20-21, c 26-30, d 35-36, e 41");
        assertThat(refusal(LOCAL, at(Action.RETIME, "c").time(minute(25)))).isEqualTo("plan.too-early");
        assertThat(refusal(LOCAL, PlanEdit.of(Action.RETIME).minutes(-20))).isEqualTo("plan.bad-time");
        assertThat(refusal(LOCAL, PlanEdit.of(Action.RETIME).minutes(Integer.MAX_VALUE)))
                .isEqualTo("plan.bad-time");
    }

    @Test
    void stopsAreAddedAndDroppedAtStationsAndHalts() {
        change(LOCAL, at(Action.DROP_STOP, "b"));
        PlannedRun run = change(LOCAL, at(Action.ADD_STOP, "h").minutes(2)).plan();

        assertThat(calls(run)).isEqualTo("a 5, b(10), c 19-20, d 25-26, e 31");
        assertThat(run.calls().get(1).halts()).containsExactly(new HaltCall(id("h"), minute(13), minute(15)));
        assertThat(change(LOCAL, at(Action.DROP_STOP, "h"))
                        .plan()
                        .calls()
                        .get(1)
                        .halts())
                .isEmpty();
        assertThat(refusal(LOCAL, at(Action.ADD_STOP, "c"))).isEqualTo("plan.stops-already");
        assertThat(refusal(LOCAL, at(Action.DROP_STOP, "e"))).isEqualTo("plan.ends-there");
        assertThat(refusal(LOCAL, at(Action.END_SHORT, "h"))).isEqualTo("plan.no-tracks");
    }

    @Test
    void aTrainIsNotMadeToWaitOnATrackThatIsTooShortForIt() {
        RunId run = change(null, announce("2101", "a", "f", 90).length(1000.0)).run();

        assertThat(refusal(run, at(Action.ADD_STOP, "b"))).isEqualTo("plan.barred");
        assertThat(refusal(run, at(Action.STABLE, "b"))).isEqualTo("plan.barred");
        assertThat(refusal(null, announce("2103", "a", "b", 90).length(1000.0))).isEqualTo("plan.barred");
        assertThat(change(run, at(Action.ADD_STOP, "d")).plan().calls().get(3).stop())
                .isTrue();
    }

    @Test
    void turningBackMakesARunTheOtherWayUnderAnEvenNumberAndOneUndoTakesBackBoth() {
        RevisedRun back = change(LOCAL, at(Action.TURN_BACK, "c"));

        assertThat(back.plan().number()).isEqualTo("6002");
        assertThat(calls(plan(WEST, LOCAL))).isEqualTo("a 5, b 10-11, c 16");
        assertThat(calls(plan(WEST, back.run()))).startsWith("c 21, b");
        assertThat(back.plan().first().track())
                .isEqualTo(plan(WEST, LOCAL).last().track());
        assertThat(refusal(LOCAL, PlanEdit.of(Action.EXTEND).to(id("f")))).isEqualTo("plan.continued");

        change(back.run(), PlanEdit.of(Action.UNDO));

        assertThat(calls(plan(WEST, LOCAL))).isEqualTo(PUBLISHED);
        assertThat(reader(WEST).plannedRun(back.run())).isEmpty();
    }

    @Test
    void aSuburbanTrainThatTurnsBackStopsWhereItDidOnItsWayOut() {
        change(LOCAL, at(Action.ADD_STOP, "h").minutes(2));

        PlannedRun back = change(LOCAL, at(Action.TURN_BACK, "d")).plan();

        assertThat(stations(back)).containsExactly("d", "c", "b", "a");
        assertThat(back.calls()).allMatch(PlannedCall::stop);
        assertThat(back.calls().get(1).halts())
                .singleElement()
                .satisfies(halt -> assertThat(Duration.between(halt.arrival(), halt.departure()))
                        .hasMinutes(2));
    }

    @Test
    void aConsistThatNoLongerFitsAnAnnouncedTrainsPathIsShown() {
        RunId run = change(null, announce("2101", "a", "b", 90).length(700.0)).run();
        assertThat(reader(WEST)
                        .views(TrainsAgainstPlan.Approaching.class)
                        .get(0)
                        .problem())
                .isEmpty();

        simulation.core(WEST).capability(Plans.class).amendments().carry(run, 1000, Load.UNKNOWN);
        runTo(2);

        Phrase problem = reader(WEST)
                .views(TrainsAgainstPlan.Approaching.class)
                .get(0)
                .problem()
                .orElseThrow();
        assertThat(problem.values()).containsEntry("kind", "TOO_SHORT").containsEntry("station", "b");
        assertThat(reader(WEST)
                        .draft(request(run, PlanEdit.of(Action.RETIME).minutes(5)))
                        .draft()
                        .orElseThrow()
                        .warnings())
                .contains(problem);
    }

    @Test
    void aStabledTrainIsKeptOffTheMainTrackAndNeverTakesTheLastOne() {
        RevisedRun stabled = change(FREIGHT, at(Action.STABLE, "d"));
        RunId second = change(null, announce("2101", "a", "f", 90)).run();

        assertThat(stabled.stabled()).isTrue();
        assertThat(RAILWAY.line()
                        .station(id("d"))
                        .track(stabled.plan().last().track())
                        .orElseThrow()
                        .main())
                .isFalse();
        assertThat(refusal(second, at(Action.STABLE, "d"))).isEqualTo("plan.no-room");
        assertThat(refusal(FREIGHT, PlanEdit.of(Action.RAISE))).isEqualTo("plan.not-there");
    }

    @Test
    void onlyAnAddedTrainIsWithdrawn() {
        RunId added = change(null, announce("2101", "a", "f", 90)).run();

        assertThat(refusal(FREIGHT, PlanEdit.of(Action.WITHDRAW))).isEqualTo("plan.in-timetable");
        assertThat(change(added, PlanEdit.of(Action.WITHDRAW)).cancelled()).isTrue();
        assertThat(forecastRuns(EAST)).doesNotContain(added);
    }

    @Test
    void aChangeThatComesAgainDoesNothingMoreAndItsIdServesNoOther() {
        PlanChange later = request(LOCAL, PlanEdit.of(Action.RETIME).minutes(10));
        PlanChange other = new PlanChange(later.id(), ANNA, Optional.of(FREIGHT), later.edit(), "Test");

        assertThat(give(WEST, later)).isEmpty();
        assertThat(give(WEST, later)).isEmpty();
        assertThat(give(WEST, other).orElseThrow().code()).isEqualTo("repeat.differs");
        assertThat(plan(WEST, LOCAL).first().time()).isEqualTo(minute(15));
    }

    @Test
    void aChangeToARunThatItsAuthorSawEarlierIsRefused() {
        change(LOCAL, at(Action.END_SHORT, "d"));
        PlanChange stale = new PlanChange(
                UUID.randomUUID(),
                ANNA,
                Optional.of(LOCAL),
                PlanEdit.of(Action.CANCEL).build(),
                "Test",
                Optional.of(0),
                List.of());

        assertThat(give(WEST, stale).orElseThrow().code()).isEqualTo("plan.stale");
    }

    @Test
    void twoAreasThatChangeOneRunAtOnceEndUpWithBothChanges() {
        give(WEST, request(LOCAL, at(Action.DROP_STOP, "b")));
        give(EAST, request(LOCAL, at(Action.END_SHORT, "d")));
        runTo(2);

        assertThat(calls(plan(WEST, LOCAL))).isEqualTo("a 5, b(10), c 16-17, d 22");
        assertThat(reader(WEST).revisedRuns()).isEqualTo(reader(EAST).revisedRuns());
    }

    @Test
    void aChangeThatAnotherAreaHasMadeImpossibleMeanwhileIsShownAsDisplaced() {
        give(EAST, request(LOCAL, at(Action.END_SHORT, "d")));
        give(WEST, request(LOCAL, PlanEdit.of(Action.CANCEL)));
        runTo(2);

        RevisedRun run = reader(EAST).revisedRuns().get(0);
        assertThat(run.cancelled()).isTrue();
        assertThat(run.changes())
                .extracting(RevisedRun.Change::outcome)
                .containsExactly(RevisedRun.Outcome.IN_FORCE, RevisedRun.Outcome.DISPLACED);
        assertThat(journal()).contains("plan.displaced");
        assertThat(reader(WEST).revisedRuns()).containsExactly(run);
    }

    @Test
    void changesAndTheirUndoSurviveARestart() {
        change(LOCAL, at(Action.TURN_BACK, "b"));
        change(null, announce("2101", "a", "f", 90));
        AreaCore live = simulation.core(WEST);
        AreaSnapshot stored =
                Json.MAPPER.readValue(Json.MAPPER.writeValueAsString(live.snapshot()), AreaSnapshot.class);

        AreaCore restored = AreaCore.restore(RAILWAY, WEST, stored);

        assertThat(restored.views()).containsExactlyInAnyOrderElementsOf(live.views());
        assertThat(restored.reader().plannedRuns()).isEqualTo(live.reader().plannedRuns());
        restored.accept(field.now(), request(LOCAL, PlanEdit.of(Action.UNDO)));
        assertThat(calls(restored.reader().plannedRun(LOCAL).orElseThrow())).isEqualTo(PUBLISHED);
    }

    @Test
    void theOptionsSayWhereEachChangeCanBeMadeOrWhyItCannot() {
        runTo(7);
        Map<Action, PlanOptions.ActionOption> options = reader(WEST).planOptions(LOCAL).orElseThrow().options().stream()
                .collect(Collectors.toMap(PlanOptions.ActionOption::action, option -> option));

        assertThat(options.get(Action.CANCEL).refusal().orElseThrow().code()).isEqualTo("plan.under-way");
        assertThat(options.get(Action.END_SHORT).stations()).containsExactly(id("b"), id("c"), id("d"));
        assertThat(options.get(Action.ADD_STOP).stations()).containsExactly(id("h"));
        assertThat(options.get(Action.EXTEND).destinations()).containsExactly(id("f"));
        assertThat(options.get(Action.DIVERT).vias()).containsExactly(id("x"));
        assertThat(options.get(Action.DIVERT).sections()).isEmpty();
        assertThat(options.get(Action.RUN_TO).destinations()).hasSize(7);
    }

    @Test
    void theNextShiftIsToldOfChangesToTrainsThatAreStillToRunAndOfStabledOnes() {
        change(LOCAL, PlanEdit.of(Action.CANCEL));
        change(FREIGHT, at(Action.STABLE, "b"));
        assertThat(reader(WEST).outstandingMatters())
                .extracting(matter -> matter.text().code())
                .containsExactly("plan.cancelled", "plan.stabled");

        runTo(80);
        assertThat(reader(WEST).outstandingMatters())
                .extracting(matter -> matter.text().code())
                .containsExactly("plan.stabled");
    }

    @Test
    void latenessIsMeasuredAgainstThePublishedTimes() {
        change(LOCAL, PlanEdit.of(Action.RETIME).minutes(10));
        runTo(17);

        assertThat(reader(WEST).views(TrainsAgainstPlan.Lateness.class))
                .containsExactly(new TrainsAgainstPlan.Lateness(LOCAL, 10));
    }
}
