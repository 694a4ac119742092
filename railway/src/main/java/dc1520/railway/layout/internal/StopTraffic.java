package dc1520.railway.layout.internal;

import dc1520.railway.plan.PlannedRun;

/** What trains do at one stop, and how many tracks that takes. */
final class StopTraffic {
    /** Seconds that the day's plan wants between trains on one track. With less, it takes the opposing main track. */
    private static final double TRACK_MARGIN = 150;

    /** Trains that are at a stop within this many seconds of each other are there together. */
    private static final double TOGETHER = 20;

    /** Seconds for which a train may be held on the line while the one ahead stands at a halt. */
    private static final double LONGEST_WAIT_BEHIND = 60;

    private final Spans stands = new Spans();
    private int ends;
    private int through;
    private boolean crossing;
    private boolean overtaking;

    /** @param way the side toward which the train runs */
    void add(Course leg, int index, boolean way) {
        Course.Call call = leg.calls().get(index);
        boolean starts = index == 0;
        boolean finishes = index == leg.last();
        if (starts || finishes) {
            ends++;
        } else {
            through++;
        }
        stands.add(new Spans.Span(
                starts ? call.departure() - PlannedRun.READY_BEFORE.toSeconds() : call.arrival(),
                finishes ? call.arrival() + PlannedRun.REMOVED_AFTER.toSeconds() : call.departure(),
                way,
                leg,
                index));
    }

    /** Notes the trains that are here together, once all are added. */
    void findMeetings() {
        stands.pairs(TOGETHER, (first, second) -> {
            if (first.way() != second.way()) {
                crossing |= through > 0;
            } else if (through(first) && through(second)) {
                Lead lead = Lead.of(first, second);
                overtaking |= (second.until() <= first.until() && lead.changes())
                        || (first.until() - second.from() > LONGEST_WAIT_BEHIND && !lead.none());
            }
        });
    }

    private static boolean through(Spans.Span stand) {
        return stand.call() > 0 && stand.call() < stand.course().last();
    }

    void noteCrossing() {
        crossing = true;
    }

    void noteOvertaking() {
        overtaking = true;
    }

    /** How many trips start, end or reverse here. */
    int ends() {
        return ends;
    }

    boolean hasThroughTrains() {
        return through > 0;
    }

    boolean crossing() {
        return crossing;
    }

    /** Whether a train overtakes another here, or comes long before the one ahead leaves. */
    boolean overtaking() {
        return overtaking;
    }

    /**
     * The station tracks for its busiest moment. Where trains run through, each direction has tracks of its own, and a
     * train that starts, ends or is overtaken has one beside the main track.
     *
     * @param mains how many main tracks it has
     * @param abreast whether several lines run through side by side, so that each can use only the loops on its own side
     */
    int tracks(int mains, boolean abreast) {
        if (through == 0) {
            return Math.max(Math.max(2, mains), stands.mostAtOnce(span -> true, TRACK_MARGIN));
        }
        int one = Math.max(1, stands.mostAtOnce(Spans.Span::way, TRACK_MARGIN));
        int other = Math.max(1, stands.mostAtOnce(span -> !span.way(), TRACK_MARGIN));
        if (mains == 1) {
            return Math.max(one + other, overtaking ? 3 : 2);
        }
        int loops = Math.max(one + other - mains, ends > 0 || overtaking ? 1 : 0);
        // A loop serves one direction without crossing the other's main track, so loops come in pairs.
        return mains + loops + (abreast ? loops : loops % 2);
    }
}
