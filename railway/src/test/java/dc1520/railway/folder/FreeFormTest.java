package dc1520.railway.folder;

import static dc1520.railway.folder.Folders.LOOP;
import static dc1520.railway.folder.Folders.drawn;
import static dc1520.railway.folder.Folders.findings;
import static dc1520.railway.folder.Folders.names;
import static dc1520.railway.folder.Folders.station;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.line.Station;
import dc1520.railway.route.Route;
import dc1520.railway.track.Position;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class FreeFormTest {
    // Н  ───╮ ╭─── IП ──]
    //        ╳
    // НБ ───╯ ╰─── IIП ─]
    private static final String CROSSED = """
            format: 1
            rails:
              - items: [{end: Н, at: -700}, {joint: -600}, {%1$s, at: -550, row: 0.5}, {signal: ЧII, at: -500, row: 1},
                        {track: II}, {buffer: 300, row: 1}]
              - items: [{end: НБ, at: -700, row: 1}, {joint: -600, row: 1}, {%1$s}, {signal: ЧI, at: -500},
                        {track: I}, {buffer: 300}]
            """;

    private static List<String> receptions(String middle) {
        Railway railway = LineFolder.read(Map.of(
                "line.yaml",
                Folders.DRAWN_LINE.replace("from: a", "to: a"),
                "stations/a.yaml",
                CROSSED.formatted(middle)));
        return names(railway.routes().all().stream()
                .filter(route -> route.kind() == Route.Kind.RECEPTION)
                .map(Route::id));
    }

    @Test
    void diamondKeepsEachTrainOnItsOwnRail() {
        assertThat(receptions("diamond: X")).containsExactlyInAnyOrder("Н-IIП", "НБ-IП");
    }

    @Test
    void doubleSlipLeadsEitherWay() {
        assertThat(receptions("slip: 1/3")).containsExactlyInAnyOrder("Н-IП", "Н-IIП", "НБ-IП", "НБ-IIП");
    }

    @Test
    void sectionsFollowFromJointsAndLengthsFromOrdinates() {
        assertThat(findings(drawn(LOOP))).isEmpty();
        assertThat(station(LineFolder.read(drawn(LOOP)), "a").sections())
                .filteredOn(section -> section.kind() != Section.Kind.BLOCK)
                .extracting(section -> section.id().name() + " " + (int) section.length())
                .containsExactly("НП 100", "1СП 175", "IП 850", "2СП 175", "ЧП 100", "2П 850");
    }

    @Test
    void plusIsTheStraightLegUnlessThePlanSaysOtherwise() {
        RouteId straight = new RouteId(new StationId("a"), "Н-IП");
        String reversed = LOOP.replace("point: 1, at: -550", "point: 1, at: -550, plus: diverging");

        assertThat(LineFolder.read(drawn(LOOP))
                        .routes()
                        .route(straight)
                        .points()
                        .values())
                .containsExactly(Position.PLUS);
        assertThat(LineFolder.read(drawn(reversed))
                        .routes()
                        .route(straight)
                        .points()
                        .values())
                .containsExactly(Position.MINUS);
    }

    @Test
    void twoSignalsShareAJointAndTheirNamesGiveTheirKinds() {
        String plan =
                LOOP.replace("{joint: -600}", "{signal: НМ1, at: -600}\n      - {signal: М1, at: -600, faces: even}");

        assertThat(station(LineFolder.read(drawn(plan)), "a").signals().subList(0, 2))
                .extracting(Signal::kind, Signal::direction)
                .containsExactly(
                        tuple(Signal.Kind.TRANSFER, Direction.ODD), tuple(Signal.Kind.SHUNTING, Direction.EVEN));
    }

    @Test
    void latinLookAlikesAreUnderstood() {
        String plan = LOOP.replace("Н2", "H2").replace("end: Н", "end: H") + "fouling: [{over: 1-, section: 2CП}]";
        Station station = station(LineFolder.read(drawn(plan)), "a");

        assertThat(names(station.signals().stream().map(Signal::id))).contains("Н", "Н2");
        assertThat(station.foulings().get(0).section()).contains(new SectionId(station.id(), "2СП"));
    }

    @Test
    void dataVersionFollowsMeaningAndNotLayoutOrComments() {
        Function<String, String> version = plan -> LineFolder.read(drawn(plan)).dataVersion(new StationId("a"));

        assertThat(version.apply("# A remark\n" + LOOP.replace("row: 1", "row: -2")))
                .isEqualTo(version.apply(LOOP));
        assertThat(version.apply(LOOP + "fouling: [{over: 1-, guard: 2+}]")).isNotEqualTo(version.apply(LOOP));
    }
}
