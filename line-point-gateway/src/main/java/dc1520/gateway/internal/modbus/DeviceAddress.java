package dc1520.gateway.internal.modbus;

/** The host, port and unit of one Modbus TCP channel to a station's device. */
public record DeviceAddress(String host, int port, int unit) {
    @Override
    public String toString() {
        return host + ":" + port + "/" + unit;
    }
}
