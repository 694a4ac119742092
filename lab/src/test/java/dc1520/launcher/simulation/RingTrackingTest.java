package dc1520.launcher.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.FieldOptions;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.plan.DayPlanner;
import dc1520.server.graph.ExecutedCall;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Trains go twice round a ring of three areas, out of each area's sight and back, and change their numbers on the way.
 * The post d is at a border, and two sections are labelled against the others.
 */
class RingTrackingTest {
    private static final Instant START = Instant.parse("2026-03-02T05:50:00Z");
    private static final Instant END = START.plus(Duration.ofMinutes(135));
    private static final String LINE = """
            format: 1
            name: Ring
            timeZone: UTC
            areas: [{id: one, stations: [a, b, c]}, {id: two, stations: [d, e]}, {id: three, stations: [f, g, h]}]
            stations:
              - {id: a, km: 0, template: double-track}
              - {id: b, km: 6, template: double-track}
              - {id: c, km: 12, template: double-track}
              - {id: d, km: 18, template: post}
              - {id: e, km: 24, template: double-track}
              - {id: f, km: 30, template: double-track}
              - {id: g, km: 36, template: double-track}
              - {id: h, km: 42, template: double-track}
            sections:
              - {from: a, to: b, tracks: 2}
              - {from: c, to: b, tracks: 2, fromSide: left, toSide: right, km: [0, 6]}
              - {from: c, to: d, tracks: 2}
              - {from: d, to: e, tracks: 2}
              - {from: e, to: f, tracks: 2}
              - {from: g, to: f, tracks: 2, fromSide: left, toSide: right, km: [0, 6]}
              - {from: g, to: h, tracks: 2}
              - {from: h, to: a, tracks: 2, km: [42, 48]}
            """;
    private static final Railway RAILWAY = LineFolder.read(Map.of("line.yaml", LINE, "timetable.csv", timetable()));
    private static final DayPlan PLAN = DayPlanner.plan(RAILWAY, LocalDate.parse("2026-03-02"));
    private static final RecordedRun RUN = RecordedRun.of(RAILWAY, PLAN, FieldOptions.UNTROUBLED, START, END);
    private static final List<ExecutedCall> HEARD =
            new ReplayedCentre(RUN).runUntil(END).rows();

    @Test
    void everyPlannedCallHasItsOwnRowUnderItsPlannedNumber() {
        assertThat(names(HEARD))
                .containsExactlyInAnyOrderElementsOf(PLAN.runs().stream()
                        .flatMap(run -> IntStream.range(0, run.calls().size())
                                .mapToObj(call ->
                                        run.id() + "@" + run.calls().get(call).station() + "#" + run.visit(call) + " "
                                                + run.numberAfter(call)))
                        .toList());
        assertThat(HEARD).hasSize(4 * 17).noneMatch(ExecutedCall::estimated);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("gaps.seeds", 3));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void trainsKeepTheirNumbersAndLapsWhileAStationIsLost(int seed) {
        Random random = new Random(seed * 7919L);
        ActualCall call = HEARD.get(random.nextInt(HEARD.size())).call();
        int seconds = 2 + random.nextInt(400);
        Instant from = call.departure().or(call::arrival).orElseThrow().minusSeconds(random.nextInt(seconds));
        ReplayedCentre centre = new ReplayedCentre(RUN).runUntil(from);

        centre.loseField(call.station());
        centre.runUntil(from.plusSeconds(seconds)).regainField(call.station());

        assertThat(names(centre.runUntil(END).rows()))
                .as("%s for %d s from %s", call, seconds, from)
                .isEqualTo(names(HEARD));
    }

    private static List<String> names(List<ExecutedCall> rows) {
        return rows.stream().map(row -> row.key() + " " + row.call().number()).toList();
    }

    private static String timetable() {
        StringBuilder table = new StringBuilder("train,station,arrival,departure,new number\n");
        for (int train = 0; train < 4; train++) {
            String way = train % 2 == 0 ? "acegacega" : "gecagecag";
            for (int stop = 0; stop < way.length(); stop++) {
                LocalTime time = LocalTime.of(6, 0).plusMinutes(train * 4L + stop * 13L);
                table.append("%d,%s,%s,%s,%s\n"
                        .formatted(
                                6001 + train,
                                way.charAt(stop),
                                stop == 0 ? "" : time,
                                stop == way.length() - 1 ? "" : time.plusMinutes(1),
                                stop == 5 ? 6101 + train : ""));
            }
        }
        return table.toString();
    }
}
