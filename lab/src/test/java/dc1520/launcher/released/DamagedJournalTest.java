package dc1520.launcher.released;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.launcher.system.Caller;
import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.server.alarm.Alarm;
import dc1520.server.alarm.AlarmKind;
import dc1520.server.area.AreaCore;
import dc1520.server.core.Input;
import dc1520.server.core.Phrase;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.journal.Footing;
import dc1520.server.journal.History;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Replay;
import dc1520.server.journal.Resumption;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What recovery and replay do with a part of the first release's journal that they cannot read or start from. */
class DamagedJournalTest {
    private static final Release RELEASE = Release.all().get(0);
    private static final AreaId WEST = new AreaId("west");
    private static final AreaId EAST = new AreaId("east");
    private static final Instant LATER = ScriptedDay.END.plusSeconds(60);

    private PastAnswers past;

    @BeforeEach
    void restore() throws IOException {
        past = new PastAnswers(RELEASE);
    }

    @AfterEach
    void close() {
        past.close();
    }

    @Test
    void unreadableInputsAndAnUnreadableLineAreToldToPeople() {
        spoilAnInputOfTheLastBatch();
        force("update line_version set files = '{}' where id = 1");
        Caller viewer = past.serve();

        eventually(() -> assertThat(viewer.get("areas/west/alarms").text()).contains("RECOVERY_INCOMPLETE"));
        eventually(() -> assertThat(viewer.get("journal?area=west&kind=SYSTEM").text())
                .contains("{\"code\":\"system.inputs-unreadable\",\"values\":{\"number\":\"1\"}}"));
        eventually(() -> assertThat(viewer.get("areas/east/alarms").status()).isEqualTo(200));
        assertThat(viewer.get("areas/east/alarms").text()).doesNotContain("RECOVERY_INCOMPLETE");
        assertThat(viewer.get("areas/west/replay?from=" + ScriptedDay.END).field("unreadInputs"))
                .isEqualTo("1");
        assertThat(viewer.get("areas/west/replay?from=" + minute(70)).field("unreadInputs"))
                .isEqualTo("0");

        for (String request : List.of(
                "areas/west/replay?from=" + minute(30),
                "line/versions/1",
                "reports/speed?from=" + minute(0) + "&to=" + minute(30))) {
            Caller.Answer answer = viewer.get(request);
            assertThat(answer.status()).as(request).isEqualTo(500);
            assertThat(answer.field("detail")).contains("Version 1 of the line", "cannot be read");
        }
    }

    @Test
    void anIncompleteRecoveryAtAChangeOfLineIsToldWhereverItsStationsGo() {
        spoilAnInputOfTheLastBatch();
        Railway next = RELEASE.line("day-1");
        Resumption.prepare(past.database, next, LATER);

        Replay replay = new Replay(past.database, next, new InputLines(next));
        for (AreaId area : List.of(WEST, EAST)) {
            assertThat(replay.recover(area).core().views())
                    .anyMatch(view -> view instanceof Alarm alarm && alarm.kind() == AlarmKind.RECOVERY_INCOMPLETE);
        }
    }

    @Test
    void aLineThatTodaysReaderRefusesOrThatALaterReleaseStoredIsNeverReplacedByAnother() {
        force("update line_version set files = '{\"files\":{\"line.yaml\":\"Zm9ybWF0OiAx\"}}' where id = 1");
        assertThatThrownBy(() -> past.replay().at(WEST, minute(30)))
                .isInstanceOf(CannotRun.class)
                .hasMessageContaining("cannot be read");
        force("update line_version set version = 99 where id = 1");
        assertThatThrownBy(() -> past.replay().at(WEST, minute(30)))
                .isInstanceOf(CannotRun.class)
                .hasMessageContaining("later release");

        // A recovery needs no line from before the last change, even if it can read no snapshot.
        force("update snapshot set state = 'torn'");
        Footing recovered = past.replay().recover(WEST);
        assertThat(recovered.troubles()).extracting(Phrase::code).containsExactly("system.state-forgotten");
        assertThat(recovered.alarm()).isPresent();
    }

    @Test
    void aJournalUnderLaterRulesIsRefusedFromTheTakeOverOn() {
        History later = new History(past.database, past.line);
        later.record(WEST, LATER, new Input.TakeOver(9, RuleChange.CURRENT_VERSION + 1), List.of());
        later.commit();

        assertThatThrownBy(() -> past.replay().recover(WEST))
                .isInstanceOf(CannotRun.class)
                .hasMessageContaining("later release");
        assertThat(past.replay().at(WEST, ScriptedDay.END).views()).isNotEmpty();
    }

    @Test
    void anEmptyCoreWorksUnderTheRulesOfItsTime() {
        // Before the first snapshot, and with no take-over.
        assertThat(rulesAt(minute(3))).isEqualTo(RuleChange.FIRST_VERSION);

        // An epoch of today's rules, with a snapshot each day. A replay for viewing goes back only hours.
        History today = new History(past.database, past.line);
        AreaCore core = past.replay().recover(WEST).core();
        for (int day = 0; day < 4; day++) {
            Input input = day == 0 ? new Input.TakeOver(9) : new Input.Tick(1);
            Instant at = LATER.plusSeconds(86_400L * day);
            today.record(WEST, at, input, core.accept(at, input));
            today.commit(area -> core.snapshot());
        }
        Instant thirdDay = LATER.plusSeconds(2 * 86_400 + 1);
        force("update snapshot set state = 'torn' where at::date = '2026-03-04'");
        force("update journal_batch set inputs = replace(inputs, 'take-over', 'unreadable') where first_at = '" + LATER
                + "'");
        assertThat(rulesAt(thirdDay)).as("by another snapshot").isEqualTo(RuleChange.CURRENT_VERSION);

        force("update snapshot set state = 'torn'");
        force("update journal_batch set inputs = replace(inputs, 'unreadable', 'take-over') where first_at = '" + LATER
                + "'");
        assertThat(rulesAt(thirdDay)).as("by the take-over").isEqualTo(RuleChange.CURRENT_VERSION);
        assertThat(past.replay().reel(WEST, thirdDay, thirdDay).partial()).isTrue();
        assertThat(rulesAt(minute(66).plusMillis(20_001))).as("at a seam").isEqualTo(RuleChange.FIRST_VERSION);
    }

    private int rulesAt(Instant instant) {
        return past.replay().at(WEST, instant).snapshot().desk().rules();
    }

    private void spoilAnInputOfTheLastBatch() {
        force("""
                update journal_batch set inputs = regexp_replace(inputs, '"tick"', '"unheard-of"')
                where area = 'west' and number = (select batches from area where id = 'west')""");
    }

    /** Gets past the triggers that guard the journal, as damage on a disk would. */
    private void force(String statement) {
        past.database.transaction(() -> {
            past.database.sql("set local session_replication_role = replica").update();
            assertThat(past.database.sql(statement).update()).as(statement).isPositive();
        });
    }

    private static Instant minute(int number) {
        return ScriptedDay.START.plusSeconds(60L * number);
    }
}
