package dc1520.railway.layout.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A line section as the stops along it: a station at each end, and halts between. */
record Stretch(List<Integer> stops, int tracks) {
    int first() {
        return stops.get(0);
    }

    int last() {
        return stops.get(stops.size() - 1);
    }

    /** The stop after the first. */
    int second() {
        return stops.get(1);
    }

    /** The same whichever way round it is taken. */
    Hop key() {
        int last = stops.size() - 1;
        return first() < last() ? Hop.of(first(), second()) : Hop.of(last(), stops.get(last - 1));
    }

    Stretch reversed() {
        List<Integer> backwards = new ArrayList<>(stops);
        Collections.reverse(backwards);
        return new Stretch(List.copyOf(backwards), tracks);
    }

    List<Hop> links() {
        return IntStream.range(1, stops.size())
                .mapToObj(i -> Hop.of(stops.get(i - 1), stops.get(i)))
                .toList();
    }
}
