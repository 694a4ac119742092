package dc1520.gateway.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.PointId;
import dc1520.railway.id.RouteId;
import dc1520.railway.id.SignalId;
import dc1520.railway.id.StationId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Detection;
import dc1520.railway.indication.Flag;
import dc1520.railway.indication.Indication;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.order.internal.Effect;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

public class PanelCommandTrackerTest {
    //  a ══════ Н ──НП──1СП──┬── IП ──┬──2СП──ЧП── Ч ══════ c
    //                        └── 2П ──┘
    public static final Railway LINE = LineFolder.read(Map.of("line.yaml", """
            format: 1
            name: Test
            timeZone: Europe/Moscow
            stations:
              - {id: a, km: 0, template: terminus}
              - {id: b, km: 8, template: passing-loop}
              - {id: c, km: 16, template: terminus}
            sections:
              - {from: a, to: b, tracks: 1}
              - {from: b, to: c, tracks: 1}
            """));

    private static final StationId B = new StationId("b");
    private static final SignalId ENTRY = new SignalId(B, "Н");

    private final Map<ObjectId, Indication> field = new HashMap<>();
    private Instant now = Instant.EPOCH;
    private final PanelCommandTracker commands = new PanelCommandTracker(LINE, () -> now);

    @BeforeEach
    void atRest() {
        show(ENTRY, Aspect.RED);
        show(new PointId(B, "1"), Detection.PLUS);
    }

    @Test
    void ofTwoRoutesFromOneSignalOnlyThatWhosePointsAreLaidIsSet() {
        give(route("Н-IП"));
        give(route("Н-2П"));
        assertThat(after(3)).containsExactly(Effect.AWAITED, Effect.AWAITED);
        show(ENTRY, Aspect.YELLOW, Flag.TRAIN_ROUTE);
        assertThat(after(3)).containsExactly(Effect.TOOK_EFFECT, Effect.AWAITED);
        show(ENTRY, Aspect.RED);
        assertThat(after(120)).containsExactly(Effect.TOOK_EFFECT, Effect.NO_EFFECT);
    }

    @Test
    void aLockedRouteWhoseSignalStaysClosedIsNotCalledSet() {
        give(route("Н-IП"));
        show(ENTRY, Aspect.RED, Flag.TRAIN_ROUTE);
        assertThat(after(120)).containsExactly(Effect.SIGNAL_NOT_OPEN);
    }

    @Test
    void nothingIsClaimedForWhatWasSoBeforeOrCouldNotBeSeen() {
        give(new Order(CommandType.SIGNAL_STOP, ENTRY));
        give(route("Н-IП"));
        give(route("Н-IП"));
        commands.fieldLost();
        show(ENTRY, Aspect.YELLOW, Flag.TRAIN_ROUTE);
        assertThat(after(1)).containsExactly(Effect.ALREADY_SO, Effect.REPEATED, Effect.UNKNOWN);
    }

    private static Order route(String name) {
        return new Order(CommandType.SET_ROUTE, new RouteId(B, name));
    }

    private void show(ObjectId id, Enum<?> state, Flag... flags) {
        field.put(id, Indication.of(id, state, Set.of(flags)));
    }

    private Indication state(ObjectId id) {
        return field.getOrDefault(id, Indication.unknown(id));
    }

    private void give(Order order) {
        commands.given(
                new CommandRequest(UUID.randomUUID(), order, Stage.EXECUTIVE, "duty"),
                CommandResult.PULSED,
                this::state);
    }

    private List<Effect> after(int seconds) {
        now = now.plusSeconds(seconds);
        commands.polled(this::state);
        return commands.latest().stream().map(PanelCommandTracker.Given::effect).toList();
    }
}
