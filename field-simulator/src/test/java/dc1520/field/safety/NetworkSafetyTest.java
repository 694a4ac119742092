package dc1520.field.safety;

import static dc1520.railway.indication.Aspect.WHITE;
import static dc1520.railway.indication.Aspect.YELLOW;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.SmallLineFiles;
import dc1520.railway.indication.Aspect;
import dc1520.railway.track.Position;
import org.junit.jupiter.api.Test;

/** The monitor on tracks of several circuits, divided tracks, posts, and lines whose direction labels change. */
class NetworkSafetyTest {
    private static StagedPhysicalState on(String line) {
        return new StagedPhysicalState(SmallLineFiles.read(line).line());
    }

    @Test
    void aSignalAnswersForEveryCircuitOfItsTrackButShuntingMayEnterAny() {
        assertThat(on("two-circuits-shunted")
                        .put("1", "НI", -10, 100, 0)
                        .show("Н", YELLOW)
                        .found())
                .containsExactly("PROCEED_INTO_OCCUPIED Н");
        assertThat(on("two-circuits-shunted")
                        .put("1", "НI", -10, 600, 0)
                        .show("М1", WHITE)
                        .show("М2", WHITE)
                        .found())
                .isEmpty();
    }

    @Test
    void aPointInATrackMustLieStillAndShuntingMayNotRunThroughATrain() {
        StagedPhysicalState physical =
                on("siding-shunted").put("1", "Н2", -10, 600, 0).look();
        assertThat(physical.lay("3").found()).containsExactly("POINT_MOVED_UNDER_TRAIN 3");

        physical = on("siding-shunted").put("1", "Ч2", -10, 100, 0).lay("1", Position.MINUS);
        assertThat(physical.show("М1", WHITE).found()).isEmpty();
        assertThat(physical.lay("3", Position.MINUS).found()).containsExactly("PROCEED_INTO_OCCUPIED М1");
    }

    @Test
    void thePartsOfADividedTrackAreJudgedApart() {
        assertThat(on("divided-track").show("Н", YELLOW).show("Ч", YELLOW).found())
                .isEmpty();
        assertThat(on("divided-back-to-back")
                        .show("Н", YELLOW)
                        .show("Ч", YELLOW)
                        .found())
                .containsExactlyInAnyOrder("PROCEED_INTO_CONFLICT Н", "PROCEED_INTO_CONFLICT Ч");
        assertThat(on("divided-track")
                        .put("1", "НI", -10, 100, 0)
                        .show("Н", YELLOW)
                        .show("НМ", YELLOW)
                        .found())
                .containsExactly("PROCEED_INTO_OCCUPIED НМ");
    }

    @Test
    void aTrainBetweenRouteSignalsOccupiesTheTrackAndIsNotComingOntoIt() {
        StagedPhysicalState physical = on("divided-back-to-back").put("1", "ЧМ", -10, 100, 0);

        assertThat(physical.show("Н", Aspect.CALL_ON).found()).isEmpty();
        assertThat(physical.show("Н", YELLOW).found()).containsExactly("PROCEED_INTO_OCCUPIED Н");
    }

    @Test
    void aPostMayNotLeadAgainstATrainOnTheLineBeyond() {
        StagedPhysicalState physical = on("junction-post").put("1", "d:ЧI", 1000, 100, 60);

        assertThat(physical.show("Н", YELLOW).found()).isEmpty();
        assertThat(physical.lay("1", Position.MINUS).found()).containsExactly("PROCEED_INTO_CONFLICT Н");
    }

    /** НI faces odd trains, which are even ones when they have come round the loop. */
    @Test
    void aSignalIntoALoopIsJudgedByTheDirectionInWhichTrainsComeOut() {
        assertThat(on("balloon-loop")
                        .lay("1", Position.MINUS)
                        .put("1", "ЧI", 6000, 100, 60)
                        .show("НI", YELLOW)
                        .found())
                .isEmpty();
        assertThat(on("balloon-loop")
                        .lay("1", Position.MINUS)
                        .put("1", "a:НI", 1000, 100, 60)
                        .show("НI", YELLOW)
                        .found())
                .containsExactly("PROCEED_INTO_CONFLICT НI");
        assertThat(on("balloon-loop")
                        .lay("1", Position.MINUS)
                        .show("a:НI", YELLOW)
                        .show("НI", YELLOW)
                        .found())
                .hasSize(2);
    }
}
