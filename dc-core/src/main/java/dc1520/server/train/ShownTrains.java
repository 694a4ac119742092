package dc1520.server.train;

import dc1520.railway.plan.RunId;
import dc1520.server.core.Desk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The trains on the screens, one for each run. */
final class ShownTrains {

    private final Desk desk;
    private List<Train> trains = List.of();
    private Map<RunId, Integer> places = Map.of();

    ShownTrains(Desk desk) {
        this.desk = desk;
    }

    /** It never changes afterwards. */
    List<Train> trains() {
        return Collections.unmodifiableList(trains);
    }

    Optional<Train> train(RunId run) {
        return Optional.ofNullable(places.get(run)).map(trains::get);
    }

    /** Takes all the trains that there are now, and tells the screens what differs. Of two with one run, the later counts. */
    void show(List<Train> present) {
        if (sameRuns(present)) {
            for (int place = 0; place < present.size(); place++) {
                if (!same(present.get(place), trains.get(place))) {
                    desk.show(present.get(place));
                }
            }
            trains = present;
            return;
        }
        Map<RunId, Train> byRun = new LinkedHashMap<>();
        present.forEach(train -> byRun.put(train.run(), train));
        trains.stream().filter(train -> !byRun.containsKey(train.run())).forEach(desk::hide);
        byRun.values().forEach(desk::show);
        trains = new ArrayList<>(byRun.values());
        places = new HashMap<>();
        trains.forEach(train -> places.put(train.run(), places.size()));
    }

    private boolean sameRuns(List<Train> present) {
        boolean same = present.size() == trains.size();
        for (int place = 0; same && place < present.size(); place++) {
            Train train = present.get(place);
            same = same(train, trains.get(place))
                    || train.run().equals(trains.get(place).run());
        }
        return same;
    }

    /** A train that nothing has touched is still the same object. The desk passes over one that is merely equal. */
    @SuppressWarnings("ReferenceEquality")
    private static boolean same(Train one, Train other) {
        return one == other;
    }
}
