package dc1520.server.indication;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.section;
import static dc1520.server.area.Console.signal;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.order.CommandType;
import dc1520.railway.wire.Instruction;
import dc1520.railway.wire.Report;
import dc1520.server.area.Console;
import dc1520.server.core.View;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PictureTest {
    private static final SectionId TRACK = new SectionId(B, "IП");
    private static final Report.Body OCCUPIED =
            new Report.Changes(List.of(section("IП", Occupancy.OCCUPIED)), List.of());

    private final Console console = Console.live();

    @Test
    void nothingReadsClearBeforeTheFirstFullState() {
        Console fresh = new Console().indicate(section("IП", Occupancy.CLEAR));
        assertThat(fresh.views(ObjectView.class))
                .isNotEmpty()
                .allMatch(view -> view.state().equals("UNKNOWN"));
    }

    @Test
    void silenceMakesOneStationUnknownUntilItsReportsGoOn() {
        console.report(B, OCCUPIED).give(new Silence(B));
        assertThat(console.views(ObjectView.class))
                .allMatch(view ->
                        view.state().equals("UNKNOWN") == view.id().station().equals(B));

        console.report(B, new Report.Heartbeat());
        assertThat(console.picture().occupancy(TRACK)).isEqualTo(Occupancy.OCCUPIED);
    }

    @Test
    void aMissedReportMakesTheStationUnknownAndAsksForItsFullState() {
        console.next(B, OCCUPIED);
        console.report(B, new Report.Heartbeat());
        assertThat(console.picture().occupancy(TRACK)).isEqualTo(Occupancy.UNKNOWN);
        assertThat(console.sent(Instruction.Poll.class)).containsExactly(new Instruction.Poll(B, Optional.empty()));

        assertThat(console.reportAtRest(B).picture().occupancy(TRACK)).isEqualTo(Occupancy.CLEAR);
    }

    @Test
    void aRepeatedReportChangesNothing() {
        Report occupied = console.next(B, OCCUPIED);
        console.give(new Received(occupied, false)).indicate(section("IП", Occupancy.CLEAR));
        console.give(new Received(occupied, false));
        assertThat(console.picture().occupancy(TRACK)).isEqualTo(Occupancy.CLEAR);
    }

    @Test
    void aBacklogIsFollowedButNeverShown() {
        console.give(new Received(console.next(B, OCCUPIED), true));
        assertThat(console.picture().occupancy(TRACK)).isEqualTo(Occupancy.UNKNOWN);
        assertThat(console.picture().reported().occupancy(TRACK)).isEqualTo(Occupancy.OCCUPIED);
    }

    @Test
    void aGatewayWithOtherDataIsNotBelieved() {
        Report next = console.next(B, OCCUPIED);
        console.give(new Received(new Report(B, "other", next.session(), next.sequence(), next.at(), OCCUPIED), false));
        assertThat(console.picture().linkState(B)).isEqualTo(LinkState.DATA_MISMATCH);
        assertThat(console.picture().occupancy(TRACK)).isEqualTo(Occupancy.UNKNOWN);
    }

    @Test
    void aRouteIsFollowedUntilItsLastSectionIsReleased() {
        console.showRoute("Н-2П").indicate(signal("Н", Aspect.RED), section("НП", Occupancy.CLEAR));
        assertThat(console.views(LockedRoute.class))
                .containsExactly(new LockedRoute(new RouteId(B, "Н-2П"), List.of(new SectionId(B, "1СП")), true));

        assertThat(console.indicate(section("1СП", Occupancy.CLEAR)).views(LockedRoute.class))
                .isEmpty();
    }

    @Test
    void aRestoredAreaShowsWhatItShowedBefore() {
        console.showRoute("Н-2П").ask(Console.DISPATCHER, CommandType.SIGNAL_STOP, "Н");
        List<View> before = console.core().views();
        assertThat(console.restored().core().views()).containsExactlyInAnyOrderElementsOf(before);
    }
}
