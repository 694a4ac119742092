package dc1520.gateway.internal.linepoint;

import com.digitalpetri.modbus.ExceptionCode;
import com.digitalpetri.modbus.FunctionCode;
import com.digitalpetri.modbus.exceptions.ModbusResponseException;
import com.digitalpetri.modbus.exceptions.UnknownUnitIdException;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadCoilsResponse;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsResponse;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilResponse;
import com.digitalpetri.modbus.server.ModbusRequestContext;
import com.digitalpetri.modbus.server.ModbusServices;
import com.digitalpetri.modbus.server.ModbusTcpServer;
import com.digitalpetri.modbus.tcp.server.NettyTcpServerTransport;
import dc1520.gateway.internal.modbus.DeviceAddress;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.address.MemoryImage;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A Modbus TCP device on loopback that records rising edges and can be made to misbehave. */
public final class TestDevice implements ModbusServices, AutoCloseable {
    public final List<Integer> edges = new CopyOnWriteArrayList<>();
    public volatile IntPredicate hasInput = address -> true;
    volatile Runnable afterRead = () -> {};
    volatile Runnable afterEdge = () -> {};
    volatile boolean rejectsWrites;
    volatile boolean rejectsCoilReads;
    volatile boolean holdsCoilsOn;

    /** It neither applies nor answers a write that turns a coil on. The test may apply it later. */
    volatile boolean swallowsEdges;

    private final MemoryImage image = new MemoryImage();
    private final int port;
    private ModbusTcpServer server;

    TestDevice() throws Exception {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        start();
    }

    void start() throws Exception {
        server = ModbusTcpServer.create(
                NettyTcpServerTransport.create(
                        config -> config.setBindAddress("127.0.0.1").setPort(port)),
                this);
        server.start();
    }

    DeviceAddress endpoint() {
        return new DeviceAddress("127.0.0.1", port, 1);
    }

    public synchronized void input(int address, boolean on) {
        image.set(Space.DISCRETE_INPUT, address, on);
    }

    synchronized void coil(int address, boolean on) {
        if (on && !coil(address)) {
            edges.add(address);
        }
        image.set(Space.COIL, address, on);
    }

    synchronized boolean coil(int address) {
        return image.bit(Space.COIL, address);
    }

    @Override
    public ReadDiscreteInputsResponse readDiscreteInputs(
            ModbusRequestContext context, int unit, ReadDiscreteInputsRequest request) throws ModbusResponseException {
        if (request.quantity() > 2000
                || !IntStream.range(request.address(), request.address() + request.quantity())
                        .allMatch(hasInput)) {
            throw new ModbusResponseException(FunctionCode.READ_DISCRETE_INPUTS, ExceptionCode.ILLEGAL_DATA_ADDRESS);
        }
        byte[] bits = bits(Space.DISCRETE_INPUT, request.address(), request.quantity());
        afterRead.run();
        return new ReadDiscreteInputsResponse(bits);
    }

    @Override
    public ReadCoilsResponse readCoils(ModbusRequestContext context, int unit, ReadCoilsRequest request)
            throws ModbusResponseException {
        if (rejectsCoilReads) {
            throw new ModbusResponseException(FunctionCode.READ_COILS, ExceptionCode.ILLEGAL_FUNCTION);
        }
        return new ReadCoilsResponse(bits(Space.COIL, request.address(), request.quantity()));
    }

    @Override
    public WriteSingleCoilResponse writeSingleCoil(
            ModbusRequestContext context, int unit, WriteSingleCoilRequest request)
            throws ModbusResponseException, UnknownUnitIdException {
        if (rejectsWrites) {
            throw new ModbusResponseException(FunctionCode.WRITE_SINGLE_COIL, ExceptionCode.ILLEGAL_DATA_ADDRESS);
        }
        if (swallowsEdges && request.value() != 0) {
            throw new UnknownUnitIdException(unit);
        }
        if (!holdsCoilsOn || request.value() != 0) {
            coil(request.address(), request.value() != 0);
        }
        if (request.value() != 0) {
            afterEdge.run();
        }
        return new WriteSingleCoilResponse(request.address(), request.value());
    }

    private synchronized byte[] bits(Space space, int first, int count) {
        BitSet bits = new BitSet();
        IntStream.range(0, count).forEach(i -> bits.set(i, image.bit(space, first + i)));
        return Arrays.copyOf(bits.toByteArray(), (count + 7) / 8);
    }

    @Override
    public void close() throws Exception {
        server.stop();
    }
}
