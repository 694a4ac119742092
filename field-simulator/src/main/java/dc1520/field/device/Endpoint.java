package dc1520.field.device;

/** Where a station is served over Modbus TCP. */
public record Endpoint(String host, int port, int unit) {}
