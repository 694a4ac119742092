package dc1520.gateway;

import dc1520.gateway.internal.modbus.DeviceAddress;

/** Where a station's device answers Modbus TCP. */
public record Endpoint(String host, int port, int unit) {
    public Endpoint {
        if (host.isBlank() || port < 1 || port > 65_535 || unit < 0 || unit > 255) {
            throw new IllegalArgumentException("expected a host, a port from 1 to 65535 and a unit from 0 to 255");
        }
    }

    @Override
    public String toString() {
        return address().toString();
    }

    DeviceAddress address() {
        return new DeviceAddress(host, port, unit);
    }
}
