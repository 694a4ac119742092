package dc1520.field.signalling;

import static dc1520.railway.order.CommandType.CALL_ON;
import static dc1520.railway.order.CommandType.FLEETING_OFF;
import static dc1520.railway.order.CommandType.FLEETING_ON;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static dc1520.railway.order.CommandType.POINT_PLUS;
import static dc1520.railway.order.CommandType.SET_ROUTE;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.signalling.EquipmentFault.FalseOccupancy;
import dc1520.field.signalling.EquipmentFault.JammedPoint;
import dc1520.field.signalling.EquipmentFault.LostDetection;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RouteSettingTest {
    private final Bench station = new Bench(Layouts.SINGLE_TRACK);
    private final Bench yard = new Bench(Layouts.YARD);

    @Test
    void pointsMoveThenTheRouteLocksThenTheSignalClears() {
        station.request("Ч-2П").after(3.9);
        assertThat(station.shows(station.signal("Ч")).flags()).containsExactly(Flag.SETTING);
        assertThat(station.shows(station.point("2")).state()).isEqualTo(Detection.NONE);
        assertThat(station.lockedSections()).isEmpty();

        station.after(0.1);
        assertThat(station.shows(station.signal("Ч")).flags()).containsExactly(Flag.TRAIN_ROUTE);
        assertThat(station.shows(station.point("2")).flags()).containsExactly(Flag.LOCKED);
        assertThat(station.lockedSections()).containsExactly("ЧП", "2-4СП");
        assertThat(station.aspect("Ч")).isEqualTo(Aspect.TWO_YELLOWS);
    }

    @Test
    void aRefusalNamesItsConditionAndChangesNothing() {
        List<Indication> before = station.occupy("2П").signalling().indications(station.station());
        Order order = new Order(SET_ROUTE, new RouteId(station.station(), "Н-2П"));
        assertThat(station.signalling().order(order, Stage.EXECUTIVE)).contains("TRACK_CLEAR");
        assertThat(station.after(30).signalling().indications(station.station()))
                .isEqualTo(before);
    }

    @Test
    void anOrderForAnUnknownObjectIsRefused() {
        Order order = new Order(POINT_PLUS, new PointId(station.station(), "99"));
        assertThat(station.signalling().order(order, Stage.EXECUTIVE)).contains("NOT_APPLICABLE");
    }

    @Test
    void aRequestWaitsForATrackThatHasOnlyJustCleared() {
        assertThat(station.occupy("IП").clear("IП").request("Ч-IП").after(6).aspect("Ч"))
                .isEqualTo(Aspect.YELLOW);
    }

    @Test
    void aRequestWhosePointNeverArrivesLapses() {
        EquipmentFault jam = new JammedPoint(station.point("2"));
        station.inject(jam).setRoute("Ч-2П").repair(jam).after(60);
        assertThat(station.shows(station.signal("Ч")).flags()).isEmpty();
        assertThat(station.aspect("Ч")).isEqualTo(Aspect.RED);
    }

    @Test
    void aRouteRelayInterlockingTakesRequestsTogetherAndSetsVariants() {
        assertThat(station.request("Н-3П").startsSetting("Ч-2П")).isTrue();
        assertThat(yard.opens("Н-IП/2")).isTrue();
    }

    @Test
    void aSmallStationTakesAVariantOnceItsPointsAreLaid() {
        Bench small = new Bench(Layouts.SMALL_YARD).command(POINT_MINUS, "1/3").command(POINT_MINUS, "5/7");
        assertThat(small.after(4).opens("Н-IП/2")).isTrue();
    }

    @Test
    void aRouteSetsItsFlankPoints() {
        yard.command(POINT_MINUS, "11").after(4).setRoute("НД-4П");
        assertThat(yard.shows(yard.point("11")))
                .isEqualTo(new Indication.OfPoint(yard.point("11"), Detection.PLUS, Set.of(Flag.LOCKED)));
    }

    @Test
    void theDepartureThatContinuesAReceptionMayUseItsOverlap() {
        assertThat(station.at("a").setRoute("Н-IП").opens("НI-Ч")).isTrue();
        assertThat(station.aspect("Н")).isEqualTo(Aspect.GREEN);
    }

    @Test
    void aTrainSignalClosesAsTheTrainEntersTheFirstSection() {
        assertThat(station.setRoute("Н-IП").occupy("Н1П").aspect("Н")).isEqualTo(Aspect.YELLOW);
        assertThat(station.occupy("НП").aspect("Н")).isEqualTo(Aspect.RED);
    }

    @Test
    void aSignalThatReturnedToStopClearsAgainOnlyByCommand() {
        EquipmentFault fault = new LostDetection(station.point("1"));
        assertThat(station.setRoute("Н-IП")
                        .inject(fault)
                        .repair(fault)
                        .after(60)
                        .aspect("Н"))
                .isEqualTo(Aspect.RED);
        assertThat(station.request("Н-IП").aspect("Н")).isEqualTo(Aspect.YELLOW);
    }

    @Test
    void aFleetingRouteStaysLockedAndClearsAgainForEachTrain() {
        station.setRoute("Ч-IП").command(FLEETING_ON, "Ч");
        for (int train = 0; train < 2; train++) {
            station.run("Ч1П", "ЧП", "2-4СП", "IП");
            assertThat(station.lockedSections()).containsExactly("ЧП", "2-4СП");
            assertThat(station.aspect("Ч")).isEqualTo(Aspect.RED);
            assertThat(station.clear("IП").after(6).aspect("Ч")).isEqualTo(Aspect.YELLOW);
        }
    }

    @Test
    void endingFleetingUnderATrainReleasesBehindIt() {
        station.setRoute("Ч-IП")
                .command(FLEETING_ON, "Ч")
                .run("Ч1П", "ЧП", "2-4СП")
                .command(FLEETING_OFF, "Ч");
        assertThat(station.lockedSections()).containsExactly("2-4СП");
    }

    @Test
    void puttingASignalToStopEndsFleeting() {
        assertThat(station.setRoute("Ч-IП")
                        .command(FLEETING_ON, "Ч")
                        .stop("Ч")
                        .after(60)
                        .aspect("Ч"))
                .isEqualTo(Aspect.RED);
    }

    @Test
    void aDivergingRouteDoesNotFleet() {
        station.setRoute("Ч-2П").command(FLEETING_ON, "Ч").run("Ч1П", "ЧП", "2-4СП", "2П");
        assertThat(station.lockedSections()).isEmpty();
    }

    @Test
    void aCallOnAdmitsATrainToATrackThatReadsOccupiedAndLocksItsPoints() {
        station.inject(new FalseOccupancy(station.section("IП"))).command(CALL_ON, "Н");
        assertThat(station.aspect("Н")).isEqualTo(Aspect.CALL_ON);
        assertThat(station.goesMinus(POINT_MINUS, "1")).isFalse();

        assertThat(station.run("Н1П", "НП").aspect("Н")).isEqualTo(Aspect.RED);
        assertThat(station.run("НП", "1-3СП", "IП").lockedSections()).isEmpty();
    }

    @Test
    void aCallOnStaysLitOverAFirstSectionThatReadsOccupied() {
        station.setRoute("Н-IП")
                .inject(new FalseOccupancy(station.section("НП")))
                .command(CALL_ON, "Н");
        assertThat(station.after(60).aspect("Н")).isEqualTo(Aspect.CALL_ON);
        assertThat(station.run("Н1П", "НП", "1-3СП").aspect("Н")).isEqualTo(Aspect.RED);
    }

    @Test
    void aCallOnGoesOutByCommandOrAfterThreeMinutes() {
        assertThat(station.command(CALL_ON, "Н").stop("Н").aspect("Н")).isEqualTo(Aspect.RED);
        assertThat(station.command(CALL_ON, "Н").after(179).aspect("Н")).isEqualTo(Aspect.CALL_ON);
        assertThat(station.after(1).aspect("Н")).isEqualTo(Aspect.RED);
    }

    @Test
    void aCallOnIsRefusedAgainstAnOpposingRoute() {
        assertThat(station.setRoute("Ч-IП").command(CALL_ON, "Н").aspect("Н")).isEqualTo(Aspect.RED);
    }

    @Test
    void theHeadOfATrainIsAtTheEndItRanToward() {
        station.setRoute("Ч-IП").run("Ч1П", "ЧП", "2-4СП", "IП");
        assertThat(station.shows(station.section("IП")).flags()).containsExactly(Flag.HEAD_EVEN);
        assertThat(station.setRoute("НI-ЧП").shows(station.section("IП")).flags())
                .containsExactly(Flag.HEAD_ODD);
        assertThat(station.run("IП", "2-4СП").shows(station.section("IП")).flags())
                .isEmpty();
    }
}
