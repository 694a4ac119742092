package dc1520.server.alarm;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.section;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.core.Input;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.Received;
import dc1520.server.indication.Silence;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

//  a ══ Н1П ══ Н ──НП──1СП──┬── IП ──┬──2СП──ЧП── Ч ══ Ч1П ══ Ч2П ══ c
//                           └── 2П ──┘
class GapChecksTest extends OnConsole {
    enum Gap {
        FIELD_LOST,
        BACKLOG,
        LATE_REPORT
    }

    @ParameterizedTest
    @EnumSource
    void aFalseOccupancyThatBeginsInABlipIsToldOfAndItsEndIsNoVanishing(Gap gap) {
        during(gap, 2, section("1СП", Occupancy.OCCUPIED));
        console.restored().after(10);
        assertThat(standing()).containsExactly("OCCUPANCY_FROM_NOWHERE 1СП");

        sections("-1СП");
        assertThat(journal()).containsExactly("alarm.raised", "alarm.cleared");
    }

    @ParameterizedTest
    @EnumSource
    void soIsOneThatBeginsJustBeforeIt(Gap gap) {
        console.indicate(section("1СП", Occupancy.OCCUPIED)).after(1);
        during(gap, 2);
        console.after(10);

        assertThat(standing()).containsExactly("OCCUPANCY_FROM_NOWHERE 1СП");
    }

    @Test
    void aTrainThatStillStandsOnAnotherTrackExplainsNothing() {
        receive();
        during(Gap.FIELD_LOST, 4, section("2П", Occupancy.OCCUPIED));
        console.after(10);

        assertThat(standing()).containsExactly("OCCUPANCY_FROM_NOWHERE 2П");
    }

    @ParameterizedTest
    @EnumSource
    void aTrainMayMoveOnInAGap(Gap gap) {
        receive();
        during(gap, 4, section("IП", Occupancy.CLEAR), section("Н1П", Occupancy.OCCUPIED));
        console.after(30);

        assertThat(journal()).isEmpty();
    }

    @Test
    void aTrainThatIsNowhereAfterABlipHasVanished() {
        approach();
        during(Gap.FIELD_LOST, 2, section("Ч1П", Occupancy.CLEAR));
        console.after(10);

        assertThat(standing()).containsExactly("TRAIN_VANISHED Ч1П");
    }

    @Test
    void aJournalOfTheFirstRulesReplaysWithoutTheAlarm() {
        console.give(new Input.TakeOver(2, RuleChange.FIRST_VERSION));
        Console.LOOP.line().stations().forEach(station -> console.reportAtRest(station.id()));
        during(Gap.FIELD_LOST, 2, section("1СП", Occupancy.OCCUPIED));
        console.after(10);

        assertThat(journal()).isEmpty();
    }

    private void approach() {
        found(section("Ч2П", Occupancy.OCCUPIED));
        console.after(70);
        sections("+Ч1П -Ч2П");
    }

    private void receive() {
        approach();
        console.showRoute("Ч-IП").indicate(signal("Ч", Aspect.RED), section("ЧП", Occupancy.OCCUPIED));
        sections("+2СП -Ч1П +IП -ЧП -2СП");
    }

    /** Station b is not heard for so many seconds, in which these changes happen. */
    private void during(Gap gap, int seconds, Indication... changes) {
        List<Indication> all = new ArrayList<>();
        Console.LOOP
                .line()
                .station(B)
                .objects()
                .forEach(id -> all.add(console.picture().of(id)));
        all.addAll(List.of(changes));
        console.report(B, new Report.Heartbeat());
        if (gap == Gap.FIELD_LOST) {
            console.report(B, new Report.FieldLost("no answer")).after(seconds).restored();
            console.report(B, new Report.FullState(all, List.of()));
        } else {
            Report late = console.next(B, new Report.Changes(List.of(changes), List.of()));
            console.give(new Silence(B)).after(seconds).give(new Received(late, gap == Gap.BACKLOG));
            console.report(B, new Report.Heartbeat());
        }
    }
}
