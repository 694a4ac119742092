package dc1520.gateway.internal.modbus;

/** A device could not be reached, did not answer, or answered with a Modbus exception. */
public final class DeviceFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final boolean rejected;

    DeviceFailure(String message, boolean rejected) {
        super(message, null, false, false);
        this.rejected = rejected;
    }

    /** Whether the device itself said that it does not take the request, and so has not acted on it. */
    boolean rejected() {
        return rejected;
    }
}
