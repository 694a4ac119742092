package dc1520.server.schedule;

import java.util.Arrays;

/** A journey laid out for quick look-up. The many playouts of one search share it. */
final class IndexedJourney {
    final Traffic.Journey journey;
    final Traffic.Visit[] visits;
    /** For each visit, from when another train wants to start on its planned track. */
    final int[] wantedFrom;

    private final int[] visitByLink;

    private IndexedJourney(Traffic.Journey journey, int links) {
        this.journey = journey;
        visits = journey.visits().toArray(Traffic.Visit[]::new);
        wantedFrom = new int[visits.length];
        visitByLink = new int[links];
        Arrays.fill(wantedFrom, Schedule.NEVER);
        Arrays.fill(visitByLink, -1);
        for (int visit = 0; visit < visits.length; visit++) {
            if (visits[visit].link() >= 0) {
                visitByLink[visits[visit].link()] = visit;
            }
        }
    }

    static IndexedJourney[] of(Traffic traffic) {
        IndexedJourney[] all = traffic.journeys().stream()
                .map(journey -> new IndexedJourney(journey, traffic.links().size()))
                .toArray(IndexedJourney[]::new);
        for (Traffic.Journey journey : traffic.journeys()) {
            for (Traffic.Forerunner before : journey.forerunners()) {
                int[] wanted = all[before.train()].wantedFrom;
                wanted[before.visit()] = Math.min(wanted[before.visit()], journey.since());
            }
        }
        return all;
    }

    /** The visit from which it leaves by a link, or -1. */
    int leaving(int link) {
        return visitByLink[link];
    }
}
