package dc1520.railway.folder;

import static dc1520.railway.folder.Folders.DRAWN_LINE;
import static dc1520.railway.folder.Folders.LOOP;
import static dc1520.railway.folder.Folders.drawn;
import static dc1520.railway.folder.Folders.findings;
import static dc1520.railway.folder.Folders.line;
import static dc1520.railway.folder.Folders.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.address.AddressCsv;
import dc1520.railway.id.StationId;
import dc1520.railway.problem.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderFindingsTest {
    private static final String TWO_STATIONS = Folders.HEAD + """
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 8, template: terminus}
            sections:
              - {from: a, to: b}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            format: 1     | format: 2                 | 1: error: this file is in format 2, but this dc reads format 1
            Moscow        | Moskva                    | 3: error: 'Europe/Moskva' is not a time zone
            timeZone      | timezone                  | 3: error: 'timezone' is not a setting; did you mean 'timeZone'?
            "km: 8, "     | ""                        | 6: error: 'km' is missing from an item of 'stations'
            km: 8         | km: far                   | 6: error: 'km' must be a number from -20000 to 20000, not 'far'
            km: 8         | km: 8,5                   | 6: error: '5' stands alone; write decimals with a point
            km: 8         | km: 8, km: 9              | 6: error: 'km' is already given on line 6
            id: b         | id: ../b                  | 6: error: 'id' must be an id of up to 40 Latin letters
            id: b         | id: A                     | 6: error: there is already a station a (line.yaml:5)
            km: 8         | km: 8, platforms: [7]     | 6: error: b has no track 7; its tracks are I, 2
            km: 8         | km: 8, zone: true         | 6: error: a template's zone is the point of its siding
            8, template: terminus | 8                 | 6: error: station b needs either a 'template' or a plan in stations/b.yaml
            8, template: terminus | 8, template: junction | 6: error: 'junction' needs two or more line sections
            to: b         | to: c                     | 8: error: no station has the id 'c'
            to: b         | to: b, tracks: 11         | 8: error: 'tracks' must be a whole number from 1 to 10, not '11'
            km: 8         | km: -8                    | 8: error: in a - b, 'from' must be the station with the lower km
            km: 8         | km: 1                     | 8: error: the stations of a - b need 350 m more between them
            to: b         | to: b, blocks: 90         | 8: error: 90 blocks do not fit into 6750 m
            to: b         | to: b, crossings: [{km: 9}] | 8: error: crossing 10км lies outside the track
            to: b}        | to: b                     | 9: error: this is not valid YAML
            name: Test    | name: Test~areas: [{id: x, stations: [a]}]        | 7: error: station b is in no area
            name: Test    | name: Test~corridors: [{id: x, stations: [b, b]}] | 3: error: no line section leads from b to b
            """)
    void lineFileFaultNamesItsLine(String right, String wrong, String finding) {
        assertThat(findings(Map.of("line.yaml", TWO_STATIONS.replace(right, wrong.replace('~', '\n')))))
                .anyMatch(found -> found.startsWith("line.yaml:" + finding));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {point: 2}       | {joint: 520}           | 21: error: loose track end: the rail stops at the joint at 520
            {point: 2}       | {buffer: 520}          | 10: error: loose track end: a turnout joins one rail to two
            {point: 2}       | {point: 4}             | 21: error: point 4 is not placed on any rail
            {point: 2}       | {point: 2, at: 550}    | 21: error: point 2 is placed twice
            {bend: 500}      | {bend: 400}            | 20: error: a rail is written from left to right
            {bend: 500}      | {bend: 500, joint: 1}  | 20: error: an item of a rail is exactly one of
            Н2, at: 425      | Н2                     | 19: error: 'signal' needs 'at' beside it
            signal: Н2       | signal: НI             | 19: error: there is already a signal НI (stations/a.yaml:9)
            {joint: -600}    | {signal: М1, at: -600} | 5: error: signal М1 needs 'faces: odd' or 'faces: even'
            end: Ч,          | end: Ч, line: II,      | 12: error: loose track end: no line section of line.yaml takes line track II
            {signal: Н2, at: 425} | {bend: 425}       | 18: error: section 2П holds points 2; a station track needs a joint
            format: 1        | format: 1~zones: [{name: МУ, points: [9]}] | 2: error: a has no point 9
            format: 1        | format: 1~fouling: [{over: 1, guard: 2+}]  | 2: error: 'over' must be a point and its position
            signal: Н2       | signal: Н7             | 19: warning: signal Н7: this exit signal would be called Н2
            end: Н           | end: Ж                 | 4: warning: signal Ж: an entry signal for odd trains is called Н
            {joint: -600}    | {signal: М2, at: -600, faces: odd} | 5: warning: signal М2: shunting signals are М1, М3
            point: 1         | point: 4               | 6: warning: point 4 lies in the odd throat, where points have odd numbers
            {track: 2}       | {track: 2, main: true} | 18: warning: track 2: main tracks, and only they, have Roman numbers
            """)
    void planFaultNamesItsLine(String right, String wrong, String finding) {
        assertThat(findings(drawn(LOOP.replace(right, wrong.replace('~', '\n')))))
                .anyMatch(found -> found.startsWith("stations/a.yaml:" + finding));
    }

    @Test
    void entrySignalStandsFiftyMetresBeforeTheFirstPoint() {
        String plan = LOOP.replace("joint: -600", "joint: -560");

        assertThat(findings(drawn(plan.replace("-700", "-600")))).isEmpty();
        assertThat(findings(drawn(plan.replace("-700", "-599"))))
                .containsExactly(
                        "stations/a.yaml:4: error: entry signal Н stands 49 m before point 1; it needs at least 50 m");
    }

    /** The loop, with a dead end off each of these points, which follow point 1 along the main track. */
    private static String withSpurs(int... points) {
        StringBuilder inline = new StringBuilder();
        StringBuilder spurs = new StringBuilder();
        for (int i = 0; i < points.length; i++) {
            inline.append("\n      - {point: %d, at: %d}".formatted(points[i], -520 + 20 * i));
            spurs.append("  - {row: -1, items: [{point: %d}, {buffer: %d}]}\n".formatted(points[i], -510 + 20 * i));
        }
        return LOOP.replace("at: -550}", "at: -550}" + inline) + spurs;
    }

    @Test
    void sectionHoldsAtMostThreePoints() {
        assertThat(findings(drawn(withSpurs(3, 5)))).isEmpty();
        assertThat(findings(drawn(withSpurs(3, 5, 7))))
                .singleElement()
                .asString()
                .startsWith("stations/a.yaml:6: error: section 1-7СП holds points 1, 3, 5, 7");
    }

    @Test
    void pointNumbersRiseTowardTheCentre() {
        assertThat(findings(drawn(withSpurs(5, 3))))
                .containsExactly(
                        "stations/a.yaml:7: warning: point 5 lies outside point 3, but numbers rise toward the station's centre");
    }

    @Test
    void crossoverHasConsecutiveNumbersAndTwoSections() {
        assertThat(findings(drawn(withSpurs(5) + "paired: [1/5]")))
                .containsExactly(
                        "stations/a.yaml:6: error: both ends of crossover 1/5 lie in section 1-5СП; they must lie in different sections",
                        "stations/a.yaml:6: warning: point 1/5: the two ends of a crossover have consecutive numbers, such as 5/7");
    }

    @Test
    void oneRunFindsFaultsOfEveryFile() {
        List<String> rows =
                new ArrayList<>(AddressCsv.write(LineFolder.read(drawn(LOOP)).addresses(new StationId("a")))
                        .lines()
                        .toList());
        rows.removeIf(row -> row.contains(",2СП,"));
        rows.add(rows.get(rows.size() - 1));
        Map<String, String> files = Map.of(
                "line.yaml",
                DRAWN_LINE.replace("km: 10", "km: 10, colour: red"),
                "stations/a.yaml",
                LOOP + "  - {row: 2, items: [{buffer: 0}, {joint: 100}]}",
                "addresses/a.csv",
                String.join("\n", rows),
                "addresses/b.csv",
                "",
                "timetable.csv",
                "train,station,arrival,departure\n1,a,,10:00\n1,Nowhere,10:30,");

        assertThat(findings(files))
                .anyMatch(found -> found.startsWith("line.yaml:5: error: 'colour' is not a setting"))
                .anyMatch(found -> found.startsWith("stations/a.yaml:22: error: loose track end"))
                .anyMatch(found -> found.startsWith("addresses/a.csv") && found.contains("2СП"))
                .anyMatch(found -> found.startsWith("addresses/a.csv:" + rows.size() + ": error"))
                .anyMatch(found -> found.startsWith("addresses/b.csv: error: this file is not named after"))
                .anyMatch(found -> found.startsWith("timetable.csv:3: error") && found.contains("Nowhere"));
    }

    @Test
    void approvedTableOverridesTheDerivedRoutesAndItsDifferencesAreWarnings() {
        Map<String, String> files =
                with(drawn(LOOP), "routes/a.csv", "id,kind,signal,track,points\nН-IП,reception,Н,I,1+");

        assertThat(LineFolder.read(files).routes().all())
                .extracting(route -> route.id().name())
                .containsExactly("Н-IП");
        assertThat(findings(files))
                .allMatch(found -> found.startsWith("routes/a.csv") && found.contains("warning"))
                .anyMatch(found -> found.contains("Н-2П"));
    }

    @Test
    void plansAreStillCheckedWhenTheLineFileIsUnreadable() {
        assertThat(findings(with(line("stations: ["), "stations/a.yaml", "format: 1")))
                .hasSize(2)
                .contains("stations/a.yaml:1: error: 'rails' is missing from the file");
    }

    @Test
    void warningsDoNotStopReadingButErrorsDo() {
        assertThat(LineFolder.read(drawn(LOOP.replace("Н2", "Н7"))).line().stations())
                .hasSize(1);
        assertThatThrownBy(() -> LineFolder.read(drawn(LOOP.replace("Н2", "НI"))))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("stations/a.yaml:19: error");
    }
}
