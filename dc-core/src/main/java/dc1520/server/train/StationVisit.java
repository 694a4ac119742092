package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.SectionId;
import dc1520.railway.plan.ActualCall;
import java.util.Optional;

/**
 * A train's stay at a station, or its pass of a post.
 *
 * @param track the section by which it came onto its track, or into the post
 * @param entered when its head came onto the track
 * @param throat the section that it came over, whose clearing is its arrival; none where it starts
 * @param exitOpen whether its exit signal was open when it arrived
 * @param onward the line section by which it left, where several lead to the same station
 */
record StationVisit(
        SectionId track,
        String number,
        FieldTime entered,
        Optional<SectionId> throat,
        Optional<FieldTime> arrival,
        boolean exitOpen,
        Optional<FieldTime> departure,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<LineSectionId> onward) {

    static StationVisit begin(HeldSection track, String number, Optional<SectionId> throat) {
        return new StationVisit(
                track.section(),
                number,
                track.entered(),
                throat,
                Optional.empty(),
                false,
                Optional.empty(),
                Optional.empty());
    }

    boolean starts() {
        return throat.isEmpty();
    }

    boolean open() {
        return departure.isEmpty();
    }

    StationVisit arrived(Optional<FieldTime> when, boolean signalOpen) {
        return new StationVisit(track, number, entered, throat, when, signalOpen, departure, onward);
    }

    StationVisit departed(Optional<FieldTime> when) {
        return new StationVisit(track, number, entered, throat, arrival, exitOpen, when, onward);
    }

    StationVisit numbered(String other) {
        return new StationVisit(track, other, entered, throat, arrival, exitOpen, departure, onward);
    }

    StationVisit movedTo(SectionId other) {
        return new StationVisit(other, number, entered, throat, arrival, false, departure, onward);
    }

    StationVisit leftBy(LineSectionId section) {
        return new StationVisit(track, number, entered, throat, arrival, exitOpen, departure, Optional.of(section));
    }

    /** Its arrival as the graph gives it: a pass has the time of the exit signal as both. */
    Optional<FieldTime> chartedArrival(boolean bookedToStop) {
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
