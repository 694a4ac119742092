package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.scenario.Scenario;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Station;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.core.Output;
import dc1520.server.graph.ExecutedCall;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Trains run on while the centre hears nothing, and the graph is compared with that of a centre which heard everything.
 * Each seed puts one gap over some arrival or departure. {@code -Dgaps.seeds=N} tries more.
 *
 * <pre>
 *   a ══════ b ══════ c ══┊══ d ══════ e
 *            west         ┊   east
 * </pre>
 */
class GapsTest {
    private static final Instant START = Instant.parse("2026-03-02T05:45:00Z");
    private static final Instant END = START.plus(Duration.ofMinutes(75));
    private static final String LINE = """
            format: 1
            name: Gaps
            timeZone: UTC
            areas: [{id: west, stations: [%s]}, {id: east, stations: [%s]}]
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 8, template: double-track}
              - {id: c, km: 16, template: double-track}
              - {id: d, km: 24, template: double-track}
              - {id: e, km: 32, template: terminus}
            sections:
              - {from: a, to: b, tracks: 2, blocks: 4}
              - {from: b, to: c, tracks: 2, blocks: 4}
              - {from: c, to: d, tracks: 2, blocks: 4}
              - {from: d, to: e, tracks: 2, blocks: 4}
            """;
    private static final Railway RAILWAY = railway("a, b, c", "d, e");
    private static final DayPlan PLAN = DayPlanner.plan(RAILWAY, LocalDate.parse("2026-03-02"));
    private static final RecordedRun RUN = RecordedRun.of(RAILWAY, PLAN, FieldOptions.UNTROUBLED, START, END);
    private static final List<ExecutedCall> HEARD =
            new ReplayedCentre(RUN).runUntil(END).rows();
    private static final List<StationId> STATIONS =
            RAILWAY.line().stations().stream().map(Station::id).toList();

    private record Gap(List<StationId> stations, Instant from, Instant until) {
        /** From 2 s to 10 min, at the station of a call and in half the cases at a neighbour too. */
        static Gap of(int seed) {
            Random random = new Random(seed);
            ActualCall call = HEARD.get(random.nextInt(HEARD.size())).call();
            List<Instant> times = times(call);
            int seconds = 2 + random.nextInt(random.nextBoolean() ? 60 : 600);
            Instant from = times.get(random.nextInt(times.size()))
                    .minusSeconds(random.nextInt(seconds))
                    .minusMillis(100);
            List<StationId> stations = new ArrayList<>(List.of(call.station()));
            if (random.nextBoolean()) {
                List<StationId> neighbours = RAILWAY.line().neighbours(call.station());
                stations.add(neighbours.get(random.nextInt(neighbours.size())));
                Collections.shuffle(stations, random);
            }
            return new Gap(stations, from, from.plusSeconds(seconds));
        }
    }

    static Stream<Gap> gaps() {
        return IntStream.range(0, Integer.getInteger("gaps.seeds", 40)).mapToObj(Gap::of);
    }

    static Stream<Gap> fewerGaps() {
        return gaps().limit(gaps().count() / 4);
    }

    @Test
    void theCentreThatHearsEverythingHasEveryCallExactly() {
        assertThat(HEARD).hasSize(6 * STATIONS.size()).noneMatch(ExecutedCall::estimated);
    }

    @ParameterizedTest
    @MethodSource("gaps")
    void whatWasNotSeenIsMarkedAndLiesWithinTheGapInOrder(Gap gap) {
        ReplayedCentre centre = new ReplayedCentre(RUN).runUntil(gap.from());
        gap.stations().forEach(centre::loseField);
        centre.runUntil(gap.until());
        gap.stations().forEach(centre::regainField);
        List<ExecutedCall> rows = centre.runUntil(END).rows();

        assertThat(keys(rows)).containsExactlyElementsOf(keys(HEARD));
        assertThat(rows).anyMatch(ExecutedCall::estimated);
        for (int i = 0; i < rows.size(); i++) {
            ExecutedCall row = rows.get(i);
            List<Instant> real = times(HEARD.get(i).call());
            if (row.estimated()) {
                assertThat(times(row.call()))
                        .as("%s", row)
                        .hasSameSizeAs(real)
                        .allMatch(at -> real.contains(at) || !(at.isBefore(gap.from()) || at.isAfter(gap.until())));
            } else {
                assertThat(row).isEqualTo(HEARD.get(i));
            }
        }
        Map<String, ExecutedCall> byKey = rows.stream().collect(Collectors.toMap(ExecutedCall::key, row -> row));
        PLAN.runs()
                .forEach(run -> assertThat(run.calls().stream()
                                .map(call -> byKey.get(run.id() + "@" + call.station() + "#0"))
                                .flatMap(row -> times(row.call()).stream()))
                        .as(run.number())
                        .isSorted());
        assertThat(centre.notes()).noneMatch(note -> note.toString().matches(".*(train.lost|OCCUPANCY|VANISHED).*"));
    }

    @ParameterizedTest
    @MethodSource("fewerGaps")
    void aSpooledBacklogLeavesNothingToEstimate(Gap gap) {
        ReplayedCentre centre = new ReplayedCentre(RUN).runUntil(gap.from());
        gap.stations().forEach(centre::cutLink);
        centre.runUntil(gap.until());
        gap.stations().forEach(centre::mendLink);

        assertThat(centre.runUntil(END).rows()).isEqualTo(HEARD);
    }

    /** The backup is from the start of the gap. What was reported since comes only after the move. */
    @ParameterizedTest
    @MethodSource("fewerGaps")
    void aRestoreAndThenAMoveToAnotherAreaDropNoCall(Gap gap) {
        for (Railway moved : List.of(railway("a, b", "c, d, e"), railway("a, b, c, d", "e"))) {
            ReplayedCentre centre = new ReplayedCentre(RUN).runUntil(gap.from());
            STATIONS.forEach(centre::cutLink);
            centre.runUntil(gap.until()).succeed(RAILWAY, true);
            centre.succeed(moved, false);
            STATIONS.forEach(centre::mendLink);

            assertThat(centre.runUntil(END).rows()).isEqualTo(HEARD);
        }
    }

    /** Automatic routing sets no route for a train without its number, so here the field depends on the describer. */
    @Test
    void aTrainThatLeavesItsFirstStationUnseenIsRoutedOnInTime() {
        Field field = Field.create(RAILWAY, START, FieldOptions.UNTROUBLED);
        Map<String, ExecutedCall> rows = new TreeMap<>();
        Simulation simulation = new Simulation(RAILWAY, field, (area, now, input, outputs) -> {
            for (Output output : outputs) {
                if (output instanceof Output.Show show && show.view() instanceof ExecutedCall row) {
                    rows.put(row.key(), row);
                }
            }
        });
        simulation.load(PLAN);
        simulation.runUntil(Instant.parse("2026-03-02T05:59:58Z"));
        field.run(Scenario.ofStep(Map.of("do", "inject", "fault", "link-loss", "station", "a", "for", "2m"), RAILWAY));
        simulation.runUntil(END);

        assertThat(rows.keySet()).containsExactlyElementsOf(keys(HEARD));
        assertThat(rows.values())
                .filteredOn(row -> !HEARD.contains(row))
                .singleElement()
                .matches(row -> row.estimated() && row.key().endsWith("6001@a#0"));
    }

    private static List<String> keys(List<ExecutedCall> rows) {
        return rows.stream().map(ExecutedCall::key).toList();
    }

    private static List<Instant> times(ActualCall call) {
        return Stream.of(call.arrival(), call.departure())
                .flatMap(Optional::stream)
                .toList();
    }

    /** Three trains each way follow one another from one track. The second of each passes, and the others stop. */
    private static Railway railway(String west, String east) {
        StringBuilder timetable = new StringBuilder("train,station,arrival,departure,track\n");
        for (int train = 0; train < 6; train++) {
            boolean odd = train % 2 == 0;
            LocalTime time = LocalTime.of(6, 0).plusMinutes(train / 2 * 8L);
            for (int stop = 0; stop < 5; stop++) {
                LocalTime leaves = time.plusMinutes(stop == 0 || train / 2 == 1 ? 0 : 1);
                timetable.append("%d,%s,%s,%s,%s\n"
                        .formatted(
                                6001 + train,
                                "abcde".charAt(odd ? stop : 4 - stop),
                                stop == 0 ? "" : time,
                                stop == 4 ? "" : leaves,
                                odd ? "I" : "II"));
                time = leaves.plusMinutes(7);
            }
        }
        return LineFolder.read(Map.of("line.yaml", LINE.formatted(west, east), "timetable.csv", timetable.toString()));
    }
}
