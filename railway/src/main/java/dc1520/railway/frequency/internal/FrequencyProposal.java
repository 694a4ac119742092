package dc1520.railway.frequency.internal;

import dc1520.railway.id.SectionId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.problem.CannotRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * Proposes a frequency for every track circuit of a line. Line tracks take their sets in turn. In a station, neighbours
 * get different carriers, and different modulations too except at one joint of each, where both are then fed. The same
 * line always gives the same plan.
 */
public final class FrequencyProposal {
    /** How often the search may change each circuit of a station, on average, before it gives up. */
    private static final int CHANGES = 2000;
    /** One change in so many is made at random, so that the search leaves a dead end. */
    private static final int RANDOM_EVERY = 8;

    private final Line line;
    private final Map<SectionId, Frequency> plan = new HashMap<>();
    private final Map<SectionId, List<SectionId>> joints = new HashMap<>();
    private final SplittableRandom random = new SplittableRandom(0);

    private FrequencyProposal(Line line) {
        this.line = line;
    }

    /**
     * In the order of the line's stations and their circuits.
     *
     * @throws CannotRun if no plan is found for some station
     */
    public static Map<SectionId, Frequency> of(Line line) {
        FrequencyProposal proposal = new FrequencyProposal(line);
        line.network().sections().forEach(proposal::planSection);
        line.stations().forEach(proposal::planStation);
        Map<SectionId, Frequency> ordered = new LinkedHashMap<>();
        line.stations().stream()
                .flatMap(station -> station.sections().stream())
                .filter(section -> !section.counted())
                .forEach(section -> ordered.put(section.id(), proposal.frequency(section.id())));
        return ordered;
    }

    private void planSection(LineSection section) {
        for (int track = 0; track < section.tracks().size(); track++) {
            List<SectionId> circuits = section.tracks().get(track).blocks();
            for (int i = 0; i < circuits.size(); i++) {
                plan.put(circuits.get(i), Frequency.alongTrack(i, track % 2));
            }
        }
    }

    private void planStation(Station station) {
        List<SectionId> circuits = station.sections().stream()
                .filter(section -> section.kind() != Section.Kind.BLOCK)
                .map(Section::id)
                .toList();
        circuits.forEach(this::improve);
        for (int changes = 0; ; changes++) {
            List<SectionId> wrong =
                    circuits.stream().filter(circuit -> faults(circuit) > 0).toList();
            if (wrong.isEmpty()) {
                break;
            }
            if (changes > CHANGES * circuits.size()) {
                throw new CannotRun("no frequency plan was found for station " + station.id() + ": circuit "
                        + wrong.get(0).name() + " has too many neighbours that also meet one another; divide it");
            }
            SectionId circuit = wrong.get(random.nextInt(wrong.size()));
            if (random.nextInt(RANDOM_EVERY) == 0) {
                plan.put(circuit, Frequency.alongTrack(random.nextInt(Frequency.CARRIERS.size()), random.nextInt(2)));
            } else {
                improve(circuit);
            }
        }
        for (SectionId circuit : circuits) {
            for (SectionId other : sameModulation(circuit)) {
                plan.put(circuit, frequency(circuit).withFeed(other));
                plan.put(other, frequency(other).withFeed(circuit));
            }
        }
    }

    /** Gives a circuit one of the frequencies that leave the fewest faults at it and its neighbours. */
    private void improve(SectionId circuit) {
        List<Frequency> best = new ArrayList<>();
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < 2 * Frequency.CARRIERS.size(); i++) {
            Frequency tried = Frequency.alongTrack(i / 2, i % 2);
            plan.put(circuit, tried);
            int faults = faults(circuit)
                    + around(circuit).stream().mapToInt(this::faults).sum();
            if (faults < fewest) {
                fewest = faults;
                best.clear();
            }
            if (faults == fewest) {
                best.add(tried);
            }
        }
        plan.put(circuit, best.get(random.nextInt(best.size())));
    }

    /** A circuit has one feed end, so only one neighbour may share its modulation, and none its carrier. */
    private int faults(SectionId circuit) {
        List<SectionId> alike = sameModulation(circuit);
        long sameCarrier = around(circuit).stream()
                .filter(other ->
                        frequency(other).carrier() == frequency(circuit).carrier())
                .count();
        long fedElsewhere = alike.stream()
                .filter(other -> frequency(other).feed().isPresent())
                .count();
        return (int) (sameCarrier + fedElsewhere) + Math.max(0, alike.size() - 1);
    }

    private List<SectionId> sameModulation(SectionId circuit) {
        return around(circuit).stream()
                .filter(other ->
                        frequency(other).modulation() == frequency(circuit).modulation())
                .toList();
    }

    /** The neighbours that have a frequency so far. */
    private List<SectionId> around(SectionId circuit) {
        return joints.computeIfAbsent(circuit, any -> Joints.around(line, circuit)).stream()
                .filter(plan::containsKey)
                .toList();
    }

    private Frequency frequency(SectionId circuit) {
        return Objects.requireNonNull(plan.get(circuit), circuit::key);
    }
}
