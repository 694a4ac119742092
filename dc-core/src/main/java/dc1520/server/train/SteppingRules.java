package dc1520.server.train;

import dc1520.railway.id.Direction;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.line.Signal;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.track.Heading;
import dc1520.railway.track.Step;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Decides which train has moved when a section becomes occupied or clear. */
final class SteppingRules {
    /** A section that drops again within this time had only lost its shunt. */
    static final Duration FLICKER = Duration.ofSeconds(10);
    /** No train crosses unseen track faster than this, in metres a second. */
    static final double TOP_SPEED = 70;

    private final TrackingModel model;
    private final TrackLayout layout;
    private final FieldReadings readings;
    private final TrainNaming naming;
    private final TrainMover mover;
    private final Timekeeping times;
    private final EmergenceRules emergence;
    private final TimeEstimates estimates;

    SteppingRules(
            TrackingModel model, TrainNaming naming, TrainMover mover, Timekeeping times, EmergenceRules emergence) {
        this.emergence = emergence;
        this.model = model;
        this.layout = model.layout();
        this.readings = model.readings();
        this.naming = naming;
        this.mover = mover;
        this.times = times;
        this.estimates = new TimeEstimates(model, naming);
    }

    /** @param clearSince when the section had picked up before it dropped now */
    void occupied(SectionId section, FieldTime clearSince) {
        List<Movement> holders = model.in(section);
        if (holders.stream()
                .anyMatch(it ->
                        it.heldSection(section).orElseThrow().entered().at().equals(model.clock()))) {
            return;
        }
        boolean flicker = !holders.isEmpty() && clearSince.within(FLICKER, model.clock());
        List<EmergenceRules.Boundary> boundaries = emergence.boundaries(section);
        Optional<CandidatePath> candidate = candidatesTo(section)
                .filter(found -> !flicker || signalled(found.last()))
                .filter(found -> boundaries.stream()
                        .noneMatch(boundary ->
                                boundary.exit().into().equals(found.last().into())))
                .min(CandidatePath.LIKELIEST_FIRST.thenComparing(this::precedence));
        if (candidate.isEmpty() && !flicker && !boundaries.isEmpty()) {
            boolean emerged = boundaries.stream()
                    .filter(boundary -> boundary.exit().signal().isEmpty() || signalled(boundary.exit()))
                    .findFirst()
                    .filter(boundary -> emergence.emerge(boundary, holders.isEmpty()))
                    .isPresent();
            if (emerged) {
                return;
            }
        }
        if (model.followsGaps()
                && !flicker
                && boundaries.isEmpty()
                && candidate.map(this::crossesUnknown).orElse(true)) {
            candidate = firstOutOfTheDark(section, candidate);
        }
        if (candidate.isPresent()) {
            Movement moved = mover.along(candidate.get());
            if (candidate.get().doubts() > 0 && crossesUnknown(candidate.get())) {
                model.put(moved.labelled(moved.label().doubted()));
            }
        } else if (holders.isEmpty()) {
            discoverAtSignal(section);
        } else {
            holders.forEach(holder -> regain(holder, section));
        }
    }

    private Stream<CandidatePath> candidatesTo(SectionId section) {
        return model.movementSet().holding(reachOf(section)).stream()
                .flatMap(movement -> Stream.of(CandidatePath.from(movement, false), CandidatePath.from(movement, true)))
                .flatMap(start -> reach(start, section).stream());
    }

    /**
     * What comes out of a dark station may also be a run that starts there, whether or not it was seen on its track.
     * Failing a route that was seen, it is the train that would be expected first.
     */
    private Optional<CandidatePath> firstOutOfTheDark(SectionId section, Optional<CandidatePath> likeliest) {
        List<PlannedRun> due = reachOf(section).stream()
                .filter(track -> layout.is(track, Section.Kind.TRACK) && readings.is(track, Occupancy.UNKNOWN))
                .flatMap(
                        track -> naming.dueUnseen(track, readings.section(track).since()).stream()
                                .limit(1))
                .distinct()
                .toList();
        if (due.isEmpty() && likeliest.isEmpty()) {
            return likeliest;
        }
        TrackingModel before = new TrackingModel(model);
        due.forEach(naming::startUnseen);
        List<CandidatePath> candidates = candidatesTo(section).toList();
        Optional<CandidatePath> first = Stream.concat(
                        candidates.stream()
                                .filter(candidate -> !candidate.movement().presumed())
                                .min(CandidatePath.LIKELIEST_FIRST.thenComparing(this::precedence))
                                .stream(),
                        candidates.stream()
                                .filter(candidate -> candidate.movement().presumed()))
                .min(Comparator.comparing((CandidatePath candidate) -> candidate.doubts() > 0)
                        .thenComparing(this::outlastsItsRun)
                        .thenComparing(estimates::expected));
        model.revertTo(before);
        Optional<PlannedRun> unseen = first.flatMap(candidate -> due.stream()
                .filter(run -> run.id().equals(candidate.movement().label().run()))
                .findFirst());
        return unseen.isEmpty() ? first : reach(CandidatePath.from(naming.startUnseen(unseen.get()), false), section);
    }

    private boolean outlastsItsRun(CandidatePath candidate) {
        Optional<StationId> end = naming.lastTrack(candidate.movement()).map(SectionId::station);
        return naming.ended(candidate.movement())
                || candidate.exits().stream()
                        .map(TrackLayout.Exit::section)
                        .anyMatch(section ->
                                layout.is(section, Section.Kind.TRACK) && end.equals(Optional.of(section.station())));
    }

    /** Occupancy that nobody explains is a train once it has moved: the next section dropped, then this one cleared. */
    void cleared(SectionId section) {
        FieldTime since = readings.section(section).occupied();
        if (!model.in(section).isEmpty()) {
            return;
        }
        for (Direction direction : Direction.values()) {
            for (Heading entrance : layout.entrances(section, direction)) {
                for (TrackLayout.Exit exit : layout.exits(entrance, readings)) {
                    FieldTime next = readings.section(exit.section()).occupied();
                    if (model.unexplained(exit.section()) && next.exact() && next.after(since)) {
                        discover(HeldSection.at(entrance, since, false), exit);
                        return;
                    }
                }
            }
        }
    }

    /** The sections from which a train could have come into this one without showing anywhere between. */
    private List<SectionId> reachOf(SectionId section) {
        List<SectionId> found = new ArrayList<>(layout.adjoining(section));
        Set<SectionId> known = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            if (unseen(found.get(i))) {
                layout.adjoining(found.get(i)).stream().filter(known::add).forEach(found::add);
            }
        }
        return found;
    }

    private boolean unseen(SectionId section) {
        return readings.is(section, Occupancy.UNKNOWN) || model.unexplained(section);
    }

    private Optional<CandidatePath> reach(CandidatePath start, SectionId section) {
        if (start.origin(readings).section().equals(section)) {
            return Optional.empty();
        }
        return start.search(
                        layout,
                        readings,
                        this::unseen,
                        candidate -> candidate.last().section().equals(section))
                .filter(this::plausible);
    }

    /**
     * A train turns back only at an open signal. It is taken past a signal at stop only when the section beyond has
     * dropped first and another after it, which a false occupancy does not do.
     */
    private boolean plausible(CandidatePath candidate) {
        if (candidate.reversed()) {
            return candidate.doubts() == 0 && signalled(candidate.exits().get(0));
        }
        List<TrackLayout.Exit> crossed =
                candidate.exits().subList(0, candidate.exits().size() - 1);
        double metres = crossed.stream()
                .mapToDouble(exit -> layout.line().section(exit.section()).length())
                .sum();
        long seconds = Duration.between(candidate.movement().head().entered().at(), model.clock())
                .toSeconds();
        if (crossesUnknown(candidate)) {
            boolean heldAtSignal = candidate.exits().stream()
                            .anyMatch(exit -> exit.signal()
                                    .filter(signal -> signal.forTrains()
                                            && readings.signal(signal.id()).known())
                                    .isPresent())
                    && candidate.doubts() > 0;
            return !heldAtSignal && metres <= TOP_SPEED * (seconds + 1);
        }
        return candidate.doubts() == 0
                || candidate.exits().stream().anyMatch(TrackLayout.Exit::againstPoints)
                || crossed.stream()
                        .anyMatch(exit ->
                                readings.section(exit.section()).since().at().isBefore(model.clock()));
    }

    private boolean crossesUnknown(CandidatePath candidate) {
        return readings.is(candidate.movement().head().section(), Occupancy.UNKNOWN)
                || candidate.exits().stream().anyMatch(exit -> readings.is(exit.section(), Occupancy.UNKNOWN));
    }

    /** Whether a signal that the describer can see let a movement in here just now. */
    private boolean signalled(TrackLayout.Exit exit) {
        FieldReadings.OfSection beyond = readings.section(exit.section());
        Instant dropped =
                beyond.state() == Occupancy.OCCUPIED ? beyond.occupied().at() : model.clock();
        Duration margin = beyond.state() == Occupancy.UNKNOWN ? ActualCall.PASS_WITHIN : CandidatePath.SIGNAL_LAG;
        return exit.signal()
                .map(signal -> readings.signal(signal.id()))
                .filter(signal ->
                        signal.known() && (signal.open() || signal.closed().within(margin, dropped)))
                .isPresent();
    }

    /**
     * Of trains in one section the first in is the first out. A train that was seen to come goes before one that is
     * only presumed, and a numbered one takes an engine that has joined it along. Shunting takes the last to come.
     */
    private int precedence(CandidatePath one, CandidatePath other) {
        boolean shunting = one.exits()
                .get(0)
                .signal()
                .filter(met -> readings.signal(met.id()).shunting())
                .isPresent();
        Comparator<Movement> firstIn =
                Comparator.comparing(movement -> movement.head().entered().at());
        Comparator<Movement> order = shunting
                ? firstIn.reversed()
                : Comparator.comparing((Movement movement) -> movement.label().system() || naming.ended(movement))
                        .thenComparing(movement -> movement.presumed())
                        .thenComparing(firstIn);
        return Comparator.comparing(CandidatePath::movement, order)
                .thenComparing(CandidatePath::reversed)
                .compare(one, other);
    }

    /** The train is where it was last seen after all, so what was guessed beyond there is taken back. */
    private void regain(Movement holder, SectionId section) {
        Movement movement = holder;
        while (movement.head().guessed() && !movement.head().section().equals(section)) {
            movement = times.steppedBack(movement);
        }
        model.put(movement);
    }

    private void discoverAtSignal(SectionId section) {
        for (Direction direction : Direction.values()) {
            for (Heading entrance : layout.entrances(section, direction)) {
                TrackLayout.Exit exit = new TrackLayout.Exit(
                        entrance,
                        layout.line().signalBefore(entrance).filter(it -> it.kind() != Signal.Kind.BLOCK),
                        false);
                for (Step back : layout.line().graph().steps(entrance.reversed())) {
                    SectionId approach = back.next().section();
                    FieldTime since = readings.section(approach).occupied();
                    if (signalled(exit)
                            && model.unexplained(approach)
                            && since.at().isBefore(model.clock())) {
                        discover(HeldSection.at(back.next().reversed(), since, false), exit);
                        return;
                    }
                }
            }
        }
    }

    private void discover(HeldSection place, TrackLayout.Exit exit) {
        boolean shunting = exit.signal()
                .filter(met -> readings.signal(met.id()).shunting())
                .isPresent();
        mover.along(new CandidatePath(emergence.noted(naming.unknown(place, shunting)), false, List.of(exit), 0));
    }
}
