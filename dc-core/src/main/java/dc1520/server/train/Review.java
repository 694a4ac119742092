package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.plan.PlannedRun;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Draws the conclusions that need time: a section has stayed clear for too long to have lost its shunt. */
final class Review {
    /** A cleared tail section stays the train's for this long, in case it drops again. */
    private static final Duration TAIL_KEPT = Duration.ofSeconds(20);
    /** A train that nothing has shown for this long is given up, so that no later flicker takes its number. */
    private static final Duration LOST_AFTER = Duration.ofMinutes(3);

    private final Scene scene;
    private final Rails rails;
    private final Readings readings;
    private final Naming naming;
    private final Advance advance;
    private final Timekeeping times;

    Review(Scene scene, Naming naming, Advance advance, Timekeeping times) {
        this.scene = scene;
        this.rails = scene.rails();
        this.readings = scene.readings();
        this.naming = naming;
        this.advance = advance;
        this.times = times;
    }

    /** While its head's section is not clear, only a train's own sections and the time bear on it, so it may rest. */
    void run() {
        scene.resetAlarm();
        Fleet fleet = scene.fleet();
        for (int place = 0; place < fleet.size(); place++) {
            Fleet.Member member = fleet.member(place);
            if (!member.rests(scene.clock()) && headless(member.movement)) {
                scene.find(member.movement.id()).ifPresent(this::head);
            }
        }
        fleet = scene.fleet();
        for (int place = 0; place < fleet.size(); place++) {
            Fleet.Member member = fleet.member(place);
            if (member.rests(scene.clock())) {
                scene.reached(member.restsUntil);
            } else if (headless(member.movement)) {
                follow(member.movement);
            } else {
                scene.settle(member, this::follow);
            }
        }
        naming.review();
    }

    private boolean headless(Movement movement) {
        return readings.is(movement.head().section(), Occupancy.CLEAR);
    }

    private void follow(Movement movement) {
        tail(times.newArrival(movement)
                .map(visit -> scene.put(movement.withLastVisit(visit)))
                .orElse(movement));
    }

    private void head(Movement movement) {
        Foothold head = movement.head();
        if (!headless(movement)) {
            return;
        }
        Moment cleared = readings.section(head.section()).since();
        if (naming.ended(movement)
                && (!cleared.exact()
                        || !cleared.within(
                                PlannedRun.REMOVED_AFTER.minusSeconds(1),
                                head.entered().at()))) {
            scene.retire(times.concluded(movement), Scene.Fate.DONE);
        } else if (scene.clearFor(head.section(), Stepping.FLICKER)) {
            vanished(movement);
        }
    }

    /** The head section is clear, and the train was not seen to go on. */
    private void vanished(Movement movement) {
        Foothold head = movement.head();
        boolean stillBehind = holds(movement, Occupancy.OCCUPIED);
        Optional<Trail> onward = next(
                        Trail.from(movement, false),
                        trail -> scene.unexplained(trail.last().section()))
                .or(() -> next(Trail.from(movement, false), trail -> !stillBehind && hides(trail)));
        if (movement.presumed()
                && onward.filter(trail -> trail.doubts() == 0 || fresh(trail)).isEmpty()) {
            scene.unname(movement);
        } else if (onward.isPresent()) {
            advance.along(onward.get());
        } else if (stillBehind || (holds(movement, Occupancy.UNKNOWN) && !leaves(head))) {
            head(scene.put(times.steppedBack(movement)));
        } else {
            next(Trail.from(movement, true), trail -> fresh(trail) || (trail.doubts() == 0 && leavesUnseen(trail)))
                    .ifPresentOrElse(advance::along, () -> giveUp(movement));
        }
    }

    private void giveUp(Movement movement) {
        Foothold head = movement.head();
        boolean takenAlong = rails.shareable(head.section())
                && !rails.is(head.section(), Section.Kind.BLOCK)
                && scene.in(head.section()).stream()
                        .anyMatch(other -> !other.head().section().equals(head.section()));
        if (leaves(head) || naming.ended(movement)) {
            scene.retire(times.concluded(movement), Scene.Fate.DONE);
        } else if (takenAlong) {
            scene.retire(movement, Scene.Fate.JOINED);
        } else if (scene.clearFor(head.section(), LOST_AFTER)) {
            scene.retire(movement, Scene.Fate.LOST);
        }
    }

    private boolean leaves(Foothold head) {
        return rails.leadsOutOfSight(rails.heading(head), readings);
    }

    private Optional<Trail> next(Trail start, Predicate<Trail> goal) {
        return start.search(rails, readings, section -> false, goal);
    }

    /** Whether it leads into a section that nobody explains, and that dropped while the train stood next to it. */
    private boolean fresh(Trail trail) {
        SectionId section = trail.last().section();
        return scene.unexplained(section)
                && readings.section(section)
                        .since()
                        .after(trail.movement().head().entered());
    }

    private boolean leavesUnseen(Trail trail) {
        return readings.is(trail.last().section(), Occupancy.UNKNOWN)
                && trail.last().signal().isPresent();
    }

    /** Whether the train could be in the next section without showing: it is unknown, or another train is there. */
    private boolean hides(Trail trail) {
        SectionId section = trail.last().section();
        if (readings.is(section, Occupancy.UNKNOWN)) {
            return trail.doubts() == 0
                    || trail.last()
                            .signal()
                            .filter(signal -> readings.signal(signal.id()).known())
                            .isEmpty();
        }
        return readings.is(section, Occupancy.OCCUPIED) && rails.shareable(section);
    }

    private boolean holds(Movement movement, Occupancy state) {
        return movement.body().stream().anyMatch(held -> readings.is(held.section(), state));
    }

    /** Lets go of the last section that has stayed clear, and of all behind it. */
    private void tail(Movement movement) {
        List<Foothold> body = movement.body();
        for (int i = body.size() - 2; i >= 0; i--) {
            SectionId section = body.get(i).section();
            Occupancy state = readings.section(section).state();
            if (state == Occupancy.OCCUPIED) {
                continue;
            }
            Foothold ahead = body.get(i + 1);
            boolean lastSeen =
                    ahead.guessed() && !body.get(i).guessed() && movement.head().guessed();
            boolean left = state == Occupancy.UNKNOWN
                    ? !ahead.guessed() && scene.reached(ahead.entered().at().plus(LOST_AFTER))
                    : scene.clearFor(section, lastSeen ? LOST_AFTER : TAIL_KEPT);
            if (left) {
                part(movement.withBody(body.subList(i + 1, body.size())), body.subList(0, i));
                return;
            }
        }
    }

    /**
     * What stays occupied behind a train is a fault or vehicles left behind, and has no number. But where a shunting
     * movement draws off part of a train, the number stays with what stands on the track.
     */
    private void part(Movement front, List<Foothold> behind) {
        Optional<Foothold> rest = behind.stream()
                .filter(held -> front.shunting()
                        && !front.label().system()
                        && rails.is(held.section(), Section.Kind.TRACK)
                        && readings.is(held.section(), Occupancy.OCCUPIED)
                        && scene.in(held.section()).size() == 1)
                .findFirst();
        if (rest.isEmpty()) {
            scene.put(front);
            return;
        }
        Foothold track = naming.place(
                rest.get().section(), naming.parity(front), rest.get().entered());
        Movement stays = front.withBody(List.of(track)).shunting(false);
        scene.put(stays.openVisit()
                .map(visit -> stays.withLastVisit(visit.movedTo(track.section())))
                .orElse(stays));
        Label label = naming.systemLabel(front.head().parity());
        scene.put(new Movement(scene.nextSerial(), label, front.body(), List.of(), true));
    }
}
