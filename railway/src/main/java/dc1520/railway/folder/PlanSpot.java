package dc1520.railway.folder;

import dc1520.railway.problem.Place;
import dc1520.railway.track.Frog;
import dc1520.railway.track.Position;
import java.util.Locale;
import java.util.Optional;

/**
 * A place on a station plan where rails meet or end.
 *
 * @param at metres from the station's axis, rising to the right
 */
record PlanSpot(int index, double at, double row, Role role, Place place) {
    sealed interface Role {}

    enum Plain implements Role {
        JOINT,
        BEND,
        BUFFER,
        DIAMOND
    }

    /** @param straight the position that leads over the straight leg */
    record Turnout(String number, Frog frog, Position straight) implements Role {}

    /**
     * Where a line track begins, at the entry signal.
     *
     * @param track I, II and so on
     * @param toward the neighbouring station or the line section, where a throat meets more than one line section
     */
    record End(String name, String track, Optional<String> toward) implements Role {}

    /** Whether the rails on its two sides lie in different sections. */
    boolean insulates() {
        return role == Plain.JOINT || role instanceof End;
    }

    String title() {
        if (role instanceof Turnout turnout) {
            return "point " + turnout.number();
        }
        if (role instanceof End end) {
            return "end " + end.name();
        }
        return role.toString().toLowerCase(Locale.ROOT) + " at " + Math.round(at);
    }
}
