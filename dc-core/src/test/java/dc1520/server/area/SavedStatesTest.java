package dc1520.server.area;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dc1520.railway.id.AreaId;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.wire.Json;
import dc1520.server.core.Capability;
import dc1520.server.core.Desk;
import dc1520.server.core.Input;
import dc1520.server.core.StateUpgrade;
import dc1520.server.core.internal.RuleChange;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SavedStatesTest {
    private static final AreaId AREA = Console.LOOP.line().areas().get(0).id();

    record State(long seconds) {}

    /** Version 1 kept {@code time} in minutes, version 2 called it {@code minutes}, and version 3 keeps seconds. */
    private record Timer(List<StateUpgrade> upgrades) implements Capability<State> {
        Timer() {
            this(List.of(
                    state -> state.set("minutes", state.remove("time")),
                    state -> state.put("seconds", state.remove("minutes").longValue() * 60)));
        }

        @Override
        public String name() {
            return "timer";
        }

        @Override
        public Class<State> stateType() {
            return State.class;
        }

        @Override
        public State save() {
            throw new UnsupportedOperationException();
        }

        @Override
        public void restore(State state) {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void aStateTakesTheStepsAfterItsOwnVersionAndOneWithNoVersionIsOfTheFirst() {
        JsonNode first = Json.MAPPER.readTree("{\"time\": 2}");
        assertThat(SavedStates.read(new Timer(), first)).isEqualTo(new State(120));
        assertThat(first).as("the snapshot itself").hasToString("{\"time\":2}");
        assertThat(SavedStates.read(new Timer(), Json.MAPPER.readTree("{\"stateVersion\": 2, \"minutes\": 3}")))
                .isEqualTo(new State(180));

        JsonNode written = Json.MAPPER.valueToTree(SavedStates.toWrite(new Timer(), new State(5)));
        assertThat(written).hasToString("{\"stateVersion\":3,\"seconds\":5}");
        assertThat(SavedStates.read(new Timer(), written)).isEqualTo(new State(5));
    }

    @Test
    void everyStateOfASnapshotNamesItsVersionHoweverItIsWritten() {
        AreaCore core = Console.live().core();
        assertThat(Json.MAPPER.writeValueAsString(core.snapshotToWrite()))
                .isEqualTo(Json.MAPPER.writeValueAsString(core.snapshot()));
        assertThat(core.capabilities())
                .allSatisfy(capability -> assertThat(core.snapshot()
                                .capabilities()
                                .get(capability.name())
                                .get("stateVersion")
                                .intValue())
                        .isEqualTo(1 + capability.upgrades().size()));
        assertThat(AreaCore.restore(Console.LOOP, AREA, core.snapshotToWrite()).views())
                .containsExactlyInAnyOrderElementsOf(core.views());
    }

    @Test
    void aStateOfALaterVersionIsRefused() {
        AreaSnapshot later = new AreaSnapshot(
                AreaSnapshot.VERSION,
                new Desk.State(Instant.EPOCH, 1, 1, 0),
                Map.of("reminders", Json.MAPPER.readTree("{\"stateVersion\": 99, \"reminders\": []}")));
        assertThatThrownBy(() -> AreaCore.restore(Console.LOOP, AREA, later))
                .isInstanceOf(CannotRun.class)
                .hasMessageContainingAll("'reminders' is of version 99", "later release");
    }

    @Test
    void laterRulesAreRefusedInASnapshotAndInATakeOver() {
        int later = RuleChange.CURRENT_VERSION + 1;
        AreaSnapshot snapshot =
                new AreaSnapshot(AreaSnapshot.VERSION, new Desk.State(Instant.EPOCH, 1, 1, 0, later), Map.of());
        assertThatThrownBy(() -> AreaCore.restore(Console.LOOP, AREA, snapshot))
                .isInstanceOf(CannotRun.class)
                .hasMessageContaining("version " + later + " of the rules");
        assertThatThrownBy(() -> new Console().give(new Input.TakeOver(1, later)))
                .isInstanceOf(CannotRun.class);
    }
}
