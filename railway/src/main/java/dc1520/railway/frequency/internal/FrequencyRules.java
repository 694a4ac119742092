package dc1520.railway.frequency.internal;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.LineTrack;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Holds a frequency plan to the rules of tone-frequency track circuits. A circuit that the plan leaves out breaks none.
 *
 * @param breach takes the circuit at which a rule is broken, and the cause
 */
record FrequencyRules(Line line, Map<SectionId, Frequency> plan, BiConsumer<SectionId, String> breach) {
    /** Two pairs. */
    private static final int CIRCUITS_BETWEEN = 4;

    void apply() {
        for (LineSection section : line.network().sections()) {
            section.tracks().forEach(this::carriersAreSpaced);
            tracksTakeOppositeSets(section);
        }
        Set<SectionId> earlier = new HashSet<>();
        for (SectionId circuit : plan.keySet()) {
            List<SectionId> around = Joints.around(line, circuit);
            around.stream()
                    .distinct()
                    .filter(other -> earlier.contains(other) && !(onLine(circuit) && onLine(other)))
                    .forEach(other -> neighboursDiffer(circuit, other, Collections.frequency(around, other)));
            earlier.add(circuit);
        }
    }

    /** Between two circuits with one carrier lie two pairs with others, unless the two are a pair on one feed. */
    private void carriersAreSpaced(LineTrack track) {
        List<SectionId> circuits = track.blocks();
        for (int i = 0; i < circuits.size(); i++) {
            SectionId circuit = circuits.get(i);
            for (int between = 0; between < Math.min(i, CIRCUITS_BETWEEN); between++) {
                SectionId other = circuits.get(i - 1 - between);
                if (plan.containsKey(circuit)
                        && plan.containsKey(other)
                        && of(circuit).carrier() == of(other).carrier()
                        && !feedsMeet(circuit, other)) {
                    breach.accept(
                            circuit,
                            circuit.name() + " and " + Joints.name(other, circuit.station()) + " both have the carrier "
                                    + of(circuit).carrier()
                                    + " Hz; two pairs of circuits with other carriers must lie between them, and there "
                                    + (between == 1 ? "is 1 circuit" : "are " + between + " circuits"));
                    break;
                }
            }
        }
    }

    /** A track keeps to the set that most of its circuits have, and the track beside it to the other. */
    private void tracksTakeOppositeSets(LineSection section) {
        Optional<Integer> beside = Optional.empty();
        for (LineTrack track : section.tracks()) {
            List<SectionId> given =
                    track.blocks().stream().filter(plan::containsKey).toList();
            if (given.isEmpty()) {
                beside = Optional.empty();
                continue;
            }
            int set = 2 * given.stream().mapToInt(circuit -> of(circuit).set()).sum() > given.size() ? 1 : 0;
            given.stream()
                    .filter(circuit -> of(circuit).set() != set)
                    .forEach(circuit -> breach.accept(
                            circuit,
                            circuit.name() + " has " + of(circuit) + ", but the rest of line track " + track.name()
                                    + " takes " + listed(set)));
            if (beside.equals(Optional.of(set))) {
                breach.accept(
                        given.get(0),
                        "line track " + track.name()
                                + " has the same frequencies as the track beside it; one of the two must take "
                                + listed(1 - set));
            }
            beside = Optional.of(set);
        }
    }

    /** In a station, neighbours that differ in only one of carrier and modulation may meet only at their feed ends. */
    private void neighboursDiffer(SectionId circuit, SectionId other, int joints) {
        boolean sameCarrier = of(circuit).carrier() == of(other).carrier();
        boolean sameModulation = of(circuit).modulation() == of(other).modulation();
        String both = "the neighbours " + circuit.name() + " and " + Joints.name(other, circuit.station());
        if (sameCarrier && sameModulation) {
            breach.accept(circuit, both + " both have " + of(circuit));
        } else if ((sameCarrier || sameModulation) && (joints > 1 || !feedsMeet(circuit, other))) {
            breach.accept(
                    circuit,
                    both + " have " + of(circuit) + " and " + of(other) + ", which differ only in "
                            + (sameCarrier ? "modulation" : "carrier")
                            + ", so they may meet only at their feed ends; "
                            + (joints > 1
                                    ? "they meet at " + joints + " joints"
                                    : "each must name the other under 'feed'"));
        }
    }

    private boolean feedsMeet(SectionId one, SectionId other) {
        return of(one).fedFrom(other) && of(other).fedFrom(one);
    }

    private boolean onLine(SectionId circuit) {
        return line.lineTrackOf(circuit).isPresent();
    }

    private Frequency of(SectionId circuit) {
        return Objects.requireNonNull(plan.get(circuit), circuit::key);
    }

    private static String listed(int set) {
        return IntStream.range(0, Frequency.CARRIERS.size())
                .mapToObj(index -> Frequency.alongTrack(index, set).toString())
                .collect(Collectors.joining(", "));
    }
}
