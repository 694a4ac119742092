package dc1520.field.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.SmallLineFiles;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.CommandType;
import org.junit.jupiter.api.Test;

/** Routes from line to line, and round a loop. */
class PostsTest {
    // a ──(semi-automatic)── Н ─НП─ Ч ──(semi-automatic)── c
    private final Bench blockPost = new Bench(SmallLineFiles.read("block-post"));

    // a ──── Н ─1СП─┬─ Ч ──── c
    //               ╰─ ЧБ ─── d
    private final Bench junction = new Bench(SmallLineFiles.read("junction-post"));

    @Test
    void blockPostOpensOnConsentFromBeyondAndGivesArrivalBehindTheTrain() {
        assertThat(blockPost.opens("Н-Ч")).isFalse();
        blockPost.command(CommandType.CONSENT_GIVE, "Н").command(CommandType.CONSENT_GIVE, "c:Н");
        blockPost.at("a").setRoute("НI-Ч").run("IП", "2СП", "ЧП", "Ч1П").at("b");
        assertThat(blockPost.setRoute("Н-Ч").aspect("Н")).isEqualTo(Aspect.GREEN);
        assertThat(blockPost.shows(blockPost.end("Н")).has(Flag.ARRIVED)).isFalse();

        blockPost.run("a:Ч1П", "НП", "Ч1П");

        assertThat(blockPost.lockedSections()).isEmpty();
        assertThat(blockPost.shows(blockPost.end("Н")).has(Flag.ARRIVED)).isTrue();
        assertThat(blockPost.clear("Ч1П").after(10).opens("Н-Ч"))
                .as("the consent is used up")
                .isFalse();
    }

    @Test
    void junctionSignalTellsOfTheRouteAndOfTheLineBeyond() {
        assertThat(junction.setRoute("Н-Ч").aspect("Н")).isEqualTo(Aspect.GREEN);
        assertThat(junction.occupy("Ч2П").after(1).aspect("Н")).isEqualTo(Aspect.YELLOW);
        assertThat(junction.cancel("Н").after(10).setRoute("Н-ЧБ").aspect("Н"))
                .isEqualTo(Aspect.TWO_YELLOWS_UPPER_FLASHING);
    }

    @Test
    void junctionRouteNeedsTheDirectionOfTheLineBeyond() {
        assertThat(junction.opens("ЧБ-Н")).isFalse();
        assertThat(junction.turns(CommandType.DIRECTION_CHANGE, "Н")).isTrue();
        assertThat(junction.opens("ЧБ-Н")).isTrue();
        assertThat(junction.opens("Н-Ч")).isFalse();
    }

    @Test
    void junctionFleetsOnItsStraightRoute() {
        junction.setRoute("Н-Ч").command(CommandType.FLEETING_ON, "Н");

        assertThat(junction.run("Н1П", "1СП", "Ч1П").aspect("Н")).isEqualTo(Aspect.RED);
        assertThat(junction.run("Ч1П", "Ч2П").aspect("Н")).isEqualTo(Aspect.YELLOW);
    }

    @Test
    void trainThatHasComeRoundALoopFacesTheOtherWay() {
        Bench loop = new Bench(SmallLineFiles.read("balloon-loop"));

        assertThat(loop.setRoute("Н-IП/2").run("Н1П", "1СП", "IП").lockedSections())
                .isEmpty();
        assertThat(loop.shows(loop.section("IП")).has(Flag.HEAD_EVEN)).isTrue();
    }
}
