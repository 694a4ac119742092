package dc1520.server.forecast;

import dc1520.planner.internal.model.Calendar;
import java.util.List;

/**
 * A train's run from one station to the next. Times are in seconds.
 *
 * @param rising whether it runs from the span's low end
 * @param running from pass to pass, or to the arrival of a train that stops, on straight routes
 * @param startLoss what a start from rest adds
 * @param clearing from passing the exit signal at speed until its tail is out of the station
 * @param approach from the last moment at which its reception route can be set without loss, until it arrives
 * @param headway how long after it a follower can pass the same place without loss
 * @param calendar when the line is closed to a train that sets out, or slows it
 * @param beside the parts of the section's other tracks, if the train may meet none there
 */
record Leg(
        Span span,
        boolean rising,
        int running,
        int startLoss,
        int clearing,
        int approach,
        int headway,
        Calendar calendar,
        List<Resource> beside) {

    int parts() {
        return span.parts().size();
    }

    /** The parts of its line track are counted in the order in which it runs over them. */
    Resource part(int index) {
        return span.parts().get(rising ? index : parts() - 1 - index);
    }

    Resource lastPart() {
        return part(parts() - 1);
    }

    boolean single() {
        return span.track().single();
    }

    /** Seconds from passing the exit signal until it enters a part; for the part after the last, until its reception. */
    int reaches(int part) {
        return Math.min(running - approach, Math.max(clearing, running * part / parts()));
    }
}
