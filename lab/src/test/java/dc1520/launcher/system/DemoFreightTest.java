package dc1520.launcher.system;

import static dc1520.launcher.system.Caller.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.LiveField;
import dc1520.field.train.Unfinished;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.demo.DemoSettings;
import dc1520.launcher.demo.internal.LiveDrivers;
import dc1520.launcher.demo.internal.RepeatedTask;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.RunId;
import dc1520.server.access.Accounts;
import dc1520.server.store.Database;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The demo's yards announce freight through the API, and its drivers obey the plan as it changes, over a restart. */
class DemoFreightTest {

    private static final int PER_DAY = 72;

    @TempDir
    Path folder;

    @Test
    void announcedTrainsComeOnceUnlessTheyAreWithdrawn() {
        Demo.Servers servers = SmallLine.freshServers();
        DemoSettings settings = DemoSettings.of(SmallLine.writeInto(folder), folder.resolve("data"))
                .startingAt(SmallLine.OPENING, SmallLine.HISTORY)
                .withFreight(PER_DAY);
        RunId withdrawn;
        List<RunId> waiting;
        try (Demo demo = Demo.start(settings, servers)) {
            List<RunId> ofTheHistory = waiting(demo);
            assertThat(ofTheHistory).isNotEmpty();
            demo.field().instructor().setSpeed(300);
            eventually(() -> assertThat(waiting(demo)).anyMatch(run -> !ofTheHistory.contains(run)));
            demo.field().instructor().setSpeed(1);
            withdrawn = waiting(demo).stream()
                    .filter(run -> !ofTheHistory.contains(run))
                    .findFirst()
                    .orElseThrow();

            Caller.Answer answer = Caller.of(demo, "dispatcher")
                    .post(
                            "plan-changes",
                            Map.of(
                                    "id",
                                    UUID.randomUUID(),
                                    "action",
                                    "withdraw",
                                    "run",
                                    withdrawn.text(),
                                    "reason",
                                    "Test"));

            assertThat(answer.status()).as(answer.text()).isEqualTo(200);
            eventually(() -> assertThat(waiting(demo)).doesNotContain(withdrawn));
            waiting = waiting(demo);
        }
        try (Demo demo = Demo.start(settings, servers)) {
            assertThat(waiting(demo)).doesNotHaveDuplicates().doesNotContain(withdrawn);
            demo.field().instructor().setSpeed(600);
            eventually(() -> assertThat(waiting(demo)).anyMatch(run -> !waiting.contains(run)));
            assertThat(waiting(demo)).doesNotHaveDuplicates().doesNotContain(withdrawn);
            assertThat(Caller.of(demo, "viewer").get("plan-changes").json())
                    .allSatisfy(run -> assertThat(run.path("revision").asInt())
                            .isEqualTo(run.path("cancelled").asBoolean() ? 2 : 1));
            assertThatASeparateFieldIsTold(demo, servers, withdrawn);
        }
    }

    /** As in {@code dc field --centre}. */
    private static void assertThatASeparateFieldIsTold(Demo demo, Demo.Servers servers, RunId withdrawn) {
        Field apart = Field.create(demo.railway(), SmallLine.OPENING, FieldOptions.UNTROUBLED);
        try (Database database = Database.open(servers.database());
                LiveField live =
                        LiveField.start(apart, LiveField.Settings.loopback(1, day -> new DayPlan(day, List.of())))) {
            RepeatedTask drivers = LiveDrivers.start(
                    live,
                    List.of(demo.url()),
                    new Accounts(database).issueToken("viewer", "field", 1).secret());
            try (drivers) {
                eventually(() -> assertThat(live.inspect(Field::unfinished))
                        .extracting(Unfinished::run)
                        .isNotEmpty()
                        .doesNotContain(withdrawn));
            }
        }
    }

    /** The runs whose trains the field has yet to put on their tracks. The timetable has none left at this hour. */
    private static List<RunId> waiting(Demo demo) {
        return demo.field().inspect(Field::unfinished).stream()
                .filter(run -> !run.placed())
                .map(Unfinished::run)
                .toList();
    }
}
