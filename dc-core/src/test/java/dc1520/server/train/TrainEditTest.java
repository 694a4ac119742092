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
import dc1520.server.core.Phrase;
import dc1520.server.core.Role;
import dc1520.server.graph.CorrectTimes;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.routing.RoutingMode;
import dc1520.server.routing.SwitchTrainRouting;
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
    void aCorrectionOfTheArrivalLeavesADepartureThatCameWhileItsFormWasOpen() {
        ExecutedCall opened = line.calls().get(1);
        CorrectTimes arrival = new CorrectTimes(DISPATCHER, opened, second(240), Optional.empty(), "by the driver");
        line.play(LEAVES_B).give(arrival).give(arrival);

        assertThat(line.rows()).contains("6001 b/I 240 290");
        assertThat(line.refusals()).isEmpty();
        assertThat(line.notes()).as("sent twice, made once").hasSize(1);
    }

    @Test
    void aCorrectionOfATimeThatHasChangedSinceIsRefusedWithWhoChangedIt() {
        ExecutedCall opened = line.calls().get(1);
        line.play(LEAVES_B)
                .give(new CorrectTimes(DISPATCHER, opened, second(259), second(280), "left"))
                .give(new CorrectTimes(
                        new Person("senior", Role.DISPATCHER), opened, second(250), Optional.empty(), "radio"))
                .give(new CorrectTimes(DISPATCHER, opened, second(240), Optional.empty(), "driver"));

        assertThat(line.refusals()).containsExactly("graph.stale", "graph.stale-corrected");
        assertThat(line.outputs(Output.Refusal.class).toList().get(1).reason().values())
                .containsEntry("author", "senior")
                .containsEntry("after", "23:59:10 / 23:59:50");
        assertThat(line.rows()).contains("6001 b/I 250 290");
    }

    @Test
    void aCorrectionMustFitTheCallsOnEitherSideInAnyAreaAndHaveASaneDate() {
        line.play(LEAVES_B + REACHES_C + "60s");
        List<ExecutedCall> run = line.calls();
        ExecutedCall first = run.get(0);
        ExecutedCall atB = run.get(1);
        line.give(new CorrectTimes(DISPATCHER, atB, second(1), second(290), "why"))
                .give(new CorrectTimes(DISPATCHER, atB, second(259), second(550), "why", Optional.empty(), run))
                .give(new CorrectTimes(DISPATCHER, first, Optional.empty(), second(260), "why"));
        for (String wrong : List.of("0026-03-02", "1926-03-02", "2026-03-01")) {
            line.give(new CorrectTimes(
                    DISPATCHER, first, Optional.empty(), Optional.of(Instant.parse(wrong + "T20:55:00Z")), "why"));
        }

        assertThat(line.refusals())
                .containsExactly(
                        "graph.before-previous-call",
                        "graph.after-next-call",
                        "graph.after-next-call",
                        "graph.too-far",
                        "graph.too-far",
                        "graph.too-far");
        assertThat(line.calls()).isEqualTo(run);
    }

    @Test
    void aRowIsEstimatedUntilBothItsTimesAreCorrected() {
        line.darken("b").play(LEAVES_B + REACHES_C).relight("b").play("60s");
        ExecutedCall row = line.calls().get(1);
        line.give(new CorrectTimes(DISPATCHER, row, second(250), row.call().departure(), "why"));

        ExecutedCall half = line.calls().get(1);
        assertThat(half.estimated()).isTrue();
        assertThat(half.uncorrectedTimes())
                .containsExactly(row.call().departure().orElseThrow());

        line.give(new CorrectTimes(DISPATCHER, half, second(250), second(291), "why"));
        assertThat(line.calls().get(1).estimated()).isFalse();
    }

    @Test
    void aDescriptionChangesOnlyWhatWasEditedAndIsRefusedWhereAnotherHasChangedTheSame() {
        line.give(describing(new Consist("ВЛ80", 0, 0, List.of(Consist.Mark.LONG))))
                .give(describing(new Consist("", 4800, 0, List.of(Consist.Mark.HEAVY))))
                .give(describing(new Consist("2ТЭ116", 0, 700, List.of())));

        assertThat(line.refusals()).containsExactly("train.stale-consist");
        assertThat(line.train("6001").consist())
                .isEqualTo(new Consist("ВЛ80", 4800, 0, List.of(Consist.Mark.HEAVY, Consist.Mark.LONG)));
    }

    @Test
    void anEditOfANumberThatHasChangedSinceIsRefused() {
        line.give(new TrainEdit.Renumber(DISPATCHER, RUN, "6011", "why"))
                .give(seeing("6001", new TrainEdit.Renumber(DISPATCHER, RUN, "6021", "why")))
                .give(seeing("6001", new TrainEdit.Remove(DISPATCHER, RUN, "why")))
                .give(seeing("", new TrainEdit.Assign(DISPATCHER, atB("IП"), "2001", "")));
        assertThat(line.refusals()).hasSize(3).containsOnly("train.stale-number");

        line.give(seeing("6011", new TrainEdit.Renumber(DISPATCHER, RUN, "6021", "why")));
        assertThat(line.trains()).containsExactly("6021 b:IП");
    }

    @Test
    void aSwapThatIsSentTwiceIsNotUndone() {
        line.play("+2П")
                .give(new TrainEdit.Assign(DISPATCHER, atB("2П"), "2001", ""))
                .play("5s");
        CheckedEdit swap = new CheckedEdit(
                new TrainEdit.Swap(DISPATCHER, RUN, line.train("2001").run(), "why"),
                Optional.of("6001"),
                Optional.empty(),
                Optional.of(line.west().now()));
        line.play("5s").give(swap).give(swap);

        assertThat(line.refusals()).containsExactly("train.stale-swap");
        assertThat(line.trains()).containsExactly("6001 b:2П", "2001 b:IП");
    }

    @Test
    void automaticRoutingNamesARenumberedTrainByItsNewNumber() {
        line.give(new TrainEdit.Renumber(DISPATCHER, RUN, "6011", "why"))
                .give(new SwitchTrainRouting(RUN, RoutingMode.OFF, DISPATCHER));

        assertThat(line.outputs(Output.Noted.class).map(noted -> noted.note().text()))
                .contains(Phrase.of("routing.train-switched", "train", "6011", "mode", RoutingMode.OFF));
    }

    private static CheckedEdit describing(Consist consist) {
        return new CheckedEdit(
                new TrainEdit.Describe(DISPATCHER, RUN, consist, ""),
                Optional.empty(),
                Optional.of(Consist.UNKNOWN),
                Optional.empty());
    }

    private static CheckedEdit seeing(String number, TrainEdit edit) {
        return new CheckedEdit(edit, Optional.of(number), Optional.empty(), Optional.empty());
    }

    @Test
    void everyInputCanBeReadBackFromTheJournal() {
        var mapper = line.west().inputMapper();
        List<Input> inputs = List.of(
                line.outputs(Output.HandOver.class).findFirst().orElseThrow().input(),
                new TrainEdit.Describe(DISPATCHER, RUN, Consist.UNKNOWN, ""),
                new TrainEdit.Swap(DISPATCHER, RUN, RUN, "why"),
                describing(Consist.UNKNOWN),
                new CorrectTimes(DISPATCHER, line.calls().get(1), second(1), second(2), "why"));

        assertThat(inputs)
                .allSatisfy(input -> assertThat(mapper.readValue(mapper.writeValueAsString(input), Input.class))
                        .isEqualTo(input));
    }
}
