package dc1520.railway.layout.internal;

import dc1520.railway.timetable.Trip;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * A train's stops in order, each with a time.
 *
 * @param days the kinds of day on which it runs
 */
record Course(Trip trip, BitSet days, List<Call> calls) {

    /**
     * Times are seconds of the service day.
     *
     * @param timed whether the feed gives them; if not, they follow from the distance
     */
    record Call(int stop, double arrival, double departure, boolean timed) {
        static Call untimed(int stop) {
            return new Call(stop, 0, 0, false);
        }
    }

    /** Over the stops that the feed lists for it. Two rows in a row for one stop are one call. */
    static Course listed(Trip trip, BitSet days, Stops stops) {
        List<Call> calls = new ArrayList<>();
        for (Trip.Stop row : trip.stops()) {
            int stop = stops.index(row.station());
            Optional<Long> arrival = row.arrival().or(row::departure).map(Duration::toSeconds);
            Optional<Long> departure = row.departure().or(row::arrival).map(Duration::toSeconds);
            Call call = arrival.map(time -> new Call(stop, time, departure.orElseThrow(), true))
                    .orElse(Call.untimed(stop));
            int last = calls.size() - 1;
            if (last < 0 || calls.get(last).stop() != stop) {
                calls.add(call);
            } else if (call.timed()) {
                Call first = calls.get(last).timed() ? calls.get(last) : call;
                calls.set(last, new Call(stop, first.arrival(), call.departure(), true));
            }
        }
        return new Course(trip, days, timed(calls, stops::straight));
    }

    /** Over every stop that it passes, and cut where it reverses, as the day's plan will have it. */
    List<Course> over(StopNetwork network) {
        List<Call> all = new ArrayList<>(calls.subList(0, 1));
        for (int i = 1; i < calls.size(); i++) {
            List<Integer> way = network.way(stop(i - 1), stop(i));
            way.subList(1, way.size() - 1).forEach(passed -> all.add(Call.untimed(passed)));
            all.add(calls.get(i));
        }
        List<Call> timed = timed(all, network::metres);
        List<Course> legs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < timed.size(); i++) {
            if (i + 1 == timed.size()
                    || !network.leadsThrough(
                            timed.get(i - 1).stop(),
                            timed.get(i).stop(),
                            timed.get(i + 1).stop())) {
                legs.add(new Course(trip, days, timed.subList(start, i + 1)));
                start = i;
            }
        }
        return legs;
    }

    int stop(int call) {
        return calls.get(call).stop();
    }

    int last() {
        return calls.size() - 1;
    }

    /** Between two calls with times, the train is taken to run at an even speed. */
    private static List<Call> timed(List<Call> calls, ToDoubleBiFunction<Integer, Integer> metres) {
        double[] along = new double[calls.size()];
        List<Call> timed = new ArrayList<>(calls);
        int before = 0;
        for (int i = 1; i < calls.size(); i++) {
            along[i] = along[i - 1]
                    + Math.max(
                            1,
                            metres.applyAsDouble(
                                    calls.get(i - 1).stop(), calls.get(i).stop()));
            if (calls.get(i).timed()) {
                double left = calls.get(before).departure();
                double pace = (calls.get(i).arrival() - left) / (along[i] - along[before]);
                for (int passed = before + 1; passed < i; passed++) {
                    double time = left + pace * (along[passed] - along[before]);
                    timed.set(passed, new Call(calls.get(passed).stop(), time, time, false));
                }
                before = i;
            }
        }
        return timed;
    }
}
