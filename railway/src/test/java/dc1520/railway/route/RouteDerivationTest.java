package dc1520.railway.route;

import static dc1520.railway.route.DrawnStations.drawn;
import static dc1520.railway.route.DrawnStations.names;
import static dc1520.railway.route.DrawnStations.route;
import static dc1520.railway.route.DrawnStations.text;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.id.LineEndId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.track.Frog;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RouteDerivationTest {
    private static final String SINGLE = "{to: a}, {from: a}";
    private static final String DOUBLE = "{to: a, tracks: 2, reversible: true}";

    // Н ──НП──М1──1──── IП ────2──ЧП── Ч
    //              ╰─── 2П ───╯
    private static final String LOOP = """
            rails:
              - items: [{end: Н, at: -700}, {signal: М1, at: -600, faces: odd}, {point: 1, at: -550, frog: 1/18},
                        {signal: ЧI, at: -425}, {track: I}, {signal: НI, at: 425}, {point: 2, at: 550}, {joint: 600},
                        {end: Ч, at: 700}]
              - row: 1
                items: [{point: 1}, {bend: -500}, {signal: Ч2, at: -425}, {track: 2}, {signal: Н2, at: 425},
                        {bend: 500}, {point: 2}]
            """;

    // Н  ──1───7──── IП ──]
    //        ╳
    // НД ──5───3──── IIП ─]
    private static final String SCISSORS = """
            rails:
              - items: [{end: Н, at: -700, line: I}, {point: 1, at: -600}, {point: 7, at: -550}, {signal: ЧI, at: -400},
                        {track: I}, {buffer: 400}]
              - row: 1
                items: [{end: НД, at: -700, line: II}, {point: 5, at: -600}, {point: 3, at: -550},
                        {signal: ЧII, at: -400}, {track: II}, {buffer: 400}]
            crossovers: [1/3, 5/7]
            """;

    private static boolean hostile(Railway railway, String one, String other) {
        boolean hostile = railway.routes().hostile(route(railway, one), route(railway, other));
        assertThat(railway.routes().hostile(route(railway, other), route(railway, one)))
                .isEqualTo(hostile);
        return hostile;
    }

    @Test
    void aReceptionKnowsAllThatItsInterlockingNeeds() {
        Route route = route(drawn("", SINGLE, LOOP + "crossings: [{name: П1, at: -650, sections: [НП]}]"), "Н-2П");

        assertThat(route.kind()).isEqualTo(Route.Kind.RECEPTION);
        assertThat(text(route.points())).isEqualTo("1-");
        assertThat(names(route.sections())).containsExactly("НП", "1СП");
        assertThat(names(List.of(route.approach(), route.destination()))).containsExactly("Н1П", "2П");
        assertThat(route.nextSignal().map(SignalId::name)).contains("Н2");
        assertThat(route.lineEnd().map(LineEndId::name)).contains("Н");
        assertThat(route.diverging()).contains(Frog.ONE_IN_18);
        assertThat(names(route.crossings())).containsExactly("П1");
    }

    @Test
    void aShuntingRouteEndsOnATrackOrBehindTheLastOpposingSignal() {
        Railway loop = drawn("", SINGLE, LOOP);

        assertThat(loop.routes().all())
                .filteredOn(route -> !route.forTrains())
                .extracting(route -> route.id().name())
                .containsExactlyInAnyOrder("М1-IП", "М1-2П", "ЧI-НП", "Ч2-НП");
        assertThat(names(route(loop, "Ч2-НП").sections())).containsExactly("1СП");
    }

    @Test
    void opposingRoutesOntoOneTrackAreHostileUnlessBothShunt() {
        Railway loop = drawn("", SINGLE, LOOP.replace("{joint: 600}", "{signal: М2, at: 600, faces: even}"));

        assertThat(hostile(loop, "Н-IП", "Ч-IП")).isTrue();
        assertThat(hostile(loop, "Н-IП", "М2-IП")).isTrue();
        assertThat(hostile(loop, "М1-IП", "М2-IП")).isFalse();
        assertThat(hostile(loop, "Н-IП", "Ч-2П")).isFalse();
    }

    @Test
    void anOverlapShutsOutEverythingButTheRouteThatContinues() {
        Railway loop = drawn("overlap: 150", SINGLE, LOOP);

        assertThat(names(route(loop, "Н-2П").overlap())).containsExactly("2СП");
        assertThat(text(route(loop, "Н-2П").guards())).isEqualTo("2-");
        assertThat(hostile(loop, "Н-2П", "Ч-IП")).isTrue();
        assertThat(hostile(loop, "Н-2П", "Н2-Ч")).isFalse();
    }

    @Test
    void eachHalfOfAScissorsGuardsTheOther() {
        Railway scissors = drawn("", DOUBLE, SCISSORS);

        assertThat(text(route(scissors, "Н-IIП").guards())).isEqualTo("5/7+");
        assertThat(text(route(scissors, "ЧI-НД").guards())).isEqualTo("1/3+");
        assertThat(route(scissors, "Н-IП").guards()).isEmpty();
        assertThat(hostile(scissors, "Н-IП", "ЧII-НД")).isFalse();
    }

    @Test
    void routesAgainstTheUsualDirectionAreMarkedAndNeedAReversibleLine() {
        assertThat(drawn("", DOUBLE, SCISSORS).routes().all())
                .filteredOn(Route::wrongTrack)
                .extracting(route -> route.id().name())
                .containsExactlyInAnyOrder("НД-IП", "НД-IIП", "ЧI-Н", "ЧII-Н");
        assertThat(drawn("", "{to: a, tracks: 2}", SCISSORS).routes().all())
                .hasSize(4)
                .noneMatch(Route::wrongTrack);
    }

    @Test
    void aFoulingJointWithoutAGuardNeedsItsSectionClear() {
        Railway scissors = drawn("", DOUBLE, SCISSORS + "fouling: [{over: 1/3+, section: 3-5СП}]");

        assertThat(names(route(scissors, "Н-IП").fouling())).containsExactly("3-5СП");
        assertThat(hostile(scissors, "Н-IП", "ЧII-НД")).isTrue();
    }

    // Н ──1──── IП ────]      1 and 3 move as one, so no train can take 1 minus and then 3 plus.
    //      ╰─3── 2П ───]
    //         ╰─ 3П ───]
    @Test
    void aPathThatNeedsOnePointBothWaysIsNoRoute() {
        Railway paired = drawn("", "{to: a}", """
                rails:
                  - items: [{end: Н, at: -800}, {point: 1, at: -700}, {signal: ЧI, at: -400}, {track: I}, {buffer: 400}]
                  - row: 1
                    items: [{point: 1}, {joint: -650}, {point: 3, at: -600}, {signal: Ч2, at: -400}, {track: 2}, {buffer: 400}]
                  - row: 2
                    items: [{point: 3}, {bend: -550}, {signal: Ч3, at: -400}, {track: 3}, {buffer: 400}]
                paired: [1/3]
                """);

        assertThat(paired.routes().from(new SignalId(DrawnStations.A, "Н")))
                .extracting(route -> route.id().name())
                .containsExactly("Н-IП", "Н-3П");
    }

    // Н  ──────╳──── IП ───]
    // НД ──1───┼──── IIП ──]     The line from 1 crosses track I on a diamond, to reach 3П.
    @Test
    void theDiamondOfADoubleJunctionIsGuardedByThePointThatLeadsOntoIt() {
        Railway junction = drawn("", DOUBLE, """
                rails:
                  - items: [{end: Н, at: -800, line: I}, {diamond: X, at: -600}, {signal: ЧI, at: -400}, {track: I}, {buffer: 400}]
                  - row: 1
                    items: [{end: НД, at: -800, line: II}, {point: 1, at: -700}, {signal: ЧII, at: -400}, {track: II}, {buffer: 400}]
                  - row: -1
                    items: [{point: 1}, {joint: -650, row: 0.5}, {diamond: X}, {bend: -500}, {signal: Ч3, at: -400}, {track: 3}, {buffer: 400}]
                """);

        assertThat(text(route(junction, "Н-IП").guards())).isEqualTo("1+");
        assertThat(hostile(junction, "Н-IП", "НД-3П")).isTrue();
        assertThat(hostile(junction, "Н-IП", "ЧII-НД")).isFalse();
    }

    // Н ──НП── IП ──НМI── I/3П ── 3П ──]
    @Test
    void aTransferLeadsToTheNextYardAndItsShuntingTwinHasAnotherId() {
        Railway yards = drawn("", "{to: a}", """
                rails:
                  - items: [{end: Н, at: -900}, {signal: ЧI, at: -800}, {track: I}, {signal: НМI, at: -50, shunting: true},
                            {section: СП}, {signal: ЧМ3, at: 50}, {track: 3}, {buffer: 800}]
                """);

        assertThat(yards.routes().from(new SignalId(DrawnStations.A, "НМI")))
                .extracting(route -> route.id().name() + " " + route.kind())
                .containsExactly("НМI-3П TRANSFER", "НМI-3Пм SHUNTING");
    }

    // Н  ──1───────7──9───────15─ … ── IП ──]
    //       ╲     ╱    ╲     ╱
    // НД ────3───5──────11──13─── … ── IIП ─]
    private static String crossovers(int count) {
        List<StringBuilder> rails = List.of(new StringBuilder(), new StringBuilder());
        List<String> pairs = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int at = -100 * count - 400 + 100 * i;
            rails.get(i % 2).append("{point: %d, at: %d}, {joint: %d}, ".formatted(4 * i + 1, at, at + 75));
            rails.get(1 - i % 2).append("{point: %d, at: %d}, {joint: %d}, ".formatted(4 * i + 3, at + 50, at + 75));
            pairs.add((4 * i + 1) + "/" + (4 * i + 3));
        }
        return """
                rails:
                  - items: [{end: Н, at: %1$d, line: I}, %2$s {signal: ЧI, at: -400}, {track: I}, {buffer: 400}]
                  - row: 1
                    items: [{end: НД, at: %1$d, line: II}, %3$s {signal: ЧII, at: -400}, {track: II}, {buffer: 400}]
                crossovers: %4$s
                """.formatted(-100 * count - 600, rails.get(0), rails.get(1), pairs);
    }

    @Test
    void theBasicRouteDivergesLeastAndLatest() {
        assertThat(drawn("", DOUBLE, crossovers(3)).routes().from(new SignalId(DrawnStations.A, "Н")))
                .extracting(route -> route.id().name() + " " + text(route.points()))
                .containsExactly(
                        "Н-IП 1/3+ 5/7+ 9/11+",
                        "Н-IП/2 1/3- 5/7- 9/11+",
                        "Н-IIП 1/3+ 5/7+ 9/11-",
                        "Н-IIП/2 1/3- 5/7+ 9/11+",
                        "Н-IIП/3 1/3- 5/7- 9/11-");
    }

    @Test
    void aSmallStationHasBasicRoutesOnly() {
        assertThat(drawn("interlocking: small-station", DOUBLE, crossovers(3))
                        .routes()
                        .all())
                .hasSize(8)
                .noneMatch(Route::variant);
    }

    @Test
    void twoHundredPointsWithCountlessWaysKeepTheBestVariantsAndSaySo() {
        RouteDerivation.Result result =
                RouteDerivation.derive(drawn("", DOUBLE, crossovers(100)).line());

        assertThat(result.routes().all()).hasSize(8 * (1 + RouteDerivation.MAX_VARIANTS));
        assertThat(result.routes().route(new RouteId(DrawnStations.A, "Н-IП")).diverging())
                .isEmpty();
        assertThat(result.notices())
                .hasSize(8)
                .allMatch(notice -> notice.message().contains("more than 8 variants"));
    }
}
