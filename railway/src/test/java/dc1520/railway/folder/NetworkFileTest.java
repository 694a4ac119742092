package dc1520.railway.folder;

import static dc1520.railway.folder.Folders.findings;
import static dc1520.railway.folder.Folders.line;
import static dc1520.railway.folder.Folders.with;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.Direction;
import dc1520.railway.line.Corridor;
import dc1520.railway.line.DirectedSection;
import dc1520.railway.line.Line;
import dc1520.railway.track.TrackSpot;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFileTest {
    private static Line small(String name) {
        return LineFolder.read(
                        Folders.ROOT.resolve("railway/src/test/resources/lines").resolve(name))
                .line();
    }

    /** The section is on line 8. */
    private static Map<String, String> between(String section) {
        return line("""
                stations:
                  - {id: a, km: 0, template: terminus}
                  - {id: b, km: 10, template: terminus}
                sections:
                  - {%s}
                """.formatted(section));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            from: b, to: a                                       | where kilometres restart, give the section its own
            from: a, to: b, km: falling                          | 'from' must be the station with the higher km
            from: a, to: b, km: [0, 4, 7]                        | needs a first and a last kilometre for each count
            from: a, to: b, km: [120, 124,2, 0, 5,8]             | write decimals with a point
            from: a, to: b, blocks: [2,9, 4,4]                   | write decimals with a point
            from: a, to: b, km: [3, 3]                           | a count begins and ends at km 3
            from: a, to: b, km: rising                           | 'km' must be 'falling', or a list of kilometres
            from: a, to: a                                       | cannot lead from a back to it
            from: a, to: b, id: b                                | already has the id 'b'
            from: a, to: b, directions: [odd, even]              | one word for each of the 1 tracks
            from: a, to: b, halts: [{id: h, km: 12}]             | a - b has no km 12
            from: a, to: b, halts: [{id: h, km: 0.2}]            | halt h lies inside a station
            from: a, to: b, halts: [{id: A, km: 5}]              | already has the id 'A'
            from: a, to: b, halts: [{id: h, km: 5}, {id: i, km: 5}] | at the same kilometre as another halt
            from: a, to: b, km: [0, 6, 4, 8], crossings: [{km: 5}]  | has km 5 twice
            """)
    void anImpossibleSectionIsAnErrorOnItsLine(String section, String cause) {
        assertThat(findings(between(section)))
                .anyMatch(found -> found.startsWith("line.yaml:8: error: ") && found.contains(cause));
    }

    @Test
    void aSecondSectionBetweenTwoStationsNeedsAnId() {
        assertThat(findings(between("from: a, to: b}\n  - {from: a, to: b")))
                .containsExactly(
                        "line.yaml:9: error: the line section a - b is listed twice; if it is a separate line, give it an 'id'");
    }

    @Test
    void aTrainCannotStartAtAHalt() {
        assertThat(findings(with(
                        between("from: a, to: b, halts: [{id: h, km: 5}]"),
                        "timetable.csv",
                        "train,station,arrival,departure\n6001,h,,8:00\n6001,b,8:10,\n")))
                .containsExactly(
                        "timetable.csv:2: error: train 6001 cannot start at h, which is a halt with no track to stand on");
    }

    @Test
    void aNewNumberAtAHaltOrAtTheEndGetsAWarning() {
        assertThat(
                        findings(
                                with(
                                        between("from: a, to: b, halts: [{id: h, km: 5}]"),
                                        "timetable.csv",
                                        "train,station,arrival,departure,new number\n6001,a,,8:00,\n6001,h,8:05,8:06,6003\n6001,b,8:12,,6005\n")))
                .containsExactly(
                        "timetable.csv:3: warning: train 6001 cannot become 6003 at h, which is a halt, so that number is left out",
                        "timetable.csv:4: warning: train 6001 cannot become 6005 at b, where it ends, so that number is left out");
    }

    @Test
    void aRefusedSectionIsNotBlamedOnItsStationsOrOnTheTimetable() {
        assertThat(findings(with(
                        between("from: a, to: b, km: [0, 4, 8], halts: [{id: h, name: Mill, km: 5}]"),
                        "timetable.csv",
                        "train,station,arrival,departure\n6001,a,,8:00\n6001,Mill,8:05,8:06\n6001,b,8:12,\n")))
                .singleElement()
                .asString()
                .startsWith("line.yaml:8: error: the 'km' of a - b");
    }

    @Test
    void aRingIsOneCorridorThatEndsWhereItBegan() {
        assertThat(small("ring").corridors())
                .singleElement()
                .extracting(corridor -> corridor.stations().toString())
                .isEqualTo("[a, b, c, a]");
    }

    @Test
    void aCorridorMayRunAgainstItsSectionsAndOneIsAddedForWhatItLeavesOut() {
        Map<String, String> files = line("""
                corridors: [{id: back, stations: [b, a]}]
                stations: [{id: a, km: 0, template: terminus}, {id: b, km: 10, template: passing-loop}, {id: c, km: 20, template: terminus}]
                sections: [{from: a, to: b}, {from: b, to: c}]
                """);
        Line line = LineFolder.read(files).line();

        assertThat(line.network().way(line.corridors().get(0)))
                .extracting(DirectedSection::direction)
                .containsExactly(Direction.EVEN);
        assertThat(line.corridors()).extracting(Corridor::id).containsExactly("back", "branch-1");
        assertThat(findings(files))
                .containsExactly(
                        "line.yaml:6: warning: the line section b - c is in no corridor, so one is added for it");
    }

    @Test
    void aCrossingIsPlacedByTheCountOfItsSection() {
        Line line = small("km-falling");
        DirectedSection broken = line.network().sections().get(2).along(Direction.ODD);
        TrackSpot spot = line.stations().stream()
                .flatMap(station -> station.crossings().stream())
                .filter(crossing -> crossing.ordinate() == 102_000)
                .flatMap(crossing -> line.network().spotsOf(crossing).stream())
                .findFirst()
                .orElseThrow();

        assertThat(broken.length()).isEqualTo(10_000);
        assertThat(line.network().spot(broken.tracks().get(0), 6000)).contains(spot);
    }
}
