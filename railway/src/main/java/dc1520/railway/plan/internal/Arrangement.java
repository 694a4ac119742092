package dc1520.railway.plan.internal;

import dc1520.railway.plan.internal.StandingPlaces.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where each of some numbered trains stands, and which is ahead of it in the queue for its signal. */
final class Arrangement {

    private static final int NONE = -1;

    /** Null for a train that has been taken off. */
    private final @Nullable Place[] places;

    private final int[] leaders;

    Arrangement(int trains) {
        this(new Place[trains], new int[trains]);
        Arrays.fill(leaders, NONE);
    }

    private Arrangement(@Nullable Place[] places, int[] leaders) {
        this.places = places;
        this.leaders = leaders;
    }

    Arrangement copy() {
        return new Arrangement(places.clone(), leaders.clone());
    }

    /** Those that have not been taken off. */
    List<Integer> trains() {
        List<Integer> trains = new ArrayList<>(places.length);
        for (int train = 0; train < places.length; train++) {
            if (places[train] != null) {
                trains.add(train);
            }
        }
        return trains;
    }

    Place place(int train) {
        return Objects.requireNonNull(places[train]);
    }

    boolean foremost(int train) {
        return leaders[train] == NONE;
    }

    /** How many trains wait for the signal of a place. */
    int queuing(Place place) {
        int trains = 0;
        for (int train = 0; train < places.length; train++) {
            trains += queues(train, place) ? 1 : 0;
        }
        return trains;
    }

    /** Puts a train at the end of the queue at a place. */
    void put(int train, Place place) {
        takeOff(train);
        int last = NONE;
        for (int other = 0; other < places.length; other++) {
            last = queues(other, place) && follower(other) == NONE ? other : last;
        }
        places[train] = place;
        leaders[train] = last;
    }

    /** The train must be the foremost of its queue. */
    void takeOff(int train) {
        places[train] = null;
        int follower = follower(train);
        if (follower != NONE) {
            leaders[follower] = NONE;
        }
    }

    private boolean queues(int train, Place place) {
        Place own = places[train];
        return own != null && place.signal.isPresent() && own.signal.equals(place.signal);
    }

    private int follower(int train) {
        for (int other = 0; other < leaders.length; other++) {
            if (leaders[other] == train) {
                return other;
            }
        }
        return NONE;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(places);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Arrangement same
                && Arrays.equals(places, same.places)
                && Arrays.equals(leaders, same.leaders);
    }
}
