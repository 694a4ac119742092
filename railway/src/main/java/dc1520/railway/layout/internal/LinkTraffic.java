package dc1520.railway.layout.internal;

/** The trains on one link, and the tracks, headway and speed that they need. */
final class LinkTraffic {
    private static final double HOUR = 3600;

    /** Seconds between opposing trains on single track, for the line to be turned round. */
    private static final double TURNING = 30;

    /** A train waits at a stop for another for this share of its running time, up to so many seconds. */
    private static final double WAIT_SHARE = 0.15;

    private static final double LONGEST_WAIT = 60;

    /** Seconds by which a time that follows from the distance alone may be out. */
    private static final double ESTIMATE_ERROR = 90;

    /** Trains an hour each way from which single track is too little, wherever they cross. */
    private static final int BUSY_SINGLE_TRACK = 4;

    private static final int TRAINS_AN_HOUR_ON_TRACK = 32;

    /** So many overtakings a day far from any stop, each costing more than these seconds, show a second pair of tracks. */
    private static final int OVERTAKINGS_ON_THE_MOVE = 8;

    private static final double FAR_FROM_STOP = 180;
    private static final double LONGEST_HEADWAY = 1200;
    private static final int MOST_TRACKS = 8;

    private final StopTraffic low;
    private final StopTraffic high;
    private final Spans runs = new Spans();
    private final Spans overtakings = new Spans();
    private boolean meetOnTheMove;
    private double headway = LONGEST_HEADWAY;
    private int peak;
    private int tracks;
    private int trains;
    private double seconds;
    private double speed;

    /** The stops at its ends are told of the trains that must cross or overtake there. */
    LinkTraffic(StopTraffic low, StopTraffic high) {
        this.low = low;
        this.high = high;
    }

    /** @param needed the speed that keeps the train's times, in km/h */
    void add(Course leg, int call, double needed) {
        Course.Call from = leg.calls().get(call);
        Course.Call to = leg.calls().get(call + 1);
        runs.add(new Spans.Span(from.departure(), to.arrival(), from.stop() < to.stop(), leg, call));
        trains++;
        seconds += to.arrival() - from.departure();
        speed = Math.max(speed, needed);
    }

    /** Works out its needs, once all trains are added. */
    void findMeetings() {
        runs.pairs(LONGEST_HEADWAY, (first, second) -> {
            if (first.way() == second.way()) {
                follow(first, second);
            } else if (second.from() < first.until() + TURNING) {
                meet(first, second);
            }
        });
        int up = runs.mostWithin(Spans.Span::way, HOUR);
        int down = runs.mostWithin(span -> !span.way(), HOUR);
        peak = Math.max(up, down);
        headway = Math.min(headway, HOUR / Math.max(1, peak));
        int pairs = Math.max(
                (peak + TRAINS_AN_HOUR_ON_TRACK - 1) / TRAINS_AN_HOUR_ON_TRACK,
                overtakings.mostWithin(span -> true, Spans.DAY) >= OVERTAKINGS_ON_THE_MOVE ? 2 : 1);
        boolean single = pairs == 1 && !meetOnTheMove && Math.min(up, down) < BUSY_SINGLE_TRACK;
        tracks = single ? 1 : Math.min(MOST_TRACKS, 2 * pairs);
    }

    /** Opposing trains cross at the end where that costs less waiting, if it is little. */
    private void meet(Spans.Span first, Spans.Span second) {
        double atStart = second.until() - first.from();
        double atEnd = first.until() - second.from();
        boolean start = atStart < atEnd;
        boolean timed = start ? first.timed(0) && second.timed(1) : first.timed(1) && second.timed(0);
        double bearable =
                Math.min(LONGEST_WAIT, WAIT_SHARE * (first.until() - first.from())) + (timed ? 0 : ESTIMATE_ERROR);
        meetOnTheMove |= Math.min(atStart, atEnd) > bearable;
        end(first, start).noteCrossing();
    }

    private void follow(Spans.Span first, Spans.Span second) {
        double atStart = second.from() - first.from();
        double atEnd = first.until() - second.until();
        double gap = Math.min(atStart, Math.abs(atEnd));
        if (gap < headway && !Lead.of(first, second).none()) {
            headway = gap;
        }
        if (atEnd > 0 && Lead.of(first, second).changes()) {
            // The day's plan changes their order only at the far end, even if waiting at the near one costs less.
            end(first, false).noteOvertaking();
            end(first, atStart < atEnd).noteOvertaking();
            if (Math.min(atStart, atEnd) > FAR_FROM_STOP) {
                overtakings.add(second);
            }
        }
    }

    private StopTraffic end(Spans.Span run, boolean start) {
        return run.way() == start ? low : high;
    }

    /** The fewest line tracks that carry its trains. */
    int tracks() {
        return tracks;
    }

    /** The most trains an hour in one direction. */
    int peak() {
        return peak;
    }

    /** Its trips, on whichever days they run. */
    int trains() {
        return trains;
    }

    /** The fewest seconds by which one train follows another. */
    double headway() {
        return headway;
    }

    double meanSeconds() {
        return seconds / trains;
    }

    /** km/h. */
    double speed() {
        return speed;
    }
}
