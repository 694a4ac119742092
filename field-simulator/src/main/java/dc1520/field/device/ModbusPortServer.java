package dc1520.field.device;

import com.digitalpetri.modbus.ExceptionCode;
import com.digitalpetri.modbus.MbapHeader;
import com.digitalpetri.modbus.ModbusTcpFrame;
import com.digitalpetri.modbus.exceptions.UnknownUnitIdException;
import com.digitalpetri.modbus.server.ModbusRequestContext.ModbusTcpRequestContext;
import com.digitalpetri.modbus.server.ModbusServerConfig;
import com.digitalpetri.modbus.server.ModbusTcpServer;
import com.digitalpetri.modbus.tcp.server.NettyTcpServerTransport;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Listens on one Modbus TCP port. It refuses malformed requests, and leaves those to a station whose link is down
 * unanswered.
 */
final class ModbusPortServer extends ModbusTcpServer {
    /** A function code, an address and a quantity or value. */
    private static final int SHORTEST_REQUEST = 5;

    /** This request goes on with a count of bytes, and that many. */
    private static final int WRITE_COILS = 15;

    private final List<Device> units;
    private final Object lock;

    ModbusPortServer(String host, int port, List<Device> units, Object lock, Witness witness) {
        super(
                new ModbusServerConfig.Builder().build(),
                NettyTcpServerTransport.create(
                        config -> config.setBindAddress(host).setPort(port)),
                new ModbusFunctions(units, witness));
        this.units = units;
        this.lock = lock;
    }

    @Override
    protected ModbusTcpFrame handleModbusTcpFrame(ModbusTcpFrame frame, ModbusTcpRequestContext context)
            throws Exception {
        int unit = frame.header().unitId();
        ByteBuffer request = frame.pdu();
        int function = request.hasRemaining() ? Byte.toUnsignedInt(request.get(request.position())) : 0;
        if (unit < 1 || unit > units.size()) {
            return refusal(frame, function, ExceptionCode.GATEWAY_PATH_UNAVAILABLE);
        }
        synchronized (lock) {
            if (!units.get(unit - 1).linkUp()) {
                // The transport sends nothing in answer to this exception.
                throw new UnknownUnitIdException(unit);
            }
            if (!ModbusFunctions.FUNCTIONS.contains(function)) {
                return refusal(frame, function, ExceptionCode.ILLEGAL_FUNCTION);
            }
            if (truncated(request.slice(), function)) {
                return refusal(frame, function, ExceptionCode.ILLEGAL_DATA_VALUE);
            }
            return super.handleModbusTcpFrame(frame, context);
        }
    }

    private static boolean truncated(ByteBuffer request, int function) {
        int beyond = request.remaining() - SHORTEST_REQUEST;
        return function == WRITE_COILS
                ? beyond < 1 || beyond <= Byte.toUnsignedInt(request.get(SHORTEST_REQUEST))
                : beyond < 0;
    }

    private static ModbusTcpFrame refusal(ModbusTcpFrame request, int function, ExceptionCode code) {
        byte[] answer = {(byte) (function | 0x80), (byte) code.getCode()};
        MbapHeader asked = request.header();
        return new ModbusTcpFrame(
                new MbapHeader(asked.transactionId(), 0, answer.length + 1, asked.unitId()), ByteBuffer.wrap(answer));
    }
}
