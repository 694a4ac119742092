package dc1520.railway.address;

import dc1520.railway.indication.ControlMode;
import dc1520.railway.indication.CrossingState;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.LineDirection;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.indication.ZoneControl;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Maps an object's states to its contacts, where it has one contact for each state and at most one is on.
 *
 * @param states in the order of the contacts
 * @param idle the state when all the contacts are mapped and none is on
 * @param infers whether, with no contact on, the object is in the first state whose contact is not mapped
 */
record StateContacts<S extends Enum<S>>(List<Contact> contacts, List<S> states, S idle, S unknown, boolean infers) {
    static final StateContacts<ControlMode> MODE = new StateContacts<>(
            List.of(Contact.DISPATCHER, Contact.AUTONOMOUS, Contact.RESERVE),
            List.of(ControlMode.DISPATCHER, ControlMode.AUTONOMOUS, ControlMode.RESERVE),
            ControlMode.UNKNOWN,
            ControlMode.UNKNOWN,
            true);
    static final StateContacts<Occupancy> OCCUPANCY = new StateContacts<>(
            List.of(Contact.CLEAR, Contact.OCCUPIED),
            List.of(Occupancy.CLEAR, Occupancy.OCCUPIED),
            Occupancy.UNKNOWN,
            Occupancy.UNKNOWN,
            true);
    /** A point that is not detected plus is not thereby detected minus. */
    static final StateContacts<Detection> DETECTION = new StateContacts<>(
            List.of(Contact.PLUS, Contact.MINUS),
            List.of(Detection.PLUS, Detection.MINUS),
            Detection.NONE,
            Detection.UNKNOWN,
            false);

    static final StateContacts<LineDirection> DIRECTION = new StateContacts<>(
            List.of(Contact.DEPARTURE, Contact.RECEPTION),
            List.of(LineDirection.DEPARTURE, LineDirection.RECEPTION),
            LineDirection.NONE,
            LineDirection.UNKNOWN,
            true);
    static final StateContacts<CrossingState> ROAD = new StateContacts<>(
            List.of(Contact.ROAD_OPEN, Contact.ROAD_WARNING, Contact.ROAD_CLOSED),
            List.of(CrossingState.OPEN, CrossingState.WARNING, CrossingState.CLOSED),
            CrossingState.UNKNOWN,
            CrossingState.UNKNOWN,
            true);
    static final StateContacts<ZoneControl> ZONE = new StateContacts<>(
            List.of(Contact.CENTRAL, Contact.LOCAL),
            List.of(ZoneControl.CENTRAL, ZoneControl.LOCAL),
            ZoneControl.UNKNOWN,
            ZoneControl.UNKNOWN,
            true);

    S read(Set<Contact> mapped, Set<Contact> on) {
        if (mapped.isEmpty() || on.size() > 1) {
            return unknown;
        }
        if (!on.isEmpty()) {
            return states.get(contacts.indexOf(on.iterator().next()));
        }
        for (int i = 0; i < contacts.size(); i++) {
            if (!mapped.contains(contacts.get(i))) {
                return infers ? states.get(i) : unknown;
            }
        }
        return idle;
    }

    /** The contacts that are on in a state. Unknown is written as the contradiction of all at once. */
    Set<Contact> on(Enum<?> state) {
        int index = states.indexOf(state);
        if (index >= 0) {
            return Set.of(contacts.get(index));
        }
        return state.equals(unknown) ? EnumSet.copyOf(contacts) : Set.of();
    }
}
