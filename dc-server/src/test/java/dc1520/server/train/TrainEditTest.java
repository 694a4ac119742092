package dc1520.server.train;

import static dc1520.server.train.Playback.DISPATCHER;
import static dc1520.server.train.Playback.ENTERS_B;
import static dc1520.server.train.Playback.LEAVES_A;
import static dc1520.server.train.Playback.LEAVES_B;
import static dc1520.server.train.Playback.NEARS_B;
import static dc1520.server.train.Playback.REACHES_C;
import static dc1520.server.train.Playback.START;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.graph.CorrectTimes;
import dc1520.server.graph.ExecutedCall;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Train 6001 stands on track I of station b, on the line that {@link Playback} draws. */
class TrainEditTest {
    private static final RunId RUN = new RunId("2026-03-02/6001");

    private final Playback line =
            new Playback().plan("6001", 60, "a/I b/I! c/I").play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "30s");

    private static SectionId atB(String name) {
        return new SectionId(new StationId("b"), name);
    }

    private static Optional<Instant> second(int seconds) {
        return Optional.of(START.plusSeconds(seconds));
    }

    @Test
    void anAssignedNumberTakesTheRowsAndOutlastsAnOldHandOver() {
        List<Output.HandOver> old = line.outputs(Output.HandOver.class).toList();
        line.give(new TrainEdit.Assign(DISPATCHER, atB("IП"), "351Щ", "misnamed at a"));
        old.forEach(word -> line.give(word.to(), word.input()));
        line.play(LEAVES_B + REACHES_C);

        assertThat(line.trains()).containsExactly("351Щ c:IП");
        assertThat(line.rows()).containsExactly("351Щ a/I - 2", "351Щ b/I 259 290", "351Щ c/I 547 -");
        assertThat(line.notes()).singleElement().satisfies(note -> {
            assertThat(note.author()).contains("dispatcher");
            assertThat(note.text().values()).containsEntry("was", "6001").containsEntry("reason", "misnamed at a");
        });
    }

    @Test
    void aChangedNumberStaysTheSameRun() {
        line.give(new TrainEdit.Renumber(DISPATCHER, RUN, "6011", "goes on as 6011"))
                .play(LEAVES_B + REACHES_C);

        assertThat(line.rows()).containsExactly("6001 a/I - 2", "6011 b/I 259 290", "6011 c/I 547 -");
        assertThat(line.calls()).allMatch(row -> row.call().run().equals(RUN));
    }

    @Test
    void swappedNumbersChangePlaces() {
        line.play("+2П").give(new TrainEdit.Assign(DISPATCHER, atB("2П"), "2001", ""));
        line.give(new TrainEdit.Swap(DISPATCHER, RUN, line.train("2001").run(), "crossed over"))
                .play("НI-Ч +2СП");

        assertThat(line.trains()).containsExactly("6001 b:2П", "2001 b:2СП");
    }

    @Test
    void aRemovedNumberIsNotGivenAgain() {
        line.plan("6002", 400, "b/2 a/2").play("+2П");
        line.give(new TrainEdit.Remove(DISPATCHER, line.train("6002").run(), "cancelled"))
                .play("60s");

        assertThat(line.trains()).containsExactly("6001 b:IП");
    }

    @Test
    void theConsistGoesWithTheTrainIntoTheNextArea() {
        Consist consist = new Consist("ЭД9М-0051", 480, 220, List.of(Consist.Mark.DRIVER_ALONE));
        line.give(new TrainEdit.Describe(DISPATCHER, RUN, consist, "")).play(LEAVES_B + REACHES_C);

        assertThat(line.train("6001").consist()).isEqualTo(consist);
        assertThat(line.train("6001").length()).isEqualTo(220);
    }

    @Test
    void editsThatCannotBeRightAreRefusedAndChangeNothing() {
        line.play("+2П")
                .give(new TrainEdit.Assign(DISPATCHER, atB("2П"), "6001", ""))
                .give(new TrainEdit.Assign(DISPATCHER, atB("ЧП"), "2001", ""))
                .give(new TrainEdit.Assign(DISPATCHER, atB("2П"), "=1+1", ""))
                .give(new TrainEdit.Remove(DISPATCHER, RUN, " "))
                .give(new TrainEdit.Swap(DISPATCHER, RUN, RUN, "why"))
                .give(new TrainEdit.Describe(DISPATCHER, RUN, new Consist("", -1, 0, List.of()), ""))
                .give(new TrainEdit.Remove(new Person("viewer", Role.VIEWER), RUN, "why"));

        assertThat(line.refusals())
                .containsExactly(
                        "train.number-in-use",
                        "train.nothing-there",
                        "train.bad-number",
                        "train.no-reason",
                        "train.no-such-train",
                        "train.bad-consist",
                        "train.not-allowed");
        assertThat(line.trains()).containsExactly("6001 b:IП");
    }

    @Test
    void aCorrectedTimeKeepsItsOriginalAndOutlastsLaterIndications() {
        line.give(new CorrectTimes(DISPATCHER, line.calls().get(1), second(240), Optional.empty(), "by the driver"));
        line.play(LEAVES_B);

        assertThat(line.rows()).contains("6001 b/I 240 290");
        assertThat(line.calls().get(1).correction())
                .contains(new ExecutedCall.Correction(
                        second(259), second(290), "dispatcher", "by the driver", START.plusSeconds(289)));
    }

    @Test
    void impossibleTimesAreRefused() {
        ExecutedCall row = line.calls().get(1);
        line.give(new CorrectTimes(DISPATCHER, row, second(250), second(240), "why"))
                .give(new CorrectTimes(DISPATCHER, row, second(999), Optional.empty(), "why"))
                .give(new CorrectTimes(DISPATCHER, row, Optional.empty(), Optional.empty(), "why"))
                .give(new CorrectTimes(DISPATCHER, row, second(250), Optional.empty(), ""));

        assertThat(line.refusals())
                .containsExactly(
                        "graph.leaves-before-arrival", "graph.in-the-future", "graph.no-time", "graph.no-reason");
        assertThat(line.calls()).contains(row);
    }

    @Test
    void everyInputCanBeReadBackFromTheJournal() {
        var mapper = line.west().inputMapper();
        List<Input> inputs = List.of(
                line.outputs(Output.HandOver.class).findFirst().orElseThrow().input(),
                new TrainEdit.Describe(DISPATCHER, RUN, Consist.UNKNOWN, ""),
                new TrainEdit.Swap(DISPATCHER, RUN, RUN, "why"),
                new CorrectTimes(DISPATCHER, line.calls().get(1), second(1), second(2), "why"));

        assertThat(inputs)
                .allSatisfy(input -> assertThat(mapper.readValue(mapper.writeValueAsString(input), Input.class))
                        .isEqualTo(input));
    }
}
