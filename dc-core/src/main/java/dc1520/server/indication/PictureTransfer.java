package dc1520.server.indication;

import dc1520.railway.id.StationId;
import dc1520.railway.indication.Indication;
import dc1520.server.capability.internal.LineChange;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Takes the stations' links and last indications over a change of the line. A link goes to every area that watches its
 * station, so that the next report follows on. The view of the station's former owner is preferred to a neighbour's.
 */
final class PictureTransfer {
    private PictureTransfer() {}

    static Picture.State of(LineChange<Picture.State> change) {
        List<Link> links = new ArrayList<>();
        List<Indication> reported = new ArrayList<>();
        for (StationId station : change.after().line().watchedBy(change.area().id())) {
            change.formers().stream()
                    .filter(former ->
                            change.before().line().watchedBy(former.area().id()).contains(station))
                    .min(Comparator.comparing(
                            former -> !former.area().stations().contains(station)))
                    .map(LineChange.Former::state)
                    .ifPresent(state -> {
                        state.links().stream()
                                .filter(link -> link.view().station().equals(station))
                                .forEach(links::add);
                        state.reported().stream()
                                .filter(last -> last.id().station().equals(station))
                                .forEach(reported::add);
                    });
        }
        return new Picture.State(links, reported);
    }
}
