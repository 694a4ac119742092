package dc1520.server.area;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.core.Capability;
import dc1520.server.core.StateUpgrade;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a capability's state with its version, and upgrades a state of an earlier version when it is read. */
final class SavedStates {
    private static final String VERSION = "stateVersion";

    /** The version stands among the state's own fields, where a release that knows no versions passes over it. */
    private record Versioned(
            int stateVersion, @JsonUnwrapped Object state) {}

    private SavedStates() {}

    /** What a snapshot holds of a state, ready for the mapper. */
    static Object toWrite(Capability<?> capability, Object state) {
        return new Versioned(version(capability), state);
    }

    /** @throws CannotRun if the state is of a later version than the capability knows */
    static <S> S read(Capability<S> capability, JsonNode stored) {
        ObjectNode state = Json.MAPPER.valueToTree(stored);
        int written = state.has(VERSION) ? state.remove(VERSION).intValue() : 1;
        if (written > version(capability)) {
            throw new CannotRun("the stored state '" + capability.name() + "' is of version " + written
                    + ", from a later release; this one reads up to version " + version(capability)
                    + ". Run the later release.");
        }
        List<StateUpgrade> upgrades = capability.upgrades();
        upgrades.subList(written - 1, upgrades.size()).forEach(upgrade -> upgrade.apply(state));
        return Json.MAPPER.treeToValue(state, capability.stateType());
    }

    private static int version(Capability<?> capability) {
        return 1 + capability.upgrades().size();
    }
}
