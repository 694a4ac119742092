package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Section;
import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.internal.RuleChange;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Applies the rules that wait for time to pass, such as that a section has stayed clear for too long to have only lost
 * its shunt.
 */
final class TimeoutRules {
    /** A cleared tail section stays the train's for this long, in case it drops again. */
    private static final Duration TAIL_KEPT = Duration.ofSeconds(20);
    /** A train that nothing has shown for this long is given up, so that no later flicker takes its number. */
    private static final Duration LOST_AFTER = Duration.ofMinutes(3);

    private final TrackingModel model;
    private final TrackLayout layout;
    private final FieldReadings readings;
    private final TrainNaming naming;
    private final TrainMover mover;
    private final Timekeeping times;
    private final UnreportedTrains unreported;
    private final EmergenceRules emergence;

    TimeoutRules(
            TrackingModel model,
            TrainNaming naming,
            TrainMover mover,
            Timekeeping times,
            UnreportedTrains unreported,
            EmergenceRules emergence) {
        this.emergence = emergence;
        this.unreported = unreported;
        this.model = model;
        this.layout = model.layout();
        this.readings = model.readings();
        this.naming = naming;
        this.mover = mover;
        this.times = times;
    }

    /**
     * Reviews the trains. While a train's head section is not clear, only its own sections and the time bear on it, so
     * it is skipped until one of those changes.
     */
    void run() {
        model.resetReviewDue();
        MovementSet movementSet = model.movementSet();
        List<Movement> unseen = new ArrayList<>();
        for (int place = 0; place < movementSet.size(); place++) {
            MovementSet.Member member = movementSet.member(place);
            if (!member.upToDate(model.clock()) && headSectionClear(member.movement)) {
                unseen.add(member.movement);
            }
        }
        if (model.applies(RuleChange.ORDER_KEPT_BETWEEN_SHARED_BLOCKS)) {
            unseen.sort(
                    Comparator.comparing(movement -> movement.head().entered().at()));
        }
        unseen.forEach(movement -> model.find(movement.id()).ifPresent(this::head));
        movementSet = model.movementSet();
        for (int place = 0; place < movementSet.size(); place++) {
            MovementSet.Member member = movementSet.member(place);
            if (member.upToDate(model.clock())) {
                model.reached(member.nextReview);
            } else if (headSectionClear(member.movement)) {
                follow(member.movement);
            } else {
                model.settle(member, this::follow);
            }
        }
    }

    private boolean headSectionClear(Movement movement) {
        return readings.is(movement.head().section(), Occupancy.CLEAR);
    }

    private void follow(Movement movement) {
        if (model.unreported(movement) && unreported.retireIfDue(movement)) {
            return;
        }
        tail(times.newArrival(movement)
                .map(visit -> model.put(movement.withLastVisit(visit)))
                .orElse(movement));
    }

    private void head(Movement movement) {
        HeldSection head = movement.head();
        if (!headSectionClear(movement)) {
            return;
        }
        FieldTime cleared = readings.section(head.section()).since();
        if (naming.ended(movement)
                && (!cleared.exact()
                        || !cleared.within(
                                PlannedRun.REMOVED_AFTER.minusSeconds(1),
                                head.entered().at()))) {
            model.retire(times.concluded(movement), TrackingModel.Fate.DONE);
        } else if (model.clearFor(head.section(), SteppingRules.FLICKER)) {
            vanished(movement);
        }
    }

    /** The head section is clear, and the train was not seen to go on. */
    private void vanished(Movement movement) {
        HeldSection head = movement.head();
        boolean stillBehind = holds(movement, Occupancy.OCCUPIED);
        Optional<CandidatePath> onward = next(
                        CandidatePath.from(movement, false),
                        candidate -> model.unexplained(candidate.last().section()))
                .or(() -> next(CandidatePath.from(movement, false), candidate -> !stillBehind && hides(candidate)));
        if (movement.presumed()
                && onward.filter(candidate -> candidate.doubts() == 0 || fresh(candidate))
                        .isEmpty()) {
            model.unname(movement);
        } else if (onward.isPresent()) {
            mover.along(onward.get());
        } else if (stillBehind || (holds(movement, Occupancy.UNKNOWN) && !leaves(head))) {
            head(model.put(times.steppedBack(movement)));
        } else {
            next(
                            CandidatePath.from(movement, true),
                            candidate -> fresh(candidate) || (candidate.doubts() == 0 && leavesUnseen(candidate)))
                    .ifPresentOrElse(mover::along, () -> giveUp(movement));
        }
    }

    private void giveUp(Movement movement) {
        HeldSection head = movement.head();
        boolean takenAlong = layout.shareable(head.section())
                && !layout.is(head.section(), Section.Kind.BLOCK)
                && model.in(head.section()).stream()
                        .anyMatch(other -> !other.head().section().equals(head.section()));
        if (leaves(head) || naming.ended(movement)) {
            model.retire(times.concluded(movement), TrackingModel.Fate.DONE);
        } else if (movement.emergence()
                .filter(it -> it.section().equals(head.section())
                        && it.at().equals(head.entered().at()))
                .isPresent()) {
            unreported.takeBack(movement);
        } else if (takenAlong) {
            model.retire(movement, TrackingModel.Fate.JOINED);
        } else if (model.clearFor(head.section(), LOST_AFTER)) {
            model.retire(movement, TrackingModel.Fate.LOST);
        }
    }

    private boolean leaves(HeldSection head) {
        return layout.leadsOutOfSight(layout.heading(head), readings);
    }

    private Optional<CandidatePath> next(CandidatePath start, Predicate<CandidatePath> goal) {
        return start.search(layout, readings, section -> false, goal);
    }

    /** Whether it leads into a section that nobody explains, and that dropped while the train stood next to it. */
    private boolean fresh(CandidatePath candidate) {
        SectionId section = candidate.last().section();
        return model.unexplained(section)
                && readings.section(section)
                        .since()
                        .after(candidate.movement().head().entered());
    }

    private boolean leavesUnseen(CandidatePath candidate) {
        return readings.is(candidate.last().section(), Occupancy.UNKNOWN)
                && candidate.last().signal().isPresent();
    }

    /** Whether the train could be in the next section without showing: it is unknown, or another train is there. */
    private boolean hides(CandidatePath candidate) {
        SectionId section = candidate.last().section();
        if (readings.is(section, Occupancy.UNKNOWN)) {
            return candidate.doubts() == 0
                    || candidate
                            .last()
                            .signal()
                            .filter(signal -> readings.signal(signal.id()).known())
                            .isEmpty();
        }
        return readings.is(section, Occupancy.OCCUPIED) && layout.shareable(section);
    }

    private boolean holds(Movement movement, Occupancy state) {
        return movement.body().stream().anyMatch(held -> readings.is(held.section(), state));
    }

    /** Lets go of the last section that has stayed clear, and of all behind it. */
    private void tail(Movement movement) {
        List<HeldSection> body = movement.body();
        for (int i = body.size() - 2; i >= 0; i--) {
            SectionId section = body.get(i).section();
            Occupancy state = readings.section(section).state();
            if (state == Occupancy.OCCUPIED) {
                continue;
            }
            HeldSection ahead = body.get(i + 1);
            boolean lastSeen =
                    ahead.guessed() && !body.get(i).guessed() && movement.head().guessed();
            boolean left = state == Occupancy.UNKNOWN
                    ? !ahead.guessed() && model.reached(ahead.entered().at().plus(LOST_AFTER))
                    : model.clearFor(section, lastSeen ? LOST_AFTER : TAIL_KEPT);
            if (left) {
                part(movement.withBody(body.subList(i + 1, body.size())), body.subList(0, i));
                body.subList(0, i).forEach(emergence::follow);
                return;
            }
        }
    }

    /**
     * What stays occupied behind a train is a fault or vehicles left behind, and has no number. But where a shunting
     * movement draws off part of a train, the number stays with what stands on the track.
     */
    private void part(Movement front, List<HeldSection> behind) {
        Optional<HeldSection> rest = behind.stream()
                .filter(held -> front.shunting()
                        && !front.label().system()
                        && layout.is(held.section(), Section.Kind.TRACK)
                        && readings.is(held.section(), Occupancy.OCCUPIED)
                        && model.in(held.section()).size() == 1)
                .findFirst();
        if (rest.isEmpty()) {
            model.put(front);
            return;
        }
        HeldSection track = naming.place(
                rest.get().section(),
                naming.direction(front.label(), rest.get().section()),
                rest.get().entered());
        Movement stays = front.withBody(List.of(track)).shunting(false);
        model.put(stays.openVisit()
                .map(visit -> stays.withLastVisit(visit.movedTo(track.section())))
                .orElse(stays));
        TrainLabel label = naming.systemLabel(front.head().direction());
        model.put(new Movement(model.nextSerial(), label, front.body(), List.of(), true));
    }
}
