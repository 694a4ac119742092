package dc1520.server.train;

import dc1520.railway.id.Parity;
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

/** Decides whose train it is when a section drops or picks up. */
final class Stepping {
    /** A section that drops again within this time had only lost its shunt. */
    static final Duration FLICKER = Duration.ofSeconds(10);
    /** No train crosses unseen track faster than this, in metres a second. */
    private static final double TOP_SPEED = 70;

    private final Scene scene;
    private final Rails rails;
    private final Readings readings;
    private final Naming naming;
    private final Advance advance;
    private final Timekeeping times;
    private final Estimates estimates;

    Stepping(Scene scene, Naming naming, Advance advance, Timekeeping times) {
        this.scene = scene;
        this.rails = scene.rails();
        this.readings = scene.readings();
        this.naming = naming;
        this.advance = advance;
        this.times = times;
        this.estimates = new Estimates(scene, naming);
    }

    /** @param clearSince when the section had picked up before it dropped now */
    void occupied(SectionId section, Moment clearSince) {
        List<Movement> holders = scene.in(section);
        if (holders.stream()
                .anyMatch(
                        it -> it.foothold(section).orElseThrow().entered().at().equals(scene.clock()))) {
            return;
        }
        boolean flicker = !holders.isEmpty() && clearSince.within(FLICKER, scene.clock());
        Optional<Trail> trail = trailsTo(section)
                .filter(found -> !flicker || signalled(found.last()))
                .min(Trail.LIKELIEST_FIRST.thenComparing(this::precedence));
        if (scene.followsGaps() && !flicker && trail.map(this::crossesUnknown).orElse(true)) {
            trail = firstOutOfTheDark(section, trail);
        }
        if (trail.isPresent()) {
            Movement moved = advance.along(trail.get());
            if (trail.get().doubts() > 0 && crossesUnknown(trail.get())) {
                scene.put(moved.labelled(moved.label().doubted()));
            }
        } else if (holders.isEmpty()) {
            discoverAtSignal(section);
        } else {
            holders.forEach(holder -> regain(holder, section));
        }
    }

    private Stream<Trail> trailsTo(SectionId section) {
        return scene.fleet().holding(reachOf(section)).stream()
                .flatMap(movement -> Stream.of(Trail.from(movement, false), Trail.from(movement, true)))
                .flatMap(start -> reach(start, section).stream());
    }

    /**
     * What comes out of a dark station may also be a run that starts there, whether or not it was seen on its track.
     * Failing a route that was seen, it is the train that would be expected first.
     */
    private Optional<Trail> firstOutOfTheDark(SectionId section, Optional<Trail> likeliest) {
        List<PlannedRun> due = reachOf(section).stream()
                .filter(track -> rails.is(track, Section.Kind.TRACK) && readings.is(track, Occupancy.UNKNOWN))
                .flatMap(
                        track -> naming.dueUnseen(track, readings.section(track).since()).stream()
                                .limit(1))
                .toList();
        if (due.isEmpty() && likeliest.isEmpty()) {
            return likeliest;
        }
        Scene before = new Scene(scene);
        due.forEach(naming::startUnseen);
        List<Trail> trails = trailsTo(section).toList();
        Optional<Trail> first = Stream.concat(
                        trails.stream()
                                .filter(trail -> !trail.movement().presumed())
                                .min(Trail.LIKELIEST_FIRST.thenComparing(this::precedence))
                                .stream(),
                        trails.stream().filter(trail -> trail.movement().presumed()))
                .min(Comparator.comparing((Trail trail) -> trail.doubts() > 0)
                        .thenComparing(this::outlastsItsRun)
                        .thenComparing(estimates::expected));
        scene.revertTo(before);
        Optional<PlannedRun> unseen = first.flatMap(trail -> due.stream()
                .filter(run -> run.id().equals(trail.movement().label().run()))
                .findFirst());
        return unseen.isEmpty() ? first : reach(Trail.from(naming.startUnseen(unseen.get()), false), section);
    }

    private boolean outlastsItsRun(Trail trail) {
        Optional<StationId> end = naming.lastTrack(trail.movement()).map(SectionId::station);
        return naming.ended(trail.movement())
                || trail.exits().stream()
                        .map(Rails.Exit::section)
                        .anyMatch(section ->
                                rails.is(section, Section.Kind.TRACK) && end.equals(Optional.of(section.station())));
    }

    /** Occupancy that nobody explains is a train once it has moved: the next section dropped, then this one cleared. */
    void cleared(SectionId section) {
        Moment since = readings.section(section).occupied();
        if (!scene.in(section).isEmpty()) {
            return;
        }
        for (Parity parity : Parity.values()) {
            for (Heading entrance : rails.entrances(section, parity)) {
                for (Rails.Exit exit : rails.exits(entrance, readings)) {
                    Moment next = readings.section(exit.section()).occupied();
                    if (scene.unexplained(exit.section()) && next.exact() && next.after(since)) {
                        discover(Foothold.at(entrance, since, false), exit);
                        return;
                    }
                }
            }
        }
    }

    /** The sections from which a train could have come into this one without showing anywhere between. */
    private List<SectionId> reachOf(SectionId section) {
        List<SectionId> found = new ArrayList<>(rails.adjoining(section));
        Set<SectionId> known = new HashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            if (unseen(found.get(i))) {
                rails.adjoining(found.get(i)).stream().filter(known::add).forEach(found::add);
            }
        }
        return found;
    }

    private boolean unseen(SectionId section) {
        return readings.is(section, Occupancy.UNKNOWN) || scene.unexplained(section);
    }

    private Optional<Trail> reach(Trail start, SectionId section) {
        if (start.origin(readings).section().equals(section)) {
            return Optional.empty();
        }
        return start.search(
                        rails,
                        readings,
                        this::unseen,
                        trail -> trail.last().section().equals(section))
                .filter(this::plausible);
    }

    /**
     * A train turns back only at an open signal. It is taken past a signal at stop only when the section beyond has
     * dropped first and another after it, which a false occupancy does not do.
     */
    private boolean plausible(Trail trail) {
        if (trail.reversed()) {
            return trail.doubts() == 0 && signalled(trail.exits().get(0));
        }
        List<Rails.Exit> crossed = trail.exits().subList(0, trail.exits().size() - 1);
        double metres = crossed.stream()
                .mapToDouble(exit -> rails.line().section(exit.section()).length())
                .sum();
        long seconds = Duration.between(trail.movement().head().entered().at(), scene.clock())
                .toSeconds();
        if (crossesUnknown(trail)) {
            boolean heldAtSignal = trail.exits().stream()
                            .anyMatch(exit -> exit.signal()
                                    .filter(signal -> signal.forTrains()
                                            && readings.signal(signal.id()).known())
                                    .isPresent())
                    && trail.doubts() > 0;
            return !heldAtSignal && metres <= TOP_SPEED * (seconds + 1);
        }
        return trail.doubts() == 0
                || trail.exits().stream().anyMatch(Rails.Exit::againstPoints)
                || crossed.stream()
                        .anyMatch(exit ->
                                readings.section(exit.section()).since().at().isBefore(scene.clock()));
    }

    private boolean crossesUnknown(Trail trail) {
        return readings.is(trail.movement().head().section(), Occupancy.UNKNOWN)
                || trail.exits().stream().anyMatch(exit -> readings.is(exit.section(), Occupancy.UNKNOWN));
    }

    /** Whether a signal that the describer can see let a movement in here just now. */
    private boolean signalled(Rails.Exit exit) {
        Readings.OfSection beyond = readings.section(exit.section());
        Instant dropped =
                beyond.state() == Occupancy.OCCUPIED ? beyond.occupied().at() : scene.clock();
        Duration margin = beyond.state() == Occupancy.UNKNOWN ? ActualCall.PASS_WITHIN : Trail.SIGNAL_LAG;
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
    private int precedence(Trail one, Trail other) {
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
        return Comparator.comparing(Trail::movement, order)
                .thenComparing(Trail::reversed)
                .compare(one, other);
    }

    /** The train is where it was last seen after all, so what was guessed beyond there is taken back. */
    private void regain(Movement holder, SectionId section) {
        Movement movement = holder;
        while (movement.head().guessed() && !movement.head().section().equals(section)) {
            movement = times.steppedBack(movement);
        }
        scene.put(movement);
    }

    private void discoverAtSignal(SectionId section) {
        for (Parity parity : Parity.values()) {
            for (Heading entrance : rails.entrances(section, parity)) {
                Rails.Exit exit = new Rails.Exit(
                        entrance,
                        rails.line().signalBefore(entrance).filter(it -> it.kind() != Signal.Kind.BLOCK),
                        false);
                for (Step back : rails.line().graph().steps(entrance.reversed())) {
                    SectionId approach = back.next().section();
                    Moment since = readings.section(approach).occupied();
                    if (signalled(exit)
                            && scene.unexplained(approach)
                            && since.at().isBefore(scene.clock())) {
                        discover(Foothold.at(back.next().reversed(), since, false), exit);
                        return;
                    }
                }
            }
        }
    }

    private void discover(Foothold place, Rails.Exit exit) {
        boolean shunting = exit.signal()
                .filter(met -> readings.signal(met.id()).shunting())
                .isPresent();
        advance.along(new Trail(naming.unknown(place, shunting), false, List.of(exit), 0));
    }
}
