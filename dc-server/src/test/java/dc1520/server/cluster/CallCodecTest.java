package dc1520.server.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.wire.Json;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class CallCodecTest {
    record Moved(int number) implements Call<Integer> {
        @Override
        public Integer answer(Here here) {
            return number;
        }
    }

    private final CallCodec codec = new CallCodec();

    @Test
    void aCallThatHasMovedTravelsUnderItsLastingName() {
        byte[] released = "{\"call\":\"dc1520.server.Former$Call\",\"number\":7}".getBytes(StandardCharsets.UTF_8);
        codec.name(Moved.class, "dc1520.server.Former$Call");
        assertThat(codec.write(new Moved(7))).isEqualTo(released);
        assertThat(codec.read(released)).isEqualTo(new Moved(7));
    }

    @Test
    void anyOtherCallTravelsUnderTheNameOfItsClass() {
        byte[] written = codec.write(new Moved(7));
        assertThat(written).isEqualTo(Json.MAPPER.writeValueAsBytes(new Moved(7)));
        assertThat(codec.read(written)).isEqualTo(new Moved(7));
    }
}
