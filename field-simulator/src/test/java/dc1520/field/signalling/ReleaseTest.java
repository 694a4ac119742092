package dc1520.field.signalling;

import static dc1520.railway.order.CommandType.ARTIFICIAL_RELEASE;
import static dc1520.railway.order.CommandType.POINT_MINUS;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.signalling.EquipmentFault.FalseOccupancy;
import dc1520.field.signalling.EquipmentFault.FeederLoss;
import dc1520.field.signalling.EquipmentFault.LossOfShunt;
import dc1520.field.signalling.EquipmentFault.ShortedJoint;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Occupancy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

// Н ──НП──1-3СП──┬────── IП
//                └─5СП── 2П
class ReleaseTest {
    private final Bench station = new Bench(Layouts.SINGLE_TRACK);

    @Test
    void aLongTrainReleasesSectionBySection() {
        station.setRoute("Н-2П")
                .occupy("Н1П", "НП", "1-3СП", "5СП", "2П")
                .clear("Н1П")
                .after(10);
        assertThat(station.lockedSections()).containsExactly("НП", "1-3СП", "5СП");
        assertThat(station.clear("НП").after(6).lockedSections()).containsExactly("1-3СП", "5СП");
        assertThat(station.clear("1-3СП").after(6).lockedSections()).containsExactly("5СП");
        assertThat(station.goesMinus(POINT_MINUS, "5")).isFalse();
        assertThat(station.clear("5СП").after(6).lockedSections()).isEmpty();
    }

    @Test
    void aFastLightEngineReleasesEverythingEvenIfItClearsEachSectionFirst() {
        station.setRoute("Н-2П").occupy("Н1П").clear("Н1П").occupy("НП").after(1);
        station.clear("НП")
                .occupy("1-3СП")
                .after(1)
                .clear("1-3СП")
                .occupy("5СП")
                .after(1);
        assertThat(station.clear("5СП").occupy("2П").after(6).lockedSections()).isEmpty();
    }

    @Test
    void aTrainStartingFromATrackReleasesItsDeparture() {
        station.at("a").occupy("2П").setRoute("Н2-Ч").run("2П", "2СП", "ЧП", "Ч1П");
        assertThat(station.lockedSections()).isEmpty();
    }

    @Test
    void aTrainThatLeavesWagonsBehindReleasesOnceAnythingBehindHasHadTimeToStop() {
        station.at("a").occupy("2П").setRoute("Н2-Ч").run("2СП", "ЧП", "Ч1П");
        assertThat(station.after(159).lockedSections()).hasSize(2);
        assertThat(station.after(1).lockedSections()).isEmpty();
    }

    @Test
    void briefLossOfShuntReleasesNothing() {
        station.setRoute("Н-2П").run("Н1П", "НП", "1-3СП").occupy("5СП");
        station.inject(new LossOfShunt(station.section("1-3СП"), LossOfShunt.LONGEST))
                .after(4);
        assertThat(station.shows(station.section("1-3СП")).state()).isEqualTo(Occupancy.CLEAR);
        assertThat(station.after(60).lockedSections()).containsExactly("1-3СП", "5СП");
        assertThat(station.signalling().faults()).isEmpty();
    }

    @Test
    void oneLossOfShuntAfterAnotherReleasesNothing() {
        station.setRoute("Н-2П").run("Н1П", "НП", "1-3СП").occupy("5СП");
        for (int second = 0; second < 30; second++) {
            station.inject(new LossOfShunt(station.section("1-3СП"), LossOfShunt.LONGEST))
                    .after(1);
        }
        assertThat(station.lockedSections()).containsExactly("1-3СП", "5СП");
    }

    @Test
    void aPowerChangeoverReleasesNothingAndClosesNoSignal() {
        station.setRoute("Н-IП").setRoute("Ч-2П").occupy("Н1П", "НП");
        station.inject(new FeederLoss(station.station(), 1)).after(60);
        assertThat(station.lockedSections()).containsExactly("НП", "1-3СП", "ЧП", "2-4СП");
        assertThat(station.aspect("Ч")).isEqualTo(Aspect.TWO_YELLOWS);
    }

    @Test
    void aBlackoutClosesSignalsAndReleasesNothing() {
        station.setRoute("Н-IП").blackout().after(300);
        assertThat(station.aspect("Н")).isEqualTo(Aspect.RED);
        assertThat(station.lockedSections()).containsExactly("НП", "1-3СП");
    }

    @Test
    void aShortedJointReleasesNothingAndLeavesTheRouteFitToClearAgain() {
        EquipmentFault joint = new ShortedJoint(station.section("НП"), station.section("1-3СП"));
        station.setRoute("Н-2П").inject(joint).after(30).repair(joint).after(6);
        assertThat(station.lockedSections()).containsExactly("НП", "1-3СП", "5СП");
        assertThat(station.request("Н-2П").aspect("Н")).isEqualTo(Aspect.TWO_YELLOWS);
    }

    @ParameterizedTest
    @CsvSource({"НП", "1-3СП", "5СП"})
    void aSectionThatFailedUnderTheTrainReleasesWhenItIsRepaired(String section) {
        EquipmentFault fault = new FalseOccupancy(station.section(section));
        station.setRoute("Н-2П")
                .run("Н1П", "НП")
                .inject(fault)
                .run("НП", "1-3СП", "5СП", "2П")
                .clear("2П");
        assertThat(station.after(60).lockedSections()).contains(section);
        assertThat(station.repair(fault).after(6).lockedSections()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Н-IП, Н, IIП, 6", "Н-IП, Н, Н1П, 180", "М1-М5, М1, IIП, 6", "М1-М5, М1, НП, 60"})
    void cancellationTakesLongerWithTheApproachOccupied(String route, String signal, String occupied, int seconds) {
        Bench yard = new Bench(Layouts.YARD)
                .setRoute(route)
                .occupy(occupied)
                .cancel(signal)
                .after(seconds - 0.1);
        assertThat(yard.aspect(signal).open()).isFalse();
        assertThat(yard.shows(yard.signal(signal)).flags()).contains(Flag.CANCELLING);
        assertThat(yard.after(0.1).lockedSections()).isEmpty();
    }

    @Test
    void aTrainThatEntersTheApproachLengthensACancellation() {
        station.setRoute("Н-IП").cancel("Н").after(5).occupy("Н1П");
        assertThat(station.after(179).lockedSections()).hasSize(2);
        assertThat(station.after(1).lockedSections()).isEmpty();
    }

    @Test
    void aThroughTrainApproachLocksTheDepartureFromOutsideTheStation() {
        station.at("a").setRoute("Н-IП").setRoute("НI-Ч").occupy("Н1П").cancel("НI");
        assertThat(station.after(179).lockedSections()).contains("2СП", "ЧП");
    }

    @Test
    void aTrainThatOverrunsTheSignalEndsTheCancellationAndKeepsItsRoute() {
        station.setRoute("Н-IП")
                .occupy("Н1П")
                .cancel("Н")
                .after(20)
                .occupy("НП")
                .after(300);
        assertThat(station.lockedSections()).containsExactly("НП", "1-3СП");
        assertThat(station.run("Н1П", "НП", "1-3СП", "IП").lockedSections()).isEmpty();
    }

    @Test
    void cancellingOneRouteFreesAllOfItAndNothingOfAnother() {
        Bench yard = new Bench(Layouts.YARD)
                .setRoute("Н-IП")
                .setRoute("НД-4П")
                .cancel("Н")
                .after(6);
        assertThat(yard.lockedSections()).containsExactlyInAnyOrder("НДП", "3-5СП", "9СП");
        assertThat(yard.aspect("НД").open()).isTrue();
        assertThat(yard.goesMinus(POINT_MINUS, "11"))
                .as("the flank point that both used")
                .isFalse();
        assertThat(yard.cancel("НД").after(6).goesMinus(POINT_MINUS, "11")).isTrue();
    }

    @Test
    void cancellingARouteLeavesTheEarlierOneFromTheSameSignal() {
        station.setRoute("Н-2П")
                .run("Н1П", "НП", "1-3СП", "5СП")
                .setRoute("Н-IП")
                .cancel("Н")
                .after(6);
        assertThat(station.lockedSections()).containsExactly("5СП");
    }

    @Test
    void artificialReleaseFreesItsOwnSectionAfterThreeMinutes() {
        station.setRoute("Н-IП").occupy("НП").command(ARTIFICIAL_RELEASE, "НП").after(179);
        assertThat(station.shows(station.section("НП")).flags()).contains(Flag.RELEASING);
        assertThat(station.after(1).lockedSections()).containsExactly("1-3СП");
    }

    @Test
    void aTrainInAnArtificiallyReleasedSectionApproachLocksTheRest() {
        station.setRoute("Н-IП")
                .occupy("НП")
                .command(ARTIFICIAL_RELEASE, "НП")
                .after(180)
                .cancel("Н");
        assertThat(station.after(179).lockedSections()).containsExactly("1-3СП");
        assertThat(station.after(1).lockedSections()).isEmpty();
    }

    @Test
    void anArtificialReleaseThatWasOvertakenDoesNotFreeALaterRoute() {
        station.setRoute("Н-IП")
                .command(ARTIFICIAL_RELEASE, "НП")
                .cancel("Н")
                .after(6)
                .setRoute("Н-3П");
        assertThat(station.after(300).lockedSections()).containsExactly("НП", "1-3СП");
    }

    @Test
    void aRouteThatClearedEarlyStaysLockedUntilItIsCancelled() {
        station.setRoute("Н-2П").run("Н1П", "НП", "1-3СП").clear("1-3СП").after(300);
        assertThat(station.lockedSections()).containsExactly("1-3СП", "5СП");
        assertThat(station.cancel("Н").after(6).lockedSections()).isEmpty();
    }

    @Test
    void aTrainThatSetsBackLeavesARouteThatCanBeCancelled() {
        station.setRoute("Н-IП").occupy("Н1П", "НП").after(10).clear("НП").after(6);
        assertThat(station.shows(station.signal("Н")).flags()).containsExactly(Flag.TRAIN_ROUTE);
        assertThat(station.cancel("Н").after(180).lockedSections()).isEmpty();
    }

    @Test
    void anOverlapIsGivenUpThirtySecondsAfterTheLastSection() {
        station.at("a").setRoute("Н-IП").run("Н1П", "НП", "1СП", "IП").after(28);
        assertThat(station.opens("Н2-Ч")).isTrue();
    }
}
