package dc1520.railway.folder;

import static dc1520.railway.folder.Folders.findings;
import static dc1520.railway.folder.Folders.line;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Section;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Block signals, circuits, speeds and grades at their real kilometres. */
class SectionEquipmentTest {
    private static Map<String, String> files(String section) {
        return line("""
                stations: [{id: a, km: 0, template: terminus}, {id: b, km: 10, template: terminus}]
                sections: [{from: a, to: b, %s}]
                """.formatted(section));
    }

    private static Line between(String section) {
        return LineFolder.read(files(section)).line();
    }

    private static List<String> signals(Line line, int track) {
        return line.lineTracks().get(track).signals().stream()
                .map(line::signal)
                .map(signal -> signal.id().name() + " " + signal.direction() + " "
                        + Math.round(line.graph().node(signal.node()).ordinate()))
                .toList();
    }

    private static List<String> circuits(Line line) {
        return line.lineTracks().get(0).blocks().stream().map(SectionId::name).toList();
    }

    @Test
    void aListOfKilometresPutsASignalEachWayAtEach() {
        Line line = between("blocks: [2.9, 7.1]");
        assertThat(signals(line, 0)).containsExactly("1Н ODD 7100", "3Ч ODD 2900", "2Ч EVEN 2900", "4Н EVEN 7100");
        assertThat(circuits(line)).containsExactly("Ч1П", "Ч2П", "Н1П");
    }

    @Test
    void signalsDifferByDirectionAndKeepTheirNames() {
        Line line = between("signals: [{km: 4, for: odd, name: 17}, {km: 6.5, for: even, name: 18}]");
        assertThat(signals(line, 0)).containsExactly("17 ODD 4000", "18 EVEN 6500");
        assertThat(circuits(line)).hasSize(3);
    }

    @Test
    void aWrongTrackHasOnlyTheSignalsThatNameIt() {
        Line line = between("tracks: 2, reversible: true, signals: [{km: 4}, {km: 6, for: odd, track: II, name: 1Д}]");
        assertThat(signals(line, 0)).containsExactly("1ЧД ODD 4000");
        assertThat(signals(line, 1)).containsExactly("1Д ODD 6000", "2Ч EVEN 4000");
    }

    @Test
    void aBlockMayBeSeveralNamedCircuits() {
        Line line = between(
                "blocks: [4], circuits: [{to: 2, name: A1}, {from: 2, to: 4, name: A2, detection: axle-counters}]");
        assertThat(circuits(line)).containsExactly("A1", "A2", "Н1П");
        assertThat(line.lineTracks().get(0).blocks())
                .map(line::section)
                .extracting(Section::counted)
                .containsExactly(false, true, false);
    }

    @Test
    void speedsCutACircuitIntoPiecesAndSignalsStandAtItsEnds() {
        Line line = between("blocks: [5], speeds: [{from: 4, to: 6, speed: 40}]");
        assertThat(line.network().piecesOf(line.lineTracks().get(0)))
                .extracting(Piece::speedKmh)
                .containsExactly(100, 40, 40, 100);
        assertThat(circuits(line)).hasSize(2);
        assertThat(signals(line, 0)).containsExactly("1Ч ODD 5000", "2Ч EVEN 5000");
    }

    @Test
    void aGradeRisesOneWayAndFallsTheOther() {
        Line line = between("blocks: [5], grades: [{from: 6, to: 7, grade: 8}]");
        Piece piece = line.network().piecesOf(line.lineTracks().get(0)).get(1);
        assertThat(line.network().gradeAt(new Heading(piece, Direction.ODD), 999))
                .isZero();
        assertThat(line.network().gradeAt(new Heading(piece, Direction.ODD), 1001))
                .isEqualTo(8);
        assertThat(line.network().gradeAt(new Heading(piece, Direction.EVEN), piece.length() - 1500))
                .isEqualTo(-8);
    }

    @Test
    void kilometresMayFallAndRestart() {
        Line line = between("km: [50, 46, 100, 106], blocks: [47, 102], circuits: [{from: 47, to: 102, name: X}]");
        assertThat(line.section(line.lineTracks().get(0).blocks().get(1)).length())
                .isEqualTo(3000);
        assertThat(circuits(line)).contains("X");
    }

    @Test
    void aTrackOffTheLineEndsWithItsLastCircuitOrABlockBeyondItsLastSignal() {
        Line line = LineFolder.read(line("""
                stations: [{id: a, km: 20, template: passing-loop}]
                sections: [{to: a, blocks: [15, 17]}, {from: a, blocks: [23], circuits: [{from: 23, to: 23.7}]}]
                """)).line();
        assertThat(line.graph().nodes())
                .filteredOn(node -> node.shape() instanceof Node.Edge)
                .extracting(Node::ordinate)
                .containsExactly(13000.0, 23700.0);
    }

    @Test
    void aNameThatTheStationHasAlreadyGainsItsEnd() {
        assertThat(findings(line("""
                stations: [{id: a, km: 20, template: passing-loop}]
                sections:
                  - {to: a, signals: [{km: 17, for: odd, name: 3}]}
                  - {from: a, signals: [{km: 23, for: odd, name: 3}]}
                """)))
                .singleElement()
                .asString()
                .contains("line.yaml:7", "warning", "this one is called 3Ч");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            blocks: [12] | has no km 12
            blocks: [0.2] | a block signal at km 0.2 is not on the open line
            blocks: [4, 4.05] | the block from km 4 to km 4.05 would be shorter than 100 m
            blocks: many | a number of blocks from 1 to 100, or a list
            blocks: [4], block: semi-automatic | one block for the whole line section
            blocks: 3, signals: [{km: 4}] | not both
            aspects: 4, block: semi-automatic | only automatic block has 'aspects'
            signals: [{km: 4, name: 1}] | stands for 2 signals
            signals: [{km: 4, track: II}] | has no track II
            signals: [{km: 4, for: odd}, {km: 4.01, for: even}] | shorter than 20 m
            signals: [{km: 3, for: odd, name: 1}, {km: 7, for: odd, name: 1}] | already has a signal 1
            tracks: 2, signals: [{km: 4, for: odd, track: II}] | is not meant for odd trains
            blocks: [4], circuits: [{from: 3, to: 5}] | stands at km 4, inside this circuit
            blocks: [4], circuits: [{from: 0, to: 4}] | the start of this circuit at km 0 is not on the open line
            tracks: 2, blocks: 1, circuits: [{to: 4, name: A}] | which track this named circuit is on
            speeds: [{from: 2, to: 5, speed: 40}, {from: 4, speed: 60}] | overlaps the one on line 5
            grades: [{from: 5, to: 2, grade: 4}] | must come to 'from' before 'to'
            """)
    void whatCannotBeBuiltIsAnError(String section, String cause) {
        assertThat(findings(files(section)))
                .anySatisfy(finding ->
                        assertThat(finding).contains("line.yaml:5", cause).doesNotContain("warning"));
    }
}
