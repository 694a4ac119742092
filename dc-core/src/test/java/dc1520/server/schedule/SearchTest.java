package dc1520.server.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchTest {
    private static final int LEG = 480;

    //  0 ──── 1 ──── 2 ──── 3     single track, two tracks at each loop
    private static Traffic line(Traffic.Journey... journeys) {
        return new Traffic(4, Collections.nCopies(3, new Traffic.Link(true, false, 150, List.of())), List.of(journeys));
    }

    /** A train over the whole line that is on time if it leaves at its start and never waits. */
    private static Traffic.Journey train(int weight, boolean odd, int start, int leg) {
        List<Traffic.Visit> visits = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            int station = odd ? i : 3 - i;
            long tracks = i % 3 == 0 ? 0b11111 : 0b11;
            int link = i == 3 ? -1 : Math.min(station, odd ? station + 1 : station - 1);
            visits.add(new Traffic.Visit(
                    station, tracks, 1, tracks, i == 0 ? start : -Schedule.NEVER, 0, start + i * leg, link, leg));
        }
        return new Traffic.Journey(weight, 1, odd, Traffic.Start.NOT_YET_THERE, start, -1, 0, 90, visits);
    }

    private static Schedule best(Traffic traffic) {
        return Search.improve(traffic, List.of(), any -> true, 1_000_000);
    }

    @Test
    void opposingTrainsNeverShareSingleTrack() {
        Schedule schedule = Playout.of(line(train(1, true, 0, LEG), train(1, false, 100, LEG)), List.of());
        assertThat(schedule.order(1)).containsExactly(0, 1);
        assertThat(schedule.departure(1, 1)).isGreaterThan(schedule.arrival(0, 2));
        assertThat(schedule.track(1, 1)).isNotEqualTo(schedule.track(0, 2));
    }

    @Test
    void aFreightTrainWaitsForThePassengerTrainThatItWouldHaveHeldUp() {
        Traffic traffic = line(train(1, true, 0, LEG), train(4, false, 100, LEG));
        assertThat(Playout.of(traffic, List.of()).delay(1)).isPositive();
        assertThat(best(traffic).order(1)).containsExactly(1, 0);
        assertThat(best(traffic).delay(1)).isZero();
    }

    @Test
    void aFastTrainIsLetPastASlowOne() {
        Schedule schedule = best(line(train(1, true, 0, 700), train(4, true, 500, 300)));
        assertThat(schedule.order(2)).containsExactly(1, 0);
    }

    @Test
    void noTrainIsOnALinkWhileItIsClosed() {
        Traffic.Link open = new Traffic.Link(true, false, 150, List.of());
        Traffic.Link closed = new Traffic.Link(true, false, 150, List.of(new Traffic.Closure(900, 3000)));
        Traffic traffic = new Traffic(4, List.of(open, closed, open), List.of(train(1, true, 0, LEG)));
        assertThat(Playout.of(traffic, List.of()).departure(0, 1)).isEqualTo(3000);
    }

    @Test
    void precedencesThatWouldLockTrainsInArePassedOver() {
        Traffic traffic = line(train(1, true, 0, LEG), train(1, false, 0, LEG));
        Schedule schedule = Playout.of(traffic, List.of(new Precedence(0, 1, 0), new Precedence(2, 0, 1)));
        assertThat(schedule.weightedDelay()).isLessThan(2 * 3600);
    }

    @Test
    void aTrainDoesNotWaitForOneThatHasNoTrackToPassItOn() {
        Traffic.Journey ahead = train(1, true, 0, LEG);
        Traffic.Journey behind = train(4, true, 300, LEG);

        // Each loop has two tracks, and one is always left for the other direction.
        Schedule schedule = Playout.of(line(ahead, behind), List.of(new Precedence(1, 1, 0)));

        assertThat(schedule.order(1)).containsExactly(0, 1);
        assertThat(schedule.departure(0, 1)).isEqualTo(schedule.arrival(0, 1));
    }

    @Test
    void everySmallCaseIsWithinFivePercentOfTheBestOfAllOrders() {
        Random random = new Random(1);
        for (int round = 0; round < 30; round++) {
            Traffic traffic = line(IntStream.range(0, 4)
                    .mapToObj(i -> train(
                            1 + random.nextInt(4),
                            random.nextBoolean(),
                            random.nextInt(1500),
                            300 + random.nextInt(400)))
                    .toArray(Traffic.Journey[]::new));
            long optimum = exhaust(traffic, 0, List.of());
            assertThat(best(traffic).weightedDelay()).as("round %d", round).isBetween(optimum, optimum + optimum / 20);
        }
    }

    /** The least delay over every order of the trains on every link from this one on. */
    private static long exhaust(Traffic traffic, int link, List<Precedence> chosen) {
        if (link == traffic.links().size()) {
            return Playout.of(traffic, chosen).weightedDelay();
        }
        long least = Long.MAX_VALUE;
        for (int code = 0; code < 256; code++) {
            int[] order = {code & 3, code >> 2 & 3, code >> 4 & 3, code >> 6};
            if (IntStream.of(order).distinct().count() == 4) {
                List<Precedence> more = new ArrayList<>(chosen);
                IntStream.range(0, 3).forEach(i -> more.add(new Precedence(link, order[i], order[i + 1])));
                least = Math.min(least, exhaust(traffic, link + 1, more));
            }
        }
        return least;
    }
}
