package dc1520.server.train;

import static dc1520.server.train.Playback.ENTERS_B;
import static dc1520.server.train.Playback.LEAVES_A;
import static dc1520.server.train.Playback.LEAVES_B;
import static dc1520.server.train.Playback.NEARS_B;
import static dc1520.server.train.Playback.REACHES_C;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.AreaId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.server.area.AreaCore;
import dc1520.server.area.Succession;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import dc1520.server.core.internal.RuleChange;
import dc1520.server.indication.Silence;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports that are late, lost or coarse, on the line that {@link Playback} draws. */
class LinkFaultsTest {
    private static final String JOURNEY = "a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "30s " + LEAVES_B + REACHES_C;
    private static final List<String> ROWS = List.of("6001 a/I - 2", "6001 b/I 259 290", "6001 c/I 547 -");

    private final Playback line = new Playback().plan("6001", 60, "a/I b/I! c/I");

    @ParameterizedTest
    @CsvSource({"a, 2", "b, 2", "c, 2", "b, 200", "c, 30", "a, 600"})
    void lateReportsGiveTheSameGraph(String station, int seconds) {
        line.delay(station, seconds).play(JOURNEY + (seconds + 5) + "s");

        assertThat(line.rows()).containsExactlyInAnyOrderElementsOf(ROWS);
        assertThat(line.trains()).containsExactly("6001 c:IП");
    }

    @ParameterizedTest
    @CsvSource({"a, b, c", "a, c, b", "b, a, c", "b, c, a", "c, a, b", "c, b, a"})
    void aTrainBetweenDarkStationsStaysThereInWhateverOrderTheyComeBack(String first, String second, String third) {
        line.play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "30s " + LEAVES_B);
        line.darken("a").darken("b").darken("c").play("5s");
        line.relight(first).play("1s").relight(second).play("1s").relight(third).play("5s");
        assertThat(line.rows()).hasSize(2);

        line.play(REACHES_C);
        assertThat(line.trains()).containsExactly("6001 c:IП");
    }

    @Test
    void aSilentStationsSpoolFillsInTheExactTimes() {
        line.delay("b", 9999).give(new Silence(new StationId("b"))).play(JOURNEY);
        line.delay("b", 0).play("5s");

        assertThat(line.rows()).containsExactlyInAnyOrderElementsOf(ROWS);
        assertThat(line.trains()).containsExactly("6001 c:IП");
    }

    @Test
    void clocksThatDisagreeMayShowATrainLeavingOneBlockBeforeItEntersTheNext() {
        line.play("a: +IП " + LEAVES_A + "-Ч2П 2s b: +Н2П");

        assertThat(line.trains()).containsExactly("6001 b:Н2П");
    }

    @Test
    void aTrainThatRunsThroughADarkStationKeepsItsNumberAndGetsEstimatedTimes() {
        line.play("b: Н-IП НI-Ч").darken("b").play("a: +IП " + LEAVES_A + NEARS_B);
        assertThat(line.trains()).containsExactly("6001 b:Н2П?");

        line.play(ENTERS_B + LEAVES_B + REACHES_C).relight("b").play("300s");
        assertThat(line.trains()).containsExactly("6001 c:IП");
        assertThat(line.rows())
                .hasSize(3)
                .contains("6001 c/I 517 -")
                .anyMatch(row -> row.matches("6001 b/I \\d+ \\d+~"));
    }

    @Test
    void trainsAreFoundInTheirOrderWhenAStationComesBack() {
        line.plan("6003", 90, "a/I b/2 c/I").play("b: Н-IП").darken("b");
        line.play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "a: +IП " + LEAVES_A + NEARS_B)
                .relight("b")
                .play("60s");

        assertThat(line.trains()).containsExactly("6001 b:IП", "6003 b:Н1П");
        assertThat(line.rows()).anyMatch(row -> row.matches("6001 b/I \\d+ -~"));
    }

    @Test
    void aTrainThatEndsWhileTheStationIsDarkGetsAnEstimatedArrival() {
        Playback ending =
                new Playback().plan("6001", 60, "a/I b/I").play("b: Н-IП").darken("b");
        ending.play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "70s -IП").relight("b");

        assertThat(ending.trains()).isEmpty();
        assertThat(ending.rows()).last().asString().matches("6001 b/I \\d+ -~");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTrainThatLeavesItsFirstStationInTheDarkKeepsItsNumberFromTheNext(boolean seenOnItsTrack) {
        line.plan("6003", 600, "a/I b/I c/I").play(seenOnItsTrack ? "a: +IП 50s" : "a: 51s");
        line.darken("a").play("+IП 10s НI-Ч +2СП +ЧП -IП +Ч1П -2СП -ЧП 30s").relight("a");
        line.play("30s +Ч2П -Ч1П 60s " + NEARS_B + "120s a: +IП");

        assertThat(line.trains()).map(train -> train.replace("?", "")).containsExactly("6001 b:Н1П", "6003 a:IП");
        assertThat(line.rows()).containsExactly("6001 a/I - 60~");
    }

    @Test
    void theNextTrainMayStandOnTheTrackAlreadyWhenTheFirstStationIsBack() {
        line.plan("6003", 300, "a/I b/I c/I").play("a: +IП 50s").darken("a");
        line.play("10s " + LEAVES_A + "+IП").relight("a");

        assertThat(line.trains()).containsExactly("6001 a:Ч2П?", "6003 a:IП");
    }

    @Test
    void aRunThatWasNeverSeenOnItsTrackIsKnownWhenItComesOutOfTheDark() {
        line.darken("a").play("60s a: +IП " + LEAVES_A + NEARS_B);

        assertThat(line.trains()).containsExactly("6001 b:Н1П?");
        assertThat(line.rows()).singleElement().asString().matches("6001 a/I - \\d+~");
    }

    @Test
    void aRunThatIsLateIsNotTakenToHaveLeftInTheDark() {
        line.darken("a").play("300s").relight("a").play("60s a: +IП");

        assertThat(line.trains()).containsExactly("6001 a:IП");
        assertThat(line.rows()).isEmpty();
    }

    @Test
    void anEstimatedDepartureIsNotBeforeTheBookedTimeThoughTheTrainRanFast() {
        line.play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "30s").darken("b");
        line.play("75s " + LEAVES_B.replace("60s", "20s") + REACHES_C)
                .relight("b")
                .play("60s");

        assertThat(line.rows()).contains("6001 b/I 259 360~");
    }

    @Test
    void aPassIsEstimatedIfTheTrainCouldHaveStoppedInTheDark() {
        Playback passing = new Playback().plan("6001", 60, "a/I b/I c/I");
        passing.play("a: +IП " + LEAVES_A + NEARS_B + "Н-IП НI-Ч").darken("b");
        passing.play(ENTERS_B + "90s").relight("b").play("+2СП");

        assertThat(passing.rows()).last().asString().matches("6001 b/I (\\d+) \\1~");
    }

    @Test
    void aJournalOfTheFirstRulesReplaysWithThatPassUnmarked() {
        Playback passing = new Playback().plan("6001", 60, "a/I b/I c/I");
        passing.give(new Input.TakeOver(2, RuleChange.FIRST_VERSION)).play("1s");
        passing.play("a: +IП " + LEAVES_A + NEARS_B + "Н-IП НI-Ч").darken("b");
        passing.play(ENTERS_B + "90s").relight("b").play("+2СП");

        assertThat(passing.rows()).last().asString().matches("6001 b/I (\\d+) \\1");
    }

    @Test
    void theNextTrainMayComeOntoTheTrackJustAfterTheFirstStationIsBack() {
        line.plan("6003", 300, "a/I b/I c/I").play("a: +IП 50s").darken("a");
        line.play("10s " + LEAVES_A).relight("a").play("+IП");

        assertThat(line.trains()).containsExactly("6001 a:Ч2П?", "6003 a:IП");
    }

    @Test
    void anEstimatedArrivalIsTakenBackIfTheTailIsStillInTheThroat() {
        line.play("a: +IП " + LEAVES_A + NEARS_B + "Н-IП +НП +1СП -Н1П +IП -НП");
        line.darken("b").play("60s").relight("b").play("10s -1СП");

        assertThat(line.rows()).containsExactly("6001 a/I - 2", "6001 b/I 329 -");
    }

    @Test
    void aTrainIsNeverTakenToHaveLeftATrackThatIsUnknown() {
        line.play("a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + "30s").darken("b").play("900s");
        assertThat(line.trains()).containsExactly("6001 b:IП?");

        line.relight("b");
        assertThat(line.trains()).containsExactly("6001 b:IП");
        assertThat(line.rows()).containsExactly("6001 a/I - 2", "6001 b/I 259 -");
    }

    @Test
    void groupIndicationsGiveTheTrackTheDepartureAndAnEstimatedArrival() {
        Playback coarse = new Playback("groupIndications: true").plan("6001", 60, "a/I b/I! c/I");
        coarse.play("a: +IП " + LEAVES_A + NEARS_B + "Н-2П +НП +1СП -Н1П +2П -НП -1СП 90s");
        coarse.play("Н2-Ч +2СП +ЧП -2П 20s +Ч1П -2СП -ЧП");

        assertThat(coarse.trains()).containsExactly("6001 b:Ч1П");
        assertThat(coarse.rows()).containsExactly("6001 a/I - 2", "6001 b/2 287 350~");
    }

    @Test
    void restartsChangeNothingEvenWhileReportsAndEditsAreOutstanding() {
        line.restartingAlways().delay("b", 30).play(JOURNEY + "35s a: +2П");
        line.give(new TrainEdit.Assign(Playback.DISPATCHER, new SectionId(new StationId("a"), "2П"), "8001", ""));
        line.plan("6003", 5000, "a/I b/I").play("Н2-Ч");

        assertThat(line.rows()).containsExactlyInAnyOrderElementsOf(ROWS);
        assertThat(line.trains()).containsExactly("8001 a:2П", "6001 c:IП");
    }

    @Test
    void afterATakeOverATrainThatMovedMeanwhileStandsInOnePlace() {
        line.play("a: +IП " + LEAVES_A + NEARS_B).delay("b", 9999).play(ENTERS_B);
        line.give(new Input.TakeOver(2)).delay("b", 0).play("5s");

        assertThat(line.trains()).containsExactly("6001 b:IП");
        assertThat(line.rows()).contains("6001 b/I 259 -");
    }

    @Test
    void aReportFromTheFarFutureDoesNotStopTheDescriber() {
        line.play("a: +IП");
        line.skew("c", 86_400).play("c: +2П").skew("c", 0).play(LEAVES_A + NEARS_B + ENTERS_B + "30s " + LEAVES_B);

        assertThat(line.trains()).containsExactly("6001 b:Ч2П");
        assertThat(line.rows()).containsExactly("6001 a/I - 3", "6001 b/I 260 291");
    }

    /** Otherwise two labels that are on their way at once go back and forth for ever. */
    @Test
    void aLabelFromTheNeighbourIsNotToldBackToIt() {
        line.play(JOURNEY);
        TrainHandOver last = line.outputs(Output.HandOver.class)
                .filter(word -> word.to().name().equals("west"))
                .map(word -> (TrainHandOver) word.input())
                .reduce((earlier, later) -> later)
                .orElseThrow();
        line.delay("a", 9999).play("5s");
        long told = line.outputs(Output.HandOver.class).count();
        line.give(new TrainHandOver(
                last.section(), last.entered(), last.direction(), last.label().doubted(), last.next()));

        assertThat(line.west().capability(Describer.class).trains())
                .singleElement()
                .matches(Train::uncertain);
        assertThat(line.outputs(Output.HandOver.class)).hasSize((int) told);
    }

    @Test
    void aTrainThatEachAreaHasOnTheOthersSideOutlivesAChangeOfTheLine() {
        Playback behind = new Playback().plan("6001", 60, "a/I b/I! c/I");
        String toTheBorder = "a: +IП " + LEAVES_A + NEARS_B + ENTERS_B + LEAVES_B;
        behind.play(toTheBorder);
        line.play(toTheBorder + "c: +Н2П");
        AreaId west = new AreaId("west");
        Map<AreaId, AreaCore> former = Map.of(west, line.west(), new AreaId("east"), behind.east());

        AreaCore joined = new Succession(line.railway(), former, Playback.oneArea(), true).core(west);

        assertThat(joined.capability(Describer.class).trains())
                .map(Train::number)
                .containsExactly("6001");
    }

    @Test
    void handOversThatComeAgainChangeNothing() {
        line.play(JOURNEY);
        List<Output.HandOver> again = line.outputs(Output.HandOver.class).toList();
        again.forEach(word -> line.give(word.to(), word.input()));
        line.play("5s");

        assertThat(again).isNotEmpty();
        assertThat(line.rows()).isEqualTo(ROWS);
        assertThat(line.trains()).containsExactly("6001 c:IП");
    }
}
