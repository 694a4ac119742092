package dc1520.railway.line;

import dc1520.railway.id.SectionId;

/** One occupancy detector. Its rails are {@code TrackGraph.piecesOf}. */
public record Section(SectionId id, Kind kind, double length, boolean coded) {
    public enum Kind {
        /** Part of a throat, with or without points: НП, 1СП. */
        THROAT,
        /** A reception and departure track: 3П. */
        TRACK,
        /** A siding or dead end, for shunting only. */
        SIDING,
        /** Track between stations: a block, or a whole line section on semi-automatic block. */
        BLOCK
    }
}
