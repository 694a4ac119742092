package dc1520.railway.line;

import dc1520.railway.id.SectionId;

/**
 * One occupancy detector. Its rails are {@code TrackGraph.piecesOf}.
 *
 * @param counted whether axle counters watch it, in place of a track circuit
 */
public record Section(SectionId id, Kind kind, double length, boolean coded, boolean counted) {
    /** A track circuit. */
    public Section(SectionId id, Kind kind, double length, boolean coded) {
        this(id, kind, length, coded, false);
    }

    public enum Kind {
        /** Part of a throat, with or without points: НП, 1СП. */
        THROAT,
        /** A reception and departure track: 3П. */
        TRACK,
        /** A siding or dead end, for shunting only. */
        SIDING,
        /** Track between stations: a block, a whole line section on semi-automatic block, or a part of either. */
        BLOCK
    }
}
