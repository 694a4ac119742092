package dc1520.railway.folder;

import static dc1520.railway.folder.Folders.findings;
import static dc1520.railway.folder.Folders.line;
import static dc1520.railway.folder.Folders.names;
import static dc1520.railway.folder.Folders.station;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.ControlZone;
import dc1520.railway.line.LineEnd;
import dc1520.railway.line.Section;
import dc1520.railway.line.Side;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteTable;
import dc1520.railway.track.Node;
import dc1520.railway.track.Piece;
import dc1520.railway.track.Position;
import dc1520.railway.track.TrackGraph;
import java.awt.geom.Line2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    /** Each digit of a side is a line section with that many tracks. */
    @ParameterizedTest
    @CsvSource({
        "passing-loop, 1, 1",
        "double-track, 2, 2",
        "double-to-single, 2, 1",
        "double-to-single, 1, 2",
        "terminus, '', 1",
        "terminus, 2, ''",
        "junction, 1, 11",
        "junction, 21, 21",
        "junction, 1111, 2",
        "junction, '', 211",
        "junction, 2, 22",
        "junction, 2221, ''",
        "junction, 432, 33",
        "junction, 11111111, 1",
        "terminus, 3, ''",
        "double-track, 3, 3",
        "double-to-single, 1, 4"
    })
    void obeysEveryRuleAndJoinsEveryTrackToEveryLine(String template, String left, String right) {
        for (String options :
                List.of("", "tracks: 7, siding: true, zone: true, crossing: true", "tracks: 12, pointSpacing: 20")) {
            Map<String, String> files = oneStation("template: " + template + ", " + options, left, right, true);

            assertThat(findings(files)).as(options).isEmpty();
            Railway railway = LineFolder.read(files);
            Station station = station(railway, "a");
            List<String> routes = names(railway.routes().all().stream().map(Route::id));
            for (LineEnd end : station.ends()) {
                for (StationTrack track : station.tracks()) {
                    assertThat(routes)
                            .contains(
                                    end.id().name() + "-" + track.section().name(),
                                    NamingRules.letter(end.outbound()) + track.name() + "-"
                                            + end.id().name());
                }
            }
            assertNoTrackCrosses(railway.line().graph());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "2, 2, 0", "2, 1, 1", "1, 11, 1", "2, 22, 2", "2, 21, 3", "11, 11, 2", "22, 32, 9", "4, 2, 8"
    })
    void postLeadsFromEveryEntryToEveryLineSectionBeyondWithTheFewestPoints(String left, String right, int points) {
        Map<String, String> files = oneStation("template: post", left, right, false);

        assertThat(findings(files)).isEmpty();
        Railway railway = LineFolder.read(files);
        Station post = station(railway, "a");
        assertThat(post.post()).isTrue();
        assertThat(post.points()).hasSize(points);
        for (LineEnd end : post.ends()) {
            end.entry()
                    .ifPresent(entry -> assertThat(railway.routes().from(entry).stream()
                                    .map(route -> railway.line()
                                            .lineTrackOf(route.destination())
                                            .orElseThrow()
                                            .section())
                                    .distinct())
                            .hasSize((end.side() == Side.LEFT ? right : left).length()));
        }
        assertNoTrackCrosses(railway.line().graph());
    }

    @Test
    void doubleJunctionPassesTrainsBothWaysAtOnceExceptOverItsDiamond() {
        RouteTable routes = LineFolder.read(oneStation("template: junction, tracks: 2", "2", "22", false))
                .routes();
        Function<String, Route> route = name -> routes.route(new RouteId(new StationId("a"), name));

        assertThat(routes.hostile(route.apply("НI-ЧБД"), route.apply("ЧБ-IIП"))).isFalse();
        assertThat(routes.hostile(route.apply("НI-ЧД"), route.apply("Ч-IIП"))).isFalse();
        assertThat(routes.hostile(route.apply("НI-ЧД"), route.apply("ЧБ-IIП"))).isFalse();
        assertThat(routes.hostile(route.apply("НI-ЧБД"), route.apply("Ч-IIП"))).isTrue();
    }

    @Test
    void withMoreMainTracksTwoLinesRunThroughSideBySide() {
        Map<String, String> files = oneStation("template: junction, mainTracks: 4", "221", "22", false);
        assertThat(findings(files)).isEmpty();
        Railway railway = LineFolder.read(files);
        Function<String, Route> route = name -> railway.routes().route(new RouteId(new StationId("a"), name));

        assertThat(railway.routes().hostile(route.apply("Н-IП"), route.apply("НБ-IIIП")))
                .isFalse();
        assertThat(railway.routes().hostile(route.apply("ЧII-НД"), route.apply("НБ-IIIП")))
                .isFalse();
        assertNoTrackCrosses(railway.line().graph());
        assertThat(findings(oneStation("template: junction, mainTracks: 3", "22", "22", false)))
                .singleElement()
                .asString()
                .contains("the line sections of a lead into 2 main tracks");
    }

    @Test
    void widestMainLineStaysWithinTheLimitOfVariants() {
        assertThat(findings(line("""
                stations: [{id: a, km: 10, template: terminus}]
                sections: [{to: a, tracks: 10}]
                """))).isEmpty();
    }

    @Test
    void postRefusesTheOptionsOfTracks() {
        assertThat(findings(oneStation("template: post, tracks: 2", "1", "1", false)))
                .singleElement()
                .asString()
                .contains("a post has no station tracks, so it takes no 'tracks'");
    }

    /** Each digit of a side is a line section with that many tracks. */
    private static Map<String, String> oneStation(String settings, String left, String right, boolean reversible) {
        String sections = Stream.concat(
                        left.chars().mapToObj(tracks -> "to: a, tracks: " + (char) tracks),
                        right.chars().mapToObj(tracks -> "from: a, tracks: " + (char) tracks))
                .map(section -> "{" + section + ", reversible: " + reversible + "}")
                .collect(Collectors.joining(", "));
        return line("stations: [{id: a, km: 10, " + settings + "}]\nsections: [" + sections + "]");
    }

    @Test
    void passingLoopHasTheUsualNames() {
        Station loop = station(LineFolder.read(line("""
                stations: [{id: a, km: 10, template: passing-loop, tracks: 3, trackLength: 900, platforms: [І, 2]}]
                sections: [{to: a, blocks: 1}, {from: a, blocks: 1}]
                """)), "a");

        assertThat(names(loop.sections().stream().map(Section::id)))
                .containsExactlyInAnyOrder("Н1П", "НП", "1-3СП", "IП", "2П", "3П", "2-4СП", "ЧП", "Ч1П");
        assertThat(names(loop.signals().stream().map(Signal::id)))
                .containsExactlyInAnyOrder("Н", "Ч", "НI", "Н2", "Н3", "ЧI", "Ч2", "Ч3");
        assertThat(loop.tracks())
                .extracting(StationTrack::name, StationTrack::length, StationTrack::main, StationTrack::platform)
                .containsExactly(
                        tuple("I", 900.0, true, true), tuple("2", 900.0, false, true), tuple("3", 900.0, false, false));
    }

    @Test
    void terminusReceivesTowardItsBuffersAndSendsAwayFromThem() {
        Station terminus = station(
                LineFolder.read(line("stations: [{id: a, km: 0, template: terminus}]\nsections: [{from: a}]")), "a");

        assertThat(terminus.tracks())
                .extracting(StationTrack::arriving, StationTrack::leaving)
                .containsOnly(tuple(Set.of(Direction.EVEN), Set.of(Direction.ODD)));
    }

    @Test
    void zoneIsTheSidingPointBehindItsGuard() {
        ControlZone zone = station(LineFolder.read(line("""
                stations: [{id: a, km: 10, template: passing-loop, siding: true, zone: true}]
                sections: [{to: a}, {from: a}]
                """)), "a").zones().get(0);

        assertThat(names(zone.points().stream())).containsExactly("3");
        assertThat(names(zone.sections().stream())).containsExactly("3СП");
        assertThat(zone.guards()).isEqualTo(Map.of(new PointId(new StationId("a"), "1"), Position.PLUS));
    }

    /** As the mimic draws it, where x is the rank of the ordinate. */
    private static void assertNoTrackCrosses(TrackGraph graph) {
        List<Double> ranks =
                graph.nodes().stream().map(Node::ordinate).distinct().sorted().toList();
        Function<Piece, Line2D> drawn = piece -> new Line2D.Double(
                ranks.indexOf(graph.node(piece.from()).ordinate()),
                        graph.node(piece.from()).row(),
                ranks.indexOf(graph.node(piece.to()).ordinate()),
                        graph.node(piece.to()).row());
        List<Line2D> lines = graph.pieces().stream().map(drawn).toList();
        for (Piece one : graph.pieces()) {
            assertThat(graph.pieces())
                    .noneMatch(other -> lines.get(one.index()).intersectsLine(lines.get(other.index()))
                            && Collections.disjoint(List.of(one.from(), one.to()), List.of(other.from(), other.to())));
        }
    }
}
