package dc1520.server.train;

import com.fasterxml.jackson.annotation.JsonInclude;
import dc1520.railway.id.SectionId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A train or a shunting movement that the describer tracks: its label, its sections and its station visits.
 *
 * @param id tells movements apart, whatever their labels become
 * @param body tail first; never empty
 * @param shunting whether the last signal that it passed showed a shunting aspect
 * @param typed present while typed times say where it is
 * @param emergence its last
 */
record Movement(
        long id,
        TrainLabel label,
        List<HeldSection> body,
        List<StationVisit> visits,
        boolean shunting,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Milestone> milestone,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<TypedWay> typed,
        @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<Emergence> emergence) {

    Movement(long id, TrainLabel label, List<HeldSection> body, List<StationVisit> visits, boolean shunting) {
        this(id, label, body, visits, shunting, Optional.empty(), Optional.empty(), Optional.empty());
    }

    HeldSection head() {
        return body.get(body.size() - 1);
    }

    Optional<HeldSection> heldSection(SectionId section) {
        for (HeldSection heldSection : body) {
            if (heldSection.section().equals(section)) {
                return Optional.of(heldSection);
            }
        }
        return Optional.empty();
    }

    boolean holds(SectionId section) {
        return heldSection(section).isPresent();
    }

    boolean holdsAny(List<SectionId> sections) {
        for (HeldSection heldSection : body) {
            if (sections.contains(heldSection.section())) {
                return true;
            }
        }
        return false;
    }

    /** Its stay at the station that it has not left yet. */
    Optional<StationVisit> openVisit() {
        return lastVisit().filter(StationVisit::open);
    }

    Optional<StationVisit> lastVisit() {
        return visits.isEmpty() ? Optional.empty() : Optional.of(visits.get(visits.size() - 1));
    }

    /** Named from the plan and not yet seen to move, so that it may still prove to be a false occupancy. */
    boolean presumed() {
        return !label.system()
                && label.edited().isEmpty()
                && typed.isEmpty()
                && visits.size() == 1
                && openVisit()
                        .filter(visit -> visit.starts() && visit.track().equals(head().section()))
                        .isPresent();
    }

    Movement labelled(TrainLabel other) {
        return new Movement(id, other, body, visits, shunting, milestone, typed, emergence);
    }

    /**
     * Gives it a label that also applies to the visits it has made. Under the same run, finished visits keep their
     * number.
     */
    Movement identified(TrainLabel other) {
        boolean sameRun = other.run().equals(label.run());
        return labelled(other)
                .withMilestone(milestone.filter(any -> sameRun))
                .withVisits(visits.stream()
                        .map(visit -> sameRun && !visit.open() ? visit : visit.numbered(other.number()))
                        .toList());
    }

    Movement withBody(List<HeldSection> other) {
        return new Movement(id, label, List.copyOf(other), visits, shunting, milestone, typed, emergence);
    }

    Movement withVisits(List<StationVisit> other) {
        return new Movement(id, label, body, List.copyOf(other), shunting, milestone, typed, emergence);
    }

    Movement withLastVisit(StationVisit visit) {
        List<StationVisit> changed = new ArrayList<>(visits);
        changed.set(changed.size() - 1, visit);
        return withVisits(changed);
    }

    Movement shunting(boolean now) {
        return new Movement(id, label, body, visits, now, milestone, typed, emergence);
    }

    Movement withMilestone(Optional<Milestone> other) {
        return new Movement(id, label, body, visits, shunting, other, typed, emergence);
    }

    Movement withTyped(Optional<TypedWay> other) {
        return new Movement(id, label, body, visits, shunting, milestone, other, emergence);
    }

    Movement withEmergence(Optional<Emergence> other) {
        return new Movement(id, label, body, visits, shunting, milestone, typed, other);
    }

    /** The last call that was typed for it, while that says where it is. */
    Optional<TypedCall> typedCall() {
        return typed.flatMap(TypedWay::last);
    }
}
