package dc1520.server.core;

import dc1520.railway.id.StationId;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A view that may describe unfinished business, which a dispatcher taking the shift has to be told of. */
public interface Outstanding extends View {
    /** In the order of the summary. */
    enum Kind {
        ALARM,
        CONTROL,
        REQUEST,
        POSSESSION,
        RESTRICTION,
        LOCK,
        STACKED_ROUTE,
        ORDER,
        LATE_TRAIN,
        HELD_SIGNAL,
        JOINING,
        DECISION,
        PLAN_CHANGE
    }

    /** One line of the summary. */
    record Matter(Kind kind, Optional<StationId> station, Phrase text) {
        public static Matter at(StationId station, Kind kind, Phrase text) {
            return new Matter(kind, Optional.of(station), text);
        }
    }

    /** Empty when nothing about it is left to do or to know. */
    List<Matter> matters();

    /** The same for a view that stays after its business is done. */
    default List<Matter> mattersAt(Instant now) {
        return matters();
    }
}
