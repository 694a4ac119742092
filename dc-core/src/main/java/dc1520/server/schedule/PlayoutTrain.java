package dc1520.server.schedule;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One train in one playout: where it has got to, and its row of the schedule. */
final class PlayoutTrain {
    final int index;
    final IndexedJourney indexed;
    final Traffic.Journey journey;
    final List<Precedence> yields = new ArrayList<>(0);
    final int[] arrivals;
    final int[] departures;
    final long[] tracks;
    /** For each visit, the train that took the link toward it before this one did. */
    final @Nullable PlayoutTrain[] after;

    Traffic.Start state;
    int visit;
    /** When it did arrive or, if it is not yet at its station, the earliest that it can. */
    int time;
    /** The link that it is on, or came by. */
    int link;
    /** The train ahead of it on that link. */
    @Nullable
    PlayoutTrain leader;

    PlayoutTrain(int index, IndexedJourney indexed, Schedule schedule) {
        this.index = index;
        this.indexed = indexed;
        journey = indexed.journey;
        arrivals = schedule.arrivals[index];
        departures = schedule.departures[index];
        tracks = schedule.tracks[index];
        after = new PlayoutTrain[tracks.length];
        state = journey.start();
        time = journey.since();
        link = journey.comingBy();
    }

    Traffic.Visit at() {
        return indexed.visits[visit];
    }

    Traffic.Visit next() {
        return indexed.visits[visit + 1];
    }

    /** The track that it stands on or that is kept for it, or 0. */
    long track() {
        return tracks[visit];
    }

    /** Its direction at the station that it is at or is coming to. */
    boolean odd() {
        return journey.oddAt(visit);
    }

    boolean standing() {
        return state == Traffic.Start.STANDING;
    }

    /** Whether it already has its route out of the station that it is at. */
    boolean committed() {
        return visit < journey.committed();
    }

    /** When it could leave if nothing were in its way. */
    int ready() {
        return Math.max(time + at().dwell(), at().notBefore());
    }

    /** Whether it takes a link in a direction, from the post of this visit or from one straight after it. */
    boolean needsBeyondPosts(int from, int wanted, boolean odd) {
        for (int at = from; indexed.visits[at].post() && indexed.visits[at].link() >= 0; at++) {
            if (indexed.visits[at].link() == wanted && journey.oddAfter(at) == odd) {
                return true;
            }
        }
        return false;
    }

    boolean yetToTake(int wanted) {
        return indexed.leaving(wanted) >= visit;
    }

    @Nullable
    PlayoutTrain tookAfter(int taken) {
        return after[indexed.leaving(taken) + 1];
    }

    boolean yieldsTo(PlayoutTrain other) {
        return yields.contains(new Precedence(at().link(), other.index, index));
    }
}
