package dc1520.server.schedule;

import java.util.Arrays;
import java.util.List;

/** A journey laid out for quick look-up. The many playouts of one search share it. */
final class IndexedJourney {
    final Traffic.Journey journey;
    final Traffic.Visit[] visits;
    /** For each visit, from when another train wants to start on its planned track. */
    final int[] wantedFrom;

    /**
     * For each visit, the one at which a train on single track toward it needs a track: itself, or for a post the station
     * beyond. It is -1 where double track begins at the post.
     */
    final int[] refuge;

    private final int[] visitByLink;

    private IndexedJourney(Traffic.Journey journey, List<Traffic.Link> links) {
        this.journey = journey;
        visits = journey.visits().toArray(Traffic.Visit[]::new);
        wantedFrom = new int[visits.length];
        visitByLink = new int[links.size()];
        Arrays.fill(wantedFrom, Schedule.NEVER);
        Arrays.fill(visitByLink, -1);
        refuge = new int[visits.length];
        for (int visit = visits.length - 1; visit >= 0; visit--) {
            int link = visits[visit].link();
            refuge[visit] = visit;
            if (link >= 0) {
                visitByLink[link] = visit;
            }
            if (link >= 0 && visits[visit].post()) {
                refuge[visit] = links.get(link).single() ? refuge[visit + 1] : -1;
            }
        }
    }

    static IndexedJourney[] of(Traffic traffic) {
        IndexedJourney[] all = traffic.journeys().stream()
                .map(journey -> new IndexedJourney(journey, traffic.links()))
                .toArray(IndexedJourney[]::new);
        for (Traffic.Journey journey : traffic.journeys()) {
            for (Traffic.Forerunner before : journey.forerunners()) {
                int[] wanted = all[before.train()].wantedFrom;
                wanted[before.visit()] = Math.min(wanted[before.visit()], journey.since());
            }
        }
        return all;
    }

    /** The visit from which it first leaves by a link, or -1. A precedence is about that passage alone. */
    int leaving(int link) {
        return visitByLink[link];
    }
}
