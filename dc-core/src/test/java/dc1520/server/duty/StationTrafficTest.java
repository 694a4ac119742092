package dc1520.server.duty;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.Direction;
import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.graph.ExecutedCall;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StationTrafficTest {
    private static final RunId RUN = new RunId("2026-03-02/6301");

    /** It stands five minutes at b, passes c and ends at d. */
    private static final PlannedRun PLAN = new PlannedRun(
            RUN,
            "6301",
            Category.SUBURBAN,
            Direction.ODD,
            200,
            120,
            List.of(
                    planned("a", "", "10:00", true),
                    planned("b", "10:10", "10:15", true),
                    planned("c", "10:25", "10:25", false),
                    planned("d", "10:35", "", true)));

    @Test
    void aLateTrainWinsBackTimeAtItsStops() {
        assertThat(expected("c", "10:08", seen("a", "", "10:07"))).containsExactly(at("10:28"));
        assertThat(expected("c", "10:08", seen("a", "", "10:03"))).containsExactly(at("10:25"));
    }

    @Test
    void anOverdueTrainGrowsLater() {
        assertThat(expected("b", "10:30", seen("a", "", "10:00"))).containsExactly(at("10:30"));
        assertThat(expected("d", "10:40", seen("a", "", "10:00"), seen("b", "10:10", "")))
                .containsExactly(at("11:00"));
        ActualCall standing = seen("b", "10:10", "").call();
        assertThat(RunProgress.of(
                                PLAN,
                                station -> Optional.of(standing)
                                        .filter(call -> call.station().equals(station)),
                                at("10:40").orElseThrow())
                        .delay())
                .hasMinutes(25);
    }

    @Test
    void aTrainIsListedUntilItLeavesOrEnds() {
        assertThat(expected("b", "10:12", seen("b", "10:11", ""))).containsExactly(at("10:11"));
        assertThat(expected("b", "10:16", seen("b", "10:11", "10:15"))).isEmpty();
        assertThat(expected("b", "10:26", seen("c", "10:25", "10:25"))).isEmpty();
        assertThat(expected("d", "10:36", seen("d", "10:35", ""))).isEmpty();
    }

    @Test
    void aTrainIsAtItsLastStationUntilItLeavesThere() {
        Instant now = at("10:16").orElseThrow();
        assertThat(traffic("d", seen("b", "10:11", "")).coming(now, Map.of()))
                .extracting(ComingTrain::atLastSeen)
                .containsExactly(true);
        assertThat(traffic("d", seen("b", "10:11", "10:15")).coming(now, Map.of()))
                .extracting(ComingTrain::atLastSeen)
                .containsExactly(false);
    }

    @Test
    void aTrainThatHasNotStartedKeepsItsPlannedTimeForHalfAnHour() {
        assertThat(expected("b", "08:00")).isEmpty();
        assertThat(expected("b", "10:40")).containsExactly(at("10:10"));
        assertThat(expected("b", "10:46")).isEmpty();
    }

    @Test
    void theForecastReplacesWhatIsExpectedAndNeverWhatWasSeen() {
        Map<RunId, PlannedCall> forecast = Map.of(RUN, planned("b", "10:13", "10:22", true));
        Instant now = at("10:12").orElseThrow();
        assertThat(traffic("b", seen("a", "", "10:00"))
                        .coming(now, forecast)
                        .get(0)
                        .expected())
                .isEqualTo(new RunProgress.Times(at("10:13"), at("10:22")));
        assertThat(traffic("b", seen("b", "10:11", ""))
                        .coming(now, forecast)
                        .get(0)
                        .expected())
                .isEqualTo(new RunProgress.Times(at("10:11"), at("10:22")));
    }

    @Test
    void aTrainThatIsNotAWholeMinuteEarlyIsExpectedAtItsBookedTime() {
        Instant booked = at("10:10").orElseThrow();
        assertThat(Stream.of(-60, -59, -1, 59).map(seconds -> {
                    Optional<Instant> time = Optional.of(booked.plusSeconds(seconds));
                    PlannedCall forecast = new PlannedCall(new StationId("b"), "I", time, at("10:15"), true);
                    return traffic("b")
                            .coming(booked.minusSeconds(900), Map.of(RUN, forecast))
                            .get(0)
                            .due();
                }))
                .containsExactly(booked.minusSeconds(60), booked, booked, booked.plusSeconds(59));
    }

    @Test
    void aRenumberedTrainComesUnderTheNumberThatItCarries() {
        ActualCall left = new ActualCall(RUN, "6311", new StationId("a"), "I", at(""), at("10:00"));
        StationTraffic traffic = traffic("b", new ExecutedCall(left, 0, Category.SUBURBAN, false, false));
        Instant now = at("10:05").orElseThrow();

        assertThat(traffic.coming(now, Map.of()).get(0))
                .extracting(ComingTrain::number, ComingTrain::plannedNumber)
                .containsExactly("6311", Optional.of("6301"));
        assertThat(traffic.coming(now, Map.of(), Map.of(RUN, "6321")).get(0).number())
                .isEqualTo("6321");
    }

    @Test
    void theRegisterGivesTheNeighboursTimes() {
        StationTraffic traffic =
                traffic("b", seen("a", "", "10:01"), seen("b", "10:11", "10:15"), seen("c", "10:26", "10:26"));
        assertThat(traffic.register(at("10:15").orElseThrow(), at("11:00").orElseThrow()))
                .containsExactly(new RegisterRow(
                        seen("b", "10:11", "10:15"),
                        PLAN.callAt(new StationId("b")),
                        Optional.of(new StationId("a")),
                        at("10:01"),
                        Optional.of(new StationId("c")),
                        at("10:26")));
        assertThat(traffic.register(at("09:00").orElseThrow(), at("10:11").orElseThrow()))
                .isEmpty();
    }

    private static List<Optional<Instant>> expected(String station, String now, ExecutedCall... calls) {
        return traffic(station, calls).coming(at(now).orElseThrow(), Map.of()).stream()
                .map(train -> train.expected().arrival())
                .toList();
    }

    private static StationTraffic traffic(String station, ExecutedCall... calls) {
        return new StationTraffic(new StationId(station), List.of(PLAN), List.of(calls));
    }

    private static PlannedCall planned(String station, String arrival, String departure, boolean stop) {
        return new PlannedCall(new StationId(station), "I", at(arrival), at(departure), stop);
    }

    private static ExecutedCall seen(String station, String arrival, String departure) {
        return new ExecutedCall(
                new ActualCall(RUN, "6301", new StationId(station), "I", at(arrival), at(departure)),
                0,
                Category.SUBURBAN,
                false,
                false);
    }

    private static Optional<Instant> at(String time) {
        return time.isEmpty() ? Optional.empty() : Optional.of(Instant.parse("2026-03-02T" + time + ":00Z"));
    }
}
