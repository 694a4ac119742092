package dc1520.field.safety;

import static dc1520.railway.indication.Aspect.CALL_ON;
import static dc1520.railway.indication.Aspect.GREEN;
import static dc1520.railway.indication.Aspect.RED;
import static dc1520.railway.indication.Aspect.WHITE;
import static dc1520.railway.indication.Aspect.YELLOW;
import static dc1520.railway.track.Position.MINUS;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.indication.Aspect;
import dc1520.railway.track.Position;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each kind of violation is found, and each allowance goes no further than it says. */
class SafetyMonitorTest {
    /** From Н, a head this far on is in the middle of track I or 3. */
    private static final double ON_TRACK = 900;

    private final StagedPhysicalState physical = new StagedPhysicalState();

    @Test
    void aTrainRunningThroughOnItsOwnSignalsIsSafe() {
        physical.show("Н", GREEN).show("НI", GREEN).put("1", "Н", -50, 300, 80).look();
        physical.show("Н", RED).put("1", "Н", 200, 300, 80).look();
        assertThat(physical.put("1", "Н", ON_TRACK, 300, 80).found()).isEmpty();
    }

    @Test
    void trainsInOnePlaceHaveCollidedAndThatIsReportedOnce() {
        physical.put("1", "Н", ON_TRACK, 100, 0).put("2", "Ч", 750, 100, 0).look();
        assertThat(physical.found()).containsExactly("COLLISION IП");
    }

    @Test
    void touchingIsACollisionAboveCouplingSpeed() {
        physical.put("1", "Н", ON_TRACK, 100, 0).put("3", "Н", 799, 100, 3).look();
        assertThat(physical.put("3", "Н", 800, 100, 0).found()).isEmpty();

        physical.put("3", "Н", 799, 100, 15).look();
        assertThat(physical.put("3", "Н", 800, 100, 0).found()).containsExactly("COLLISION IП");
    }

    @Test
    void vehiclesThatCoupleAboveCouplingSpeedHaveCollided() {
        physical.put("1", "Н", ON_TRACK, 100, 0).put("3", "Н", 799, 100, 3).look();
        assertThat(physical.remove("1").put("3", "Н", ON_TRACK, 200, 0).found()).isEmpty();

        physical.put("1", "Н", ON_TRACK, 100, 0).put("3", "Н", 799, 100, 15).look();
        assertThat(physical.remove("1").put("3", "Н", ON_TRACK, 200, 0).found()).containsExactly("COLLISION IП");
    }

    @Test
    void trainsCollideOnADiamondThoughTheyShareNoRail() {
        assertThat(physical.put("1", "Н", 310, 30, 20)
                        .put("3", "М5", 45, 30, 20)
                        .found())
                .isEmpty();
        assertThat(physical.put("3", "М5", 60, 30, 20).found()).containsExactly("COLLISION ХП");
    }

    @Test
    void strikingABufferStopIsACollision() {
        physical.put("1", "М5", 195, 30, 25).look();
        assertThat(physical.put("1", "М5", 200, 30, 0).found()).containsExactly("COLLISION 7П");
    }

    @Test
    void aPointMovedUnderATrainIsFoundButNotOneBehindIt() {
        assertThat(physical.put("1", "Н", 260, 100, 0).look().lay("1").found()).isEmpty();
        physical.lay("1", Position.PLUS).put("1", "Н", 200, 100, 0).look();
        assertThat(physical.lay("1").look().lay("1", MINUS).found()).containsExactly("POINT_MOVED_UNDER_TRAIN 1");
    }

    @Test
    void runningOntoMovingBladesOrThroughAPointIsFound() {
        assertThat(physical.lay("1").put("1", "Н", 160, 30, 20).found()).containsExactly("RAN_ONTO_WRONG_POINT 1");
        assertThat(physical.lay("2", MINUS).put("3", "НI", 110, 30, 20).found()).endsWith("RAN_ONTO_WRONG_POINT 2");
    }

    @Test
    void aProceedAspectIsTracedAsThePointsLie() {
        physical.put("1", "Н", ON_TRACK, 100, 0);
        assertThat(physical.lay("1", MINUS).show("Н", YELLOW).found()).isEmpty();
        assertThat(physical.lay("1", Position.PLUS).found()).containsExactly("PROCEED_INTO_OCCUPIED Н");
    }

    @Test
    void aTrainSignalHasNoTimeToStayOpenBehindItsOwnTrain() {
        physical.show("Н", YELLOW).put("1", "Н", -5, 100, 60).look();
        assertThat(physical.put("1", "Н", 3, 100, 60).found()).containsExactly("PROCEED_INTO_OCCUPIED Н");
    }

    @Test
    void aBlockSignalAnswersForItsOwnBlockOnly() {
        assertThat(physical.put("1", "Н", -100, 100, 0).show("a:3Ч", YELLOW).found())
                .isEmpty();
        assertThat(physical.show("1Н", YELLOW).found()).containsExactly("PROCEED_INTO_OCCUPIED 1Н");
    }

    @Test
    void vehiclesAtAFoulingJointAreInTheWay() {
        physical.lay("1", MINUS).put("1", "Н", 300, 30, 0).lay("1", Position.PLUS);
        assertThat(physical.show("Н", YELLOW).found()).containsExactly("PROCEED_INTO_OCCUPIED Н");
    }

    @Test
    void pointsThatMoveOrLieAgainstTheMovementAreFound() {
        assertThat(physical.lay("1").show("Н", YELLOW).show("Н3", YELLOW).found())
                .containsExactlyInAnyOrder("PROCEED_OVER_WRONG_POINT Н", "PROCEED_OVER_WRONG_POINT Н3");
    }

    @Test
    void signalsMayNotLeadHeadOnOntoOneTrack() {
        assertThat(physical.show("Н", YELLOW).show("Ч", YELLOW).found())
                .containsExactlyInAnyOrder("PROCEED_INTO_CONFLICT Н", "PROCEED_INTO_CONFLICT Ч");
    }

    @Test
    void signalsMayNotLeadAcrossEachOtherOnADiamond() {
        assertThat(physical.show("Н", YELLOW).show("М5", WHITE).found()).contains("PROCEED_INTO_CONFLICT М5");
    }

    @Test
    void exitsMayNotLeadOntoOneLineFromBothEndsHoweverFarApart() {
        assertThat(physical.show("a:НI", YELLOW).show("ЧI", YELLOW).found())
                .containsExactlyInAnyOrder("PROCEED_INTO_CONFLICT НI", "PROCEED_INTO_CONFLICT ЧI");
    }

    @Test
    void anExitMayNotLeadAgainstATrainAnywhereOnTheLine() {
        assertThat(physical.put("1", "a:НI", 1000, 100, 60).show("ЧI", YELLOW).found())
                .containsExactly("PROCEED_INTO_CONFLICT ЧI");
    }

    @Test
    void shuntedVehiclesOnTheLineAreComingOnlyIfTheyMove() {
        physical.show("ЧI", YELLOW);
        assertThat(physical.put("1", "a:НI", 1000, 100, 0).shunting("1").found())
                .isEmpty();
        assertThat(physical.put("1", "a:НI", 1001, 100, 5).shunting("1").found())
                .containsExactly("PROCEED_INTO_CONFLICT ЧI");
    }

    @Test
    void aTrainInTheThroatKeepsTheTrackThatItIsHeadingFor() {
        assertThat(physical.put("1", "Н", 50, 100, 60).show("Ч", YELLOW).found())
                .containsExactly("PROCEED_INTO_CONFLICT Ч");
    }

    @Test
    void shuntingMayLeadOntoAnOccupiedTrackFromBothEndsButNotThroughAnOccupiedThroat() {
        assertThat(physical.put("1", "Н", ON_TRACK, 100, 0)
                        .show("М1", WHITE)
                        .show("М2", WHITE)
                        .found())
                .isEmpty();
        assertThat(physical.show("М2", RED).put("3", "Н", 400, 30, 0).found())
                .containsExactly("PROCEED_INTO_OCCUPIED М1");
    }

    @Test
    void aShuntingSignalMayStayWhiteOnlyUntilItsMovementHasLeftTheFirstSection() {
        physical.show("М1", WHITE).look().put("1", "М1", 10, 30, 20).look();
        assertThat(physical.put("1", "М1", 120, 30, 20).found()).isEmpty();
        assertThat(physical.put("1", "М1", 140, 30, 20).found()).containsExactly("PROCEED_INTO_OCCUPIED М1");
    }

    @Test
    void aMovementMayStartBetweenItsSignalClearingAndTheNextLook() {
        physical.put("1", "М1", -0.1, 30, 0).look();
        assertThat(physical.show("М1", WHITE).put("1", "М1", 0.1, 30, 2).found())
                .isEmpty();
    }

    @Test
    void aShuntingSignalMayNotClearOverVehiclesThatAlreadyStandAtIt() {
        assertThat(physical.put("1", "М1", 10, 30, 0).look().show("М1", WHITE).found())
                .containsExactly("PROCEED_INTO_OCCUPIED М1");
    }

    @Test
    void aCallOnMayLeadIntoOccupiedTrackButNotOverMovingPointsOrAgainstASignal() {
        assertThat(physical.put("1", "Н", ON_TRACK, 100, 0).show("Н", CALL_ON).found())
                .isEmpty();
        assertThat(physical.show("М2", WHITE).found()).contains("PROCEED_INTO_CONFLICT Н");
        assertThat(physical.lay("1").found()).contains("PROCEED_OVER_WRONG_POINT Н");
    }

    @Test
    void anAspectThatChangesUnannouncedIsStillFound() {
        physical.put("1", "Н", ON_TRACK, 100, 0).look().show("Н", GREEN).hideChanges();
        IntStream.range(0, 60).forEach(step -> physical.look());
        assertThat(physical.found()).containsExactly("PROCEED_INTO_OCCUPIED Н");
    }

    private static StagedPhysicalState onFourAspectBlock() {
        return new StagedPhysicalState(LineFolder.read(Map.of("line.yaml", """
                format: 1
                name: T
                timeZone: UTC
                stations: [{id: b, km: 0, template: terminus}]
                sections: [{from: b, aspects: 4, blocks: [2, 4, 6], sidings: [{km: 5, name: К}]}]
                """)).line());
    }

    @Test
    void fourAspectsMustStepDownOneAtATime() {
        assertThat(onFourAspectBlock()
                        .show("5Ч", GREEN)
                        .show("3Ч", Aspect.YELLOW_GREEN)
                        .show("1Ч", YELLOW)
                        .found())
                .isEmpty();
        assertThat(onFourAspectBlock().show("5Ч", GREEN).show("3Ч", YELLOW).found())
                .containsExactly("PROCEED_TOO_HIGH 5Ч");
        assertThat(onFourAspectBlock().show("5Ч", Aspect.YELLOW_GREEN).found()).containsExactly("PROCEED_TOO_HIGH 5Ч");
    }

    @Test
    void aSidingsPointCountsInTheBlockThatItLeaves() {
        assertThat(onFourAspectBlock()
                        .lay("К", MINUS)
                        .show("5Ч", YELLOW)
                        .show("3Ч", YELLOW)
                        .found())
                .containsExactly("PROCEED_OVER_WRONG_POINT 3Ч");
    }
}
