package dc1520.server.journal.internal.writing;

import dc1520.railway.id.AreaId;

/** The database lacks something whose commit it confirmed, as after a failover to a standby that lagged. */
public final class CommitsLost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommitsLost(AreaId area, long batches) {
        super("the journal of area " + area + " has gone back to batch " + batches);
    }
}
