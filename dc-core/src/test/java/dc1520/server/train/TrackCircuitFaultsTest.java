package dc1520.server.train;

import static dc1520.server.train.Playback.ENTERS_B;
import static dc1520.server.train.Playback.LEAVES_A;
import static dc1520.server.train.Playback.LEAVES_B;
import static dc1520.server.train.Playback.NEARS_B;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Train 6001 has left a for b, on the line that {@link Playback} draws. */
class TrackCircuitFaultsTest {
    private final Playback line =
            new Playback().plan("6001", 60, "a/I b/I! c/I").play("a: +IП " + LEAVES_A);

    @Test
    void aLossOfShuntUnderTheWholeTrainLosesNothing() {
        line.play("-Ч2П 40s");
        assertThat(line.trains()).containsExactly("6001 a:Ч2П?");

        line.play("+Ч2П " + NEARS_B);
        assertThat(line.trains()).containsExactly("6001 b:Н1П");
    }

    @Test
    void aLossOfShuntInTheLastThroatSectionIsNoArrival() {
        line.play(NEARS_B + ENTERS_B + "2s +1СП");
        assertThat(line.rows()).containsExactly("6001 a/I - 2");

        line.play("9s -1СП");
        assertThat(line.rows()).contains("6001 b/I 272 -");
    }

    @Test
    void aSectionThatFlickersLaterDoesNotPickUpAnOldNumber() {
        line.play(NEARS_B + ENTERS_B + "60s a: +Ч2П 2s -Ч2П b: +Н1П 2s -Н1П +1СП");

        assertThat(line.trains()).containsExactly("6001 b:IП");
        assertThat(line.rows()).containsExactly("6001 a/I - 2", "6001 b/I 259 -");
    }

    @Test
    void aTrainThatHasVanishedIsGivenUpBeforeAFlickerCanTakeItsNumber() {
        line.play("-Ч2П 200s +Ч2П b: +Н2П");

        assertThat(line.trains()).isEmpty();
        assertThat(line.notes()).extracting(note -> note.text().code()).containsExactly("train.lost");
    }

    @Test
    void aFalseOccupancyBeyondASignalAtStopMovesNothing() {
        line.play(NEARS_B + ENTERS_B + "+2СП,ЧП 60s");

        assertThat(line.trains()).containsExactly("6001 b:IП");
    }

    @Test
    void aDepartureMadeByAFalseOccupancyIsTakenBack() {
        line.play(NEARS_B + ENTERS_B + "НI-Ч +2СП 60s -2СП 20s");
        assertThat(line.trains()).containsExactly("6001 b:IП");
        assertThat(line.rows()).contains("6001 b/I 259 -");

        line.play(LEAVES_B);
        assertThat(line.rows()).contains("6001 b/I 259 342");
    }

    @Test
    void aTrainRunsThroughAFalselyOccupiedBlockAndLeavesNoNumberInIt() {
        line.play("b: +Н1П 60s +Н2П a: -Ч2П b: 60s -Н2П 60s Н-IП +НП +1СП +IП -НП -1СП 60s");

        assertThat(line.trains()).containsExactly("6001 b:IП");
        assertThat(line.train("6001").sections()).hasSize(1);
    }

    @Test
    void aTrainSentPastASignalAtStopIsFollowedAndItsTimeIsEstimated() {
        line.play(NEARS_B + ENTERS_B + "+2СП 300s +ЧП -IП");

        assertThat(line.trains()).containsExactly("6001 b:ЧП");
        assertThat(line.rows()).last().asString().startsWith("6001 b/I 259 5").endsWith("~");
    }

    @Test
    void aShortedJointMakesNoTrain() {
        line.play("c: +1СП,IП 120s -1СП,IП +Н1П,Н2П 120s -Н1П,Н2П 30s");

        assertThat(line.trains()).containsExactly("6001 a:Ч2П");
    }

    @Test
    void aRunNamedOnAFalseOccupancyWaitsForItsRealTrain() {
        line.plan("6002", 200, "c/2 b/2").play("c: +2П 30s -2П 30s");
        assertThat(line.trains()).containsExactly("6001 a:Ч2П");

        line.play("+2П");
        assertThat(line.trains()).contains("6002 c:2П");
    }

    @Test
    void aStationThatLosesItsPowerMovesNoTrain() {
        line.play(NEARS_B + ENTERS_B + "НI-Ч +Н2П,Н1П,НП,1СП,2П,2СП,ЧП,Ч1П,Ч2П 60s");
        assertThat(line.trains()).containsExactly("6001 b:IП?");

        line.play("-Н2П,Н1П,НП,1СП,2П,2СП,ЧП,Ч1П,Ч2П");
        assertThat(line.trains()).containsExactly("6001 b:IП");
        assertThat(line.rows()).contains("6001 b/I 259 -");
    }
}
