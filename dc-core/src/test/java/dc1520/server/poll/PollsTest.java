package dc1520.server.poll;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.mode;
import static dc1520.server.area.Console.section;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.wire.Instruction;
import dc1520.server.area.Console;
import dc1520.server.poll.PollView.Standing;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PollsTest {
    private final Console console = Console.live();

    @Test
    void aSingleObjectIsAnsweredByItsOwnState() {
        SectionId track = new SectionId(B, "IП");
        console.give(new AskForState(track, DISPATCHER)).indicate(section("2П", Occupancy.CLEAR));
        assertThat(console.sent(Instruction.Poll.class)).containsExactly(new Instruction.Poll(B, Optional.of(track)));
        assertThat(standing()).isEqualTo(Standing.ASKED);
        console.indicate(section("IП", Occupancy.CLEAR));
        assertThat(standing()).isEqualTo(Standing.ANSWERED);
    }

    @Test
    void aGeneralPollIsAnsweredOnlyByTheFullState() {
        console.give(new AskForState(B, DISPATCHER))
                .indicate(mode(ControlMode.DISPATCHER))
                .after(10);
        assertThat(console.sent(Instruction.Poll.class)).containsExactly(new Instruction.Poll(B, Optional.empty()));
        assertThat(standing()).isEqualTo(Standing.UNANSWERED);
        console.give(new AskForState(B, DISPATCHER)).reportAtRest(B);
        assertThat(standing()).isEqualTo(Standing.ANSWERED);
    }

    private Standing standing() {
        return console.views(PollView.class).get(0).standing();
    }
}
