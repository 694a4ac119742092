package dc1520.server.indication;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;
import java.time.Instant;
import java.util.UUID;

/**
 * The state of a station's link, and the session and number of its last report.
 *
 * @param whole whether every report since the last full state has been seen
 */
public record Link(LinkView view, UUID session, long sequence, boolean whole) {
    private static final UUID NO_SESSION = new UUID(0, 0);

    static Link unheard(StationId station) {
        return new Link(new LinkView(station, LinkState.SILENT, Instant.EPOCH), NO_SESSION, 0, false);
    }

    boolean hasSeen(Report report) {
        return session.equals(report.session()) && report.sequence() <= sequence;
    }

    boolean leadsTo(Report report) {
        return whole && session.equals(report.session()) && report.sequence() == sequence + 1;
    }

    Link at(Report report, boolean nowWhole) {
        return new Link(view, report.session(), report.sequence(), nowWhole);
    }

    Link in(LinkState state, Instant since) {
        return new Link(new LinkView(view.station(), state, since), session, sequence, whole);
    }
}
