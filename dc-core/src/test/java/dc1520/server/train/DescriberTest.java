package dc1520.server.train;

import static dc1520.server.train.Playback.ENTERS_B;
import static dc1520.server.train.Playback.LEAVES_A;
import static dc1520.server.train.Playback.LEAVES_B;
import static dc1520.server.train.Playback.NEARS_B;
import static dc1520.server.train.Playback.REACHES_C;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.Direction;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ordinary working, on the line that {@link Playback} draws. It starts five minutes before midnight. */
class DescriberTest {
    private final Playback line = new Playback();

    @Test
    void aPlannedTrainIsNamedFollowedHandedOverAndRetired() {
        line.plan("6001", 60, "a/I b/I! c/I").play("a: +IП");
        assertThat(line.trains()).containsExactly("6001 a:IП");

        line.play(LEAVES_A + NEARS_B + ENTERS_B + "30s " + LEAVES_B + REACHES_C);
        assertThat(line.trains()).containsExactly("6001 c:IП");

        line.play("70s -IП");
        assertThat(line.trains()).isEmpty();
        assertThat(line.rows()).containsExactly("6001 a/I - 2", "6001 b/I 259 290", "6001 c/I 547 -");
        assertThat(line.notes()).isEmpty();
    }

    @Test
    void aPassHasTheTimeOfTheExitSignalAsBoth() {
        line.plan("6001", 60, "a/I b/I c/I").play("a: +IП " + LEAVES_A + NEARS_B + "НI-Ч " + ENTERS_B + "30s +2СП");

        assertThat(line.rows()).contains("6001 b/I 290 290");
    }

    @Test
    void aTrainThatFindsItsExitAtStopHasStoppedThoughNotBookedTo() {
        line.plan("6001", 60, "a/I b/I c/I").play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "30s НI-Ч +2СП");

        assertThat(line.rows()).contains("6001 b/I 259 290");
    }

    @Test
    void theNumberGoesWhereThePointsLead() {
        line.plan("6001", 60, "a/I b/I c/I").play("a: +IП " + LEAVES_A + NEARS_B + "Н-2П +НП +1СП +IП");
        assertThat(line.trains()).containsExactly("6001 b:1СП");

        line.play("+2П -Н1П -НП -1СП");
        assertThat(line.rows()).contains("6001 b/2 260 -");
    }

    @Test
    void aRunOverMidnightKeepsItsDayWhenTheNextDayHasTheSameNumber() {
        line.plan("6001", 60, "a/I b/I! c/I").plan("6001", 60 + 86_400, "a/I b/I! c/I");
        line.play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "100s " + LEAVES_B + REACHES_C);

        assertThat(line.rows()).contains("6001 b/I 259 360");
        assertThat(line.calls())
                .hasSize(3)
                .allMatch(row -> row.call().run().text().equals("2026-03-02/6001"));
    }

    @Test
    void runsFromOneTrackAreNamedInPlannedOrderAndNotBeforeTheyAreDue() {
        line.plan("6003", 900, "a/I b/I").plan("6001", 400, "a/I b/I").play("a: +IП 60s");
        assertThat(line.trains()).isEmpty();

        line.play("900s " + LEAVES_A + "+IП");
        assertThat(line.trains()).containsExactly("6001 a:Ч2П", "6003 a:IП");
    }

    @Test
    void stockThatHasEndedItsRunFormsTheNextOneFromItsTrack() {
        line.plan("6001", 60, "a/I b/I").plan("6002", 700, "b/I a/I");
        line.play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "400s ЧI-Н +1СП");

        assertThat(line.trains()).containsExactly("6002 b:1СП");
        assertThat(line.rows()).containsExactly("6001 a/I - 2", "6001 b/I 259 -", "6002 b/I - 660");
    }

    @Test
    void anUnknownTrainGetsAMarkedNumberOfItsParityOnceItMoves() {
        line.play("b: +IП +2П 60s");
        assertThat(line.trains()).isEmpty();

        line.play("НI-Ч +2СП Ч2-Н +1СП");
        assertThat(line.trains())
                .satisfiesExactly(
                        odd -> assertThat(odd).matches("9[89]\\d[13579]\\* b:2СП"),
                        even -> assertThat(even).matches("9[89]\\d[02468]\\* b:1СП"));
    }

    @Test
    void closeFollowersKeepTheirNumbersEvenInOneBlock() {
        line.plan("2001", 30, "a/I b/I c/I").plan("2003", 60, "a/I b/2 c/I");
        line.play("a: +IП " + LEAVES_A + "+IП 30s НI-Ч +2СП +ЧП -IП +Ч1П -2СП -ЧП 60s -Ч1П 30s");
        assertThat(line.trains()).containsExactly("2001 a:Ч2П", "2003 a:Ч2П?");

        line.play("b: +Н2П 30s +Н1П -Н2П +Н2П a: -Ч2П 30s");
        assertThat(line.trains())
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo("2001 b:Н1П"),
                        second -> assertThat(second).startsWith("2003 b:Н2П"));

        line.play(ENTERS_B + "30s +Н1П -Н2П Н-2П +НП +1СП -Н1П +2П -НП -1СП");
        assertThat(line.trains()).containsExactly("2001 b:IП", "2003 b:2П");
    }

    @Test
    void aTrainThatTurnsBackKeepsItsNumberAndCallsTwice() {
        line.plan("8001", 60, "a/I b/I! c/I").play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B);
        line.play("60s ЧI-Н +1СП +НП -IП +Н1П -1СП -НП 60s +Н2П -Н1П 60s a: +Ч2П b: -Н2П a: +Ч1П -Ч2П");
        line.play("Ч-2П +ЧП +2СП -Ч1П +2П -ЧП -2СП");

        assertThat(line.train("8001").direction()).isEqualTo(Direction.EVEN);
        assertThat(line.rows()).containsExactly("8001 a/I - 2", "8001 b/I 259 320", "8001 a/2 457 -");
    }

    @Test
    void aTrainThatSetsBackOnTheLineIsFollowed() {
        line.plan("8001", 60, "a/I b/I").play("a: +IП " + LEAVES_A + "+Ч1П 20s -Ч2П 30s");

        assertThat(line.trains()).containsExactly("8001 a:Ч1П");
        assertThat(line.train("8001").direction()).isEqualTo(Direction.EVEN);
    }

    @Test
    void aLongTrainDrawsOneWarningWhenItsRouteInIsSetAndNoneOut() {
        line.plan("2001", 60, "a/I b/I c/I").play("a: +IП " + LEAVES_A + NEARS_B + "Н-2П 5s");
        assertThat(line.notes()).isEmpty();

        line.give(new TrainEdit.Describe(
                Playback.DISPATCHER, line.train("2001").run(), new Consist("2ТЭ116", 6000, 990, List.of()), ""));
        line.play("35s");
        assertThat(line.notes())
                .extracting(note -> note.cause()
                        .map(cause -> cause.values().get("kind"))
                        .orElse(note.text().code()))
                .containsExactly("train.described", "TRAIN_TOO_LONG");
    }
}
