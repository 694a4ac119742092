package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.launcher.system.SmallLine;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.annotation.Annotate;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import dc1520.server.area.AreaCore;
import dc1520.server.area.Succession;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.core.Role;
import dc1520.server.core.View;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Received;
import dc1520.server.reminder.Reminder;
import dc1520.server.reminder.ReminderInput;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At the change train 6303 is between a and b. Point 1 of b has a reminder lock, and its track 3 a possession. */
class ChangedLineTest {
    private static final Person ANNA = new Person("anna", Role.DISPATCHER);
    private static final StationId B = new StationId("b");

    @TempDir
    static Path folder;

    private static String text;
    private static Railway before;
    private static final Map<AreaId, AreaCore> FORMER = new LinkedHashMap<>();

    @BeforeAll
    static void run() throws IOException {
        Path line = SmallLine.writeInto(folder);
        text = Files.readString(line.resolve("line.yaml"));
        before = LineFolder.read(line);
        Field field = Field.create(before, SmallLine.OPENING.minus(SmallLine.HISTORY), FieldOptions.UNTROUBLED);
        Simulation simulation = new Simulation(before, field, (area, now, input, outputs) -> {});
        simulation.load(DayPlanner.plan(before, LocalDate.parse("2026-03-02")));
        simulation.runUntil(SmallLine.OPENING);
        AreaId west = new AreaId("west");
        simulation.feed(west, new ReminderInput.Place(new UUID(0, 1), new PointId(B, "1"), "Ремонт", ANNA));
        Mark possession = new Mark(
                new Subject.Possession(),
                Place.at(B).onTrack("3"),
                SmallLine.OPENING,
                SmallLine.OPENING.plusSeconds(3600),
                "Окно");
        simulation.feed(west, new Annotate.Enter(ANNA, new UUID(0, 2), possession));
        before.line().areas().forEach(area -> FORMER.put(area.id(), simulation.core(area.id())));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a new name for the line | Small         | Large                  | west | 6303 lock possession | 0
            a new id for an area    | id: west      | id: north              | north | 6303 lock possession | 0
            a track more            | tracks: 3     | tracks: 4              | west | 6303 lock possession | 0
            a track fewer           | tracks: 3     | tracks: 2              | west | 6303 lock            | 1
            pieces numbered anew    | km: 0, template: terminus | km: 0, template: terminus, tracks: 5 | west | 6303 lock possession | 0
            a station moved east    | (?s)a, b\\](.*)\\[c\\] | a]$1[b, c]    | east | 6303 lock possession | 0
            two areas joined        | (?s)a, b\\].*\\[c\\] | a, b, c]        | west | 6303 lock possession | 0
            a new id for a station  | \\bc\\b       | d                      | west | 6303 lock possession | 0
            """)
    void stateStaysWithItsObjects(
            String change, String pattern, String replacement, String heir, String kept, int lost) {
        Railway after = LineFolder.read(Map.of("line.yaml", text.replaceAll(pattern, replacement)));
        assertThat(after.source().digest()).isNotEqualTo(before.source().digest());

        Succession succession = new Succession(before, FORMER, after, false);

        assertThat(summary(succession.core(new AreaId(heir)))).isEqualTo(kept);
        assertThat(after.line().areas().stream()
                        .flatMap(area -> succession.leftBehind(area.id(), SmallLine.OPENING).stream()))
                .hasSize(lost);
        for (Area area : after.line().areas()) {
            AreaCore core = succession.core(area.id());
            String standing = summary(core);
            core.accept(SmallLine.OPENING, new Input.TakeOver(2));
            core.accept(SmallLine.OPENING.plusSeconds(1), new Input.Tick(1));
            assertThat(summary(AreaCore.restore(after, area.id(), core.snapshot())))
                    .isEqualTo(standing);
            assertThat(standing.contains("lock")).isEqualTo(area.stations().contains(B));
        }
    }

    /** The field stays as it was, so the train runs on. Its describer has to follow it over pieces with new numbers. */
    @Test
    void aTrainIsFollowedOnUnderItsNumber() {
        Railway after = LineFolder.read(Map.of(
                "line.yaml",
                text.replace("id: west", "id: north")
                        .replace(
                                "stations:\n",
                                "stations:\n  - {id: y, km: -9, template: terminus}\n  - {id: z, km: -5, template: terminus}\n")
                        .replace("sections:\n", "sections:\n  - {from: y, to: z, tracks: 1}\n")
                        .replace("[c]}", "[c]}\n  - {id: far, stations: [y, z]}")));
        assertThat(after.line().graph().piecesOf(new SectionId(B, "НП")))
                .isNotEqualTo(before.line().graph().piecesOf(new SectionId(B, "НП")));
        Map<AreaId, AreaCore> heir = new HashMap<>();
        AreaId west = new AreaId("west");
        Field field = Field.create(before, SmallLine.OPENING.minusSeconds(600), FieldOptions.UNTROUBLED);
        Simulation simulation = new Simulation(before, field, (area, now, input, outputs) -> {
            if (heir.containsKey(area) && (input instanceof Received || input instanceof Input.Tick)) {
                heir.get(area).accept(now, input);
            }
        });
        simulation.load(DayPlanner.plan(before, LocalDate.parse("2026-03-02")));
        simulation.runUntil(SmallLine.OPENING);
        Map<AreaId, AreaCore> cores =
                Map.of(west, simulation.core(west), new AreaId("east"), simulation.core(new AreaId("east")));
        heir.put(west, new Succession(before, cores, after, false).core(new AreaId("north")));

        simulation.runUntil(SmallLine.OPENING.plusSeconds(360));

        assertThat(calls(heir.get(west))).hasSize(2).isEqualTo(calls(simulation.core(west)));
    }

    /** Whatever a busy line with faults has left in each capability, the new cores must take a new field's reports. */
    @Test
    void theDemoLineIsRebuiltUnderTraffic() {
        Railway demo = LineFolder.read(Path.of(System.getProperty("project.root"), "examples", "demo"));
        LocalDate day = DayPlanner.nearestDay(demo, LocalDate.parse("2026-03-02"));
        Instant change = day.atTime(9, 0).atZone(demo.line().timeZone()).toInstant();
        Simulation old = new Simulation(
                demo,
                Field.create(demo, change.minusSeconds(2700), new FieldOptions(3, true, true)),
                (area, now, input, outputs) -> {});
        old.load(DayPlanner.plan(demo, day));
        old.runUntil(change);
        Map<AreaId, AreaCore> cores = new LinkedHashMap<>();
        demo.line().areas().forEach(area -> cores.put(area.id(), old.core(area.id())));
        Map<String, String> files = new HashMap<>();
        demo.source().files().forEach((name, content) -> files.put(name, new String(content, StandardCharsets.UTF_8)));
        files.computeIfPresent(
                "line.yaml",
                (name, yaml) -> yaml.replace("sosnovka", "sosny")
                        .replace("kamenka, polyany]", "kamenka]")
                        .replace("[ozerki, lugovaya, beryozki", "[polyany, ozerki, lugovaya, beryozki")
                        .replace("tracks: 5", "tracks: 4")
                        .replace("km: 71.4", "km: 74.0"));
        Railway rebuilt = LineFolder.read(files);

        Succession succession = new Succession(demo, cores, rebuilt, false);
        Set<String> carried = numbers(rebuilt, succession::core);
        rebuilt.line().areas().forEach(area -> succession.core(area.id()).accept(change, new Input.TakeOver(2)));
        new Simulation(
                        rebuilt,
                        Field.create(rebuilt, change, FieldOptions.UNTROUBLED),
                        (area, now, input, outputs) -> succession.core(area).accept(now, input))
                .runUntil(change.plusSeconds(600));

        String noted = rebuilt.line().areas().stream()
                .map(area -> succession.leftBehind(area.id(), change))
                .toList()
                .toString();
        assertThat(carried).hasSizeGreaterThan(1);
        assertThat(numbers(demo, old::core))
                .allMatch(number -> carried.contains(number) || noted.contains("number=" + number));
        assertThat(rebuilt.line().equippedStations())
                .allMatch(station -> succession
                        .core(rebuilt.line().station(station).area())
                        .capability(Picture.class)
                        .live(station));
    }

    private static Set<String> numbers(Railway railway, Function<AreaId, AreaCore> cores) {
        return railway.line().areas().stream()
                .flatMap(area -> cores.apply(area.id()).capability(Describer.class).trains().stream())
                .map(Train::number)
                .collect(Collectors.toSet());
    }

    private static List<View> calls(AreaCore core) {
        return core.views().stream().filter(ExecutedCall.class::isInstance).toList();
    }

    private static String summary(AreaCore core) {
        return core.views().stream()
                .flatMap(view -> view instanceof Train train
                        ? Stream.of(train.number())
                        : view instanceof Reminder
                                ? Stream.of("lock")
                                : view instanceof Annotation ? Stream.of("possession") : Stream.empty())
                .sorted()
                .collect(Collectors.joining(" "));
    }
}
