package dc1520.server.train;

import dc1520.railway.id.PointId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.SignalId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Indication;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Point;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.track.Position;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The sections, points and signals as they stood at one field time, each with a little of its past. */
final class FieldReadings {
    /** A time in which a section could not be read. */
    record Gap(Instant from, Instant until) {}

    /**
     * @param occupied when its present or last occupation began
     * @param gap the last that has ended
     */
    record OfSection(Occupancy state, FieldTime since, FieldTime occupied, Optional<Gap> gap) {}

    /** @param lie where it was last detected */
    record OfPoint(boolean detected, Position lie) {}

    /**
     * @param open what it last showed, also while it is not {@code known}
     * @param shunting whether its present or last open aspect was for shunting
     */
    record OfSignal(boolean known, boolean open, boolean shunting, FieldTime opened, FieldTime closed) {}

    record State(Map<SectionId, OfSection> sections, Map<PointId, OfPoint> points, Map<SignalId, OfSignal> signals) {}

    private static final OfSection UNREAD_SECTION =
            new OfSection(Occupancy.UNKNOWN, FieldTime.NEVER, FieldTime.NEVER, Optional.empty());
    private static final OfSignal UNREAD_SIGNAL = new OfSignal(false, true, false, FieldTime.NEVER, FieldTime.NEVER);

    private static final Comparator<SectionId> BY_NAME =
            Comparator.comparing((SectionId id) -> id.station().name()).thenComparing(SectionId::name);

    private final TrackLayout layout;
    private PagedMap<SectionId, OfSection> sections;
    private PagedMap<PointId, OfPoint> points;
    private PagedMap<SignalId, OfSignal> signals;
    private List<SectionId> occupiedTracks = List.of();

    FieldReadings(TrackLayout layout, State state) {
        this.layout = layout;
        sections = PagedMap.empty(
                layout.stations().flatMap(it -> it.sections().stream()).map(Section::id));
        points = PagedMap.empty(
                layout.stations().flatMap(it -> it.points().stream()).map(Point::id));
        signals = PagedMap.empty(
                layout.stations().flatMap(it -> it.signals().stream()).map(Signal::id));
        state.sections().forEach(this::put);
        state.points().forEach((id, reading) -> points = points.with(id, reading));
        state.signals().forEach((id, reading) -> signals = signals.with(id, reading));
    }

    /** A copy, which costs next to nothing. */
    FieldReadings(FieldReadings other) {
        layout = other.layout;
        sections = other.sections;
        points = other.points;
        signals = other.signals;
        occupiedTracks = other.occupiedTracks;
    }

    State save() {
        return new State(sections.toMap(), points.toMap(), signals.toMap());
    }

    OfSection section(SectionId id) {
        return Objects.requireNonNullElse(sections.get(id), UNREAD_SECTION);
    }

    boolean is(SectionId id, Occupancy state) {
        return section(id).state() == state;
    }

    List<SectionId> occupiedTracks() {
        return occupiedTracks;
    }

    Optional<OfPoint> point(PointId id) {
        return Optional.ofNullable(points.get(id));
    }

    OfSignal signal(SignalId id) {
        return Objects.requireNonNullElse(signals.get(id), UNREAD_SIGNAL);
    }

    void take(Indication indication, FieldTime when) {
        if (indication instanceof Indication.OfSection now) {
            OfSection before = section(now.id());
            if (before.state() != now.state()) {
                FieldTime since = new FieldTime(when.at(), when.exact() && before.state() != Occupancy.UNKNOWN);
                FieldTime began = now.state() == Occupancy.OCCUPIED ? since : before.occupied();
                Optional<Gap> gap =
                        before.state() == Occupancy.UNKNOWN && !before.since().equals(FieldTime.NEVER)
                                ? Optional.of(new Gap(before.since().at(), when.at()))
                                : before.gap();
                put(now.id(), new OfSection(now.state(), since, began, gap));
            }
        } else if (indication instanceof Indication.OfPoint now) {
            if (now.state() == Detection.PLUS || now.state() == Detection.MINUS) {
                points = points.with(
                        now.id(), new OfPoint(true, now.state().is(Position.PLUS) ? Position.PLUS : Position.MINUS));
            } else {
                point(now.id()).ifPresent(before -> points = points.with(now.id(), new OfPoint(false, before.lie())));
            }
        } else if (indication instanceof Indication.OfSignal now) {
            signals = signals.with(now.id(), next(signal(now.id()), now.state(), when));
        }
    }

    private static OfSignal next(OfSignal before, Aspect aspect, FieldTime when) {
        if (aspect == Aspect.UNKNOWN) {
            return new OfSignal(false, before.open(), before.shunting(), before.opened(), before.closed());
        }
        if (aspect.open() || aspect == Aspect.CALL_ON) {
            FieldTime opened = before.known() && before.open() ? before.opened() : when;
            return new OfSignal(true, true, aspect == Aspect.WHITE, opened, before.closed());
        }
        FieldTime closed = before.known() && before.open() ? when : before.closed();
        return new OfSignal(true, false, before.shunting(), before.opened(), closed);
    }

    private void put(SectionId id, OfSection reading) {
        sections = sections.with(id, reading);
        boolean occupied = is(id, Occupancy.OCCUPIED) && layout.is(id, Section.Kind.TRACK);
        int place = Collections.binarySearch(occupiedTracks, id, BY_NAME);
        if (occupied != (place >= 0)) {
            List<SectionId> tracks = new ArrayList<>(occupiedTracks);
            if (occupied) {
                tracks.add(-place - 1, id);
            } else {
                tracks.remove(place);
            }
            occupiedTracks = List.copyOf(tracks);
        }
    }
}
