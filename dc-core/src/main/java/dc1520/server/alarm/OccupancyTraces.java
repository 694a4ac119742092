package dc1520.server.alarm;

import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.indication.ZoneControl;
import dc1520.railway.line.ControlZone;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Keeps the latest occupancy of each section, and tells which sections cannot be trusted to show a vehicle. */
final class OccupancyTraces {
    /** The track relays pick up again within this time once the power is back. */
    private static final Duration POWERING_UP = Duration.ofSeconds(5);

    /** A loss of shunt lasts less than this; the interlocking takes the same time to prove a section clear. */
    static final Duration POOR_CONTACT = Duration.ofSeconds(6);

    record Outage(StationId station, Instant until) {}

    record State(List<OccupancyTrace> traces, List<Outage> outages) {}

    private final Desk desk;
    private final Picture picture;
    private final ReportedContacts contacts;
    private final Map<SectionId, OccupancyTrace> traces = new LinkedHashMap<>();
    private final Map<StationId, Outage> outages = new LinkedHashMap<>();

    OccupancyTraces(Desk desk, Picture picture, ReportedContacts contacts) {
        this.desk = desk;
        this.picture = picture;
        this.contacts = contacts;
    }

    Optional<OccupancyTrace> of(SectionId section) {
        return Optional.ofNullable(traces.get(section));
    }

    void put(OccupancyTrace trace) {
        traces.put(trace.section(), trace);
    }

    boolean occupied(SectionId section) {
        return picture.occupancy(section) == Occupancy.OCCUPIED;
    }

    boolean clearedSince(SectionId section, Instant limit) {
        return of(section)
                .flatMap(OccupancyTrace::cleared)
                .filter(at -> !at.isBefore(limit))
                .isPresent();
    }

    /**
     * When a change can be judged: after a loss of shunt would have ended, and a silent neighbouring station would have
     * been noticed.
     */
    Instant verdictDue(Instant change) {
        return change.plus(POOR_CONTACT).plus(desk.stretched(Duration.ofSeconds(2)));
    }

    /** Whether a movement could be in the section, or pass through it, and the centre not know. */
    boolean blind(SectionId section) {
        return !picture.live(section.station())
                || contacts.unequipped(section)
                || unpowered(section.station())
                || (!picture.of(section).known() && contacts.reports(section));
    }

    /** Without power every section reads occupied. */
    boolean unpowered(StationId station) {
        Outage outage = outages.get(station);
        return contacts.powerless(station) || (outage != null && desk.now().isBefore(outage.until()));
    }

    void feederReturned(StationId station) {
        outages.put(station, new Outage(station, desk.now().plus(desk.stretched(POWERING_UP))));
    }

    /** Takes a section as it reads now, without judging it. An occupancy that has raised an alarm stays suspect. */
    void accept(SectionId section) {
        if (!occupied(section)) {
            traces.remove(section);
        } else if (of(section)
                .filter(trace -> trace.occupied() && trace.origin() == OccupancyTrace.Origin.SUSPECT)
                .isEmpty()) {
            put(new OccupancyTrace(
                    section,
                    OccupancyTrace.Origin.MOVEMENT,
                    Optional.empty(),
                    desk.now(),
                    Optional.empty(),
                    desk.now()));
        }
    }

    /** A shunter moves without routes or signals. */
    boolean underLocalControl(SectionId section) {
        for (ControlZone zone : desk.line().station(section.station()).zones()) {
            if (zone.sections().contains(section) && picture.of(zone.id()).state() == ZoneControl.LOCAL) {
                return true;
            }
        }
        return false;
    }

    State save() {
        return new State(List.copyOf(traces.values()), List.copyOf(outages.values()));
    }

    void restore(State state) {
        state.traces().stream()
                .filter(trace -> desk.line().has(trace.section()))
                .forEach(this::put);
        state.outages().forEach(outage -> outages.put(outage.station(), outage));
    }

    static State carryOver(LineChange<State> change) {
        return new State(
                change.byObjects(
                        State::traces,
                        trace -> Stream.concat(
                                Stream.of(trace.section()),
                                trace.entry().stream().map(OccupancyTrace.Entry::from))),
                change.byObject(State::outages, Outage::station));
    }
}
