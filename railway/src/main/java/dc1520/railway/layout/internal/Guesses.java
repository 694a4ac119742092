package dc1520.railway.layout.internal;

import dc1520.railway.layout.internal.InferredLine.Cause;
import dc1520.railway.layout.internal.InferredLine.Section;
import dc1520.railway.layout.internal.InferredLine.Station;
import dc1520.railway.text.internal.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Says in a few sentences what was inferred from a feed. */
record Guesses(StopNetwork network, List<Station> stations, List<Section> sections) {

    /** @param reversals the stop of each reversal */
    List<String> sentences(int networks, List<String> reversals) {
        List<String> sentences = new ArrayList<>(List.of(shape(networks), places(), tracks(), distances()));
        if (!reversals.isEmpty()) {
            sentences.add("Reversals: " + reversals.size() + ", at " + Wording.some(new LinkedHashSet<>(reversals))
                    + ". Such a trip is planned as two runs.");
        }
        return sentences;
    }

    private String shape(int networks) {
        int cycles = network.links() - network.stops() + networks;
        long skipping = network.skippingHops();
        return "Shape: " + Wording.count(networks, "network", "separate networks") + " with "
                + Wording.count(cycles, "ring, triangle or parallel line", "rings, triangles or parallel lines") + "."
                + (skipping == 0
                        ? ""
                        : " Between " + Wording.count(skipping, "pair", "pairs")
                                + " of stops, trains are taken to pass others without calling.");
    }

    private String places() {
        Map<Cause, Integer> counts = new EnumMap<>(Cause.class);
        stations.forEach(station -> counts.merge(Collections.min(station.causes()), 1, Integer::sum));
        return "Stops: " + Wording.count(network.stops() - stations.size(), "halt", "halts") + ", and "
                + stations.size() + " stations: "
                + counts.entrySet().stream()
                        .map(count ->
                                count.getValue() + " where " + count.getKey().words())
                        .collect(Collectors.joining(", "))
                + ".";
    }

    private String tracks() {
        Map<Integer, Double> metres = new TreeMap<>();
        sections.forEach(
                section -> section.metres().forEach(link -> metres.merge(section.tracks(), link, Double::sum)));
        Station largest = Collections.max(stations, Comparator.comparingInt(Station::tracks));
        return "Tracks: "
                + metres.entrySet().stream()
                        .map(length -> Math.round(Math.ceil(length.getValue() / 1000)) + " km with "
                                + Wording.count(length.getKey(), "track", "tracks"))
                        .collect(Collectors.joining(", "))
                + ", at " + range(Section::speed) + " km/h with blocks of " + range(Section::blockLength)
                + " m. No station needs more than " + largest.name() + ", with " + largest.tracks() + " tracks.";
    }

    private String range(ToIntFunction<Section> value) {
        IntSummaryStatistics all = sections.stream().mapToInt(value).summaryStatistics();
        return all.getMin() + (all.getMin() == all.getMax() ? "" : " to " + all.getMax());
    }

    private String distances() {
        int straight = network.links() - network.measuredLinks();
        if (network.measuredLinks() == 0) {
            return "Kilometres: in straight lines from stop to stop, so a little short.";
        }
        return "Kilometres: along the feed's shapes"
                + (straight == 0
                        ? "."
                        : ", but in straight lines between " + Wording.count(straight, "pair", "pairs") + " of stops.");
    }
}
