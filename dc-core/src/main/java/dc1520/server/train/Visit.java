package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.plan.ActualCall;
import java.util.Optional;

/**
 * A train's stay at a station.
 *
 * @param entered when its head came onto the track
 * @param throat the section that it came over, whose clearing is its arrival; none where it starts
 * @param exitOpen whether its exit signal was open when it arrived
 */
record Visit(
        SectionId track,
        String number,
        Moment entered,
        Optional<SectionId> throat,
        Optional<Moment> arrival,
        boolean exitOpen,
        Optional<Moment> departure) {

    static Visit begin(Foothold track, String number, Optional<SectionId> throat) {
        return new Visit(track.section(), number, track.entered(), throat, Optional.empty(), false, Optional.empty());
    }

    boolean starts() {
        return throat.isEmpty();
    }

    boolean open() {
        return departure.isEmpty();
    }

    Visit arrived(Optional<Moment> when, boolean signalOpen) {
        return new Visit(track, number, entered, throat, when, signalOpen, departure);
    }

    Visit departed(Optional<Moment> when) {
        return new Visit(track, number, entered, throat, arrival, exitOpen, when);
    }

    Visit numbered(String other) {
        return new Visit(track, other, entered, throat, arrival, exitOpen, departure);
    }

    Visit movedTo(SectionId other) {
        return new Visit(other, number, entered, throat, arrival, false, departure);
    }

    /** Its arrival as the graph gives it: a pass has the time of the exit signal as both. */
    Optional<Moment> chartedArrival(boolean bookedToStop) {
        if (starts() || departure.isEmpty()) {
            return arrival;
        }
        boolean pass = arrival.map(time -> !bookedToStop
                        && exitOpen
                        && time.within(ActualCall.PASS_WITHIN, departure.get().at()))
                .orElse(true);
        return pass ? departure : arrival;
    }
}
