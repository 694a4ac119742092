package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.track.Heading;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the trains again when a station comes back after its reports were lost. */
final class LinkGapRelocation {
    private final TrackingModel model;
    private final TrackLayout layout;
    private final FieldReadings now;
    private final FieldReadings dark;
    private final TrainNaming naming;
    private final TrainMover mover;
    private final Set<Long> tried = new HashSet<>();
    private final Set<Long> placed = new HashSet<>();
    private final Set<StationId> stations;
    private final Set<Long> leaving;
    private final LocalAxis axis;
    private final Direction first;
    private boolean wrongTrackToo;

    /**
     * @param dark the readings just before the stations came back, with their points and signals as last seen
     * @param stations those that have come back
     * @param leaving trains that are taken to have moved though their own place is still dark
     * @param first the direction along the axis whose trains choose their places first
     */
    LinkGapRelocation(
            TrackingModel model,
            FieldReadings dark,
            TrainNaming naming,
            TrainMover mover,
            Set<StationId> stations,
            Set<Long> leaving,
            LocalAxis axis,
            Direction first) {
        this.axis = axis;
        this.stations = stations;
        this.leaving = leaving;
        this.first = first;
        this.model = model;
        this.layout = model.layout();
        this.now = model.readings();
        this.dark = dark;
        this.naming = naming;
        this.mover = mover;
    }

    /**
     * Trains keep their order, so the hindmost takes the nearest occupied place ahead. Those that fit the routes that
     * were set when the station went dark are placed first.
     */
    void run() {
        model.movements().forEach(this::dropWhatItLeft);
        placeAll(0);
        placeAll(Integer.MAX_VALUE);
        if (model.followsGaps()) {
            for (Movement listed : hindmostFirst()) {
                model.find(listed.id())
                        .filter(movement ->
                                concerned(movement) && !now.is(movement.head().section(), Occupancy.UNKNOWN))
                        .filter(this::displaced)
                        .ifPresent(this::sendOutOfSight);
            }
            wrongTrackToo = true;
            placeAll(Integer.MAX_VALUE);
        }
        for (Movement listed : hindmostFirst()) {
            model.find(listed.id()).filter(this::nextTo).ifPresent(this::stretch);
        }
    }

    private void placeAll(int doubts) {
        tried.clear();
        for (Movement listed : hindmostFirst()) {
            model.find(listed.id())
                    .filter(movement -> concerned(movement) || leaving.contains(movement.id()))
                    .filter(this::displaced)
                    .ifPresent(movement -> place(movement, doubts));
        }
    }

    /** Whether it takes to no wrong track of a double line, unless it was on one or its route there was seen. */
    private boolean keepsRight(CandidatePath candidate) {
        return !model.followsGaps()
                || candidate.doubts() == 0
                || layout.wrongTrack(layout.heading(candidate.movement().head()))
                || candidate.exits().stream().noneMatch(exit -> layout.wrongTrack(exit.into()));
    }

    private boolean displaced(Movement movement) {
        return !now.is(movement.head().section(), Occupancy.OCCUPIED) || crowded(movement);
    }

    private boolean concerned(Movement movement) {
        return wasDark(movement.head().section()) || nextTo(movement);
    }

    /** A train that has left its place and shows nowhere is in a station that is still dark, or beyond those heard. */
    private boolean sendOutOfSight(Movement movement) {
        if (!model.followsGaps() || placed.contains(movement.id()) || naming.ended(movement)) {
            return false;
        }
        Optional<CandidatePath> found = CandidatePath.from(movement, false)
                .search(
                        layout,
                        dark,
                        section -> dark.is(section, Occupancy.UNKNOWN),
                        candidate -> outOfSight(candidate.last()) && inTime(candidate) && keepsRight(candidate));
        found.ifPresent(this::take);
        return found.isPresent();
    }

    private boolean outOfSight(TrackLayout.Exit exit) {
        return stations.contains(exit.section().station())
                ? layout.leadsOutOfSight(exit.into(), dark)
                : now.is(exit.section(), Occupancy.UNKNOWN);
    }

    /** Whether the fastest train could have got to the end of the path since it was last seen, or was free to start. */
    private boolean inTime(CandidatePath candidate) {
        Movement movement = candidate.movement();
        Instant since = TimeEstimates.later(
                movement.head().entered().at(),
                dark.section(candidate.exits().get(0).section()).since().at());
        Duration least = candidate.exits().subList(0, candidate.exits().size() - 1).stream()
                .map(exit -> layout.leastTime(exit.into()))
                .reduce(Duration.ZERO, Duration::plus);
        return !model.followsGaps() || !since.plus(least).isAfter(model.clock().plus(CandidatePath.SIGNAL_LAG));
    }

    /** A train that was seen to come out of the dark keeps only what joins up with its head. */
    private void dropWhatItLeft(Movement movement) {
        List<HeldSection> body = movement.body();
        int tail = body.size() - 1;
        while (tail > 0 && !now.is(body.get(tail - 1).section(), Occupancy.CLEAR)) {
            tail--;
        }
        if (now.is(movement.head().section(), Occupancy.OCCUPIED)
                && body.stream().anyMatch(held -> dark.is(held.section(), Occupancy.UNKNOWN))) {
            model.put(movement.withBody(body.subList(tail, body.size())));
        }
    }

    private boolean place(Movement movement, int doubts) {
        if (placed.contains(movement.id())
                || !tried.add(movement.id())
                || (movement.presumed() && !model.followsGaps())
                || naming.ended(movement)) {
            return false;
        }
        Optional<SectionId> terminus = naming.lastTrack(movement).filter(track -> !now.is(track, Occupancy.UNKNOWN));
        // While its own place is dark it may well be there still, and only an occupancy with no train says otherwise.
        boolean mayHaveStayed =
                now.is(movement.head().section(), Occupancy.UNKNOWN) && !leaving.contains(movement.id());
        Optional<CandidatePath> found = CandidatePath.from(movement, false)
                .search(layout, dark, section -> dark.is(section, Occupancy.UNKNOWN), candidate -> {
                    SectionId section = candidate.last().section();
                    return candidate.doubts() <= doubts
                            && dark.is(section, Occupancy.UNKNOWN)
                            && inTime(candidate)
                            && (wrongTrackToo || keepsRight(candidate))
                            && (mayHaveStayed
                                    ? model.unexplained(section)
                                    : vacantFor(candidate, doubts) || terminus.equals(Optional.of(section)));
                });
        found.ifPresent(this::take);
        return found.isPresent();
    }

    private void take(CandidatePath candidate) {
        Movement moved = mover.along(candidate);
        placed.add(moved.id());
        moved = model.put(candidate.doubts() > 0 ? moved.labelled(moved.label().doubted()) : moved);
        if (model.followsGaps()) {
            leaveThroat(model.put(offClearedTracks(moved)));
        }
    }

    /** The next train may come onto such a track at once, and must not be taken for this one's tail. */
    private Movement offClearedTracks(Movement movement) {
        List<HeldSection> body = movement.body();
        for (int i = body.size() - 2; i >= 0; i--) {
            SectionId section = body.get(i).section();
            if (layout.is(section, Section.Kind.TRACK) && now.is(section, Occupancy.CLEAR)) {
                return movement.withBody(body.subList(i + 1, body.size()));
            }
        }
        return movement;
    }

    /** No train runs in a throat up to another, so the occupancy ahead of it there is its own. */
    private void leaveThroat(Movement movement) {
        SectionId head = movement.head().section();
        if (layout.is(head, Section.Kind.THROAT) && now.is(head, Occupancy.OCCUPIED)) {
            CandidatePath.from(movement, false)
                    .search(
                            layout,
                            now,
                            section -> false,
                            candidate -> dark.is(candidate.last().section(), Occupancy.UNKNOWN)
                                    && vacated(candidate, Integer.MAX_VALUE))
                    .map(mover::along)
                    .ifPresent(this::leaveThroat);
        }
    }

    /** A train that was seen to run into the dark may also have caught up with another in its block. */
    private boolean vacantFor(CandidatePath candidate, int doubts) {
        Movement movement = candidate.movement();
        boolean mayShare = layout.is(candidate.last().section(), Section.Kind.BLOCK)
                && !movement.presumed()
                && !leaving.contains(movement.id());
        return sameWayIn(candidate.last().into())
                .filter(there -> movedOn(there, doubts) || mayShare)
                .isPresent();
    }

    private boolean vacated(CandidatePath candidate, int doubts) {
        return sameWayIn(candidate.last().into())
                .filter(there -> movedOn(there, doubts))
                .isPresent();
    }

    /** A train ahead that seems not to have moved gives up its place, if another can be found for it further on. */
    private boolean movedOn(List<Movement> trains, int doubts) {
        return trains.stream().allMatch(other -> place(other, doubts) || (doubts > 0 && sendOutOfSight(other)));
    }

    /** The trains with their heads in an occupied section, unless one goes the other way or one has been placed there. */
    private Optional<List<Movement>> sameWayIn(Heading heading) {
        SectionId section = heading.section();
        if (!now.is(section, Occupancy.OCCUPIED)) {
            return Optional.empty();
        }
        List<Movement> there = model.in(section);
        there.removeIf(other ->
                !other.head().section().equals(section) && !(model.followsGaps() && placed.contains(other.id())));
        if (there.stream()
                .anyMatch(other -> other.head().direction() != heading.direction() || placed.contains(other.id()))) {
            return Optional.empty();
        }
        return Optional.of(there);
    }

    /** Whether a later train is in its head section too, as happens to trains that ran into the dark one by one. */
    private boolean crowded(Movement movement) {
        List<Movement> there = model.in(movement.head().section());
        return there.get(there.size() - 1).id() != movement.id();
    }

    /** Brings the head to the front of the occupied sections that it stands in, as far as the next signal at stop. */
    private void stretch(Movement movement) {
        if (now.is(movement.head().section(), Occupancy.OCCUPIED)) {
            CandidatePath.from(movement, false)
                    .search(
                            layout,
                            now,
                            section -> false,
                            candidate -> model.unexplained(candidate.last().section())
                                    && dark.is(candidate.last().section(), Occupancy.UNKNOWN)
                                    && (candidate.doubts() == 0
                                            || layout.is(candidate.last().section(), Section.Kind.THROAT)))
                    .map(mover::along)
                    .ifPresent(this::stretch);
        }
    }

    private boolean wasDark(SectionId section) {
        return stations.contains(section.station()) && dark.is(section, Occupancy.UNKNOWN);
    }

    private boolean nextTo(Movement movement) {
        return layout.exits(layout.heading(movement.head()), dark).stream().anyMatch(exit -> wasDark(exit.section()));
    }

    private List<Movement> hindmostFirst() {
        return model.movements().stream()
                .sorted(Comparator.comparing((Movement movement) ->
                                model.followsGaps() && axis.direction(layout.heading(movement.head())) != first)
                        .thenComparingLong(movement -> axis.progress(layout.heading(movement.head())))
                        .thenComparing(movement -> movement.head().entered().at(), Comparator.reverseOrder()))
                .toList();
    }
}
