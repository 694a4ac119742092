package dc1520.server.train;

import dc1520.railway.id.SectionId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The movements of a tracking model, in the order of their ids. It is immutable, and a changed set shares the members
 * that the change did not touch. So an event costs work only for the trains that it concerns.
 */
final class MovementSet {

    /**
     * A movement with what is cached about it. It is replaced when the movement, or the reading of one of its sections,
     * changes.
     */
    static final class Member {

        final Movement movement;

        /** Until then a review would conclude nothing about it. */
        final Instant nextReview;

        /** A bit for each of its sections, which several sections share. Most searches need look no further. */
        private final long sections;

        /** The track of its last visit, while it holds that. */
        private final @Nullable SectionId track;

        private Member(Movement movement, Instant nextReview) {
            this.movement = movement;
            this.nextReview = nextReview;
            long bits = 0;
            for (HeldSection held : movement.body()) {
                bits |= bit(held.section());
            }
            sections = bits;
            track = movement.lastVisit()
                    .map(StationVisit::track)
                    .filter(movement::holds)
                    .orElse(null);
        }

        boolean upToDate(Instant now) {
            return nextReview.isAfter(now);
        }
    }

    private static final Comparator<Member> BY_ID = Comparator.comparingLong(member -> member.movement.id());

    static final MovementSet NONE = of(List.of());

    private final List<Member> members;

    private MovementSet(List<Member> members) {
        this.members = members;
    }

    static MovementSet of(Collection<Movement> movements) {
        return new MovementSet(
                movements.stream().map(MovementSet::unreviewed).sorted(BY_ID).toList());
    }

    int size() {
        return members.size();
    }

    Member member(int place) {
        return members.get(place);
    }

    /** Whether this very member stands in that place. */
    boolean has(int place, Member member) {
        return place < members.size() && members.get(place) == member;
    }

    List<Movement> movements() {
        return members.stream().map(member -> member.movement).toList();
    }

    Optional<Movement> find(long id) {
        return members.stream()
                .map(member -> member.movement)
                .filter(movement -> movement.id() == id)
                .findFirst();
    }

    /** Those that hold any of the sections, in a list of the caller's own. */
    List<Movement> holding(List<SectionId> sections) {
        long bits = 0;
        for (SectionId section : sections) {
            bits |= bit(section);
        }
        List<Movement> found = new ArrayList<>(2);
        for (int place = 0; place < members.size(); place++) {
            Member member = members.get(place);
            if ((member.sections & bits) != 0 && member.movement.holdsAny(sections)) {
                found.add(member.movement);
            }
        }
        return found;
    }

    /** The first that is still on the track of its last visit, if that is this one. */
    Optional<Movement> visiting(SectionId track) {
        long bit = bit(track);
        for (int place = 0; place < members.size(); place++) {
            Member member = members.get(place);
            if ((member.sections & bit) != 0 && track.equals(member.track)) {
                return Optional.of(member.movement);
            }
        }
        return Optional.empty();
    }

    MovementSet with(Movement movement) {
        Member member = unreviewed(movement);
        int place = Collections.binarySearch(members, member, BY_ID);
        List<Member> changed = new ArrayList<>(members);
        if (place < 0) {
            changed.add(-place - 1, member);
        } else {
            changed.set(place, member);
        }
        return new MovementSet(changed);
    }

    MovementSet without(Movement movement) {
        List<Member> changed = new ArrayList<>(members);
        changed.removeIf(member -> member.movement.id() == movement.id());
        return new MovementSet(changed);
    }

    /** The section's reading has changed, so the movements that hold it must be reviewed again. */
    MovementSet changedAt(SectionId section) {
        MovementSet movementSet = this;
        for (Movement movement : holding(List.of(section))) {
            movementSet = movementSet.with(movement);
        }
        return movementSet;
    }

    /** Notes that a member needs no review until this time, unless it has been replaced meanwhile. */
    MovementSet reviewed(Member member, Instant until) {
        int place = members.indexOf(member);
        if (place < 0) {
            return this;
        }
        List<Member> changed = new ArrayList<>(members);
        changed.set(place, new Member(member.movement, until));
        return new MovementSet(changed);
    }

    private static Member unreviewed(Movement movement) {
        return new Member(movement, Instant.MIN);
    }

    /** Multiplying by the golden ratio spreads the hashes of names that differ in one digit. */
    private static long bit(SectionId section) {
        return 1L << (section.hashCode() * 0x9E3779B9 >>> 26);
    }
}
