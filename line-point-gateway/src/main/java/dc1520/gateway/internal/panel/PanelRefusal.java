package dc1520.gateway.internal.panel;

/** A request to the panel that is not served. The code is one that the page translates. */
final class PanelRefusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final int status;

    PanelRefusal(int status, String code) {
        super(code, null, false, false);
        this.status = status;
    }

    int status() {
        return status;
    }
}
