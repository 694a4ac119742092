package dc1520.railway.line;

import java.util.ArrayList;
import java.util.List;

/**
 * The kilometre labels along a line section, all in metres. An offset is the distance from the axis of the section's
 * {@code from} station, or of its only station, in the odd direction.
 *
 * @param counts one after another from offset 0; there are several where the count restarts on the way
 */
public record Kilometres(List<Count> counts) {

    /** A stretch over which the labels rise or fall without a break. */
    public record Count(double first, double length, boolean falling) {
        public static Count between(double first, double last) {
            return new Count(first, Math.abs(last - first), last < first);
        }

        private double at(double along) {
            return falling ? first - along : first + along;
        }

        /** How far from its start a label lies, if the count is continued both ways. */
        private double along(double label) {
            return falling ? first - label : label - first;
        }
    }

    /** From the axis of one station to that of the other; 0 for a section that leaves the described line. */
    public double length() {
        return counts.stream().mapToDouble(Count::length).sum();
    }

    /** The label at an offset. Beyond either end the nearest count is continued. */
    public double at(double offset) {
        double along = offset;
        int index = 0;
        while (index + 1 < counts.size() && along >= counts.get(index).length()) {
            along -= counts.get(index++).length();
        }
        return counts.get(index).at(along);
    }

    /** Every offset that has this label, rising. A section that leaves the described line has each label once. */
    public List<Double> offsetsOf(double label) {
        List<Double> offsets = new ArrayList<>();
        double start = 0;
        for (Count count : counts) {
            double along = count.along(label);
            if ((count.length() == 0 || (along >= 0 && along <= count.length())) && !offsets.contains(start + along)) {
                offsets.add(start + along);
            }
            start += count.length();
        }
        return offsets;
    }
}
