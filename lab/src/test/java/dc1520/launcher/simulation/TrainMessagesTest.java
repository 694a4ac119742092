package dc1520.launcher.simulation;

import static dc1520.launcher.simulation.ChangedDay.FIRST;
import static dc1520.launcher.simulation.ChangedDay.at;
import static dc1520.launcher.simulation.ChangedDay.minute;
import static dc1520.launcher.simulation.MessageDay.EAST;
import static dc1520.launcher.simulation.MessageDay.FREIGHT;
import static dc1520.launcher.simulation.MessageDay.INDEX;
import static dc1520.launcher.simulation.MessageDay.WEST;
import static dc1520.launcher.simulation.MessageDay.YARD;
import static dc1520.launcher.simulation.MessageDay.tonnes;
import static dc1520.server.graph.TypeTime.Event.ARRIVAL;
import static dc1520.server.graph.TypeTime.Event.DEPARTURE;
import static dc1520.server.inbound.internal.MessageResult.Outcome.APPLIED;
import static dc1520.server.inbound.internal.MessageResult.Outcome.CLASH;
import static dc1520.server.inbound.internal.MessageResult.Outcome.OUTDATED;
import static dc1520.server.inbound.internal.MessageResult.Outcome.UNCHANGED;
import static dc1520.server.inbound.internal.MessageResult.Outcome.WAITING;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.inbound.internal.Clash;
import dc1520.server.inbound.internal.MessageResult;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.PlanEdit.Action;
import dc1520.server.train.Train;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an area makes of another system's messages, in whatever order and however often they come. */
class TrainMessagesTest {
    private final MessageDay line = new MessageDay().until(5);
    private final ChangedDay day = line.day;

    @Test
    void anAnnouncedTrainTakesItsIdentityAndItsDetailsToItsEnd() {
        RunId run = announce(1, "d", 40);
        line.until(38).day.addTrain("2001", "a", "3", "d");

        assertThat(day.until(42).shown())
                .extracting(Train::run, Train::consist)
                .containsExactly(run, FREIGHT.consist());
        assertThat(line.until(70).reader(EAST).executedCall(run, at("d"), 0)).isPresent();
    }

    @Test
    void aRepeatDoesNothingEvenAfterARestartAndAnotherMessageUnderItsIdIsRefused() {
        TrainMessage first = line.announcing(1, "d", 40);
        line.send(WEST, first);
        AreaCore restarted = line.until(6).restarted(WEST);
        TrainMessage read = (TrainMessage)
                restarted.inputMapper().readValue(restarted.inputMapper().writeValueAsString(first), Input.class);
        TrainMessage other =
                TrainMessage.announcing(first.id(), YARD, first.announcement().orElseThrow(), FREIGHT);

        assertThat(restarted.accept(minute(6), read)).isEmpty();
        assertThat(restarted.accept(minute(6), other)).containsExactly(new Output.Refusal(Phrase.of("repeat.differs")));
    }

    @Test
    void aRefusedAnnouncementLeavesNothingBehind() {
        TrainMessage impossible = line.announcing(1, "d", 60 * 30);
        AreaCore core = line.restarted(WEST);

        assertThat(core.accept(minute(5), impossible)).containsExactly(new Output.Refusal(Phrase.of("plan.bad-time")));
        assertThat(core.reader().receipt(impossible)).isEmpty();
    }

    @Test
    void aConsistThatComesBeforeItsAnnouncementWaitsInAnotherAreaAndCountsIfItIsNewer() {
        TrainMessage early = line.consist(2, INDEX, tonnes(3500));
        assertThat(line.send(EAST, early).outcome()).isEqualTo(WAITING);
        line.restarted(EAST);

        RunId run = announce(1, "f", 40);
        line.until(6);

        assertThat(line.known(WEST, run)).isEqualTo(tonnes(3500).over(FREIGHT));
        assertThat(line.reader(EAST).receipt(early).orElseThrow().result().outcome())
                .isEqualTo(APPLIED);
    }

    @Test
    void anOlderConsistDoesNotReplaceANewerOrOneThatWasConfirmedSince() {
        RunId run = announce(1, "d", 40);

        assertThat(outcome(line.consist(4, "2001", tonnes(3200)))).isEqualTo(UNCHANGED);
        assertThat(outcome(line.consist(3, INDEX, tonnes(2000)))).isEqualTo(OUTDATED);
        assertThat(line.known(WEST, run)).isEqualTo(FREIGHT);
    }

    @Test
    void aLaterAnnouncementReplacesAnEarlierButNotTheReverse() {
        RunId run = announce(1, "d", 40);

        assertThat(announce(3, "f", 50)).isEqualTo(run);
        assertThat(outcome(line.announcing(2, "c", 45))).isEqualTo(OUTDATED);
        assertThat(outcome(line.announcing(4, "f", 50))).isEqualTo(UNCHANGED);
        assertThat(end(run)).contains(at("f"));
    }

    @Test
    void aWithdrawalHoldsWhetherItComesBeforeOrAfterTheAnnouncementThatItFollows() {
        assertThat(outcome(line.withdrawing(2))).isEqualTo(WAITING);
        RunId run = announce(1, "d", 40);
        assertThat(end(run)).isEmpty();
        assertThat(outcome(line.announcing(1.5, "c", 45))).isEqualTo(OUTDATED);

        RunId again = announce(3, "f", 40);
        assertThat(end(again)).contains(at("f"));
        assertThat(line.known(WEST, again)).isEqualTo(FREIGHT);
        assertThat(outcome(line.withdrawing(4))).isEqualTo(APPLIED);
        assertThat(end(again)).isEmpty();
    }

    @Test
    void anAnnouncementOfATimetabledNumberOnlyGivesThatRunItsDetails() {
        PlanEdit edit = PlanEdit.of(Action.ANNOUNCE)
                .number("6301")
                .station(at("a"))
                .to(at("f"))
                .time(minute(20))
                .build();
        MessageResult result = line.send(WEST, TrainMessage.announcing("1", YARD, edit, FREIGHT));

        assertThat(result)
                .isEqualTo(
                        new MessageResult(APPLIED, Optional.of(FIRST), Optional.of(Phrase.of("inbound.timetabled"))));
        assertThat(line.known(WEST, FIRST)).isEqualTo(FREIGHT);
        assertThat(line.reader(WEST).revisedRuns()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTypedDetailStandsUntilTheDispatcherAnswersAndTheRestOfTheMessageCounts(boolean take) {
        line.type(WEST, FIRST, tonnes(3000));

        assertThat(outcome(line.consist(5, "6301", GivenDetails.of(FREIGHT)))).isEqualTo(CLASH);
        assertThat(line.known(WEST, FIRST)).isEqualTo(tonnes(3000).over(FREIGHT));
        assertThat(line.restarted(WEST).reader().views(Clash.class))
                .singleElement()
                .satisfies(clash ->
                        assertThat(clash.details().orElseThrow().reported()).isEqualTo(tonnes(3200)));

        line.answer(WEST, take);
        assertThat(line.known(WEST, FIRST).tonnes()).isEqualTo(take ? 3200 : 3000);
    }

    @Test
    void aClashGoesWhenEitherSideComesToAgree() {
        line.type(WEST, FIRST, tonnes(3000));
        outcome(line.consist(3, "6301", tonnes(3200)));
        outcome(line.consist(4, "6301", tonnes(3000)));
        assertThat(line.clashes(WEST)).isEmpty();

        outcome(line.consist(5, "6301", tonnes(3300)));
        line.type(WEST, FIRST, tonnes(3300));
        assertThat(line.until(6).clashes(WEST)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPlanThatAPersonChangedStandsAgainstAnAnnouncement(boolean take) {
        RunId run = announce(1, "d", 40);
        day.change(run, PlanEdit.of(Action.DIVERT).to(at("f")));

        assertThat(outcome(line.announcing(2, "d", 40))).isEqualTo(UNCHANGED);
        assertThat(outcome(line.announcing(3, "c", 45))).isEqualTo(CLASH);
        assertThat(end(run)).contains(at("f"));
        line.answer(WEST, take);
        assertThat(end(run)).contains(at(take ? "c" : "f"));
    }

    @Test
    void aTrainThatHasAppearedIsNeitherWithdrawnNorSentElsewhereUnasked() {
        RunId run = announce(1, "d", 42);
        line.until(38).day.addTrain("2001", "a", "3", "d");
        line.until(39);

        assertThat(outcome(line.announcing(37, "d", 44))).isEqualTo(OUTDATED);
        assertThat(outcome(line.withdrawing(38))).isEqualTo(CLASH);
        assertThat(outcome(line.announcing(39, "f", 42))).isEqualTo(CLASH);
        assertThat(end(run)).contains(at("d"));
        line.answer(WEST, true);
        assertThat(end(run)).contains(at("f"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTrackedTimeIsOnlyCompared(boolean take) {
        line.until(20);
        Optional<Instant> tracked = row(WEST, "a").call().departure();

        assertThat(outcome(line.time(18, "6301", "a", DEPARTURE, 11))).isEqualTo(UNCHANGED);
        assertThat(outcome(line.time(19, "6301", "a", DEPARTURE, 14))).isEqualTo(CLASH);
        assertThat(line.clashes(WEST).get(0).time().orElseThrow().present()).isEqualTo(tracked);
        line.answer(WEST, take);
        assertThat(row(WEST, "a").call().departure()).isEqualTo(take ? Optional.of(minute(14)) : tracked);
    }

    @Test
    void aTimeThatComesBeforeTheIndicationsWaitsForThemAndIsAskedAboutIfNoneCome() {
        TrainMessage early = line.until(9).time(9, "6301", "a", DEPARTURE, 9);
        assertThat(outcome(early)).isEqualTo(WAITING);
        assertThat(outcome(line.time(9, "6301", "f", ARRIVAL, 9))).isEqualTo(WAITING);
        line.until(15);

        assertThat(line.reader(WEST).receipt(early).orElseThrow().result().outcome())
                .isEqualTo(UNCHANGED);
        assertThat(line.clashes(WEST))
                .singleElement()
                .satisfies(clash -> assertThat(clash.station()).contains(at("f")));
    }

    @Test
    void aTimeAtAnUnequippedStationIsEnteredUnderItsSourceWhichMayCorrectItButNotAPersons() {
        day.change(FIRST, PlanEdit.of(Action.EXTEND).to(at("g")));
        line.until(36);
        assertThat(line.reader(EAST).executedCall(FIRST, at("e"), 0)).isEmpty();

        assertThat(line.send(EAST, line.time(35, "6301", "e", ARRIVAL, 35)).outcome())
                .isEqualTo(APPLIED);
        assertThat(line.send(EAST, line.time(36, "6301", "e", ARRIVAL, 35.5)).outcome())
                .isEqualTo(APPLIED);
        assertThat(line.send(EAST, line.time(35.5, "6301", "e", ARRIVAL, 35.2)).outcome())
                .isEqualTo(OUTDATED);
        assertThat(row(EAST, "e").call().arrival()).contains(minute(35.5));
        assertThat(row(EAST, "e").typedArrival().orElseThrow().author()).isEqualTo("yard");

        line.until(60);
        assertThat(line.send(EAST, line.time(60, "6301", "g", ARRIVAL, 58)).outcome())
                .isEqualTo(CLASH);
        line.answer(EAST, true);
        assertThat(row(EAST, "g").call().arrival()).contains(minute(58));
    }

    @Test
    void aMessageWhoseTrainNeverComesIsDroppedWithAWordInTheJournal() {
        line.send(WEST, line.consist(5, "2999", tonnes(1)));

        assertThat(line.restarted(WEST).accept(minute(6 + 12 * 60), new Input.Tick(1)))
                .anyMatch(output -> output instanceof Output.Noted noted
                        && noted.note().text().code().equals("inbound.dropped"));
    }

    private RunId announce(double said, String to, double leaves) {
        MessageResult result = line.send(WEST, line.announcing(said, to, leaves));
        assertThat(result.outcome()).as(result.toString()).isEqualTo(APPLIED);
        return result.run().orElseThrow();
    }

    private MessageResult.Outcome outcome(TrainMessage message) {
        return line.send(WEST, message).outcome();
    }

    private Optional<StationId> end(RunId run) {
        return line.reader(WEST).plannedRun(run).map(plan -> plan.last().station());
    }

    private ExecutedCall row(AreaId area, String station) {
        return line.reader(area).executedCall(FIRST, at(station), 0).orElseThrow();
    }
}
