package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.railway.id.AreaId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.plan.Plans;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** An evening on the small line: a timetable is imported for tomorrow, and midnight comes on a running server. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TimetableImportTest {
    private static final Instant MIDNIGHT =
            OffsetDateTime.parse("2026-03-03T00:00+03:00").toInstant();
    private static final String TOMORROW = "?name=spring.csv&from=2026-03-03";

    /** 6305 is new, 6301 leaves earlier, 6303 is gone, and 6309 runs only on holidays. */
    private static final byte[] SPRING = """
            Весеннее расписание
            Поезд;Станция;Прибытие;Отправление;Дни
            6305;a;-;0:06
            ;b;0:12;-
            6301;a;-;9:30
            ;b;9:38;9:39
            ;c;9:45;-
            6 309;a;-;15:00;по праздникам
            ;b;15:08,5;-
            """.getBytes(Charset.forName("windows-1251"));

    @TempDir
    static Path folder;

    private static Demo demo;

    private final Caller senior = Caller.of(demo, "senior");

    @BeforeAll
    static void start() throws IOException {
        Path line = SmallLine.writeInto(folder);
        Files.writeString(line.resolve("holidays.csv"), "2026-03-05");
        demo = Demo.start(
                DemoSettings.of(line, folder.resolve("data"))
                        .startingAt(MIDNIGHT.minus(Duration.ofMinutes(125)), Duration.ZERO),
                SmallLine.freshServers());
        demo.field().instructor().setPaused(true);
    }

    @AfterAll
    static void stop() {
        demo.close();
    }

    @Test
    @Order(1)
    void aPreviewListsWhatWouldChangeAndChangesNothing() {
        JsonNode preview = senior.post("timetables/preview" + TOMORROW, SPRING).json();

        assertThat(preview.get("importable").asBoolean()).isTrue();
        assertThat(changes(preview)).containsExactly("6305 ADDED", "6301 CHANGED", "6303 REMOVED");
        assertThat(preview.get("week")).hasSize(7);
        assertThat(planned(0)).containsExactly("6301", "6303");
    }

    @Test
    @Order(1)
    void aPreviewOfABookWarnsOfAnImpossibleSpeedAndOfADayLongRun() {
        byte[] book =
                "Станция;6001;;6003;\n;приб.;отпр.;приб.;отпр.\na;-;0:15;-;9:00\nb;10:35;10:36;9:00;9:01\nc;0:50;-;9:09;-"
                        .getBytes(StandardCharsets.UTF_8);

        JsonNode preview = senior.post("timetables/preview" + TOMORROW, book).json();

        assertThat(preview.get("importable").asBoolean()).isTrue();
        assertThat(preview.get("problems").findValuesAsString("line")).containsExactly("4", "4");
        assertThat(preview.get("problems").toString()).contains("an impossible speed", "because of 10:35");
    }

    @Test
    @Order(2)
    void aFeedIsPreviewedForTheDayThatIsAskedFor() throws IOException {
        byte[] feed = zip(
                Map.of(
                        "agency.txt", "agency_name,agency_url,agency_timezone\nSmall,https://example.org,Europe/Moscow",
                        "stops.txt", "stop_id,stop_name,stop_lat,stop_lon\n1,a,55,37\n2,b,55,37.1",
                        "routes.txt", "route_id,route_short_name,route_type\nR,R,2",
                        "trips.txt", "route_id,service_id,trip_id,trip_short_name\nR,S,T,6307\nR,S,EMPTY,6309",
                        "calendar_dates.txt", "service_id,date,exception_type\nS,20260305,1",
                        "stop_times.txt",
                                "trip_id,arrival_time,departure_time,stop_id,stop_sequence\nT,12:00:00,12:00:00,1,1\nT,12:06:00,12:06:00,2,2"));

        JsonNode preview = senior.post("timetables/preview?from=2026-03-03&day=2026-03-05", feed)
                .json();

        assertThat(changes(preview)).containsExactly("6301 REMOVED", "6303 REMOVED", "6307 ADDED");
        assertThat(preview.get("importable").asBoolean()).isTrue();
        assertThat(preview.get("problems").toString()).contains("1 trip with no calls is left out, namely 6309");
        assertThat(senior.post("timetables?from=2026-03-06", feed).field("detail"))
                .contains("none of its trains runs");
    }

    @Test
    @Order(3)
    void aFileWithAnErrorOrForADayThatHasBegunIsRefusedWhole() {
        byte[] faulty = "train,station,time\n1,a,10:00\n1,b,10:10\n3,a,11:00\n3,nowhere,11:10\n"
                .getBytes(StandardCharsets.UTF_8);

        Caller.Answer refusal = senior.post("timetables" + TOMORROW, faulty);

        assertThat(refusal.status()).isEqualTo(400);
        assertThat(refusal.json().at("/problems/0/place").toString()).isEqualTo("{\"file\":\"spring.csv\",\"line\":5}");
        assertThat(senior.post("timetables/preview" + TOMORROW, faulty).field("importable"))
                .isEqualTo("false");
        assertThat(senior.post("timetables" + TOMORROW, new byte[0]).status()).isEqualTo(400);
        assertThat(senior.post("timetables?from=tomorrow", SPRING).status()).isEqualTo(400);
        assertThat(senior.post("timetables?from=2026-03-02", SPRING).text()).contains("timetable.too-soon");
        assertThat(senior.get("timetables").json().get("imports")).isEmpty();
    }

    @Test
    @Order(4)
    void aFileIsTakenUpToTheStatedSize() {
        int largest = senior.get("timetables").json().get("largestFile").asInt();
        byte[] padded = Arrays.copyOf(SPRING, 1 << 19);
        Arrays.fill(padded, SPRING.length, padded.length, (byte) '\n');

        assertThat(senior.post("timetables/preview" + TOMORROW, padded).field("importable"))
                .isEqualTo("true");
        assertThat(senior.post("timetables" + TOMORROW, new byte[largest + 1]).status())
                .isEqualTo(413);
    }

    @Test
    @Order(5)
    void anImportReachesTheRunningAreasAndOutlivesARestartWithOneNoteInEach() {
        String once = "timetables" + TOMORROW + "&after=0&id=" + UUID.randomUUID();
        assertThat(senior.post(once, SPRING).status()).isEqualTo(201);
        assertThat(senior.post("timetables" + TOMORROW + "&after=0", SPRING).text())
                .contains("timetable.overtaken");

        for (String area : List.of("west", "east")) {
            eventually(() -> assertThat(held(area, "2026-03-03")).containsExactly("6305", "6301"));
            eventually(() -> assertThat(importers(area)).containsExactly("senior"));
        }
        demo.startServer();
        demo.awaitLive();

        assertThat(held("west", "2026-03-03")).containsExactly("6305", "6301");
        assertThat(planned(-1)).containsExactly("6301", "6303");
        assertThat(planned(0)).containsExactly("6305", "6301");
        assertThat(planned(2)).containsExactly("6305", "6301", "6309");

        assertThat(senior.post(once, SPRING).field("id")).isEqualTo("1");
        assertThat(senior.post(once, Arrays.copyOf(SPRING, SPRING.length - 1)).text())
                .contains("timetable.id-used");
        assertThat(senior.get("timetables").json().get("imports")).hasSize(1);
    }

    @Test
    @Order(6)
    void atMidnightTheNextDayIsLoadedAndTheFieldRunsTheImportedTrainUnderItsNumber() {
        assertThat(held("west", "2026-03-04")).isEmpty();
        demo.field().instructor().setSpeed(600);
        demo.field().instructor().setPaused(false);
        eventually(() -> assertThat(demo.field().clock().now()).isAfter(MIDNIGHT.minus(Duration.ofMinutes(5))));
        demo.field().instructor().setSpeed(60);

        eventually(() -> assertThat(senior.get("graph").json().get("executed").findValuesAsString("run"))
                .containsExactly("2026-03-03/6305", "2026-03-03/6305"));

        assertThat(demo.field().inspect(Field::truth))
                .extracting(ActualCall::number)
                .containsOnly("6305");
        assertThat(held("east", "2026-03-04")).containsExactly("6305", "6301");
        assertThat(planned(-1)).containsExactly("6301", "6303");
        assertThat(importers("west")).containsExactly("senior");
        assertThat(senior.get("timetables").field("earliest")).isEqualTo("2026-03-04");
    }

    private static List<String> changes(JsonNode preview) {
        return preview.get("trains")
                .valueStream()
                .map(train -> train.at("/run/number").asString() + " "
                        + train.get("kind").asString())
                .toList();
    }

    /** The trains on the graph so many days after midnight. */
    private List<String> planned(int days) {
        Instant from = MIDNIGHT.plus(Duration.ofDays(days));
        return senior.get("graph?from=" + from + "&to=" + from.plus(Duration.ofDays(1)))
                .json()
                .get("planned")
                .findValuesAsString("number");
    }

    private static List<String> held(String area, String day) {
        return demo.server()
                .areas()
                .query(
                        new AreaId(area),
                        core -> core.capability(Plans.class).runs().stream()
                                .filter(run -> run.id().text().startsWith(day))
                                .map(PlannedRun::number)
                                .toList());
    }

    private List<String> importers(String area) {
        return senior.get("journal?kind=SYSTEM&area=" + area)
                .json()
                .get("entries")
                .valueStream()
                .filter(entry -> entry.at("/text/code").asString().equals("timetable.imported"))
                .map(entry -> entry.get("author").asString())
                .toList();
    }

    private static byte[] zip(Map<String, String> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
