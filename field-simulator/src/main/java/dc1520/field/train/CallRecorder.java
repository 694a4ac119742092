package dc1520.field.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.Signal;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Heading;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Records one train's real arrivals, departures and passes. It uses the train's position and the signals, never an
 * indication.
 */
final class CallRecorder {
    private final RailState rails;
    private final PlannedRun run;
    private final Logbook logbook;
    private Optional<TrackVisit> visit;

    CallRecorder(RailState rails, PlannedRun run, Logbook logbook, Optional<TrackVisit> visit) {
        this.rails = rails;
        this.run = run;
        this.logbook = logbook;
        this.visit = visit;
    }

    Optional<TrackVisit> visit() {
        return visit;
    }

    void headEnters(SectionId track) {
        visit = Optional.of(visit.filter(open -> open.track().station().equals(track.station()))
                .map(open -> open.movedTo(track))
                .orElse(TrackVisit.entering(track)));
    }

    void tailEnters(Heading onTrack, boolean booked) {
        visit = visit.map(open -> open.track().equals(onTrack.section()) && !open.starts()
                ? open.arrived(rails.now(), !booked && exitOpen(onTrack))
                : open);
    }

    private boolean exitOpen(Heading onTrack) {
        return rails.exitSignal(onTrack)
                .filter(signal -> rails.aspect(signal).openForTrains())
                .isPresent();
    }

    /** Moving on to another yard of the same station is no departure. */
    void headLeavesTrack(@Nullable Signal signal) {
        if (signal == null || signal.kind() != Signal.Kind.TRANSFER) {
            visit.ifPresent(open -> logbook.calls().add(open.departed(run, name(open), rails.now())));
            visit = Optional.empty();
        }
    }

    /** A train too long for its track never clears the throat, so its stop counts as its arrival. */
    void standsOverhanging() {
        visit = visit.map(open -> open.arrival().isEmpty() && !open.starts() ? open.arrived(rails.now(), false) : open);
    }

    Optional<ActualCall> openRow() {
        return visit.flatMap(open -> open.soFar(run, name(open)));
    }

    private String name(TrackVisit open) {
        return rails.trackName(open.track());
    }
}
