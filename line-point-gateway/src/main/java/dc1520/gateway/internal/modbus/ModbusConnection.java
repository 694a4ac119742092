package dc1520.gateway.internal.modbus;

import com.digitalpetri.modbus.client.ModbusTcpClient;
import com.digitalpetri.modbus.exceptions.ModbusException;
import com.digitalpetri.modbus.exceptions.ModbusResponseException;
import com.digitalpetri.modbus.exceptions.ModbusTimeoutException;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.tcp.client.NettyTcpClientTransport;
import dc1520.gateway.internal.FailureText;
import dc1520.railway.address.AddressTable;
import dc1520.railway.address.MemoryImage;
import io.netty.channel.ChannelOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One Modbus TCP connection. It never reconnects: after a failure it is closed and another is opened. */
final class ModbusConnection implements AutoCloseable {
    /** Illegal function, address and value. Any other exception may come after the device has begun to act. */
    private static final Set<Integer> REJECTIONS = Set.of(1, 2, 3);

    private final DeviceAddress endpoint;
    private final ModbusTcpClient client;

    ModbusConnection(DeviceAddress endpoint, Duration timeout) throws DeviceFailure {
        this.endpoint = endpoint;
        NettyTcpClientTransport transport = NettyTcpClientTransport.create(config -> config.setHostname(endpoint.host())
                .setPort(endpoint.port())
                .setConnectTimeout(timeout)
                .setConnectPersistent(false)
                .setReconnectLazy(true)
                // Closing then discards what is unsent, so that TCP cannot deliver a timed-out write later on.
                .setBootstrapCustomizer(bootstrap -> bootstrap.option(ChannelOption.SO_LINGER, 0)));
        client = ModbusTcpClient.create(transport, config -> config.setRequestTimeout(timeout));
        try {
            client.connect();
        } catch (ModbusException failure) {
            close();
            throw failure("connecting", failure);
        }
    }

    /** A connection to a device that has answered a reading of this coil, if only by rejecting it. */
    static Optional<ModbusConnection> ifAnswering(DeviceAddress endpoint, Duration timeout, int coil) {
        ModbusConnection opened = null;
        try {
            opened = new ModbusConnection(endpoint, timeout);
            opened.fetch(new ReadBlock(AddressTable.Space.COIL, List.of(coil)));
        } catch (DeviceFailure failure) {
            if (opened != null && !failure.rejected()) {
                opened.close();
                opened = null;
            }
        }
        return Optional.ofNullable(opened);
    }

    boolean open() {
        return client.isConnected();
    }

    void read(ReadBlock block, MemoryImage image) throws DeviceFailure {
        byte[] answer = fetch(block);
        boolean bits = block.space().holdsBits();
        if (answer.length != (bits ? (block.count() + 7) / 8 : 2 * block.count())) {
            throw new DeviceFailure(endpoint + ", reading " + block + ": the answer has the wrong length", false);
        }
        int first = block.first();
        for (int address : block.wanted()) {
            int at = address - first;
            int value = bits ? answer[at / 8] >> at % 8 & 1 : (answer[2 * at] & 0xFF) << 8 | answer[2 * at + 1] & 0xFF;
            image.set(block.space(), address, value);
        }
    }

    private byte[] fetch(ReadBlock block) throws DeviceFailure {
        int unit = endpoint.unit();
        int first = block.first();
        int count = block.count();
        requireOpen();
        try {
            return switch (block.space()) {
                case COIL ->
                    client.readCoils(unit, new ReadCoilsRequest(first, count)).coils();
                case DISCRETE_INPUT ->
                    client.readDiscreteInputs(unit, new ReadDiscreteInputsRequest(first, count))
                            .inputs();
                case INPUT_REGISTER ->
                    client.readInputRegisters(unit, new ReadInputRegistersRequest(first, count))
                            .registers();
                case HOLDING_REGISTER ->
                    client.readHoldingRegisters(unit, new ReadHoldingRegistersRequest(first, count))
                            .registers();
            };
        } catch (ModbusException | ClassCastException failure) {
            throw failure("reading " + block, failure);
        }
    }

    void write(int coil, boolean on) throws DeviceFailure {
        requireOpen();
        try {
            client.writeSingleCoil(endpoint.unit(), new WriteSingleCoilRequest(coil, on));
        } catch (ModbusException | ClassCastException failure) {
            throw failure("writing coil " + coil, failure);
        }
    }

    /** Without this the client would connect again unseen, and send the request whenever that succeeded. */
    private void requireOpen() throws DeviceFailure {
        if (!open()) {
            throw new DeviceFailure(endpoint + " closed the connection", false);
        }
    }

    private DeviceFailure failure(String doing, Exception failure) {
        String where = endpoint + ", " + doing + ": ";
        if (failure instanceof ModbusResponseException answer) {
            return new DeviceFailure(
                    where + "Modbus exception " + answer.getExceptionCode(),
                    REJECTIONS.contains(answer.getExceptionCode()));
        }
        return new DeviceFailure(
                where + (failure instanceof ModbusTimeoutException ? "no answer" : FailureText.root(failure)), false);
    }

    @Override
    public void close() {
        client.getTransport().disconnect();
    }
}
