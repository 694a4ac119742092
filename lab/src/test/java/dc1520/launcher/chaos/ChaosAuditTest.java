package dc1520.launcher.chaos;

import static dc1520.launcher.chaos.Findings.Kind.BACKLOG_SHOWN_LIVE;
import static dc1520.launcher.chaos.Findings.Kind.BLIND_SPELLS_NOT_SHOWN;
import static dc1520.launcher.chaos.Findings.Kind.COMMANDS_ACTED_LATE;
import static dc1520.launcher.chaos.Findings.Kind.COMMANDS_ACTED_TWICE;
import static dc1520.launcher.chaos.Findings.Kind.COMMANDS_NOT_JOURNALLED;
import static dc1520.launcher.chaos.Findings.Kind.COMMANDS_OF_FORMER_OWNER;
import static dc1520.launcher.chaos.Findings.Kind.DUPLICATE_ROWS;
import static dc1520.launcher.chaos.Findings.Kind.FALSE_INDICATIONS;
import static dc1520.launcher.chaos.Findings.Kind.LOST_INDICATIONS;
import static dc1520.launcher.chaos.Findings.Kind.LOST_REPORTS;
import static dc1520.launcher.chaos.Findings.Kind.TIMES_WRONG;
import static dc1520.railway.indication.Occupancy.CLEAR;
import static dc1520.railway.indication.Occupancy.OCCUPIED;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.order.Stage;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.railway.wire.Report;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ChaosAuditTest {
    private final StagedRun run = new StagedRun();

    private StagedRun trainPasses() {
        return run.shows(OCCUPIED).polled(4).shows(CLEAR).polled(4);
    }

    @Test
    void aSoundRunHasNoFindingAndCountsWhatWasChecked() {
        trainPasses().send(run.give()).pulsed().polled(1).send(run.give()).polled(7);
        ChaosAudit audit = run.audit();
        assertThat(run.findings.kinds()).isEmpty();
        assertThat(audit.indications()).isEqualTo(new IndicationAudit.Tally(2, 0, 0, 1));
        assertThat(audit.commands()).isEqualTo(new CommandAudit.Tally(2, 1, Duration.ofMillis(10)));
    }

    @Test
    void aChangeThatWasReadAndIsNotInTheJournalIsLostAndFailsTheRun() {
        trainPasses().notes.clear();
        ChaosFigures figures = new ChaosFigures(1, run.evidence(), List.of(), run.audit(), run.findings);
        JsonNode json = Json.MAPPER.readTree(figures.json());
        assertThat(json.get("lostIndications").asInt()).isEqualTo(1);
        assertThat(json.at("/findings/lostIndications/0").asString()).contains("OCCUPIED", "was read");
        assertThat(figures.clean()).isFalse();
    }

    @Test
    void aFaultOfTheGatewayExcusesNothingThatItHadRead() {
        run.during(Fault.Kind.KILL_GATEWAY, this::trainPasses).notes.clear();
        assertThat(run.found()).containsExactly(LOST_INDICATIONS);
    }

    @Test
    void whatCameAndWentWhileTheGatewayWasDeadIsCountedApart() {
        run.during(Fault.Kind.KILL_GATEWAY, run::passesUnread).gatewayRestarts().polled(2);
        ChaosAudit audit = run.audit();
        assertThat(run.findings.kinds()).isEmpty();
        assertThat(audit.indications().unreadable()).isEqualTo(1);
        assertThat(audit.blindSpells()).isEqualTo(1);
    }

    @Test
    void onlyAFaultThatBlindsTheGatewayExcusesAnUnreadChange() {
        run.during(Fault.Kind.KILL_BROKER, run::passesUnread).gatewayRestarts().polled(2);
        assertThat(run.found()).containsExactly(LOST_INDICATIONS);
    }

    @Test
    void aGatewayThatIsSlowToReadAgainLosesWhatItMisses() {
        run.during(Fault.Kind.CUT_GATEWAY_FROM_FIELD, () -> run.unread(2000));
        run.unread(1000).passesUnread().report(new Report.FieldLost("cut")).polled(2);
        assertThat(run.found()).containsExactly(LOST_INDICATIONS);
    }

    @Test
    void aBlindSpellMustShowInTheJournal() {
        run.during(Fault.Kind.CUT_GATEWAY_FROM_FIELD, () -> run.passesUnread().gatewayRestarts())
                .polled(2);
        run.inputs.removeIf(entry -> entry.at().isAfter(run.rounds.get(0).whole()));
        assertThat(run.found()).containsExactly(BLIND_SPELLS_NOT_SHOWN);
    }

    @Test
    void aFrozenGatewayMustNotGoOnAsIfNothingHadHappened() {
        run.during(Fault.Kind.FREEZE_GATEWAY, run::passesUnread).polled(2);
        run.during(Fault.Kind.FREEZE_GATEWAY, run::passesUnread)
                .report(new Report.FieldLost("stood still"))
                .polled(2);
        assertThat(run.found()).containsExactly(BLIND_SPELLS_NOT_SHOWN);
    }

    @Test
    void aFlickerBetweenTwoPollsIsCountedApart() {
        run.shows(OCCUPIED).unread(50).shows(CLEAR).polled(2);
        assertThat(run.audit().indications().betweenPolls()).isEqualTo(1);
        assertThat(run.findings.kinds()).isEmpty();
    }

    @Test
    void aNoteOfWhatNeverHappenedIsFalse() {
        run.polled(2).notes.add(StagedRun.note(run.now, OCCUPIED));
        assertThat(run.found()).containsExactly(FALSE_INDICATIONS);
    }

    @Test
    void aChangeFiledUnderTheTimeOfItsDeliveryIsBothFalseAndLost() {
        trainPasses().notes.set(0, StagedRun.note(run.now, OCCUPIED));
        assertThat(run.found()).containsExactly(LOST_INDICATIONS, FALSE_INDICATIONS);
    }

    @ParameterizedTest
    @CsvSource({"-60, true", "60, true", "7200, true", "-60, false", "60, false", "-7200, false"})
    void stampsOfASkewedClockMustBeCorrected(int seconds, boolean corrected) {
        run.corrects = corrected;
        for (int train = 0; train < 17; train++) {
            run.skew = Duration.ofSeconds(train == 8 ? seconds : 0);
            if (train == 8) {
                run.during(
                        Fault.Kind.SKEW_GATEWAY_CLOCK,
                        () -> trainPasses().alarm(AlarmKind.GATEWAY_CLOCK_WRONG).unread(1));
            } else {
                trainPasses();
            }
            run.unread(1);
        }
        assertThat(run.found()).hasSize(corrected ? 0 : 16).allMatch(TIMES_WRONG::equals);
    }

    @Test
    void aTrainMustBeChartedWhenItMoved() {
        Instant arrived = run.now;
        trainPasses();
        run.charted.add(new ActualCall(
                new RunId("2026-03-02/6301"),
                "6301",
                StagedRun.STATION.id(),
                "I",
                Optional.of(arrived.plusMillis(100)),
                Optional.of(arrived.plusSeconds(600))));
        assertThat(run.found()).containsExactly(TIMES_WRONG);
    }

    @Test
    void aReportARequestOrANoteThatIsThereTwiceIsADuplicate() {
        trainPasses().send(run.give());
        run.inputs.addAll(List.of(run.inputs.get(3), run.inputs.get(run.inputs.size() - 1)));
        Note first = run.notes.get(0);
        run.notes.addAll(List.of(first, StagedRun.note(first.at().plusSeconds(1), OCCUPIED)));
        assertThat(run.found()).containsOnly(DUPLICATE_ROWS).hasSize(4);
    }

    @Test
    void aGapInTheNumbersIsALostReport() {
        run.polled(1).inputs.remove(3);
        assertThat(run.found()).containsExactly(LOST_REPORTS);
    }

    @Test
    void aReportThatWaitedMustBeMarkedAsBacklog() {
        Evidence.Entry last = run.inputs.remove(run.inputs.size() - 1);
        run.unread(6000).journal(last.input());
        assertThat(run.found()).containsExactly(BACKLOG_SHOWN_LIVE);
    }

    @Test
    void aSecondPulseForOneCommandIsFoundThoughKafkaHoldsItTwice() {
        run.send(run.give()).pulsed().sent.add(run.sent.get(0));
        assertThat(run.pulsed().found()).containsExactly(COMMANDS_ACTED_TWICE);
    }

    @Test
    void aSecondPulseCannotHideBehindARefusedCommand() {
        UUID refused = run.give();
        run.send(refused).report(new Report.Receipt(refused, Stage.EXECUTIVE, Report.Outcome.REFUSED, "busy"));
        assertThat(run.polled(1).send(run.give()).pulsed().pulsed().found()).containsExactly(COMMANDS_ACTED_TWICE);
    }

    @Test
    void aPulseThatNobodyOrderedIsFound() {
        assertThat(run.pulsed().found()).containsExactly(COMMANDS_ACTED_TWICE);
    }

    @Test
    void aPulseAfterTheDeadlineIsLate() {
        assertThat(run.send(run.give()).polled(6).pulsed().found()).containsExactly(COMMANDS_ACTED_LATE);
    }

    @Test
    void aCommandThatWaitedInAFrozenServerIsLateWhateverDeadlineItWasThenGiven() {
        UUID id = run.give();
        assertThat(run.polled(11).send(id).pulsed().found()).containsExactly(COMMANDS_ACTED_LATE);
    }

    @Test
    void aServerMustNotCommandAfterAnotherHasTakenOver() {
        run.journal(new Input.TakeOver(2)).polled(1).send(run.give()).pulsed();
        assertThat(run.found()).containsExactly(COMMANDS_OF_FORMER_OWNER);
    }

    @Test
    void aCommandThatActedMustBeInTheJournal() {
        run.send(run.give()).pulsed().inputs.remove(run.inputs.size() - 1);
        assertThat(run.found()).containsExactly(COMMANDS_NOT_JOURNALLED);
    }

    @Test
    void itsReceiptMayStandInForItsRequest() {
        UUID id = run.give();
        run.send(id).pulsed().inputs.remove(run.inputs.size() - 1);
        run.report(new Report.Receipt(
                id,
                Stage.EXECUTIVE,
                Report.Outcome.PULSED,
                "",
                Optional.of(new Report.Given(run.order, "dispatcher"))));
        assertThat(run.found()).isEmpty();
    }
}
