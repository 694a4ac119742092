package dc1520.railway.folder;

import static dc1520.railway.folder.Folders.line;
import static dc1520.railway.folder.Folders.names;
import static dc1520.railway.folder.Folders.station;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Crossing;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Node;
import java.util.List;
import org.junit.jupiter.api.Test;

class LineSectionTest {
    private static Railway between(String section) {
        return LineFolder.read(line("""
                stations: [{id: a, km: 0, template: terminus}, {id: b, km: 10, template: terminus}]
                sections: [{from: a, to: b, %s}]
                """.formatted(section)));
    }

    @Test
    void blocksBelongToTheNearerStationAndCountOutFromIt() {
        assertThat(between("blockLength: 2200").line().lineTracks().get(0).blocks())
                .extracting(ObjectId::key)
                .containsExactly("a:section:Ч1П", "a:section:Ч2П", "b:section:Н2П", "b:section:Н1П");
    }

    @Test
    void blockSignalsCountUpFromTheOneBeforeTheEntrySignal() {
        Line line = between("blocks: 4").line();
        LineTrack track = line.lineTracks().get(0);

        assertThat(signalsMet(line, track, Direction.ODD)).containsExactly("5Ч", "3Ч", "1Н");
        assertThat(signalsMet(line, track, Direction.EVEN)).containsExactly("6Н", "4Ч", "2Ч");
    }

    @Test
    void onlyReversibleDoubleTrackIsSignalledBothWays() {
        assertThat(entries(between("tracks: 2"))).containsExactly("Н");
        assertThat(entries(between("tracks: 2, reversible: true"))).containsExactly("Н", "НД");
        assertThat(between("tracks: 2, blocks: 3").line().lineTracks().get(1).signals())
                .extracting(ObjectId::name)
                .containsExactly("2Ч", "4НД");
    }

    @Test
    void semiAutomaticBlockIsOneUncodedSection() {
        Line line = between("block: semi-automatic").line();

        assertThat(line.lineTracks().get(0).signals()).isEmpty();
        assertThat(line.lineTracks().get(0).blocks())
                .map(line::section)
                .extracting(Section::coded)
                .containsExactly(false);
    }

    @Test
    void crossingLiesOnABlockOfEachTrack() {
        Crossing crossing = station(between("tracks: 2, blocks: 4, crossings: [{km: 8.2}]"), "b")
                .crossings()
                .get(0);

        assertThat(crossing.id().name()).isEqualTo("9км");
        assertThat(crossing.ordinate()).isEqualTo(8200);
        assertThat(names(crossing.sections().stream())).containsExactly("Н1П", "НД1П");
    }

    @Test
    void laterLineSectionsBecomeBranches() {
        Line line = LineFolder.read(line("""
                stations:
                  - {id: a, km: 0, template: terminus}
                  - {id: j, km: 10, template: junction}
                  - {id: b, km: 20, template: passing-loop}
                  - {id: c, km: 18, template: terminus}
                sections: [{from: j, to: b}, {from: a, to: j}, {from: j, to: c}, {from: b}]
                """)).line();

        assertThat(line.corridors())
                .extracting(corridor -> names(corridor.stations().stream()))
                .containsExactly(List.of("a", "j", "b"), List.of("j", "c"));
        assertThat(line.farEnd(new LineEndId(new StationId("j"), "ЧБ")))
                .contains(new LineEndId(new StationId("c"), "Н"));
        assertThat(line.farEnd(new LineEndId(new StationId("b"), "Ч"))).isEmpty();
        assertThat(line.graph().nodes())
                .filteredOn(node -> node.shape() instanceof Node.Edge)
                .hasSize(1);
    }

    private static List<String> entries(Railway railway) {
        return names(station(railway, "b").ends().stream().flatMap(end -> end.entry().stream()));
    }

    private static List<String> signalsMet(Line line, LineTrack track, Direction direction) {
        return names(track.blocksFor(direction).stream()
                .flatMap(block ->
                        line
                                .signalBefore(
                                        new Heading(line.graph().piecesOf(block).get(0), direction))
                                .stream())
                .map(Signal::id));
    }
}
