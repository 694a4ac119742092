package dc1520.server.forecast;

import dc1520.server.schedule.Schedule;
import dc1520.server.schedule.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One train's run over one link under some schedule. */
record LinkPassage(int train, int visit, int link, int enters, int leaves) {

    /** Every passage, by link. */
    static Map<Integer, List<LinkPassage>> all(Traffic traffic, Schedule schedule) {
        Map<Integer, List<LinkPassage>> byLink = new TreeMap<>();
        for (int train = 0; train < traffic.journeys().size(); train++) {
            Traffic.Journey journey = traffic.journeys().get(train);
            List<LinkPassage> own = new ArrayList<>();
            if (journey.start() == Traffic.Start.ON_THE_WAY) {
                own.add(new LinkPassage(train, -1, journey.comingBy(), -1, schedule.arrival(train, 0)));
            }
            for (int visit = 0; visit + 1 < journey.visits().size(); visit++) {
                int link = journey.visits().get(visit).link();
                own.add(new LinkPassage(
                        train, visit, link, schedule.departure(train, visit), schedule.arrival(train, visit + 1)));
            }
            own.forEach(passage -> byLink.computeIfAbsent(passage.link, link -> new ArrayList<>())
                    .add(passage));
        }
        return byLink;
    }

    boolean opposes(LinkPassage other, Traffic traffic) {
        return traffic.journeys().get(train).oddAfter(visit)
                != traffic.journeys().get(other.train).oddAfter(other.visit);
    }

    boolean overlaps(int from, int until) {
        return enters < until && from < leaves;
    }
}
