package dc1520.field.train;

import dc1520.field.internal.RegisterEntry;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Signal;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunCall;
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
    private final Booking booking;
    private final RunId run;
    private final JourneyProgress journey;
    private final Logbook logbook;
    private Optional<TrackVisit> visit;

    CallRecorder(
            RailState rails, Booking booking, JourneyProgress journey, Logbook logbook, Optional<TrackVisit> visit) {
        this.rails = rails;
        this.booking = booking;
        this.run = booking.run().id();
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
            visit.ifPresent(open -> {
                ActualCall row = open.departed(run, journey.number(), name(open), rails.now());
                logbook.calls().add(row);
                boolean pass = open.passAt(rails.now()) && !open.registered();
                if (!pass) {
                    registerArrival();
                }
                register(row, pass ? RegisterEntry.Event.PASS : RegisterEntry.Event.DEPARTURE, rails.now());
            });
            visit = Optional.empty();
        }
    }

    void headEntersPost(StationId post) {
        Optional<Instant> now = Optional.of(rails.now());
        ActualCall row = new ActualCall(run, journey.number(), post, "", now, now);
        logbook.calls().add(row);
        register(row, RegisterEntry.Event.PASS, rails.now());
    }

    /**
     * A train too long for its track never clears the throat, so its stop counts as its arrival. The duty officer writes
     * an arrival down once it is certain: the train stands on the track that its row will name, and is not passing.
     */
    void stands(Heading head) {
        TrackVisit open = visit.orElse(null);
        if (open == null || open.starts() || open.registered()) {
            return;
        }
        if (open.arrival().isEmpty()) {
            visit = Optional.of(open.arrived(rails.now(), false));
        } else if (!rails.line().station(open.track().station()).equipped()
                && !open.passAt(rails.now())
                && (journey.plannedOn(open.track())
                        || rails.exitSignal(head)
                                .filter(signal -> signal.kind() != Signal.Kind.TRANSFER)
                                .isPresent())) {
            registerArrival();
        }
    }

    /** Its run ends here. */
    void close() {
        openRow().ifPresent(logbook.calls()::add);
        registerArrival();
    }

    private void registerArrival() {
        openRow().filter(row -> !visit.orElseThrow().registered()).ifPresent(row -> {
            register(row, RegisterEntry.Event.ARRIVAL, row.arrival().orElseThrow());
            visit = visit.map(TrackVisit::inRegister);
        });
    }

    private void register(ActualCall row, RegisterEntry.Event event, Instant at) {
        if (rails.line().station(row.station()).equipped()) {
            return;
        }
        Optional<RunCall> call = Optional.of(new RunCall(booking.run(), journey.reached()))
                .filter(reached -> reached.station().equals(row.station()));
        logbook.register()
                .add(new RegisterEntry(
                        row.station(),
                        Optional.of(run).filter(id -> !booking.extra()),
                        row.number(),
                        call.filter(planned -> !booking.extra())
                                .map(planned -> planned.run().visit(planned.index())),
                        event,
                        at,
                        row.track(),
                        call.filter(planned -> booking.extra() && event != RegisterEntry.Event.ARRIVAL)
                                .flatMap(planned -> planned.sectionAfter(rails.line()))
                                .map(way -> way.section().id())));
    }

    Optional<ActualCall> openRow() {
        return visit.flatMap(open -> open.soFar(run, journey.number(), name(open)));
    }

    private String name(TrackVisit open) {
        return rails.trackName(open.track());
    }
}
