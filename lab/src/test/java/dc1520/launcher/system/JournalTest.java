package dc1520.launcher.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.launcher.embedded.TestServers;
import dc1520.launcher.simulation.Simulation;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.ObjectId;
import dc1520.railway.line.Area;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.area.AreaCore;
import dc1520.server.command.CommandState;
import dc1520.server.core.Input;
import dc1520.server.core.Note;
import dc1520.server.core.Output;
import dc1520.server.core.Phrase;
import dc1520.server.core.View;
import dc1520.server.journal.Batch;
import dc1520.server.journal.ChainCheck;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.Fenced;
import dc1520.server.journal.Footing;
import dc1520.server.journal.History;
import dc1520.server.journal.InputLines;
import dc1520.server.journal.Progress;
import dc1520.server.journal.Replay;
import dc1520.server.journal.ResponsibleRegister;
import dc1520.server.journal.Tenure;
import dc1520.server.plan.TimetableImport;
import dc1520.server.responsible.Use;
import dc1520.server.store.Database;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JournalTest {
    private static final Railway RAILWAY = SmallLine.railway();
    private static final InputLines LINES = new InputLines(RAILWAY);
    private static final AreaId WEST = new AreaId("west");
    private static final Instant START = SmallLine.OPENING.plusNanos(999);
    private static Database database;

    @BeforeAll
    static void open() {
        database = Database.open(TestServers.newDatabase());
    }

    @AfterAll
    static void close() {
        database.close();
    }

    @BeforeEach
    void empty() {
        pastTheTriggers("truncate area, journal_note cascade");
    }

    @Test
    void aFormerOwnerCanWriteNothingOnceTheAreaIsClaimedAgain() {
        Tenure former = Tenure.claim(database, LINES, WEST);
        List<Batch> batches = batches(former, 2);
        former.append(batches.subList(0, 1));
        Tenure present = Tenure.claim(database, LINES, WEST);

        assertThatThrownBy(() -> former.append(batches.subList(1, 2))).isInstanceOf(Fenced.class);
        assertThat(present.epoch()).isEqualTo(former.epoch() + 1);
        assertThat(present.inherited().offsets()).containsExactly(Map.entry("topic", 1L));
        present.append(batches(present, 1));
        assertThat(check())
                .extracting(ChainCheck.Result::batches, ChainCheck.Result::faults)
                .containsExactly(2L, List.of());
    }

    @Test
    void aCommitWhoseAnswerWasLostIsNotWrittenTwice() {
        Tenure tenure = Tenure.claim(database, LINES, WEST);
        List<Batch> batches = batches(tenure, 3);
        tenure.append(batches.subList(0, 2));
        tenure.append(batches);
        assertThat(check())
                .extracting(ChainCheck.Result::notes, ChainCheck.Result::faults)
                .containsExactly(3L, List.of());
    }

    @Test
    void oneBatchMayHoldSeveralStatesOfAResponsibleCommand() {
        UUID id = UUID.randomUUID();
        Order order = new Order(CommandType.POINT_LOCK, ObjectId.parse("b:point:1"));
        List<Output> states = Stream.of(CommandState.PREPARING, CommandState.EXECUTED)
                .map(state -> new Use(
                        id, START, order, false, Optional.empty(), "anna", Optional.empty(), state, Optional.empty()))
                .<Output>map(Output.Show::new)
                .toList();
        Tenure tenure = Tenure.claim(database, LINES, WEST);
        Batch batch = batches(tenure, 1).get(0);
        batch.add(START, new Input.Tick(1), states);

        tenure.append(List.of(batch));

        assertThat(new ResponsibleRegister(database)
                        .between(START.minusSeconds(1), START.plusSeconds(1), List.of(order.station()), 10))
                .extracting(entry -> entry.use().outcome())
                .containsExactly(CommandState.EXECUTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            update journal_batch set inputs = replace(inputs, 'tick', 'tock') where number = 2 | batch 2 (
            update journal_batch set last_at = now() where number = 3                          | batch 3 (
            update journal_note set body = replace(body, 'anna', 'boris') where batch = 2      | batch 2 (
            update journal_note set kind = 'LINK' where batch = 1                              | batch 1 (
            delete from journal_note where batch = 2                                           | batch 2 (
            delete from journal_batch where number = 1                                         | batch 1 is missing
            delete from journal_batch where number > 1                                         | batches 2 to 3 are missing
            """)
    void aChangeIsRefusedAndIsFoundIfForcedThrough(String change, String finding) {
        Tenure tenure = Tenure.claim(database, LINES, WEST);
        tenure.append(batches(tenure, 3));
        assertThatThrownBy(() -> database.sql(change).update()).hasStackTraceContaining("append-only");
        assertThat(check().faults()).isEmpty();

        pastTheTriggers(change);
        assertThat(check().faults()).first().asString().startsWith(finding);
    }

    @Test
    void aReplayToAnyInstantShowsWhatWasLive(@TempDir Path folder) {
        Railway railway = LineFolder.read(SmallLine.writeInto(folder));
        Field field = Field.create(railway, SmallLine.OPENING.minus(SmallLine.HISTORY), FieldOptions.UNTROUBLED);
        History history = new History(database, railway);
        Simulation simulation = new Simulation(railway, field, history::record);
        simulation.load(DayPlanner.plan(railway, LocalDate.parse("2026-03-02")));
        Map<Instant, Map<AreaId, List<View>>> live = new TreeMap<>();
        for (int step = 1; step <= 15; step++) {
            simulation.runUntil(field.now().plusSeconds(157));
            live.put(
                    field.now(),
                    railway.line().areas().stream()
                            .collect(Collectors.toMap(
                                    Area::id, area -> simulation.core(area.id()).views())));
            if (step % 3 == 0) {
                history.commit(area -> simulation.core(area).snapshot());
            }
        }
        assertThat(live.toString()).contains("6301", "6303");
        Replay replay = new Replay(database, railway, LINES);
        live.forEach((instant, areas) -> areas.forEach(
                (area, views) -> assertThat(replay.at(area, instant).views())
                        .as("%s at %s", area, instant)
                        .containsExactlyInAnyOrderElementsOf(views)));

        database.sql("update snapshot set state = 'torn' where batch = 5").update();
        assertThat(replay.recover(WEST).core().views())
                .containsExactlyInAnyOrderElementsOf(simulation.core(WEST).views());
        assertThat(replay.recover(WEST).unreadable()).isEqualTo(1);

        database.sql("update snapshot set state = 'torn'").update();
        Footing fromTheStart = replay.recover(WEST);
        assertThat(fromTheStart.core().views())
                .containsExactlyInAnyOrderElementsOf(simulation.core(WEST).views());
        assertThat(fromTheStart.trouble()).contains(Phrase.of("system.snapshots-unreadable", "number", 5));
    }

    @Test
    void aRecoveryGoesBackAWeekPastUnreadableSnapshotsAndSaysWhatItHasForgotten() {
        History history = new History(database, RAILWAY);
        for (int day : List.of(0, 4, 8)) {
            AreaCore core = new AreaCore(RAILWAY, WEST);
            Instant at = SmallLine.OPENING.plus(Duration.ofDays(day));
            history.record(WEST, at, new Input.Tick(1), core.accept(at, new Input.Tick(1)));
            history.commit(area -> core.snapshot());
        }
        database.sql("update snapshot set state = 'torn'").update();

        assertThat(new Replay(database, RAILWAY, LINES).recover(WEST).trouble())
                .contains(Phrase.of("system.state-forgotten", "until", "2026-03-06T07:00:00Z"));
    }

    @Test
    void anImportSupersedesAPlanThatAServerWhichHasNotHeardOfItStoresLater() {
        LocalDate day = LocalDate.parse("2026-05-01");
        DayPlans unaware = new DayPlans(database, RAILWAY);
        DayPlans importing = new DayPlans(database, RAILWAY);
        byte[] file = "train,station,time\n7,a,10:00\n7,b,10:10".getBytes(StandardCharsets.UTF_8);
        importing.timetables().add(new TimetableImport(1, day, "may.csv", "anna", START), file);

        assertThat(unaware.coming(day).runs()).isEmpty();
        unaware.savePending();

        assertThat(unaware.begun(day).runs()).extracting(PlannedRun::number).containsExactly("7");
        assertThat(unaware.begun(day.minusDays(1)).runs()).isEmpty();
    }

    @Test
    void aDayThatHasBegunKeepsItsPlanWhenTheTimetableChanges(@TempDir Path folder) {
        Railway railway = LineFolder.read(SmallLine.writeInto(folder));
        LocalDate today = LocalDate.parse("2026-03-02");
        DayPlans before = new DayPlans(database, railway);
        DayPlan ran = before.begun(today);
        before.coming(today.plusDays(1));
        before.savePending();

        DayPlans after = new DayPlans(database, RAILWAY);
        after.coming(today.plusDays(1));
        after.savePending();
        assertThat(ran.runs()).hasSize(2);
        assertThat(after.begun(today)).isEqualTo(ran);
        assertThat(after.of(today.plusDays(1)).runs()).isEmpty();
    }

    private static List<Batch> batches(Tenure tenure, int count) {
        List<Batch> batches = new ArrayList<>();
        Batch batch = tenure.firstBatch();
        for (long number = 1; number <= count; number++) {
            Instant at = START.plusSeconds(number);
            Note note = Note.of(at, Note.Kind.COMMAND, Phrase.of("command", "reason", "'); \0 \ud800 \n Нет"))
                    .by("anna");
            batch.add(at, new Input.Tick(1), List.of(new Output.Noted(note)));
            batches.add(batch);
            batch = batch.seal(new Progress(Map.of("topic", number), List.of()), Optional.empty());
        }
        return batches;
    }

    private static ChainCheck.Result check() {
        return new ChainCheck(database).run().get(0);
    }

    private static void pastTheTriggers(String change) {
        database.transaction(() -> {
            database.sql("set local session_replication_role = replica").update();
            database.sql(change).update();
        });
    }
}
