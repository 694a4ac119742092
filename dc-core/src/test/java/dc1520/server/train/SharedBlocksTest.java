package dc1520.server.train;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SharedBlocksTest {

    @Test
    void twoTrainsThatRunUnseenIntoTheBlockOfAThirdKeepTheirOrder() {
        Playback line = new Playback()
                .plan("6001", 60, "a/I b/I")
                .plan("6003", 120, "a/2 b/2")
                .plan("6005", 240, "a/I b/I")
                .play("a: +IП +2П 60s " + Playback.LEAVES_A)
                .play("+IП 30s НI-Ч +2СП +ЧП -IП +Ч1П -2СП -ЧП 30s")
                .play("Н2-Ч +2СП +ЧП -2П 5s -2СП -ЧП 30s -Ч1П 30s");

        line.play("b: +Н2П 30s +Н1П -Н2П 30s +Н2П");

        assertThat(line.trains()).containsExactlyInAnyOrder("6001 b:Н1П", "6005 b:Н2П", "6003 a:Ч2П?");
    }
}
