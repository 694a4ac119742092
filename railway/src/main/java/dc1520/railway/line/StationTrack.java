package dc1520.railway.line;

import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import java.util.Set;

/**
 * A reception and departure track, which is one section.
 *
 * @param name as in timetables: I, 3
 * @param length usable metres
 * @param receives the directions of the trains it may receive
 * @param sends the directions in which trains may leave it
 */
public record StationTrack(
        String name,
        SectionId section,
        double length,
        boolean main,
        boolean platform,
        Set<Parity> receives,
        Set<Parity> sends) {}
