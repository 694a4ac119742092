package dc1520.server.train.internal;

import dc1520.railway.id.StationId;
import java.util.List;

/**
 * The trains whose times are to be typed, soonest first, then those with a time lacking, then those typed lately.
 *
 * @param stations all of the area's stations that take typed times now
 */
public record TypingList(List<StationId> stations, List<ExpectedTrain> trains) {}
