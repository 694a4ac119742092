package dc1520.railway.line;

import dc1520.railway.id.Direction;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import java.util.Map;
import java.util.Set;

/**
 * Where a line limits heavy trains and marked loads. These are operating customs, and no part of any station's data.
 *
 * @param heavyFrom the gross tonnes from which a train is heavy, whatever its marks
 * @param steepGrade the climb beside a station, in metres a kilometre, from which a heavy train must not be stopped there
 * @param heavyMustPass the directions on its plan in which that holds, for each station that overrides its grades
 * @param noOutOfGaugeMeetings the line sections on which no train may meet one that is out of gauge
 */
public record LoadLimits(
        int heavyFrom,
        double steepGrade,
        Map<StationId, Set<Direction>> heavyMustPass,
        BarredTracks explosives,
        BarredTracks outOfGauge,
        Set<LineSectionId> noOutOfGaugeMeetings) {

    public static final LoadLimits USUAL =
            new LoadLimits(6000, 8, Map.of(), BarredTracks.NONE, BarredTracks.NONE, Set.of());

    /** The station tracks that are barred to one kind of load, each by the section that is named after it. */
    public record BarredTracks(Set<SectionId> noWaiting, Set<SectionId> noPassing) {

        public static final BarredTracks NONE = new BarredTracks(Set.of(), Set.of());

        /** A track that may not be passed may not be stood on either. */
        public boolean bars(SectionId track, boolean standing) {
            return noPassing.contains(track) || (standing && noWaiting.contains(track));
        }
    }
}
