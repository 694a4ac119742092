package dc1520.field.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.RunId;
import dc1520.railway.track.Heading;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Records one train's real arrivals, departures and passes. It uses the train's position and the signals, never an
 * indication.
 */
final class CallRecorder {
    private final RailState rails;
    private final RunId run;
    private final JourneyProgress journey;
    private final Logbook logbook;
    private Optional<TrackVisit> visit;

    CallRecorder(RailState rails, RunId run, JourneyProgress journey, Logbook logbook, Optional<TrackVisit> visit) {
        this.rails = rails;
        this.run = run;
        this.journey = journey;
        this.logbook = logbook;
        this.visit = visit;
    }

    Optional<TrackVisit> visit() {
        return visit;
    }

    /** Of several tracks in a row, the record names the planned one, or else the last. */
    void headEnters(StationTrack track) {
        SectionId entered = track.section();
        visit = Optional.of(visit.filter(open -> open.track().station().equals(entered.station()))
                .map(open -> journey.plannedOn(open.track()) ? open : open.movedTo(entered))
                .orElse(TrackVisit.entering(entered)));
    }

    /** After shunting, the record names the track from which the train goes on. */
    void resumesOn(StationTrack track) {
        visit = visit.filter(
                        open -> open.track().station().equals(track.section().station()))
                .map(open -> open.movedTo(track.section()));
        headEnters(track);
    }

    /** The arrival is when the tail comes onto the recorded track or, if it never does, onto one before. */
    void tailEnters(StationTrack track, Heading onTrack) {
        StationId station = track.section().station();
        visit = visit.map(open -> !open.starts()
                        && (open.track().equals(track.section())
                                || (open.arrival().isEmpty()
                                        && open.track().station().equals(station)))
                ? open.arrived(rails.now(), !journey.bookedAt(station) && exitOpen(onTrack))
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
            visit.ifPresent(open -> logbook.calls().add(open.departed(run, journey.number(), name(open), rails.now())));
            visit = Optional.empty();
        }
    }

    void headEntersPost(StationId post) {
        Optional<Instant> now = Optional.of(rails.now());
        logbook.calls().add(new ActualCall(run, journey.number(), post, "", now, now));
    }

    /** A train too long for its track never clears the throat, so its stop counts as its arrival. */
    void standsOverhanging() {
        visit = visit.map(open -> open.arrival().isEmpty() && !open.starts() ? open.arrived(rails.now(), false) : open);
    }

    Optional<ActualCall> openRow() {
        return visit.flatMap(open -> open.soFar(run, journey.number(), name(open)));
    }

    private String name(TrackVisit open) {
        return rails.trackName(open.track());
    }
}
