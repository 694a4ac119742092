package dc1520.railway.layout.internal;

import dc1520.railway.layout.internal.InferredLine.Cause;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses which stops are stations, and how many tracks join them. Every other stop is a halt. */
final class StationChoice {
    /** A station is worth this many metres of line track: a shorter gap between double tracks is doubled too. */
    private static final double STATION_COST = 8000;

    private static final int MOST_HALTS_IN_SECTION = 200;

    /** The tracks of a chain's first links, and what they cost in metres of track. */
    private record Option(List<Integer> tracks, double cost) {
        int last() {
            return tracks.get(tracks.size() - 1);
        }
    }

    private final StopNetwork network;
    private final Traffic traffic;
    private final List<Set<Cause>> causes = new ArrayList<>();
    private final List<List<Stretch>> leaving = new ArrayList<>();

    StationChoice(StopNetwork network, Traffic traffic) {
        this.network = network;
        this.traffic = traffic;
        for (int stop = 0; stop < network.stops(); stop++) {
            causes.add(ownCauses(stop));
            leaving.add(new ArrayList<>());
        }
        Set<Hop> taken = new HashSet<>();
        for (int station : stations()) {
            for (int next : network.neighbours(station)) {
                if (taken.add(Hop.of(station, next))) {
                    List<Integer> chain = chain(station, next);
                    taken.add(Hop.of(chain.get(chain.size() - 2), chain.get(chain.size() - 1)));
                    divide(chain);
                }
            }
        }
        for (int station : stations()) {
            if (traffic.at(station).crossing() && leaving(station).stream().anyMatch(out -> out.tracks() == 1)) {
                causes(station).add(Cause.CROSSING);
            }
        }
    }

    List<Integer> stations() {
        return IntStream.range(0, network.stops())
                .filter(stop -> !causes(stop).isEmpty())
                .boxed()
                .toList();
    }

    /** Why a stop is a station; nothing for a halt. */
    Set<Cause> causes(int stop) {
        return causes.get(stop);
    }

    /** The line sections at a station, each starting there. */
    List<Stretch> leaving(int station) {
        return leaving.get(station);
    }

    private Set<Cause> ownCauses(int stop) {
        Set<Cause> found = EnumSet.noneOf(Cause.class);
        if (traffic.at(stop).ends() > 0) {
            found.add(Cause.ENDS);
        }
        if (network.neighbours(stop).size() > 2) {
            found.add(Cause.BRANCH);
        }
        if (traffic.at(stop).overtaking()) {
            found.add(Cause.OVERTAKING);
        }
        return found;
    }

    /** The stops from a station by one of its neighbours to the next station. */
    private List<Integer> chain(int station, int next) {
        List<Integer> chain = new ArrayList<>(List.of(station, next));
        for (int last = 1; causes(chain.get(last)).isEmpty(); last++) {
            List<Integer> both = network.neighbours(chain.get(last));
            chain.add(both.get(0) + both.get(1) - chain.get(last - 1));
        }
        return chain;
    }

    private void divide(List<Integer> chain) {
        List<Integer> tracks = tracks(chain);
        int last = chain.size() - 1;
        for (int i = 1; i < last; i++) {
            if (!tracks.get(i - 1).equals(tracks.get(i))) {
                causes(chain.get(i)).add(Cause.TRACKS_CHANGE);
            } else if (needsStation(chain.get(i), tracks.get(i), tracks.get(i))) {
                causes(chain.get(i)).add(Cause.CROSSING);
            }
        }
        if (chain.get(0).equals(chain.get(last))
                && chain.subList(1, last).stream().allMatch(stop -> causes(stop).isEmpty())) {
            causes(chain.get(last / 2)).add(Cause.DIVIDES);
        }
        int start = 0;
        for (int i = 1; i <= last; i++) {
            if (i < last && i - start > MOST_HALTS_IN_SECTION) {
                causes(chain.get(i)).add(Cause.DIVIDES);
            }
            if (!causes(chain.get(i)).isEmpty()) {
                Stretch stretch = new Stretch(List.copyOf(chain.subList(start, i + 1)), tracks.get(start));
                leaving(stretch.first()).add(stretch);
                leaving(stretch.last()).add(stretch.reversed());
                start = i;
            }
        }
    }

    /** The tracks of each link of a chain: what it needs, or more where that saves stations. */
    private List<Integer> tracks(List<Integer> chain) {
        List<Hop> links = new Stretch(chain, 0).links();
        List<Integer> counts =
                links.stream().map(link -> traffic.on(link).tracks()).distinct().toList();
        List<Option> options = List.of(new Option(List.of(), 0));
        for (int i = 0; i < links.size(); i++) {
            Hop link = links.get(i);
            int stop = chain.get(i);
            List<Option> before = options;
            options = counts.stream()
                    .filter(count -> count >= traffic.on(link).tracks())
                    .map(count -> cheapest(before.stream()
                            .map(option -> extended(option, stop, link, count))
                            .toList()))
                    .toList();
        }
        return cheapest(options).tracks();
    }

    private Option extended(Option option, int stop, Hop link, int count) {
        boolean station = !option.tracks().isEmpty() && needsStation(stop, option.last(), count);
        List<Integer> tracks = new ArrayList<>(option.tracks());
        tracks.add(count);
        return new Option(tracks, option.cost() + count * network.metres(link) + (station ? STATION_COST : 0));
    }

    private boolean needsStation(int stop, int tracksBefore, int tracksAfter) {
        return tracksBefore != tracksAfter
                || (tracksAfter == 1 && traffic.at(stop).crossing());
    }

    private static Option cheapest(List<Option> options) {
        return options.stream().min(Comparator.comparingDouble(Option::cost)).orElseThrow();
    }
}
