package dc1520.field.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.SmallLineFiles;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Flag;
import dc1520.railway.order.CommandType;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes onto tracks of several circuits, over points in tracks, and between the parts of a divided track. */
class StationTracksTest {
    private static Bench bench(String line) {
        return new Bench(SmallLineFiles.read(line));
    }

    private static boolean routeStands(Bench bench, String signal) {
        return bench.shows(bench.signal(signal)).has(Flag.TRAIN_ROUTE);
    }

    // Н ─НП─1СП─ ЧI ─IП─┼─IбП─ НI ─2СП─ЧП─ Ч
    @ParameterizedTest
    @CsvSource({"Н-IП,IП", "Н-IП,IбП", "Ч-IП,IП", "Ч-IП,IбП"})
    void receptionNeedsEveryCircuitOfItsTrack(String route, String circuit) {
        String signal = route.substring(0, 1);
        Bench bench = bench("track-two-circuits");

        assertThat(bench.occupy(circuit).opens(route)).isFalse();
        assertThat(bench.clear(circuit).after(10).opens(route)).isTrue();
        assertThat(bench.occupy(circuit).after(1).aspect(signal)).isEqualTo(Aspect.RED);
        assertThat(bench("track-two-circuits")
                        .command(CommandType.TRACK_PROTECT, circuit)
                        .opens(route))
                .isFalse();
    }

    @Test
    void receptionsFromBothEndsAreHostileThoughTheyEnterDifferentCircuits() {
        Bench bench = bench("track-two-circuits").setRoute("Н-IП").stop("Н");

        assertThat(bench.opens("Ч-IП")).isFalse();
        assertThat(bench.run("Н1П", "НП", "1СП", "IП", "IбП").lockedSections()).isEmpty();
        assertThat(bench.shows(bench.section("IбП")).has(Flag.HEAD_ODD)).isTrue();
    }

    @Test
    void trainAnywhereOnTheTrackApproachesItsExitSignal() {
        Bench bench = bench("track-two-circuits").occupy("IП").setRoute("НI-Ч");

        assertThat(bench.cancel("НI").after(60).lockedSections()).containsExactly("2СП", "ЧП");
    }

    // Ч2 ──2П──3──── Н2
    //           ╰─ М4 ТП ]
    @Test
    void receptionSetsAndLocksThePointInItsTrackAndTheTrainThenHoldsIt() {
        Bench bench = bench("siding-in-second-circuit");
        assertThat(bench.goesMinus(CommandType.POINT_MINUS, "3")).isTrue();

        assertThat(bench.opens("Н-2П")).isTrue();
        assertThat(bench.goesMinus(CommandType.POINT_MINUS, "3")).isFalse();
        assertThat(bench.run("Н1П", "НП", "1СП", "2П").lockedSections()).isEmpty();
        assertThat(bench.goesMinus(CommandType.POINT_MINUS, "3")).isFalse();
    }

    @Test
    void noTrainLeavesATrackWhosePointLiesForTheSiding() {
        Bench bench =
                bench("point-in-track").command(CommandType.POINT_MINUS, "3").after(10);

        assertThat(bench.occupy("2П").opens("Н2-Ч")).isFalse();
    }

    @Test
    void sidingIsShuntedInAndOut() {
        Bench bench = bench("siding-shunted");

        assertThat(bench.opens("М1-ТП")).isTrue();
        assertThat(bench.run("НП", "1СП", "2П", "ТП").lockedSections()).isEmpty();
        assertThat(bench.opens("М4-2П")).isTrue();
        assertThat(bench.opens("Н-2П")).isFalse();
        assertThat(bench.run("ТП", "2П").aspect("М4")).isEqualTo(Aspect.BLUE);
        assertThat(bench.shows(bench.point("3")).has(Flag.LOCKED)).isFalse();
    }

    // ЧI ──IАП── НМ│ЧМ ──IБП── НI
    @ParameterizedTest
    @ValueSource(strings = {"divided-track", "divided-face-to-face", "divided-back-to-back"})
    void eachSignalAlongADividedTrackTellsOfTheNext(String line) {
        Bench bench = bench(line).setRoute("Н-IАП");
        assertThat(bench.aspect("Н")).isEqualTo(Aspect.YELLOW);

        bench.setRoute("НМ-IБП");
        assertThat(List.of(bench.aspect("Н"), bench.aspect("НМ"))).containsExactly(Aspect.GREEN, Aspect.YELLOW);
        assertThat(bench.setRoute("НI-Ч").aspect("НМ")).isEqualTo(Aspect.GREEN);
    }

    @ParameterizedTest
    @CsvSource({"divided-track,ЧМ-IАП", "divided-track,Ч-IБП", "divided-back-to-back,ЧМ-IАП", "divided-one-way,Ч-IАП"})
    void transferBarsOpposingMovesEvenWithItsSignalClosed(String line, String opposing) {
        assertThat(bench(line).opens(opposing)).isTrue();
        assertThat(bench(line).setRoute("НМ-IБП").stop("НМ").opens(opposing)).isFalse();
    }

    @Test
    void bothPartsReceiveAtOnceUnlessTheirSignalsStandBackToBack() {
        assertThat(bench("divided-track").setRoute("Н-IАП").opens("Ч-IБП")).isTrue();
        assertThat(bench("divided-back-to-back").setRoute("Н-IАП").opens("Ч-IБП"))
                .isFalse();
        assertThat(bench("divided-back-to-back").occupy("IАП").opens("Ч-IБП")).isFalse();
    }

    @Test
    void transferWithoutSectionsClosesAtTheHeadAndReleasesBehindTheTail() {
        Bench bench = bench("divided-shunted").occupy("IАП").setRoute("НМ-IБП");

        assertThat(bench.occupy("IБП").after(1).aspect("НМ")).isEqualTo(Aspect.RED);
        assertThat(bench.restart().opens("ЧМ-IАПм")).isFalse();
        assertThat(bench.clear("IАП").after(10).opens("ЧМ-IАП")).isTrue();
    }

    @Test
    void flickerBeyondARouteSignalReleasesNothing() {
        Bench bench = bench("divided-track").occupy("IАП").setRoute("НМ-IБП");
        bench.occupy("IБП").after(2).clear("IБП").after(10);

        assertThat(bench.aspect("НМ")).isEqualTo(Aspect.RED);
        assertThat(routeStands(bench, "НМ")).isTrue();
        assertThat(bench.opens("Ч-IБП")).isFalse();
        assertThat(bench.opens("НМ-IБП")).isTrue();
    }

    @Test
    void transferWithATrainBeforeItIsCancelledAfterTheLongDelay() {
        Bench bench = bench("divided-track").occupy("IАП").setRoute("НМ-IБП").cancel("НМ");

        assertThat(routeStands(bench.after(60), "НМ")).isTrue();
        assertThat(routeStands(bench.after(130), "НМ")).isFalse();
    }

    @Test
    void routeSignalFleets() {
        Bench bench = bench("divided-track").setRoute("НМ-IБП").command(CommandType.FLEETING_ON, "НМ");

        assertThat(bench.run("IАП", "IБП").aspect("НМ")).isEqualTo(Aspect.RED);
        assertThat(bench.clear("IБП").after(10).aspect("НМ")).isEqualTo(Aspect.YELLOW);
    }

    @Test
    void movementOntoAnOccupiedPartEndsItsAspectByLeavingTheApproach() {
        Bench shunt = bench("divided-shunted").occupy("IАП", "IБП").setRoute("НМ-IБПм");
        Bench callOn = bench("divided-shunted")
                .occupy("IАП", "IБП")
                .command(CommandType.CALL_ON, "НМ")
                .after(20);
        assertThat(List.of(shunt.aspect("НМ"), callOn.aspect("НМ"))).containsExactly(Aspect.WHITE, Aspect.CALL_ON);

        for (Bench bench : List.of(shunt, callOn)) {
            assertThat(bench.clear("IАП").after(10).aspect("НМ")).isEqualTo(Aspect.RED);
            assertThat(bench.opens("ЧМ-IАП")).isTrue();
        }
    }
}
