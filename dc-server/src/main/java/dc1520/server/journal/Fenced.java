package dc1520.server.journal;

import dc1520.railway.id.AreaId;

/** Another server has taken the area over, so this one may write no more of its journal. */
public final class Fenced extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Fenced(AreaId area, long epoch) {
        super("area " + area + " has a new controller, of epoch " + epoch);
    }
}
