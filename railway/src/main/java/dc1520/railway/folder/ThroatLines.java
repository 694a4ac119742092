package dc1520.railway.folder;

import java.util.List;

/**
 * The line sections at one throat of a template.
 *
 * @param tracks of each, from the top down; none has more than the one above it
 * @param mainLines how many of the first run on into main tracks; the others are branches, and join them
 */
record ThroatLines(List<Integer> tracks, int mainLines) {

    /** The first is a main line, and so are those after it for which this many main tracks are enough. */
    static ThroatLines of(List<Integer> tracks, int mainTracks) {
        int count = Math.min(1, tracks.size());
        while (count < tracks.size() && new ThroatLines(tracks, count + 1).through() <= mainTracks) {
            count++;
        }
        return new ThroatLines(tracks, count);
    }

    /** How many line tracks run on into main tracks. */
    int through() {
        return tracks.stream().limit(mainLines).mapToInt(Integer::intValue).sum();
    }

    List<Integer> branches() {
        return tracks.subList(mainLines, tracks.size());
    }
}
