package dc1520.field.signalling;

import static dc1520.railway.order.CommandType.LOCAL_CONTROL_GRANT;
import static dc1520.railway.order.CommandType.LOCAL_CONTROL_WITHDRAW;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.track.Position;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShuntingTest {
    private final Bench station = new Bench(Layouts.SINGLE_TRACK);

    @Test
    void shuntingMayEnterAnOccupiedTrackAndALongOneFromBothEnds() {
        station.occupy("IП").setRoute("М1-IП").setRoute("М2-IП");
        assertThat(List.of(station.aspect("М1"), station.aspect("М2"))).containsOnly(Aspect.WHITE);
        assertThat(station.shows(station.section("1-3СП")).flags()).containsExactly(Flag.SHUNTING_ROUTE);
    }

    @Test
    void theSignalStaysOpenUntilTheWholeMovementHasPassedIt() {
        assertThat(station.occupy("НП").setRoute("М1-2П").occupy("1-3СП", "5СП").aspect("М1"))
                .isEqualTo(Aspect.WHITE);
        assertThat(station.clear("НП").aspect("М1")).isEqualTo(Aspect.BLUE);
    }

    @Test
    void withWagonsLeftBehindTheSignalClosesWhenTheFirstSectionClears() {
        assertThat(station.occupy("2П").setRoute("Ч2-НП").occupy("5СП", "1-3СП").aspect("Ч2"))
                .isEqualTo(Aspect.WHITE);
        assertThat(station.clear("5СП").aspect("Ч2")).isEqualTo(Aspect.RED);
        assertThat(station.run("1-3СП", "НП").after(50).lockedSections()).isEmpty();
    }

    // НП ── М1▸ ──1СП── М5▸ ──7-11СП── ◂ЧI IП
    @Test
    void aReversalReleasesThePartOfTheRouteThatWasNeverUsed() {
        Bench yard = new Bench(Layouts.YARD).occupy("IП").setRoute("ЧI-НП").run("IП", "7-11СП", "1СП");
        assertThat(yard.lockedSections()).containsExactly("1СП");

        assertThat(yard.opens("М5-3П")).isTrue();
        assertThat(yard.run("1СП", "7-11СП").lockedSections()).containsExactly("7-11СП");
        assertThat(yard.run("7-11СП", "3П").lockedSections()).isEmpty();
    }

    @Test
    void aRouteThatEndsAtASignalIsReleasedWhenTheMovementGoesOn() {
        Bench yard = new Bench(Layouts.YARD).setRoute("М1-М5").run("НП", "1СП").setRoute("М5-IП");
        assertThat(yard.run("1СП", "7-11СП", "IП").lockedSections()).isEmpty();
    }

    @Test
    void grantingLocalControlFirstMovesTheFlankPoints() {
        station.command(POINT_MINUS, "1")
                .after(4)
                .command(LOCAL_CONTROL_GRANT, "МУ1")
                .after(3);
        assertThat(station.shows(station.zone("МУ1")).state()).isEqualTo(ZoneControl.CENTRAL);
        assertThat(station.after(1).shows(station.zone("МУ1")).state()).isEqualTo(ZoneControl.LOCAL);
        assertThat(station.lie("1")).contains(Position.PLUS);
    }

    @Test
    void aShunterWorksTheZoneWhileTrainsPassOutsideIt() {
        station.command(LOCAL_CONTROL_GRANT, "МУ1").signalling().throwLocally(station.point("5"), Position.MINUS);
        assertThat(station.opens("Н-IП")).isTrue();
        assertThat(station.lie("5")).contains(Position.MINUS);
        assertThat(station.cancel("Н")
                        .after(6)
                        .command(LOCAL_CONTROL_WITHDRAW, "МУ1")
                        .opens("Н-2П"))
                .isTrue();
    }
}
