package dc1520.railway.folder;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The parallel tracks between a template's throats. The main tracks, I first, are on rows 0 and down. The other odd
 * tracks stand above them and the even ones below.
 */
record TemplateYard(int mains, int tracks, double length, int speed) {
    private static final int LOOP_SPEED = 50;

    /** The row of the track with this number. */
    int row(int number) {
        if (number <= mains) {
            return number - 1;
        }
        int outward = (number - mains + 1) / 2;
        return number % 2 == 0 ? mains - 1 + outward : -outward;
    }

    /** In the order of the tracks' numbers. */
    List<Integer> rows() {
        return IntStream.rangeClosed(1, tracks).mapToObj(this::row).toList();
    }

    int lowestRow() {
        return mains - 1 + tracks / 2 - mains / 2;
    }

    int highestRow() {
        return lowestRow() + 1 - tracks;
    }

    boolean main(int row) {
        return row >= 0 && row < mains;
    }

    String name(int row) {
        if (main(row)) {
            return LineSectionEntry.TRACK_NAMES.get(row);
        }
        return String.valueOf(row > 0 ? 2 * (row - mains + 1 + mains / 2) : 2 * ((mains + 1) / 2 - row) - 1);
    }

    int speed(int row) {
        return main(row) ? speed : Math.min(speed, LOOP_SPEED);
    }
}
