package dc1520.field.signalling;

import dc1520.railway.Railway;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Something that must not happen, and that one condition alone prevents.
 *
 * @param failed conditions that are left out as well, where this one only backs them up
 * @param happens plays the scenario and says whether the forbidden thing came about
 */
record Hazard(Condition condition, Railway layout, Set<Condition> failed, Predicate<Bench> happens) {
    static Hazard onSingleTrack(Condition condition, Predicate<Bench> happens) {
        return new Hazard(condition, Layouts.SINGLE_TRACK, Set.of(), happens);
    }

    static Hazard inYard(Condition condition, Predicate<Bench> happens) {
        return new Hazard(condition, Layouts.YARD, Set.of(), happens);
    }

    Hazard backingUp(Condition first) {
        return new Hazard(condition, layout, Set.of(first), happens);
    }

    boolean happensWithout(Set<Condition> omitted) {
        Set<Condition> all = new HashSet<>(failed);
        all.addAll(omitted);
        return happens.test(new Bench(layout, all));
    }

    @Override
    public String toString() {
        return condition.name();
    }
}
