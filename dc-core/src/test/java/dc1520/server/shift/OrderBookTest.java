package dc1520.server.shift;

import static dc1520.server.area.Console.B;
import static dc1520.server.area.Console.DISPATCHER;
import static dc1520.server.area.Console.DUTY;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.id.StationId;
import dc1520.server.area.Console;
import dc1520.server.core.Input;
import dc1520.server.core.Output;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class OrderBookTest {
    private static final StationId C = new StationId("c");

    private final Console console = Console.live();

    @Test
    void numbersRunOnOverARestartAndARepeatTakesNone() {
        UUID first = give(UUID.randomUUID(), B);
        give(first, B);
        console.restored();
        give(UUID.randomUUID(), C);
        assertThat(console.views(DispatcherOrder.class))
                .extracting(DispatcherOrder::number)
                .containsExactly(1, 2);
    }

    @Test
    void numbersStartAgainAtLocalMidnightAndAnAwaitedOrderIsNeverForgotten() {
        UUID awaited = give(UUID.randomUUID(), B);
        console.give(new OrderInput.Acknowledge(give(UUID.randomUUID(), B), B, DUTY));
        UUID next = UUID.randomUUID();
        console.core()
                .accept(
                        Instant.parse("2026-03-02T21:00:00Z"),
                        new OrderInput.Give(next, List.of(B), "Words", DISPATCHER));
        console.core().accept(Instant.parse("2026-03-03T08:00:00Z"), new Input.Tick(1));
        assertThat(console.views(DispatcherOrder.class))
                .extracting(DispatcherOrder::id)
                .containsExactly(awaited, next);
        assertThat(order(next).number()).isEqualTo(1);
    }

    @Test
    void eachStationsDutyOfficerAcknowledgesOnce() {
        UUID id = give(UUID.randomUUID(), B, C);
        console.give(new OrderInput.Acknowledge(id, B, DISPATCHER))
                .give(new OrderInput.Acknowledge(id, new StationId("a"), DUTY))
                .give(new OrderInput.Acknowledge(id, B, DUTY))
                .give(new OrderInput.Acknowledge(id, B, DUTY));
        assertThat(console.outputs(Output.Refusal.class))
                .extracting(refusal -> refusal.reason().code())
                .containsExactly("control.duty-only", "order.not-awaited", "order.not-awaited");
        assertThat(order(id).awaited()).containsExactly(C);
    }

    @Test
    void cancellingLeavesTheAcknowledgementsThatWereGiven() {
        UUID id = give(UUID.randomUUID(), B, C);
        console.give(new OrderInput.Acknowledge(id, B, DUTY))
                .give(new OrderInput.Cancel(id, DISPATCHER))
                .give(new OrderInput.Acknowledge(id, C, DUTY));
        assertThat(order(id).copies())
                .extracting(copy -> copy.acknowledged().isPresent())
                .containsExactly(true, false);
        assertThat(order(id).matters()).isEmpty();
    }

    private UUID give(UUID id, StationId... stations) {
        console.give(new OrderInput.Give(id, List.of(stations), "Words", DISPATCHER));
        return id;
    }

    private DispatcherOrder order(UUID id) {
        return console.core().capability(OrderBook.class).find(id).orElseThrow();
    }
}
