package dc1520.server.core;

import tools.jackson.databind.node.ObjectNode;

/** Turns a capability's saved state of one version into that of the next, by changing its JSON in place. */
@FunctionalInterface
public interface StateUpgrade {
    /** For a version that only adds fields whose absence is read rightly: as empty, false, 0, or by a constructor. */
    StateUpgrade NEW_FIELDS = state -> {};

    void apply(ObjectNode state);
}
