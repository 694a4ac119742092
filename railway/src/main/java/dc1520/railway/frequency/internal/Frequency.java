package dc1520.railway.frequency.internal;

import dc1520.railway.id.SectionId;
import java.util.List;
import java.util.Optional;

/**
 * The signal in one track circuit, in hertz.
 *
 * @param feed the circuit that adjoins it at the end where it is fed, if that is given
 */
public record Frequency(int carrier, int modulation, Optional<SectionId> feed) {
    /** In the order in which they follow one another along a line track. */
    static final List<Integer> CARRIERS = List.of(580, 480, 780, 420, 720);

    static final List<Integer> MODULATIONS = List.of(8, 12);

    /**
     * The frequency of a circuit so far along a line track.
     *
     * @param set 0 for 580/8, 480/12, 780/8, 420/12, 720/8, and 1 for the same with the modulations swapped
     */
    static Frequency alongTrack(int index, int set) {
        int place = index % CARRIERS.size();
        return new Frequency(CARRIERS.get(place), MODULATIONS.get((place + set) % 2), Optional.empty());
    }

    /** Which of the two sets of {@link #alongTrack} it belongs to. */
    int set() {
        return (CARRIERS.indexOf(carrier) + MODULATIONS.indexOf(modulation)) % 2;
    }

    boolean fedFrom(SectionId neighbour) {
        return feed.equals(Optional.of(neighbour));
    }

    Frequency withFeed(SectionId neighbour) {
        return new Frequency(carrier, modulation, Optional.of(neighbour));
    }

    @Override
    public String toString() {
        return carrier + "/" + modulation;
    }
}
