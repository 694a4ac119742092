package dc1520.server.publish;

import static dc1520.server.report.SmallDay.row;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.wire.Json;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.publish.TrainEvent.Type;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TrainEventTest {
    private static final ExecutedCall ARRIVED = row("6001", "b", "08:11", "");
    private static final ExecutedCall LEFT = row("6001", "b", "08:11", "08:20");
    private static final ExecutedCall PASSED = row("6001", "b", "08:12", "08:12");
    private static final ExecutedCall WITHDRAWN = new ExecutedCall(LEFT.call(), 0, LEFT.category(), false, true);

    /** Other systems read this format, so the sample is never edited: a change needs a new version. */
    @Test
    void recordMatchesTheSampleOfVersionOne() throws IOException {
        try (InputStream sample = TrainEventTest.class.getResourceAsStream("train-event-1.json")) {
            assertThat(Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(
                            TrainEvent.of(41, Optional.empty(), ARRIVED, Optional.empty())
                                    .get(0))))
                    .isEqualTo(Json.MAPPER.readTree(sample));
        }
    }

    @Test
    void eachNewTimeIsAnEventWithItsOwnId() {
        assertThat(types(ARRIVED, LEFT)).containsExactly(Type.DEPARTURE);
        assertThat(TrainEvent.of(7, Optional.empty(), LEFT, Optional.empty()))
                .extracting(TrainEvent::id)
                .containsExactly("2026-03-02/6001@b#0/7/arrival", "2026-03-02/6001@b#0/7/departure");
    }

    @Test
    void arrivalThatTurnsOutToBePassIsToldAsPass() {
        assertThat(types(ARRIVED, PASSED)).containsExactly(Type.PASS);
    }

    @Test
    void whateverChangesWhatWasToldIsCorrection() {
        assertThat(types(LEFT, row("6001", "b", "08:10", "08:20"))).containsExactly(Type.CORRECTION);
        assertThat(types(LEFT, ARRIVED)).containsExactly(Type.CORRECTION);
        assertThat(types(LEFT, WITHDRAWN)).containsExactly(Type.CORRECTION);
        assertThat(types(ARRIVED, row("6001", "b", "08:10", "08:20"))).containsExactly(Type.CORRECTION, Type.DEPARTURE);
    }

    @Test
    void withdrawnRowCountsAsNeverTold() {
        assertThat(TrainEvent.of(1, Optional.empty(), WITHDRAWN, Optional.empty()))
                .isEmpty();
        assertThat(types(WITHDRAWN, ARRIVED)).containsExactly(Type.ARRIVAL);
    }

    private static Stream<Type> types(ExecutedCall before, ExecutedCall after) {
        return TrainEvent.of(1, Optional.of(before), after, Optional.empty()).stream()
                .map(TrainEvent::type);
    }
}
