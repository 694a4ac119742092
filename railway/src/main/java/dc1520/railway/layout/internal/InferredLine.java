package dc1520.railway.layout.internal;

import dc1520.railway.line.Side;
import java.util.List;
import java.util.Set;

/**
 * A railway as its trains show it. Places go by the feed's names.
 *
 * @param sections each leads from a station that an earlier one has reached, unless it begins a network
 * @param guesses what was inferred, in sentences for the line's author
 */
public record InferredLine(
        List<Station> stations,
        List<Section> sections,
        List<Corridor> corridors,
        List<List<String>> areas,
        List<String> guesses) {

    /** Why a stop is a station. */
    public enum Cause {
        ENDS("trains start or end"),
        BRANCH("lines branch"),
        CROSSING("trains cross"),
        OVERTAKING("trains overtake or wait for each other"),
        TRACKS_CHANGE("the number of line tracks changes"),
        DIVIDES("a ring or a long line is divided");

        private final String words;

        Cause(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /** @param mainTracks more than its widest line section has where busy lines run through side by side */
    public record Station(String name, Set<Cause> causes, int tracks, int mainTracks) {}

    /**
     * @param places a station, the halts, and a station
     * @param metres from each place to the next
     * @param speed km/h
     */
    public record Section(
            List<String> places,
            List<Double> metres,
            Side fromSide,
            Side toSide,
            int tracks,
            int speed,
            int blockLength) {
        public String from() {
            return places.get(0);
        }

        public String to() {
            return places.get(places.size() - 1);
        }
    }

    /** @param sections from each station to the next, though they may be listed the other way */
    public record Corridor(String name, List<String> stations, List<Section> sections) {}
}
