package dc1520.server.train;

import static dc1520.server.train.Playback.ENTERS_B;
import static dc1520.server.train.Playback.LEAVES_A;
import static dc1520.server.train.Playback.NEARS_B;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.Direction;
import org.junit.jupiter.api.Test;

/** Train 3401 stands on track I of station b, which has shunting signals here. */
class ShuntingTest {
    private static final String DRAWS_OUT = "b: ЧI-НП +1СП +НП ";

    private final Playback line = new Playback("siding: true")
            .plan("3401", 60, "a/I b/I! c/I")
            .play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "60s");

    @Test
    void aTrainShuntedToAnotherTrackKeepsItsNumberAndMakesNoCall() {
        line.play(DRAWS_OUT + "-IП -1СП 30s М1-2П +1СП +3СП +2П -НП -1СП -3СП 30s");

        assertThat(line.trains()).containsExactly("3401 b:2П");
        assertThat(line.rows()).containsExactly("3401 a/I - 2", "3401 b/2 259 -");
    }

    @Test
    void whenPartIsDrawnOffTheNumberStaysWithTheRest() {
        line.play(DRAWS_OUT + "-1СП 30s");

        assertThat(line.trains()).hasSize(2).contains("3401 b:IП").anyMatch(part -> part.endsWith("* b:НП"));
        assertThat(line.train("3401").direction()).isEqualTo(Direction.ODD);
    }

    @Test
    void whatJoinsATrainLeavesUnderItsNumber() {
        line.play(DRAWS_OUT + "-1СП 30s М1-IП +1СП -НП -1СП 60s");
        assertThat(line.trains()).hasSize(2).allMatch(train -> train.contains("b:IП"));

        line.play("НI-Ч +2СП -IП 15s");
        assertThat(line.trains()).containsExactly("3401 b:2СП");
        assertThat(line.notes()).extracting(note -> note.text().code()).containsExactly("train.joined");
        assertThat(line.rows()).containsExactly("3401 a/I - 2", "3401 b/I 259 416");
    }
}
