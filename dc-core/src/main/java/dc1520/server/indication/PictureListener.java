package dc1520.server.indication;

import dc1520.railway.id.StationId;
import dc1520.railway.wire.Report;

/** Hears of changes after the picture has taken them in whole, in the order in which listeners were added. */
public interface PictureListener {
    default void changed(Update update) {}

    default void linkChanged(StationId station, LinkState state) {}

    /** Each report once, in order, after its changes. */
    default void heard(Report report) {}
}
