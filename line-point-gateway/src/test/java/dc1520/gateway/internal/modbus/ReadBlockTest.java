package dc1520.gateway.internal.modbus;

import static dc1520.gateway.internal.linepoint.Bench.TRACK;
import static org.assertj.core.api.Assertions.assertThat;

import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Contact;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReadBlockTest {
    @Test
    void requestsKeepWithinTheLimitsOfModbus() {
        List<AddressTable.Row> rows = Stream.of(AddressTable.Space.DISCRETE_INPUT, AddressTable.Space.INPUT_REGISTER)
                .flatMap(space -> IntStream.range(0, space.holdsBits() ? 4001 : 126)
                        .mapToObj(address -> new AddressTable.Row(TRACK, Contact.CLEAR, space, address, false)))
                .toList();
        assertThat(ReadBlock.covering(rows, true)).map(ReadBlock::count).containsExactly(2000, 2000, 1, 125, 1);
    }
}
