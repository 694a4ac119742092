package dc1520.field.safety;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts that show what a fuzzing run really did. */
final class FuzzCounts {
    private final Map<String, Double> counts = new TreeMap<>();

    void count(String what) {
        add(what, 1);
    }

    void add(String what, double amount) {
        counts.merge(what, amount, Double::sum);
    }

    long of(String what) {
        return Math.round(counts.getOrDefault(what, 0.0));
    }

    @Override
    public String toString() {
        return counts.keySet().stream()
                .map(what -> String.format(Locale.ROOT, "%,12d  %s%n", of(what), what))
                .collect(Collectors.joining());
    }
}
