package dc1520.server.access;

import static dc1520.server.core.Role.ADMIN;
import static dc1520.server.core.Role.DISPATCHER;
import static dc1520.server.core.Role.DUTY;
import static dc1520.server.core.Role.SENIOR;

import dc1520.server.core.Role;
import java.util.List;

/**
 * The permissions that routes require, each with the roles that have it. Whoever manages accounts gives no commands.
 */
public enum Permission {
    /** Nothing, not even a login. */
    NONE(Role.values()),
    /** Looking at the line, the graph and the journal. */
    VIEW(Role.VIEWER, DUTY, DISPATCHER, SENIOR, ADMIN),
    /** Working a station. */
    COMMAND(DUTY, DISPATCHER, SENIOR),
    /** Deciding from the centre: how routes are set, or whether a responsible command goes ahead. */
    DISPATCH(DISPATCHER, SENIOR),
    /** Importing a timetable. */
    PLAN(SENIOR, ADMIN),

    /** Driving the simulator. A dispatcher in training may not. */
    INSTRUCT(SENIOR, ADMIN),
    /** Managing accounts. */
    ADMINISTER(ADMIN),
    /** Sending messages that announce trains, and give their consists and times. */
    REPORT_TRAINS(DISPATCHER, SENIOR, Role.INTEGRATION);

    private final List<Role> roles;

    Permission(Role... roles) {
        this.roles = List.of(roles);
    }

    public boolean heldBy(Role role) {
        return roles.contains(role);
    }
}
