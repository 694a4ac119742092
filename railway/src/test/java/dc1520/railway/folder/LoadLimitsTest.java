package dc1520.railway.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.Load;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunRoutes;
import dc1520.railway.plan.internal.TrackLimits.Bar;
import dc1520.railway.plan.internal.TrackLimits.Use;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LoadLimitsTest {

    private static final Load HEAVY = new Load(0, List.of(Load.Mark.HEAVY));
    private static final String CLIMB = ", grades: [{from: 6, grade: 8}]";

    @Test
    void aTrainThatIsLongerThanATrackMayOnlyPassIt() {
        Railway railway = LineFolder.read(line("", "", ""));

        assertThat(against(railway, 851, Load.UNKNOWN, Direction.ODD, Use.PASS)).isEmpty();
        assertThat(against(railway, 851, Load.UNKNOWN, Direction.ODD, Use.WAIT)).contains(Bar.TOO_SHORT);
        assertThat(against(railway, 851, Load.UNKNOWN, Direction.ODD, Use.END)).contains(Bar.TOO_SHORT);
        assertThat(against(railway, 850, Load.UNKNOWN, Direction.ODD, Use.WAIT)).isEmpty();
    }

    @Test
    void aHeavyTrainIsNotStoppedAtTheTopOfASteepClimb() {
        Railway railway = LineFolder.read(line("", "", CLIMB));

        assertThat(against(railway, 700, HEAVY, Direction.ODD, Use.WAIT)).contains(Bar.GRADE);
        assertThat(against(railway, 700, new Load(6000, List.of()), Direction.ODD, Use.WAIT))
                .contains(Bar.GRADE);
        assertThat(against(railway, 700, new Load(5999, List.of()), Direction.ODD, Use.WAIT))
                .isEmpty();
        assertThat(against(railway, 700, HEAVY, Direction.EVEN, Use.WAIT)).isEmpty();
        assertThat(against(railway, 700, HEAVY, Direction.ODD, Use.END)).isEmpty();
    }

    @Test
    void norIsItAtTheFootOfOne() {
        Railway railway = LineFolder.read(line("", "", ", grades: [{from: 6, grade: -8}]"));

        assertThat(against(railway, 700, HEAVY, Direction.EVEN, Use.WAIT)).contains(Bar.GRADE);
        assertThat(against(railway, 700, HEAVY, Direction.ODD, Use.WAIT)).isEmpty();
    }

    @Test
    void aRailwaySetsItsOwnWeightAndGradeAndAStationOverridesThem() {
        Load light = new Load(3000, List.of());

        assertThat(heavyBar(line("heavyTrains: {tonnes: 3000}\n", "", CLIMB), light))
                .contains(Bar.GRADE);
        assertThat(heavyBar(line("heavyTrains: {grade: 8.5}\n", "", CLIMB), HEAVY))
                .isEmpty();
        assertThat(heavyBar(line("", ", heavyMustPass: []", CLIMB), HEAVY)).isEmpty();
        assertThat(heavyBar(line("", ", heavyMustPass: [odd]", ""), HEAVY)).contains(Bar.GRADE);
    }

    @Test
    void aTrackIsBarredToAMarkForWaitingOrAltogether() {
        Railway railway = LineFolder.read(line("", ", explosives: {noWaiting: [I]}, outOfGauge: {noPassing: [I]}", ""));
        Load explosives = new Load(0, List.of(Load.Mark.EXPLOSIVES));

        assertThat(against(railway, 700, explosives, Direction.ODD, Use.PASS)).isEmpty();
        assertThat(against(railway, 700, explosives, Direction.ODD, Use.WAIT)).contains(Bar.EXPLOSIVES);
        assertThat(against(railway, 700, new Load(0, List.of(Load.Mark.OUT_OF_GAUGE)), Direction.ODD, Use.PASS))
                .contains(Bar.OUT_OF_GAUGE);
        assertThat(against(railway, 700, HEAVY, Direction.ODD, Use.WAIT)).isEmpty();
    }

    @Test
    void limitsEnterNoDataVersion() {
        Map<String, String> limited = line(
                "heavyTrains: {tonnes: 3000}\n", ", explosives: {noPassing: [2]}, heavyMustPass: [odd, even]", CLIMB);

        assertThat(LineFolder.read(limited).dataVersions())
                .isEqualTo(LineFolder.read(line("", "", "")).dataVersions());
    }

    @Test
    void aMistakeIsNamedWithItsLine() {
        assertThat(Folders.findings(line("", ", explosives: {noWaiting: [7]}", "")))
                .singleElement()
                .asString()
                .contains("line.yaml:6", "b has no track 7, only I, 2");
        assertThat(Folders.findings(line("", ", heavyMustPass: [up]", "")))
                .singleElement()
                .asString()
                .contains("line.yaml:6", "must be one of odd, even");
        assertThat(Folders.findings(line("", "", ", outOfGaugeMeets: false")))
                .singleElement()
                .asString()
                .contains("line.yaml:9", "has one track");
    }

    private static Map<String, String> line(String top, String atB, String beforeB) {
        return Folders.line(top + """
                stations:
                  - {id: a, km: 0, template: terminus}
                  - {id: b, km: 10, template: passing-loop%s}
                  - {id: c, km: 20, template: terminus}
                sections:
                  - {from: a, to: b%s}
                  - {from: b, to: c}
                """.formatted(atB, beforeB));
    }

    private static Optional<Bar> heavyBar(Map<String, String> files, Load load) {
        return against(LineFolder.read(files), 700, load, Direction.ODD, Use.WAIT);
    }

    private static Optional<Bar> against(Railway railway, double metres, Load load, Direction facing, Use use) {
        PlannedRun run = new PlannedRun(new RunId("1"), "2001", Category.FREIGHT, facing, 0, 80, List.of())
                .carrying(metres, load);
        return new RunRoutes(railway)
                .limits()
                .against(run, Folders.station(railway, "b").track("I").orElseThrow(), facing, use);
    }
}
