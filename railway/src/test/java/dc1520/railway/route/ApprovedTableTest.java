package dc1520.railway.route;

import static dc1520.railway.route.DrawnStations.DEMO;
import static dc1520.railway.route.DrawnStations.REFERENCE;
import static dc1520.railway.route.DrawnStations.names;
import static dc1520.railway.route.DrawnStations.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.id.RouteId;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.CsvWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables for the demo's reference station, whose plan is drawn in its file. */
class ApprovedTableTest {
    private static final String HEAD = "id,kind,signal,track,variant,points,guards,sections,conflicts\n";

    private static ApprovedTable.Applied apply(String csv) {
        return apply(csv.getBytes(StandardCharsets.UTF_8));
    }

    private static ApprovedTable.Applied apply(byte[] content) {
        return ApprovedTable.apply(DEMO.line(), DEMO.routes(), REFERENCE, "t.csv", content);
    }

    private static Route route(ApprovedTable.Applied applied, String name) {
        return applied.routes().route(new RouteId(REFERENCE, name));
    }

    private static List<String> differences(ApprovedTable.Applied applied) {
        return applied.differences().stream()
                .filter(it -> it.place().line() > 1)
                .map(Problem::toString)
                .toList();
    }

    @Test
    void aPrintedTableOfTheWholeLineReadsBackWithoutDifferences() {
        StringBuilder csv = new StringBuilder();
        CsvWriter writer = new CsvWriter(csv).row(RouteRow.HEADINGS);
        DEMO.routes()
                .all()
                .forEach(route -> writer.row(RouteRow.of(route, DEMO.routes()).cells()));

        ApprovedTable.Applied applied = apply(csv.toString());

        assertThat(applied.differences()).isEmpty();
        assertThat(applied.routes().all().stream().map(Route::toString))
                .containsExactlyInAnyOrderElementsOf(
                        DEMO.routes().all().stream().map(Route::toString).toList());
    }

    @Test
    void aTableAsPeopleWriteItNeedsOnlyTheDecidingPoints() {
        ApprovedTable.Applied applied = apply("""
                Таблица маршрутов
                Вид;Светофор;Путь;Вариант;Стрелки
                Приём;H;5;нет;1/3–
                Приём;H;5П;да;+1/3, +5/7
                """.getBytes(Charset.forName("windows-1251")));

        assertThat(applied.routes().at(REFERENCE))
                .extracting(route -> route.id().name() + " " + text(route.points()) + " | " + text(route.guards()))
                .containsExactly("Н-5П 1/3- 31/33+ | 5/7+", "Н-5П/2 1/3+ 5/7+ 9/11+ 21/23+ 17/19+ 29- 31/33- | ");
        assertThat(applied.differences().get(0).toString()).startsWith("t.csv:2: warning: the table leaves out route ");
    }

    @Test
    void theTableDecidesGuardsAndVariantsAndEachDifferenceHasItsLine() {
        ApprovedTable.Applied applied = apply(HEAD + """
                H-5П,reception,Н,5,true,1/3-,25+,,
                12,reception,Н,5,false,1/3+ 5/7+,,НП 1СП 5-11СП 19-21СП 29СП 31СП 13СП,
                """);

        assertThat(differences(applied))
                .containsExactly(
                        "t.csv:2: warning: route Н-5П is a variant, but the plan gives it as basic",
                        "t.csv:2: warning: route Н-5П lacks guards that the plan calls for: 5/7+",
                        "t.csv:2: warning: route Н-5П has guards that the plan does not call for: 25+",
                        "t.csv:2: warning: route Н-5П needs sections clear that the plan does not: 5-11СП",
                        "t.csv:3: warning: route 12 is basic, but the plan gives it as a variant",
                        "t.csv:3: warning: route 12 locks sections that the table leaves out: 33СП",
                        "t.csv:3: warning: route 12 needs sections clear that the plan does not: 13СП");
        assertThat(applied.routes().at(REFERENCE).get(0).id().name()).isEqualTo("12");
        assertThat(text(route(applied, "Н-5П").guards())).isEqualTo("25+");
        assertThat(names(route(applied, "Н-5П").fouling())).containsExactly("5-11СП");
    }

    @Test
    void aTableCanAddConflictsButNotTakeThemAway() {
        ApprovedTable.Applied applied = apply(HEAD + """
                1,reception,Н,I,,5/7+,31/33+,,3
                2,reception,Н,3,,5/7+,,,
                3,departure,ЧII,II,,9/11+,,,
                """);

        assertThat(applied.routes().conflicts(route(applied, "1")))
                .containsExactly(route(applied, "2"), route(applied, "3"));
        assertThat(applied.routes().conflicts(route(applied, "3"))).containsExactly(route(applied, "1"));
        assertThat(differences(applied))
                .containsExactly(
                        "t.csv:2: warning: route 1 stays hostile to routes that the table leaves out: 2",
                        "t.csv:2: warning: route 1 is hostile to routes that the plan allows beside it: 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ,reception,Н9,5,,1/3-,,,      | has no signal 'Н9'
            ,reception,Н,7,,1/3-,,,       | has no track '7'
            ,reception,Н,5,,99-,,,        | has no point '99'
            ,reception,Н,5,,1/3,,,        | points with their positions
            ,reception,Н,5,,1/3- 1/3+,,,  | stands twice
            ,reception,Н,8,,1/3-,,,       | the plan has no reception route from Н for track 8
            ,reception,Н,,,5/7+,,,        | could end at any of
            ,reception,М1,5,,1/3-,,,      | no train route can start at signal М1
            ,reception,Н,5,,1/3-,31/33-,, | so that is no guard
            ,reception,Н,5,,1/3-,,,Х      | has no route 'Х'
            ,reception,Н,5,maybe,1/3-,,,  | true or false
            ,arrival,Н,5,,1/3-,,,         | reception, departure, transfer or shunting
            ,reception,Н,I,,5/7+,,,       | line 2 has the same route
            ,reception,Н,I,false,5/7-,,,  | line 2 has the basic route
            1,reception,Н,5,,1/3-,,,      | line 2 has the same id
            """)
    void aRowThatFitsNoRouteIsAnError(String row, String message) {
        assertThatThrownBy(() -> apply(HEAD + "1,reception,Н,I,,5/7+,,,\n" + row))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("t.csv:3: error: ")
                .hasMessageContaining(message);
    }
}
