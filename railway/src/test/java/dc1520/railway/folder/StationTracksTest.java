package dc1520.railway.folder;

import static dc1520.railway.folder.Folders.LOOP;
import static dc1520.railway.folder.Folders.drawn;
import static dc1520.railway.folder.Folders.findings;
import static dc1520.railway.folder.Folders.names;
import static dc1520.railway.folder.Folders.station;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.id.Direction;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.route.ApprovedTable;
import dc1520.railway.route.Route;
import dc1520.railway.route.RouteRow;
import dc1520.railway.table.CsvWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tracks of several circuits, with points in them or divided by signals; posts; loops. */
class StationTracksTest {
    private static final String WHOLE = "wholeTracks: true\n";
    private static final String SIDING = """
              - row: 2
                items: [{point: 3}, {bend: 150}, {signal: М4, at: 160, faces: even}, {siding: 5}, {buffer: 300}]
            """;

    private static Path small(String name) {
        return Folders.ROOT.resolve("railway/src/test/resources/lines").resolve(name);
    }

    /** The loop with these items in place of one track. */
    private static String withTrack(String track, String items) {
        return LOOP.replace("{track: " + track + "}", items.replace("} {", "}\n      - {"));
    }

    private static Railway read(String plan) {
        return LineFolder.read(drawn(plan + WHOLE));
    }

    private static Route route(Railway railway, String name) {
        return railway.routes().all().stream()
                .filter(route -> route.id().name().equals(name)
                        && (route.station().name().equals("b")
                                || railway.line().stations().size() == 1))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no route " + name));
    }

    /** Points, sections and destinations. */
    private static String row(Railway railway, String name) {
        Route route = route(railway, name);
        return RouteRow.text(RouteRow.of(route, railway.routes()).points()) + " " + names(route.sections().stream())
                + " " + names(route.destinations().stream());
    }

    private static List<String> conflicts(Railway railway, String name) {
        return RouteRow.of(route(railway, name), railway.routes()).conflicts();
    }

    @ParameterizedTest
    @ValueSource(strings = {"point-in-track", "divided-track", "block-post", "junction-post", "balloon-loop"})
    void smallLineHasNoFinding(String name) {
        assertThat(LineFolder.check(small(name))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"track-two-circuits", "point-in-track", "divided-track", "junction-post", "balloon-loop"})
    void printedRoutesReadBackAsAnApprovedTable(String name) {
        Railway railway = LineFolder.read(small(name));
        StationId station = station(railway, "b").id();
        StringBuilder csv = new StringBuilder();
        CsvWriter writer = new CsvWriter(csv).row(RouteRow.HEADINGS);
        railway.routes()
                .at(station)
                .forEach(
                        route -> writer.row(RouteRow.of(route, railway.routes()).cells()));

        ApprovedTable.Applied applied = ApprovedTable.apply(
                railway.line(),
                railway.routes(),
                station,
                "b.csv",
                csv.toString().getBytes(StandardCharsets.UTF_8));

        assertThat(applied.differences()).isEmpty();
        assertThat(applied.routes().at(station).stream().map(Route::toString))
                .containsExactlyInAnyOrderElementsOf(railway.routes().at(station).stream()
                        .map(Route::toString)
                        .toList());
    }

    @Test
    void trackOfTwoCircuitsReceivesFromBothEndsOntoBoth() {
        Railway railway = LineFolder.read(small("track-two-circuits"));
        StationTrack track = station(railway, "b").track("I").orElseThrow();

        assertThat(names(track.sections().stream())).containsExactly("IП", "IбП");
        assertThat(track.length()).isEqualTo(850);
        assertThat(row(railway, "Н-IП")).isEqualTo("1+ [НП, 1СП] [IП, IбП]");
        assertThat(row(railway, "Ч-IП")).isEqualTo("2+ [ЧП, 2СП] [IбП, IП]");
        assertThat(conflicts(railway, "Н-IП")).contains("Ч-IП").doesNotContain("НI-Ч");
        assertThat(route(railway, "НI-Ч").track()).contains("I");
        assertThat(names(route(railway, "НI-Ч").approaches().stream())).containsExactly("IбП", "IП");
    }

    @Test
    void trackReachesItsBufferStopAndPassesShuntingSignals() {
        Railway railway = read(withTrack("2", "{section: 2аП} {signal: М1, at: -100, faces: odd} {track: 2}"));

        assertThat(row(railway, "Н-2П")).isEqualTo("1- [НП, 1СП] [2аП, 2П]");
        assertThat(row(railway, "М1-2П")).isEqualTo(" [] [2П]");

        String stub = LOOP.replace("{point: 2, at: 550}", "{bend: 550}")
                .replace("{signal: Н2, at: 425}", "{joint: 425}")
                .replace("{point: 2}", "{buffer: 550}");
        assertThat(station(read(stub), "a").track("2").orElseThrow().length()).isEqualTo(975);
    }

    @Test
    void trainRoutesLockAPointInTheirTrack() {
        Railway railway = LineFolder.read(small("point-in-track"));

        assertThat(row(railway, "Н-2П")).isEqualTo("1- 3+ [НП, 1СП] [2П]");
        assertThat(row(railway, "Ч-2П")).isEqualTo("2- 3+ [ЧП, 2СП] [2П]");
        assertThat(row(railway, "Н2-Ч")).startsWith("3+ 2- [2СП, ЧП]");
        assertThat(row(railway, "Ч2-Н")).startsWith("3+ 1- [1СП, НП]");
        assertThat(route(railway, "Н-2П").nextSignal().map(SignalId::name)).contains("Н2");
        assertThat(station(railway, "b").track("2").orElseThrow().length()).isEqualTo(850);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {track: 2} {point: 3, at: 100}                                 | 1- 3- [1СП, 2П] [5П]      | 3- [] [2П]
            {track: 2} {joint: 50} {point: 3, at: 100} {joint: 170}        | 1- 3- [1СП, 2П, 3СП] [5П] | 3- [] [3СП, 2П]
            """)
    void sidingOffATrackIsShunted(String items, String in, String out) {
        String plan = withTrack("2", items).replace("{joint: -600}", "{signal: М1, at: -600, faces: odd}") + SIDING;
        Railway railway = read(plan);

        assertThat(findings(drawn(plan + WHOLE))).isEmpty();
        assertThat(row(railway, "М1-5П")).isEqualTo(in);
        assertThat(row(railway, "М4-2П")).isEqualTo(out);
        assertThat(conflicts(railway, "М4-2П")).contains("Н-2П", "Ч-2П", "Н2-Ч", "М1-2П", "М1-5П");
        assertThat(conflicts(railway, "М4-2П")).doesNotContain("Ч2-НП");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {signal: НМ, at: 0} {signal: ЧМ, at: 0}    | [IАП]     | []   | false
            {signal: ЧМ, at: 0} {signal: НМ, at: 0}    | [IАП]     | []   | false
            {signal: НМ, at: -10} {signal: ЧМ, at: 10} | [IАП]     | [УП] | false
            {signal: ЧМ, at: -10} {signal: НМ, at: 10} | [IАП, УП] | []   | true
            """)
    void routeSignalsDivideATrack(String signals, String received, String locked, boolean receptionsMeet) {
        String plan = withTrack("I", "{track: IА} " + signals + " {track: IБ}");
        Railway railway = read(plan);

        assertThat(findings(drawn(plan + WHOLE))).isEmpty();
        assertThat(row(railway, "Н-IАП")).isEqualTo("1+ [НП, 1СП] " + received);
        assertThat(row(railway, "НМ-IБП")).isEqualTo(" " + locked + " [IБП]");
        assertThat(route(railway, "НМ-IБП").nextSignal().map(SignalId::name)).contains("НI");
        assertThat(row(railway, "ЧМ-IАП")).isEqualTo(" " + locked + " [IАП]");
        assertThat(railway.routes().origin(route(railway, "НМ-IБП")).map(StationTrack::name))
                .contains("IА");
        assertThat(railway.routes().origin(route(railway, "ЧМ-IАП")).map(StationTrack::name))
                .contains("IБ");
        assertThat(conflicts(railway, "НМ-IБП")).containsExactlyInAnyOrder("ЧМ-IАП", "Ч-IБП");
        assertThat(route(railway, "Н-IАП").overlap()).hasSize(receptionsMeet ? 1 : 0);
        assertThat(conflicts(railway, "Н-IАП").contains("Ч-IБП")).isEqualTo(receptionsMeet);
    }

    @Test
    void trainRunsThroughAPartThatHasNoSignalForIt() {
        Railway railway = read(withTrack("I", "{track: IА} {signal: НМ, at: 0} {track: IБ}"));

        assertThat(row(railway, "Ч-IАП")).isEqualTo("2+ [ЧП, 2СП, IБП] [IАП]");
        assertThat(conflicts(railway, "НМ-IБП")).containsExactly("Ч-IАП");
    }

    @Test
    void overlapBeyondARouteSignalIsTheNextPart() {
        Railway railway = LineFolder.read(Map.of(
                "line.yaml",
                Folders.DRAWN_LINE.replace("km: 10", "km: 10, overlap: 50"),
                "stations/a.yaml",
                withTrack("I", "{track: IА} {signal: НМ, at: 0} {signal: ЧМ, at: 0} {track: IБ}")));

        assertThat(names(route(railway, "Н-IАП").overlap().stream())).containsExactly("IБП");
        assertThat(conflicts(railway, "Н-IАП")).contains("Ч-IБП").doesNotContain("НМ-IБП");
    }

    @Test
    void timetableMayNameEitherPartInEitherDirection() {
        Railway railway = LineFolder.read(small("divided-track"));

        assertThat(DayPlanner.plan(railway, LocalDate.of(2027, 3, 1)).runs())
                .extracting(run -> run.calls().get(1).track())
                .containsExactly("IА", "IБ", "IБ", "IА");
    }

    @Test
    void routesOfAPostLeadFromLineToLine() {
        Railway railway = LineFolder.read(small("junction-post"));
        Route branch = route(railway, "Н-ЧБ");

        assertThat(names(railway.routes().at(branch.station()).stream().map(Route::id)))
                .containsExactlyInAnyOrder("Н-Ч", "Н-ЧБ", "Ч-Н", "ЧБ-Н");
        assertThat(branch.kind()).isEqualTo(Route.Kind.DEPARTURE);
        assertThat(branch.lineEnd().map(LineEndId::name)).contains("ЧБ");
        assertThat(railway.routes().entry(branch).map(LineEndId::name)).contains("Н");
    }

    @Test
    void routeRoundALoopChangesItsDirection() {
        Railway railway = LineFolder.read(small("balloon-loop"));
        Route round = route(railway, "НI-Н");

        assertThat(List.of(round.direction(), round.finalDirection())).containsExactly(Direction.ODD, Direction.EVEN);
        assertThat(railway.line().section(round.sections().get(0)).length()).isEqualTo(1475);
        assertThat(DayPlanner.plan(railway, LocalDate.of(2027, 3, 1)).runs())
                .singleElement()
                .satisfies(run -> assertThat(run.calls()).hasSize(3));
    }

    @Test
    void loopOnTheLeftIsWrittenLeftward() {
        Map<String, String> files =
                Map.of("line.yaml", Folders.DRAWN_LINE.replace("  - {to: a}\n", ""), "stations/a.yaml", """
                format: 1
                rails:
                  - items: [{end: Ч, at: 700}, {point: 2, at: 550}, {signal: НI, at: 425}, {track: I},
                            {signal: ЧI, at: -425}, {bend: -600}, {bend: -500, row: 1}, {bend: 500, row: 1}, {point: 2}]
                """);

        assertThat(findings(files)).isEmpty();
        assertThat(route(LineFolder.read(files), "ЧI-Ч").finalDirection()).isEqualTo(Direction.ODD);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {bend: 500, row: 1}   | {bend: 500}            | 10: error: a rail is written from left to right, but bend at 500
            {bend: -500, row: 1}  | {joint: 550, row: 1}   | 11: error: this rail has turned back to the left, but joint at 550
            {signal: НI, at: 425} | {bend: 425}            | 7: error: track I turns back
            """)
    void mistakeInALoopNamesItsLine(String right, String wrong, String finding) throws IOException {
        String plan = Files.readString(small("balloon-loop").resolve("stations/b.yaml"))
                .replace("  - row: 0\n    items", "  - items");

        assertThat(findings(drawn(plan.replace(right, wrong))))
                .anyMatch(found -> found.startsWith("stations/a.yaml:" + finding));
    }

    @Test
    void trackThatTrainsReachButGetNoRouteOntoIsReported() {
        String oneWay = LOOP.replace("{signal: Н2, at: 425}", "{joint: 425}");

        assertThat(findings(drawn(oneWay)))
                .containsExactly("stations/a.yaml:18: warning: odd trains can reach track 2, but get no route onto it:"
                        + " it has no signal for them at its far end; add one, or write 'receives: even'");
        assertThat(findings(drawn(oneWay.replace("track: 2", "track: 2, receives: even"))))
                .isEmpty();
    }

    @Test
    void wayThatNeedsAPointBothWaysIsReported() {
        assertThat(findings(drawn(LOOP.replace("{track: 2}", "{section: 2П}")
                                .replace("{signal: Н2, at: 425}", "{joint: 425}")
                                .replace("point: 2, at: 550", "point: 2, at: 550, plus: diverging")
                        + "paired: [1/2]\n")))
                .anyMatch(
                        found -> found.contains("no route leads from Н to Ч: every way there needs a point both ways"));
    }
}
