package dc1520.server.runtime;

import dc1520.railway.id.AreaId;

/** This server does not control the area at present, or is too far behind with it, so nothing was done. */
public final class AreaUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String area;

    AreaUnavailable(AreaId area) {
        this(area, "is not under this server's control at present.");
    }

    private AreaUnavailable(AreaId area, String reason) {
        super("Area " + area + " " + reason);
        this.area = area.name();
    }

    static AreaUnavailable busy(AreaId area) {
        return new AreaUnavailable(area, "is too busy to answer, so nothing was done.");
    }

    public AreaId area() {
        return new AreaId(area);
    }
}
