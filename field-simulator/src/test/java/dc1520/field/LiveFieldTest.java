package dc1520.field;

import static dc1520.field.TestField.B;
import static dc1520.field.TestField.DAY;
import static dc1520.field.TestField.RAILWAY;
import static dc1520.field.TestField.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dc1520.field.device.Endpoint;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.Coding;
import dc1520.railway.address.MemoryImage;
import dc1520.railway.id.ObjectId;
import dc1520.railway.indication.Aspect;
import dc1520.railway.indication.Indication;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.route.Route;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client here is a plain socket, so that the bytes on the wire are what is tested. */
class LiveFieldTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final List<LocalDate> planned = new CopyOnWriteArrayList<>();
    private final LiveField live = start(START, 0);

    private LiveField start(Instant at, int port) {
        return LiveField.start(
                Field.create(RAILWAY, at, FieldOptions.UNTROUBLED),
                new LiveField.Settings("127.0.0.1", port, OptionalInt.of(0), 600, day -> {
                    planned.add(day);
                    return new DayPlan(day, List.of());
                }));
    }

    @AfterEach
    void stop() {
        live.close();
    }

    private Socket connect(int channel) throws IOException {
        Endpoint at = live.endpoints().get(B).get(channel);
        Socket socket = new Socket(at.host(), at.port());
        socket.setSoTimeout(30_000);
        return socket;
    }

    private static void send(Socket socket, int unit, String hex) throws IOException {
        byte[] pdu = HEX.parseHex(hex);
        socket.getOutputStream()
                .write(ByteBuffer.allocate(7 + pdu.length)
                        .putInt(0)
                        .putShort((short) (pdu.length + 1))
                        .put((byte) unit)
                        .put(pdu)
                        .array());
    }

    /** The unit and the PDU of the next answer. */
    private static String ask(Socket socket, int unit, String hex) throws IOException {
        send(socket, unit, hex);
        DataInputStream in = new DataInputStream(socket.getInputStream());
        in.readInt();
        return HEX.formatHex(in.readNBytes(in.readUnsignedShort()));
    }

    private static String word(int value) {
        return HEX.formatHex(new byte[] {(byte) (value >> 8), (byte) value});
    }

    private static Indication read(Socket socket, ObjectId id) throws IOException {
        int size = RAILWAY.addresses(B).size(AddressTable.Space.DISCRETE_INPUT);
        byte[] answer = HEX.parseHex(ask(socket, 2, "02 00 00 " + word(size)));
        BitSet bits = BitSet.valueOf(Arrays.copyOfRange(answer, 3, answer.length));
        MemoryImage image = new MemoryImage();
        bits.stream().forEach(address -> image.set(AddressTable.Space.DISCRETE_INPUT, address, true));
        return new Coding(RAILWAY.addresses(B)).decode(id, image);
    }

    @Test
    void aPulseOnOneChannelClearsASignalThatTheOtherShows() throws IOException {
        Route route = TestField.reception(B, "3");
        String coil = word(TestField.coil(new Order(CommandType.SET_ROUTE, route.id()), Stage.EXECUTIVE));
        try (Socket main = connect(0);
                Socket spare = connect(1)) {
            assertThat(read(spare, route.signal()).state()).isEqualTo(Aspect.RED);

            assertThat(ask(main, 2, "05 " + coil + " ff 00")).isEqualTo("02 05 " + coil + " ff 00");
            assertThat(ask(main, 2, "01 " + coil + " 00 01")).isEqualTo("02 01 01 01");
            assertThat(ask(main, 2, "0f " + coil + " 00 01 01 00")).isEqualTo("02 0f " + coil + " 00 01");
            assertThat(ask(main, 2, "01 " + coil + " 00 01")).isEqualTo("02 01 01 00");

            await().until(() -> read(spare, route.signal()).state() == Aspect.TWO_YELLOWS);
            int register =
                    live.inspect(field -> field.device(B).image().register(AddressTable.Space.INPUT_REGISTER, 0));
            assertThat(ask(main, 2, "04 00 00 00 01")).isEqualTo("02 04 02 " + word(register));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2, 06 00 00 00 01, 02 86 01",
        "2, 41, 02 c1 01",
        "2, 02 ff 00 00 01, 02 82 02",
        "2, 05 ff 00 ff 00, 02 85 02",
        "2, 02 00 00 00 00, 02 82 03",
        "2, 02 00 00 07 d1, 02 82 03",
        "2, 04 00 00 00 7e, 02 84 03",
        "2, 05 00 00 12 34, 02 85 03",
        "2, 02 00, 02 82 03",
        "2, 0f 00 00 00 09 02 00, 02 8f 03",
        "9, 02 00 00 00 01, 09 82 0a"
    })
    void aWrongRequestGetsItsException(int unit, String request, String answer) throws IOException {
        try (Socket socket = connect(0)) {
            assertThat(ask(socket, unit, request)).isEqualTo(answer);
        }
    }

    @Test
    void aStationWithoutItsLinkIsSilentWhileItsNeighbourAnswers() throws IOException {
        try (Socket socket = connect(0)) {
            live.instructor().act(Map.of("do", "inject", "fault", "link-loss", "station", "b"));
            assertThat(live.instructor().status().faults()).hasSize(1);
            send(socket, 2, "02 00 00 00 01");
            assertThat(ask(socket, 1, "02 00 00 00 01")).startsWith("01 02 01");

            live.instructor().act(Map.of("do", "repair", "fault", "link-loss", "station", "b"));
            assertThat(ask(socket, 2, "02 00 00 00 01")).startsWith("02 02 01");
        }
    }

    @Test
    void aBusyPortIsExplained() {
        int busy = live.endpoints().get(B).get(0).port();

        assertThatThrownBy(() -> start(START, busy))
                .isInstanceOf(CannotRun.class)
                .hasMessageContaining("port " + busy);
    }

    @Test
    void eachDayIsPlannedAsItComes() {
        planned.clear();
        try (LiveField evening = start(DAY.atTime(22, 59).toInstant(ZoneOffset.UTC), 0)) {
            await().until(() -> evening.inspect(field -> field.hasLoaded(DAY.plusDays(1))));

            assertThat(planned).containsExactly(DAY.minusDays(1), DAY, DAY.plusDays(1));
        }
    }

    @Test
    void theClockPausesAndMakesUpLostTimeOnlyAtRealSpeed() {
        SimulatorClock clock = new SimulatorClock(START, 10);
        assertThat(clock.due(Duration.ofMillis(20))).isEqualTo(START.plusMillis(200));
        assertThat(clock.due(Duration.ofMinutes(1))).isEqualTo(START.plusSeconds(1));
        assertThat(clock.due(Duration.ZERO)).isEqualTo(START);

        clock.setPaused(true);
        assertThat(clock.speed()).isZero();
        assertThat(clock.due(Duration.ofMillis(20))).isEqualTo(START);

        clock.setPaused(false);
        clock.setRate(1);
        assertThat(clock.due(Duration.ofMillis(150))).isEqualTo(START.plusMillis(100));
        assertThat(clock.due(Duration.ZERO)).isEqualTo(START.plusMillis(50));
    }
}
