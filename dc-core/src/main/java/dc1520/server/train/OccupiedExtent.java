package dc1520.server.train;

import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Occupancy;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the track circuits show of a movement.
 *
 * @param length how many sections it covers: that of its head, and those behind it that are occupied without a break
 * @param unseen whether its head's section does not show it
 */
record OccupiedExtent(Movement movement, int length, boolean unseen) {

    static OccupiedExtent of(Movement movement, FieldReadings readings) {
        List<HeldSection> body = movement.body();
        int length = 1;
        while (length < body.size()
                && readings.is(body.get(body.size() - 1 - length).section(), Occupancy.OCCUPIED)) {
            length++;
        }
        HeldSection head = movement.head();
        return new OccupiedExtent(movement, length, head.guessed() || !readings.is(head.section(), Occupancy.OCCUPIED));
    }

    /** Head first. */
    List<SectionId> sections() {
        List<HeldSection> body = movement.body();
        return IntStream.rangeClosed(1, length)
                .mapToObj(back -> body.get(body.size() - back).section())
                .toList();
    }
}
