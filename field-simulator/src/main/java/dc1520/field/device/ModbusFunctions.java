package dc1520.field.device;

import com.digitalpetri.modbus.ExceptionCode;
import com.digitalpetri.modbus.exceptions.ModbusResponseException;
import com.digitalpetri.modbus.exceptions.UnknownUnitIdException;
import com.digitalpetri.modbus.pdu.ModbusRequestPdu;
import com.digitalpetri.modbus.pdu.ReadCoilsRequest;
import com.digitalpetri.modbus.pdu.ReadCoilsResponse;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsRequest;
import com.digitalpetri.modbus.pdu.ReadDiscreteInputsResponse;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadHoldingRegistersResponse;
import com.digitalpetri.modbus.pdu.ReadInputRegistersRequest;
import com.digitalpetri.modbus.pdu.ReadInputRegistersResponse;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsRequest;
import com.digitalpetri.modbus.pdu.WriteMultipleCoilsResponse;
import com.digitalpetri.modbus.pdu.WriteSingleCoilRequest;
import com.digitalpetri.modbus.pdu.WriteSingleCoilResponse;
import com.digitalpetri.modbus.server.ModbusRequestContext;
import com.digitalpetri.modbus.server.ModbusServices;
import dc1520.railway.address.AddressTable.Space;
import dc1520.railway.address.ProcessImage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Carries out the Modbus read and write functions for the stations behind one port, the first being unit 1. */
final class ModbusFunctions implements ModbusServices {
    static final Set<Integer> FUNCTIONS = Set.of(1, 2, 3, 4, 5, 15);

    private static final int MOST_BITS_READ = 2000;
    private static final int MOST_REGISTERS_READ = 125;
    private static final int MOST_COILS_WRITTEN = 1968;
    private static final int COIL_ON = 0xFF00;

    private final List<Device> units;
    private final List<int[]> sizes;

    private final Witness witness;

    ModbusFunctions(List<Device> units, Witness witness) {
        this.witness = witness;
        this.units = units;
        this.sizes = units.stream()
                .map(unit ->
                        Stream.of(Space.values()).mapToInt(unit.table()::size).toArray())
                .toList();
    }

    @Override
    public ReadCoilsResponse readCoils(ModbusRequestContext context, int unit, ReadCoilsRequest request)
            throws ModbusResponseException {
        return new ReadCoilsResponse(read(context, request, unit, Space.COIL, request.address(), request.quantity()));
    }

    @Override
    public ReadDiscreteInputsResponse readDiscreteInputs(
            ModbusRequestContext context, int unit, ReadDiscreteInputsRequest request) throws ModbusResponseException {
        return new ReadDiscreteInputsResponse(
                read(context, request, unit, Space.DISCRETE_INPUT, request.address(), request.quantity()));
    }

    @Override
    public ReadHoldingRegistersResponse readHoldingRegisters(
            ModbusRequestContext context, int unit, ReadHoldingRegistersRequest request)
            throws ModbusResponseException {
        return new ReadHoldingRegistersResponse(
                read(context, request, unit, Space.HOLDING_REGISTER, request.address(), request.quantity()));
    }

    @Override
    public ReadInputRegistersResponse readInputRegisters(
            ModbusRequestContext context, int unit, ReadInputRegistersRequest request) throws ModbusResponseException {
        return new ReadInputRegistersResponse(
                read(context, request, unit, Space.INPUT_REGISTER, request.address(), request.quantity()));
    }

    @Override
    public WriteSingleCoilResponse writeSingleCoil(
            ModbusRequestContext context, int unit, WriteSingleCoilRequest request)
            throws ModbusResponseException, UnknownUnitIdException {
        require(request.value() == 0 || request.value() == COIL_ON, request, ExceptionCode.ILLEGAL_DATA_VALUE);
        write(request, unit, request.address(), 1, BitSet.valueOf(new long[] {request.value() == COIL_ON ? 1 : 0}));
        return new WriteSingleCoilResponse(request.address(), request.value());
    }

    @Override
    public WriteMultipleCoilsResponse writeMultipleCoils(
            ModbusRequestContext context, int unit, WriteMultipleCoilsRequest request)
            throws ModbusResponseException, UnknownUnitIdException {
        int count = request.quantity();
        boolean wellFormed = count >= 1 && count <= MOST_COILS_WRITTEN && request.values().length == (count + 7) / 8;
        require(wellFormed, request, ExceptionCode.ILLEGAL_DATA_VALUE);
        write(request, unit, request.address(), count, BitSet.valueOf(request.values()));
        return new WriteMultipleCoilsResponse(request.address(), count);
    }

    private byte[] read(
            ModbusRequestContext context, ModbusRequestPdu request, int unit, Space space, int first, int count)
            throws ModbusResponseException {
        int most = space.holdsBits() ? MOST_BITS_READ : MOST_REGISTERS_READ;
        require(count >= 1 && count <= most, request, ExceptionCode.ILLEGAL_DATA_VALUE);
        require(first + count <= sizes.get(unit - 1)[space.ordinal()], request, ExceptionCode.ILLEGAL_DATA_ADDRESS);
        String client = context instanceof ModbusRequestContext.ModbusTcpRequestContext tcp
                ? String.valueOf(tcp.remoteAddress())
                : "";
        witness.read(units.get(unit - 1), space, first, count, client);
        ProcessImage image = units.get(unit - 1).image();
        if (space.holdsBits()) {
            BitSet bits = new BitSet(count);
            IntStream.range(0, count).forEach(i -> bits.set(i, image.bit(space, first + i)));
            return Arrays.copyOf(bits.toByteArray(), (count + 7) / 8);
        }
        ByteBuffer registers = ByteBuffer.allocate(2 * count);
        IntStream.range(0, count).forEach(i -> registers.putShort((short) image.register(space, first + i)));
        return registers.array();
    }

    /** Writes all of the coils or none. */
    private void write(ModbusRequestPdu request, int unit, int first, int count, BitSet values)
            throws ModbusResponseException, UnknownUnitIdException {
        Device device = units.get(unit - 1);
        require(
                IntStream.range(first, first + count).allMatch(device::writable),
                request,
                ExceptionCode.ILLEGAL_DATA_ADDRESS);
        boolean answers = true;
        for (int i = 0; i < count; i++) {
            int coil = first + i;
            answers &= device.requestWrite(coil, values.get(i), () -> witness.pulsed(device, coil));
        }
        if (!answers) {
            // The transport sends nothing in answer to this exception.
            throw new UnknownUnitIdException(unit);
        }
    }

    private static void require(boolean condition, ModbusRequestPdu request, ExceptionCode otherwise)
            throws ModbusResponseException {
        if (!condition) {
            throw new ModbusResponseException(request.getFunctionCode(), otherwise.getCode());
        }
    }
}
