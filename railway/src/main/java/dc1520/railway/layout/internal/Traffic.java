package dc1520.railway.layout.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The trains at each stop and on each link of a network. */
final class Traffic {
    /** Metres a second squared, in starting and in braking. */
    static final double ACCELERATION = 0.7;

    /** A train should keep its times in this share of them. */
    private static final double RESERVE = 0.9;

    /** Seconds for which a train stands where the feed gives it one time. */
    private static final double DWELL = 20;

    /** Times are often rounded to the minute, so only a long run shows that a line is faster than this, in km/h. */
    private static final double USUAL_TOP_SPEED = 120;

    private static final double ROUNDING = 60;

    private final StopNetwork network;
    private final List<StopTraffic> stops = new ArrayList<>();
    private final Map<Hop, LinkTraffic> links = new LinkedHashMap<>();

    /** @param legs over every stop that they pass, and without reversals */
    Traffic(StopNetwork network, List<Course> legs) {
        this.network = network;
        for (int stop = 0; stop < network.stops(); stop++) {
            stops.add(new StopTraffic());
        }
        for (Course leg : legs) {
            addStands(leg);
            int from = 0;
            for (int to = 1; to <= leg.last(); to++) {
                if (leg.calls().get(to).timed() || to == leg.last()) {
                    addRun(leg, from, to);
                    from = to;
                }
            }
        }
        stops.forEach(StopTraffic::findMeetings);
        links.values().forEach(LinkTraffic::findMeetings);
    }

    StopTraffic at(int stop) {
        return stops.get(stop);
    }

    LinkTraffic on(Hop link) {
        return Objects.requireNonNull(links.get(link));
    }

    private void addStands(Course leg) {
        for (int i = 0; i <= leg.last(); i++) {
            int stop = leg.stop(i);
            boolean way = i < leg.last() ? network.side(stop, leg.stop(i + 1)) : !network.side(stop, leg.stop(i - 1));
            at(stop).add(leg, i, way);
        }
    }

    /** Adds the links between two calls with times. */
    private void addRun(Course leg, int from, int to) {
        double metres = 0;
        for (int i = from; i < to; i++) {
            metres += network.metres(leg.stop(i), leg.stop(i + 1));
        }
        Course.Call last = leg.calls().get(to);
        double dwell = last.arrival() == last.departure() && to < leg.last() ? DWELL : 0;
        double speed =
                neededSpeed(metres, last.arrival() - leg.calls().get(from).departure() - dwell);
        for (int i = from; i < to; i++) {
            links.computeIfAbsent(
                            Hop.of(leg.stop(i), leg.stop(i + 1)),
                            link -> new LinkTraffic(at(link.low()), at(link.high())))
                    .add(leg, i, speed);
        }
    }

    /** The km/h at which a train runs from a stand to a stand in this time, or else the most that it can reach. */
    private static double neededSpeed(double metres, double seconds) {
        double half = ACCELERATION * RESERVE * seconds / 2;
        double spare = half * half - ACCELERATION * metres;
        double top = seconds > 0 && spare > 0 ? half - Math.sqrt(spare) : Math.sqrt(ACCELERATION * metres);
        double mean = 3.6 * metres / (Math.max(0, seconds) + ROUNDING);
        return RESERVE * mean > USUAL_TOP_SPEED ? mean : Math.min(USUAL_TOP_SPEED, 3.6 * top);
    }
}
