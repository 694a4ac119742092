package dc1520.server.train;

import static dc1520.server.graph.TypeTime.Event.ARRIVAL;
import static dc1520.server.graph.TypeTime.Event.DEPARTURE;
import static dc1520.server.graph.TypeTime.Event.PASS;
import static dc1520.server.train.Playback.START;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.TypeTime;
import dc1520.server.graph.WithdrawTypedTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code a ── (b) ── (c) ── d}, where b and c report nothing. */
class TypedTimesTest {
    private static final String LINE = """
            format: 1
            name: Test
            timeZone: Europe/Moscow
            equipped: %s
            areas: %s
            stations:
              - {id: a, km: 0, template: terminus, tracks: 2}
              - {id: b, km: 8, template: passing-loop, tracks: 2, equipped: false}
              - {id: c, km: 16, template: passing-loop, tracks: 2, equipped: false}
              - {id: d, km: 24, template: terminus, tracks: 2}
            sections:
              - {from: a, to: b, tracks: 1, blocks: 4}
              - {from: b, to: c, tracks: 1, blocks: 4}
              - {from: c, to: d, tracks: 1, blocks: 4}
            """;
    private static final String ONE_AREA = "[{id: west, stations: [a, b, c, d]}]";
    private static final String LEAVES_A = "a: +IП 60s " + Playback.LEAVES_A + "-Ч2П 120s ";
    private static final String SHOWS = "d: +Н2П 60s +Н1П -Н2П 60s ";
    private static final String ENTERS_D = "d: Н-IП +НП +1СП -Н1П +IП -НП -1СП ";
    private static final Person OFFICER = new Person("officer", Role.DUTY);

    private Playback line = on(true, ONE_AREA);

    private static Playback on(boolean equipped, String areas) {
        return new Playback(LineFolder.read(Map.of("line.yaml", LINE.formatted(equipped, areas))), Set.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ONE_AREA,
                "[{id: west, stations: [a]}, {id: east, stations: [b, c, d]}]",
                "[{id: west, stations: [a, b]}, {id: east, stations: [c, d]}]",
                "[{id: west, stations: [a, b, c]}, {id: east, stations: [d]}]"
            })
    void aTrainKeepsItsNumberBetweenDetectedAndTypedTrackWhereverTheBorderIsAndOverRestarts(String areas) {
        line = on(true, areas)
                .restartingAlways()
                .plan("6001", 60, "a/I b/I! c/I d/I")
                .play(LEAVES_A);
        assertThat(line.trains()).containsExactly("6001 b:Н2П");
        assertThat(line.train("6001").unreported()).isTrue();

        type("6001", "b", ARRIVAL, 300);
        assertThat(line.trains()).containsExactly("6001 b:IП");
        assertThat(line.train("6001").call()).contains(1);
        line.play("60s");
        type("6001", "b", DEPARTURE, 360);
        assertThat(line.train("6001").call()).contains(2);
        line.play("300s");
        type("6001", "c", PASS, 660);
        line.play("200s " + SHOWS + ENTERS_D);

        assertThat(line.refusals()).isEmpty();
        assertThat(line.trains()).containsExactly("6001 d:IП");
        assertThat(line.train("6001").unreported()).isFalse();
        assertThat(line.rows())
                .containsExactlyInAnyOrder("6001 a/I - 62", "6001 b/I 300 360", "6001 c/I 660 660", "6001 d/I 999 -");
        assertThat(line.calls())
                .filteredOn(ExecutedCall::typed)
                .extracting(row -> row.typedDeparture().orElseThrow().author())
                .containsExactly("officer", "officer");
    }

    @Test
    void aTrainThatNobodyTypesIsFoundAgainAndHasNoInventedRows() {
        line.plan("6001", 60, "a/I b/I c/I d/I").play(LEAVES_A + "600s " + SHOWS + ENTERS_D);

        assertThat(line.trains()).containsExactly("6001 d:IП");
        assertThat(line.rows()).containsExactly("6001 a/I - 62", "6001 d/I 1039 -");
    }

    @ParameterizedTest
    @ValueSource(strings = {ONE_AREA, "[{id: west, stations: [a, b, c]}, {id: east, stations: [d]}]"})
    void aLateDepartureCorrectsAWrongGuessWithItsRows(String areas) {
        line = on(true, areas)
                .plan("6001", 60, "b/I c/I! d/I")
                .plan("6003", 120, "b/2 c/2! d/I")
                .play("400s");
        type("6001", "c", ARRIVAL, 300);
        type("6003", "c", ARRIVAL, 390);
        line.play("300s " + SHOWS + ENTERS_D);
        assertThat(line.trains()).containsExactlyInAnyOrder("6001 d:IП?", "6003 c:2П");

        type("6003", "c", DEPARTURE, 450);

        assertThat(line.refusals()).isEmpty();
        assertThat(line.trains()).containsExactlyInAnyOrder("6003 d:IП", "6001 c:IП");
        assertThat(line.rows()).containsExactlyInAnyOrder("6001 c/I 300 -", "6003 c/2 390 450", "6003 d/I 829 -");
    }

    @Test
    void twoTrainsThatWereGuessedInTheWrongOrderChangePlaces() {
        line.plan("6001", 60, "c/I d/I")
                .plan("6003", 120, "c/2 d/2")
                .play("300s " + SHOWS + ENTERS_D + "200s " + SHOWS);
        assertThat(line.trains()).containsExactlyInAnyOrder("6001 d:IП?", "6003 d:Н1П?");

        type("6003", "c", DEPARTURE, 30);
        assertThat(line.trains()).containsExactlyInAnyOrder("6003 d:IП", "6001 d:Н1П?");
        type("6001", "c", DEPARTURE, 360);
        assertThat(line.trains()).containsExactlyInAnyOrder("6003 d:IП", "6001 d:Н1П");
    }

    @Test
    void aTrainThatNoListHasTakesTheSystemNumbersPlaceEvenIfTheTimeIsLeftAtNow() {
        line.play("d: +Н2П 30s +Н1П -Н2П 5s");
        assertThat(line.trains()).singleElement().asString().contains("*");

        line.give(new TypeTime(
                OFFICER,
                Optional.empty(),
                "2401",
                new StationId("c"),
                Optional.empty(),
                DEPARTURE,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty()));

        assertThat(line.trains()).containsExactly("2401 d:Н1П");
        assertThat(line.rows()).containsExactly("2401 c/I - 38");
    }

    @Test
    void aFalseOccupancyAtTheBoundaryLeavesTheTrainWhereItWas() {
        line.plan("6001", 60, "b/I c/I! d/I").play("400s");
        type("6001", "c", ARRIVAL, 300);

        line.play("d: +Н2П 20s -Н2П 15s");

        assertThat(line.trains()).containsExactly("6001 c:IП");
    }

    @Test
    void aTrainThatShowsJustAfterAnotherHasLeftTheFirstBlockIsNotTakenForALossOfShunt() {
        line.plan("6001", 60, "c/I d/I").plan("6003", 120, "c/2 d/2").play("60s");
        type("6001", "c", DEPARTURE, 60);
        line.play("60s");
        type("6003", "c", DEPARTURE, 120);

        line.play("100s d: +Н2П 60s +Н1П -Н2П 4s +Н2П 30s Н-IП +НП +1СП -Н1П +IП -НП -1СП 30s");

        assertThat(line.trains()).containsExactlyInAnyOrder("6001 d:IП", "6003 d:Н2П");
    }

    @Test
    void aWithdrawnTimeTakesTheTrainBack() {
        line.plan("6001", 60, "a/I b/I! c/I! d/I").play(LEAVES_A);
        type("6001", "b", ARRIVAL, 300);
        type("6001", "c", ARRIVAL, 305);
        assertThat(codes()).contains("typed.skipped");

        withdraw("6001", "c", ARRIVAL);
        assertThat(line.trains()).containsExactly("6001 b:IП");
        withdraw("6001", "b", ARRIVAL);
        assertThat(line.trains()).containsExactly("6001 b:Н2П");
        assertThat(line.rows()).containsExactly("6001 a/I - 62");
        withdraw("6001", "b", ARRIVAL);
        assertThat(line.refusals()).containsExactly("typed.nothing-typed");
    }

    @Test
    void aWithdrawnDepartureLetsTheRightTrainBeTyped() {
        line.plan("6001", 60, "c/I d/I").plan("6003", 120, "c/2 d/2").play("60s");
        type("6001", "c", DEPARTURE, 60);
        line.play("240s " + SHOWS);

        withdraw("6001", "c", DEPARTURE);
        assertThat(line.trains()).containsExactly("6001 d:Н1П?");
        type("6003", "c", DEPARTURE, 60);
        assertThat(line.trains()).containsExactly("6003 d:Н1П");
    }

    @Test
    void timesThatCannotBeRightAreRefusedWithTheirReason() {
        line.plan("6001", 60, "a/I b/I! c/I! d/I")
                .plan("6002", 900, "d/2 c/2 b/2 a/2")
                .play("a: +IП 60s НI-Ч +2СП +ЧП -IП +Ч1П");
        type("6001", "b", ARRIVAL, 65);
        line.play("-2СП -ЧП 60s +Ч2П -Ч1П 60s -Ч2П 400s");
        type("6001", "a", DEPARTURE, 60);
        type("6001", "b", ARRIVAL, 900);
        type("6001", "b", ARRIVAL, 30);
        type("6001", "b", ARRIVAL, -50_000);
        type("6001", "c", ARRIVAL, 500);
        type("6001", "c", ARRIVAL, 500);
        type("6001", "c", ARRIVAL, 510);
        type("6001", "c", DEPARTURE, 490);
        type("6001", "b", PASS, 520);
        line.give(new TypeTime(OFFICER, run("6001"), new StationId("b"), 0, PASS, START.plusSeconds(200), "9"));
        line.give(new TypeTime(OFFICER, run("6001"), new StationId("b"), 2, PASS, START.plusSeconds(200), "I"));
        line.give(new TypeTime(new Person("guest", Role.VIEWER), run("6001"), new StationId("b"), 0, PASS, START, "I"));
        type("6001", "b", PASS, 200);

        assertThat(line.refusals())
                .containsExactly(
                        "typed.seen-elsewhere",
                        "typed.equipped",
                        "graph.in-the-future",
                        "graph.before-previous-call",
                        "typed.too-old",
                        "typed.already",
                        "graph.leaves-before-arrival",
                        "graph.after-next-call",
                        "typed.no-such-track",
                        "typed.no-such-call",
                        "typed.not-allowed");
        assertThat(codes()).containsExactly("typed.entered", "typed.skipped", "typed.entered-late");
        assertThat(line.trains()).containsExactly("6001 c:IП");
    }

    @Test
    void aSlipIsCorrectedByWhoeverHasSeenIt() {
        line.plan("6001", 60, "b/I c/I! d/I").play("400s");
        type("6001", "c", ARRIVAL, 300);

        line.give(new TypeTime(
                Playback.DISPATCHER,
                Optional.of(run("6001")),
                "",
                new StationId("c"),
                Optional.empty(),
                ARRIVAL,
                Optional.of(START.plusSeconds(360)),
                Optional.of("2"),
                Optional.empty(),
                Optional.of(START.plusSeconds(300))));

        assertThat(line.rows()).containsExactly("6001 c/2 360 -");
        assertThat(line.trains()).containsExactly("6001 c:2П");
        assertThat(codes()).endsWith("typed.corrected");
    }

    @Test
    void aLineWithNoGatewayHasAGraphAndForgetsATrainThatHasEnded() {
        line = on(false, "[{id: west, stations: [a, b]}, {id: east, stations: [c, d]}]")
                .restartingAlways()
                .plan("6002", 60, "d/2 c/2 b/2 a/2");
        line.play("60s");
        type("6002", "d", DEPARTURE, 60);
        line.play("900s");
        type("6002", "c", PASS, 360);
        type("6002", "b", PASS, 660);
        type("6002", "a", ARRIVAL, 960);
        assertThat(line.trains()).containsExactly("6002 a:2П");
        line.play("61s");

        assertThat(line.rows()).hasSize(4);
        assertThat(line.west().capability(Describer.class).trains()).isEmpty();
        assertThat(line.east().capability(Describer.class).trains()).isEmpty();
        assertThat(line.west().capability(Describer.class).save().timeline().pending())
                .isEmpty();

        withdraw("6002", "a", ARRIVAL);
        assertThat(line.trains()).containsExactly("6002 b:Н1П");
    }

    @Test
    void aTrainThatIsNeverHeardOfAgainIsJournalledAsLost() {
        line = on(false, ONE_AREA).plan("6001", 0, "a/I b/I c/I d/I");
        type("6001", "a", DEPARTURE, 0);

        line.play("10801s");

        assertThat(line.trains()).isEmpty();
        assertThat(codes()).endsWith("train.lost");
    }

    @Test
    void theListOffersEachTrainsNextTimeAndKeepsWhatWasSkipped() {
        line.plan("6001", 60, "a/I b/I! c/I d/I").plan("6002", 200, "c/2 b/2!").play(LEAVES_A);
        assertThat(list()).containsExactly("6002 c EXPECTED DEPARTURE", "6001 b APPROACHING ARRIVAL");

        type("6001", "b", ARRIVAL, 300);
        type("6002", "b", ARRIVAL, 305);
        assertThat(list()).containsExactly("6001 b HERE DEPARTURE", "6002 c MISSED DEPARTURE", "6002 b TYPED ARRIVAL");

        line.play("600s " + SHOWS);
        type("6001", "b", DEPARTURE, 360);
        assertThat(list())
                .containsExactly(
                        "6002 c MISSED DEPARTURE",
                        "6001 c MISSED PASS",
                        "6001 b TYPED DEPARTURE",
                        "6002 b TYPED ARRIVAL");
    }

    @Test
    void aStationThatHasNeverBeenHeardFromTakesTypedTimesUntilItIs() {
        StationId a = new StationId("a");
        line = new Playback(line.railway(), Set.of(a))
                .plan("6002", 0, "b/2 a/2")
                .plan("6001", 400, "a/I b/I")
                .play("300s");
        type("6002", "a", ARRIVAL, 290);
        assertThat(line.train("6002").unreported()).isTrue();

        line.relight("a").play("100s");
        type("6001", "a", DEPARTURE, 400);

        assertThat(line.refusals()).containsExactly("typed.equipped");
        assertThat(line.rows()).containsExactly("6002 a/2 290 -");
        assertThat(line.trains()).isEmpty();
    }

    @Test
    void aTrainStandingAtAStationThatBecomesEquippedLeavesItWithOneRow() {
        line.plan("6001", 60, "a/I b/I! c/I d/I").play(LEAVES_A);
        type("6001", "b", ARRIVAL, 300);

        line.changeTo(
                LineFolder.read(
                        Map.of("line.yaml", LINE.formatted(true, ONE_AREA).replaceFirst(", equipped: false", ""))),
                "b",
                "IП");
        assertThat(line.train("6001").unreported()).isFalse();
        line.play("b: 30s НI-Ч +2СП +ЧП -IП");

        assertThat(line.rows()).contains("6001 b/I 300 341");
        assertThat(line.calls())
                .filteredOn(ExecutedCall::typed)
                .singleElement()
                .matches(row -> row.typedDeparture().isEmpty() && !row.estimated());
    }

    private List<String> list() {
        return line.west().reader().typingList(Optional.empty()).trains().stream()
                .map(train -> train.number() + " " + train.station() + " " + train.stage() + " " + train.event())
                .toList();
    }

    private void type(String number, String station, TypeTime.Event event, int seconds) {
        StationId at = new StationId(station);
        line.giveAt(
                at,
                new TypeTime(
                        OFFICER,
                        Optional.of(run(number)),
                        "",
                        at,
                        Optional.empty(),
                        event,
                        Optional.of(START.plusSeconds(seconds)),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()));
    }

    private void withdraw(String number, String station, TypeTime.Event event) {
        line.giveAt(
                new StationId(station), new WithdrawTypedTime(OFFICER, run(number), new StationId(station), 0, event));
    }

    private List<String> codes() {
        return line.notes().stream().map(note -> note.text().code()).toList();
    }

    private static RunId run(String number) {
        return new RunId("2026-03-02/" + number);
    }
}
