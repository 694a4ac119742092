package dc1520.field.safety;

import dc1520.railway.track.Frog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A free-form station: parallel rails, cut into columns, with a crossover, scissors, a diamond or a double slip in each.
 * Rails that no line track continues end in sidings.
 */
final class RandomPlan {
    private static final int COLUMN = 160;
    private static final int LEAD = 120;
    private static final int TRACK = 700;

    private final SeededRandom random;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> diagonals = new ArrayList<>();
    private final List<String> crossovers = new ArrayList<>();
    private final List<String> foulings = new ArrayList<>();
    private final List<String> zones = new ArrayList<>();
    private final List<String> crossings = new ArrayList<>();
    private int names;
    private int at;

    private RandomPlan(SeededRandom random) {
        this.random = random;
        for (int row = random.between(3, 4); row > 0; row--) {
            rows.add(new ArrayList<>());
        }
    }

    /** The station's file, given the number of line tracks on each side. */
    static String between(int left, int right, SeededRandom random) {
        return new RandomPlan(random).draw(left, right);
    }

    private String draw(int left, int right) {
        boolean twoYards = random.percent(25);
        at = twoYards ? -1500 : -1000;
        ends(left, List.of("Н", "НД"), true);
        throat(random.between(2, 4));
        yard(1, "Ч", twoYards ? "НМ" : "Н");
        if (twoYards) {
            throat(1);
            yard(11, "ЧМ", "Н");
        }
        throat(random.between(2, 4));
        ends(right, right == 1 ? List.of("Ч") : List.of("ЧД", "Ч"), false);
        StringBuilder file = new StringBuilder("format: 1\nrails:\n");
        for (int row = 0; row < rows.size(); row++) {
            file.append("  - {row: %d, items: %s}\n".formatted(row, rows.get(row)));
        }
        diagonals.forEach(items -> file.append("  - {items: [%s]}\n".formatted(items)));
        return file
                + "crossovers: %s\nfouling: %s\nzones: %s\ncrossings: %s\n"
                        .formatted(crossovers, foulings, zones, crossings);
    }

    private void ends(int lineTracks, List<String> entries, boolean left) {
        for (int row = 0; row < rows.size(); row++) {
            int outer = left ? at - LEAD : at + LEAD;
            List<String> inward = new ArrayList<>();
            if (row < lineTracks) {
                String track = lineTracks == 1 ? "" : ", line: " + "I".repeat(row + 1);
                inward.add("{end: %s, at: %d%s}".formatted(entries.get(row), outer, track));
            } else {
                inward.add("{buffer: %d}".formatted(outer));
                inward.add("{siding: %d}".formatted((left ? 30 : 40) + row));
            }
            inward.add(shuntingSignal(left ? "odd" : "even"));
            if (!left) {
                Collections.reverse(inward);
            }
            rows.get(row).addAll(inward);
        }
    }

    private void yard(int firstTrack, String evenSignal, String oddSignal) {
        for (int row = 0; row < rows.size(); row++) {
            int track = firstTrack + row;
            put(row, "{signal: %s%d, at: %d, callOn: true}", evenSignal, track, at);
            put(row, "{track: %d, main: %b}", track, row < 2);
            put(row, "{signal: %s%d, at: %d, callOn: true}", oddSignal, track, at + TRACK);
        }
        at += TRACK;
    }

    private void throat(int columns) {
        for (int column = 0; column < columns; column++) {
            for (int row = 0; row < rows.size(); row++) {
                if (column > 0) {
                    rows.get(row)
                            .add(
                                    random.percent(25)
                                            ? shuntingSignal(random.of(List.of("odd", "even")))
                                            : "{joint: " + at + "}");
                }
                put(row, "{section: %s}", section(row));
            }
            if (random.percent(40)) {
                across(random.between(1, rows.size() - 2), random.percent(50) ? 1 : -1);
            } else {
                crossovers(random.between(0, rows.size() - 2));
            }
            if (crossings.isEmpty() && random.percent(8)) {
                crossings.add("{name: П1, at: %d}".formatted(at + 10));
            }
            at += COLUMN;
        }
    }

    private void crossovers(int upper) {
        List<Integer> starts = random.of(List.of(List.of(0), List.of(1), List.of(0, 1)));
        int first = names + 1;
        for (int start : starts) {
            put(upper + start, "{point: %d, at: %d, frog: %s}", ++names, at + 30, frog());
            crossovers.add(names + "/" + ++names);
        }
        for (int i = 0; i < starts.size(); i++) {
            put(upper + 1 - starts.get(i), "{point: %d, at: %d, frog: %s}", first + 2 * i + 1, at + 130, frog());
        }
        if (upper + 2 < rows.size() && random.percent(30)) {
            foulings.add("{over: %d/%d-, section: %s}".formatted(first, first + 1, section(upper + 2)));
        }
    }

    /** A rail from the row on one side of this one to the row on the other. */
    private void across(int row, int slope) {
        int from = ++names;
        String middle = random.percent(50) ? "diamond: X" + ++names : "slip: " + ++names + "/" + ++names;
        int to = ++names;
        put(row - slope, "{point: %d, at: %d}", from, at + 30);
        put(row, "{%s, at: %d}", middle, at + 80);
        put(row + slope, "{point: %d, at: %d}", to, at + 130);
        diagonals.add("{point: %d}, {joint: %d, row: %s}, {%s}, {joint: %d, row: %s}, {point: %d}"
                .formatted(from, at + 55, row - slope / 2.0, middle, at + 105, row + slope / 2.0, to));
        if (zones.isEmpty() && random.percent(30)) {
            zones.add("{name: МУ1, points: [%d]}".formatted(to));
        }
    }

    private String section(int row) {
        return "С" + (at + 2000) + "-" + row;
    }

    private String shuntingSignal(String faces) {
        return "{signal: М%d, at: %d, faces: %s}".formatted(++names, at, faces);
    }

    private String frog() {
        return random.of(List.of(Frog.values())).mark();
    }

    private void put(int row, String item, Object... values) {
        rows.get(row).add(item.formatted(values));
    }
}
