package dc1520.server.train;

import static dc1520.server.train.Playback.DISPATCHER;
import static dc1520.server.train.Playback.ENTERS_B;
import static dc1520.server.train.Playback.LEAVES_A;
import static dc1520.server.train.Playback.LEAVES_B;
import static dc1520.server.train.Playback.NEARS_B;
import static dc1520.server.train.Playback.REACHES_C;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.plan.RunId;
import org.junit.jupiter.api.Test;

class PlannedNumberTest {
    private final Playback line = new Playback()
            .restartingAlways()
            .plan("6001", 60, "a/I b/I>6003 c/I>6005 d/I")
            .play("a: +IП 60s " + LEAVES_A + NEARS_B);

    @Test
    void aRunTakesEachPlannedNumberOnBothSidesOfABorderAndSaysSoOnce() {
        RunId run = line.train("6001").run();

        line.play(ENTERS_B + LEAVES_B + REACHES_C);

        assertThat(line.train("6005").run()).isEqualTo(run);
        assertThat(line.train("6005").call()).contains(2);
        assertThat(line.calls()).extracting(row -> row.call().number()).containsExactly("6001", "6003", "6005");
        assertThat(line.notes())
                .extracting(
                        note -> note.text().code() + " " + note.text().values().get("number"))
                .containsExactly("train.planned-number 6003", "train.planned-number 6005");
    }

    @Test
    void aPersonsNumberOutranksThePlan() {
        line.give(new TrainEdit.Renumber(DISPATCHER, line.train("6001").run(), "7001", "by order"));

        line.play(ENTERS_B + LEAVES_B + REACHES_C);

        assertThat(line.trains()).containsExactly("7001 c:IП");
        assertThat(line.calls()).extracting(row -> row.call().number()).containsExactly("6001", "7001", "7001");
    }
}
