package dc1520.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.gateway.internal.linepoint.Bench;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.address.Meaning;
import dc1520.railway.address.MemoryImage;
import dc1520.railway.indication.Measurement;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecoderTest {
    private final MemoryImage image = new MemoryImage();
    private final Decoder decoder = new Decoder(new AddressTable(
            Bench.STATION,
            List.of(new AddressTable.Row(
                    Bench.TRACK,
                    new Meaning.Measured(Measurement.Quantity.RELAY_VOLTAGE, 0.1),
                    Space.INPUT_REGISTER,
                    0,
                    false))));

    private List<Double> reported(int register) {
        image.set(Space.INPUT_REGISTER, 0, register);
        return decoder.changes(image).stream()
                .flatMap(changes -> changes.measurements().stream())
                .map(Measurement::value)
                .toList();
    }

    @Test
    void aSlowDriftIsReportedOnceItLeavesTheDeadBand() {
        assertThat(reported(200)).containsExactly(20.0);
        assertThat(reported(202)).isEmpty();
        assertThat(reported(204)).isEmpty();
        assertThat(reported(205)).containsExactly(20.5);
    }

    @Test
    void aRegisterWithNoValueIsLeftOut() {
        assertThat(reported(Meaning.Measured.NO_VALUE)).isEmpty();
        assertThat(decoder.full(image).measurements()).isEmpty();
        assertThat(reported(3)).containsExactly(0.3);
    }
}
