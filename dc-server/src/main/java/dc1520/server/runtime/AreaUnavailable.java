package dc1520.server.runtime;

import dc1520.railway.id.AreaId;

/** This server does not control the area at present, so nothing was done. */
public final class AreaUnavailable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String area;

    AreaUnavailable(AreaId area) {
        super("Area " + area + " is not under this server's control at present.");
        this.area = area.name();
    }

    public AreaId area() {
        return new AreaId(area);
    }
}
