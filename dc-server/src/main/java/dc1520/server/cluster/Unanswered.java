package dc1520.server.cluster;

import dc1520.railway.id.AreaId;

/** The server that controls an area took a request and fell silent. It may or may not have carried it out. */
public final class Unanswered extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unanswered(AreaId area) {
        super("The server that controls area " + area + " did not answer. It may have carried out the request.");
    }
}
