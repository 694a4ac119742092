package dc1520.server.train;

import static dc1520.server.train.Playback.DISPATCHER;
import static dc1520.server.train.Playback.ENTERS_B;
import static dc1520.server.train.Playback.LEAVES_A;
import static dc1520.server.train.Playback.NEARS_B;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.server.core.Output;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Station b is the last of area west, so area east is told of the trains there. */
class HandOverSenderTest {
    private final Playback line =
            new Playback().plan("6001", 60, "a/I b/I c/I d/I").play("a: +IП 60s " + LEAVES_A + NEARS_B);

    @Test
    void aStepInAThroatIsNotHandedOver() {
        line.play(ENTERS_B);

        assertThat(handedOver()).containsExactly("6001 Н2П", "6001 Н1П", "6001 IП");
    }

    @Test
    void aNewNumberIsHandedOverFromAThroatToo() {
        line.play("b: Н-IП +НП");
        line.give(new TrainEdit.Renumber(DISPATCHER, line.train("6001").run(), "6003", "by order"));
        line.play("+1СП -Н1П +IП");

        assertThat(handedOver()).containsExactly("6001 Н2П", "6001 Н1П", "6003 НП", "6003 IП");
    }

    private List<String> handedOver() {
        return line.outputs(Output.HandOver.class)
                .map(Output.HandOver::input)
                .filter(TrainHandOver.class::isInstance)
                .map(TrainHandOver.class::cast)
                .map(handOver ->
                        handOver.label().number() + " " + handOver.section().name())
                .toList();
    }
}
