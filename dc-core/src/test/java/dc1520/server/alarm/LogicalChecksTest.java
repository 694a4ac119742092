package dc1520.server.alarm;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.point;
import static dc1520.server.area.Console.section;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.order.CommandType;
import dc1520.server.area.Console;
import dc1520.server.indication.Silence;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

//  a ══ approach ══ Н ──НП──1СП──┬── IП ──┬──2СП──ЧП── Ч ══════ c
//                                └── 2П ──┘
class LogicalChecksTest extends OnConsole {
    private static final String APPROACH =
            Console.LOOP.routes().route(new RouteId(B, "Н-IП")).approach().name();

    @Test
    void aReceptionRaisesNothing() {
        enterAt(Aspect.YELLOW);
        sections("+1СП -" + APPROACH + " +IП -НП -1СП");

        assertThat(journal()).isEmpty();
    }

    @Test
    void aCallOnSignalMayBePassed() {
        enterAt(Aspect.CALL_ON);

        assertThat(journal()).isEmpty();
    }

    @Test
    void occupancyFromNowhereLastsAsLongAsItDoesAndItsEndIsNoVanishing() {
        console.indicate(section("1СП", Occupancy.OCCUPIED)).after(3).restored().after(6);
        assertThat(standing()).containsExactly("OCCUPANCY_FROM_NOWHERE 1СП");

        sections("-1СП");
        assertThat(journal()).containsExactly("alarm.raised", "alarm.cleared");
    }

    @Test
    void theTwoSidesOfAShortedJointDoNotExplainEachOther() {
        console.indicate(section("НП", Occupancy.OCCUPIED), section("1СП", Occupancy.OCCUPIED))
                .after(10);

        assertThat(standing()).containsExactly("OCCUPANCY_FROM_NOWHERE НП", "OCCUPANCY_FROM_NOWHERE 1СП");
    }

    @Test
    void aMovementDoesNotExplainATrackThatThePointsLeadAwayFrom() {
        enterAt(Aspect.YELLOW);
        sections("+1СП +2П");

        assertThat(standing()).containsExactly("OCCUPANCY_FROM_NOWHERE 2П");
    }

    @Test
    void aTrainMayComeFromAStationThatIsNotHeard() {
        SectionId border = Console.LOOP.line().lineTrackOf(new SectionId(B, APPROACH)).orElseThrow().blocks().stream()
                .filter(block -> block.station().equals(B))
                .findFirst()
                .orElseThrow();
        console.give(new Silence(new StationId("a")));
        sections("+" + border.name() + " -" + border.name());

        assertThat(standing()).containsExactly("LINK_LOST a");
    }

    @Test
    void aTrainThatClearsTwoSectionsAtOnceHasVanishedOnce() {
        enterAt(Aspect.YELLOW);
        sections("+1СП -" + APPROACH);
        console.indicate(section("НП", Occupancy.CLEAR), section("1СП", Occupancy.CLEAR))
                .restored()
                .after(10);

        assertThat(standing()).containsExactly("TRAIN_VANISHED НП");
    }

    @Test
    void aBriefLossOfShuntIsNoVanishing() {
        found(section(APPROACH, Occupancy.OCCUPIED));
        console.indicate(section(APPROACH, Occupancy.CLEAR)).after(4);
        sections("+" + APPROACH);

        assertThat(standing()).containsExactly("SHUNT_LOST " + APPROACH);
    }

    @Test
    void aSectionThatStaysOccupiedBehindATrainIsToldOf() {
        enterAt(Aspect.YELLOW);
        sections("+1СП -" + APPROACH + " +IП -1СП");

        assertThat(standing()).containsExactly("OCCUPANCY_LEFT_BEHIND НП");
    }

    @Test
    void aSignalPassedAtStopIsToldAtOnceAndOnlyOnce() {
        found(section(APPROACH, Occupancy.OCCUPIED));
        console.indicate(section("НП", Occupancy.OCCUPIED));
        assertThat(standing()).containsExactly("SIGNAL_PASSED_AT_STOP Н");

        sections("+1СП +IП");
        assertThat(journal()).hasSize(1);
    }

    @Test
    void aSignalClosedInFrontOfATrainIsPassedAtStopThoughItsRouteIsLocked() {
        found(section(APPROACH, Occupancy.OCCUPIED));
        console.showRoute("Н-IП")
                .after(10)
                .indicate(signal("Н", Aspect.RED, Flag.TRAIN_ROUTE))
                .after(5);
        sections("+НП");

        assertThat(standing()).containsExactly("SIGNAL_PASSED_AT_STOP Н");
    }

    @Test
    void whatDropsBehindAStandingTrainIsNotItsDoing() {
        found(section("IП", Occupancy.OCCUPIED, Flag.HEAD_ODD));
        sections("+1СП");

        assertThat(standing()).containsExactly("OCCUPANCY_FROM_NOWHERE 1СП");
    }

    @Test
    void aBlackoutIsOneAlarm() {
        List<Section> all = Console.LOOP.line().station(B).sections();
        console.indicate(station(ControlMode.DISPATCHER, Flag.FEEDER_1_LOST, Flag.FEEDER_2_LOST, Flag.FAULT))
                .after(2);
        all.forEach(each -> console.indicate(section(each.id().name(), Occupancy.OCCUPIED)));
        console.after(60).indicate(station(ControlMode.DISPATCHER)).after(1);
        all.forEach(each -> console.indicate(section(each.id().name(), Occupancy.CLEAR)));
        console.after(30);

        assertThat(only().kind()).isEqualTo(AlarmKind.POWER_LOST);
    }

    @Test
    void aProceedAspectNeedsItsRoute() {
        console.showRoute("Н-IП").indicate(signal("Ч", Aspect.GREEN)).after(6);

        assertThat(standing()).containsExactly("PROCEED_WITHOUT_ROUTE Ч");
    }

    @Test
    void aSignalMustCloseBehindTheTrain() {
        found(section(APPROACH, Occupancy.OCCUPIED));
        console.showRoute("Н-IП");
        sections("+НП");

        assertThat(standing()).containsExactly("PROCEED_WITHOUT_ROUTE Н");
    }

    @Test
    void aPointMayMoveOnlyAsItWasOrderedAndOnlyOnce() {
        console.ask(DISPATCHER, CommandType.POINT_MINUS, "1");
        console.restored().indicate(point("1", Detection.NONE, Flag.MOVING)).after(4);
        console.indicate(point("1", Detection.MINUS)).after(4);
        assertThat(standing()).isEmpty();

        console.indicate(point("1", Detection.NONE, Flag.MOVING)).after(4).indicate(point("1", Detection.PLUS));
        assertThat(standing()).containsExactly("POINT_MOVED_UNCOMMANDED 1");
        assertThat(only().times()).isOne();
    }

    @Test
    void aPointThatComesBackOnTheOtherSideHasMoved() {
        console.indicate(point("1", Detection.NONE)).after(1).indicate(point("1", Detection.MINUS));

        assertThat(standing()).containsExactly("POINT_MOVED_UNCOMMANDED 1");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTONOMOUS", "RESERVE"})
    void theStationsOwnPanelMovesPointsButNotLockedOnes(ControlMode mode) {
        console.indicate(station(mode), point("2", Detection.PLUS, Flag.LOCKED)).after(130);
        console.indicate(point("1", Detection.MINUS), point("2", Detection.MINUS, Flag.LOCKED));

        assertThat(standing()).containsExactly("POINT_MOVED_UNCOMMANDED 2");
    }

    @Test
    void whatHappenedDuringAGapIsNotJudged() {
        found(point("1", Detection.MINUS), section("2П", Occupancy.OCCUPIED));
        console.after(30);

        assertThat(journal()).isEmpty();
    }

    private void enterAt(Aspect aspect) {
        found(section(APPROACH, Occupancy.OCCUPIED));
        console.showRoute("Н-IП")
                .indicate(signal("Н", aspect, Flag.TRAIN_ROUTE))
                .after(10);
        console.indicate(signal("Н", Aspect.RED), section("НП", Occupancy.OCCUPIED, Flag.TRAIN_ROUTE))
                .after(10);
    }
}
