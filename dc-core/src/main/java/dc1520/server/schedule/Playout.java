package dc1520.server.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Simulates the traffic to give a schedule: each train goes as soon as the line, the next station and the given
 * precedences let it.
 */
public final class Playout {
    /** From one train's arrival to the start of the train that was waiting for the link. */
    private static final int TURNAROUND = 15;
    /** Drivers with time in hand slow down so as to be no earlier than this. */
    private static final int EARLY = 25;
    /** From a train's start until another can be put on its track. */
    private static final int TRACK_CLEARS = 70;
    /** No train waits longer than this for its turn, which breaks any ring of trains that wait for each other. */
    private static final int PATIENCE = 1500;

    /** A train that takes a link within this many seconds of another is close behind it. */
    private static final int CLOSE = 900;

    private static final int LONG_AGO = -Schedule.NEVER;

    private final Traffic traffic;
    private final Schedule schedule;
    private final PlayoutTracks allocation;
    private final PlayoutTrain[] trains;
    private final Usage[] links;
    /** No train moves before its time here. Other trains can only put that time off, unless it is waiting. */
    private final int[] wakes;
    /** The trains that another's move may set free. */
    private final BitSet waiting = new BitSet();

    private int clock;

    private static final class Usage {
        private int running;
        private int promised;
        private @Nullable PlayoutTrain last;
        private boolean lastOdd;
        private int clearBehind = LONG_AGO;
        private int lastArrival = LONG_AGO;
    }

    private Playout(Traffic traffic, IndexedJourney[] indexedJourneys) {
        this.traffic = traffic;
        schedule = new Schedule(traffic);
        allocation = new PlayoutTracks(traffic.stations());
        trains = new PlayoutTrain[indexedJourneys.length];
        Arrays.setAll(trains, index -> new PlayoutTrain(index, indexedJourneys[index], schedule));
        links = new Usage[traffic.links().size()];
        Arrays.setAll(links, index -> new Usage());
        wakes = new int[trains.length];
    }

    /** A precedence that would lock trains in is passed over, as automatic routing would pass it over. */
    public static Schedule of(Traffic traffic, Collection<Precedence> precedences) {
        return of(traffic, IndexedJourney.of(traffic), precedences);
    }

    static Schedule of(Traffic traffic, IndexedJourney[] indexedJourneys, Collection<Precedence> precedences) {
        Playout playout = new Playout(traffic, indexedJourneys);
        precedences.forEach(precedence -> playout.trains[precedence.second()].yields.add(precedence));
        playout.schedule.steps += precedences.size() + playout.links.length;
        playout.place();
        playout.play();
        return playout.schedule;
    }

    /** How each train would run with the line to itself and nothing closed. */
    public static Schedule eachAlone(Traffic traffic) {
        List<Traffic.Link> open = traffic.links().stream()
                .map(link -> new Traffic.Link(link.single(), link.oneTrain(), link.headway(), List.of()))
                .toList();
        Schedule all = new Schedule(traffic);
        for (int train = 0; train < traffic.journeys().size(); train++) {
            Traffic.Journey journey = traffic.journeys().get(train).alone();
            Schedule own = of(new Traffic(traffic.stations(), open, List.of(journey)), List.of());
            all.arrivals[train] = own.arrivals[0];
            all.departures[train] = own.departures[0];
            all.tracks[train] = own.tracks[0];
        }
        return all;
    }

    private void place() {
        List<PlayoutTrain> coming = new ArrayList<>();
        for (PlayoutTrain train : trains) {
            for (int visit = 0; visit < train.journey.committed(); visit++) {
                links[train.indexed.visits[visit].link()].promised++;
            }
            if (train.standing()) {
                train.arrivals[0] = train.time;
                allocation.take(train, train.at().preferred());
            } else if (train.state == Traffic.Start.ON_THE_WAY) {
                coming.add(train);
            }
            wakes[train.index] = Math.max(0, train.time);
        }
        coming.sort(Comparator.comparingInt(train -> train.time));
        coming.forEach(train -> enter(train, LONG_AGO));
    }

    private void play() {
        for (PlayoutTrain next = soonest(); next != null; next = soonest()) {
            clock = wakes[next.index];
            if (wake(next) > clock) {
                continue;
            }
            waiting.clear(next.index);
            advance(next);
            for (int other = waiting.nextSetBit(0); other >= 0; other = waiting.nextSetBit(other + 1)) {
                wake(trains[other]);
            }
        }
    }

    /** Of two trains that could move at once, the one with the higher weight does. */
    private @Nullable PlayoutTrain soonest() {
        PlayoutTrain next = null;
        int soonest = Schedule.NEVER;
        for (int index = 0; index < wakes.length; index++) {
            if (wakes[index] < soonest
                    || (wakes[index] == soonest
                            && next != null
                            && trains[index].journey.weight() > next.journey.weight())) {
                next = trains[index];
                soonest = wakes[index];
            }
        }
        return next;
    }

    private int wake(PlayoutTrain train) {
        schedule.steps++;
        int time = switch (train.state) {
            case NOT_YET_THERE -> appearance(train);
            case ON_THE_WAY -> train.at().post() ? Math.max(arrival(train), departure(train)) : arrival(train);
            case STANDING -> train.at().link() < 0 ? train.ready() : departure(train);
        };
        waiting.set(train.index, time > clock);
        wakes[train.index] = Math.max(clock, time);
        return wakes[train.index];
    }

    private int appearance(PlayoutTrain train) {
        int time = allocation.open(train, 0) == 0 ? Schedule.NEVER : train.time;
        for (Traffic.Forerunner before : train.journey.forerunners()) {
            PlayoutTrain other = trains[before.train()];
            int gone = before.starts() ? other.departures[0] + TRACK_CLEARS : other.arrivals[before.visit()];
            time = Math.max(time, Math.min(gone, before.atLatest()));
        }
        return time;
    }

    private int arrival(PlayoutTrain train) {
        PlayoutTrain leader = train.leader;
        if ((train.track() == 0 && !train.at().post() && allocation.open(train, train.visit) == 0)
                || (leader != null && !leader.standing() && leader.link == train.link)) {
            return Schedule.NEVER;
        }
        int headway = Math.max(
                traffic.links().get(train.link).headway(), train.at().approach().headway());
        return leader == null ? train.time : Math.max(train.time, links[train.link].lastArrival + headway);
    }

    private int departure(PlayoutTrain train) {
        Traffic.Visit at = train.at();
        Traffic.Link link = traffic.links().get(at.link());
        int time = Math.max(train.ready(), lineClear(train));
        if (train.committed() || time == Schedule.NEVER) {
            return time;
        }
        if (links[at.link()].promised > 0
                || (link.single()
                        && (allocation.lacking(train, train.indexed.refuge[train.visit + 1]) || facedAtPost(train)))) {
            return Schedule.NEVER;
        }
        if (time <= clock && yielding(train)) {
            time = Math.max(time, Math.max(0, train.ready()) + PATIENCE);
        }
        for (Traffic.Closure closure : link.closures()) {
            if (Math.max(time, clock) + at.running() > closure.from() && time < closure.until()) {
                time = closure.until();
            }
        }
        return time;
    }

    /** Whether this train and one that is out would each come to a post on the link that the other needs. */
    private boolean facedAtPost(PlayoutTrain train) {
        if (!train.next().post()) {
            return false;
        }
        for (PlayoutTrain other : trains) {
            if (other != train
                    && other.state == Traffic.Start.ON_THE_WAY
                    && other.needsBeyondPosts(other.visit, train.at().link(), !train.journey.oddAfter(train.visit))
                    && train.needsBeyondPosts(train.visit + 1, other.link, !other.journey.oddAfter(other.visit - 1))) {
                return true;
            }
        }
        return false;
    }

    /** From when the last train on the link lets this one's signal clear. */
    private int lineClear(PlayoutTrain train) {
        Usage usage = links[train.at().link()];
        if (usage.last == null) {
            return LONG_AGO;
        }
        if (traffic.links().get(train.at().link()).oneTrain() || usage.lastOdd != train.journey.oddAfter(train.visit)) {
            return usage.running > 0 ? Schedule.NEVER : usage.lastArrival + TURNAROUND;
        }
        return usage.clearBehind;
    }

    private boolean yielding(PlayoutTrain train) {
        int link = train.at().link();
        for (Precedence precedence : train.yields) {
            PlayoutTrain first = trains[precedence.first()];
            if (precedence.link() == link
                    && first != train
                    && train.yetToTake(link)
                    && first.yetToTake(link)
                    && canGetBy(first, train)) {
                schedule.binding.add(precedence);
                return true;
            }
        }
        return false;
    }

    /** A train does not wait for one that would find no track beside it. */
    private boolean canGetBy(PlayoutTrain first, PlayoutTrain train) {
        int entering = first.indexed.leaving(train.at().link());
        int here = entering + (first.journey.oddAfter(entering) == train.journey.oddAfter(train.visit) ? 0 : 1);
        if (train.at().post()) {
            return here == entering
                    ? (here == 0 ? first.journey.comingBy() : first.indexed.visits[here - 1].link()) != train.link
                    : first.indexed.visits[here].link() != train.link;
        }
        return first.tracks[here] != 0 || allocation.open(first, here) != 0;
    }

    private void advance(PlayoutTrain train) {
        if (!train.standing()) {
            arrive(train);
            if (train.at().post()) {
                depart(train);
            }
        } else if (train.at().link() >= 0) {
            depart(train);
        } else {
            allocation.free(train);
            wakes[train.index] = Schedule.NEVER;
        }
    }

    private void arrive(PlayoutTrain train) {
        if (train.track() == 0) {
            allocation.reserve(train, train.visit);
        }
        int time = clock;
        if (train.state == Traffic.Start.ON_THE_WAY) {
            if (clock > train.time && train.leader != null && train.visit > 0) {
                schedule.hindrances.add(new Precedence(train.link, train.leader.index, train.index));
            }
            PlayoutTrain moved = train.at().approach().movable() ? allocation.improve(train, clock) : null;
            if (moved != null && moved.standing()) {
                TrackLosses losses = moved.at().approach().losses();
                stand(moved, moved.time + losses.in(moved.track()) - losses.in(train.track()));
            }
            time += train.at().approach().losses().in(train.track());
            links[train.link].running--;
            links[train.link].lastArrival = time;
        }
        train.state = Traffic.Start.STANDING;
        stand(train, time);
    }

    private void stand(PlayoutTrain train, int since) {
        train.time = since;
        train.arrivals[train.visit] = since;
        wakes[train.index] = Math.max(clock, train.ready());
    }

    /** A passing train loses nothing if its signal cleared longer ago than a start from rest would cost. */
    private void depart(PlayoutTrain train) {
        Traffic.Visit at = train.at();
        Usage usage = links[at.link()];
        int ready = train.ready();
        int cleared = train.committed() ? lineClear(train) : Math.max(0, lineClear(train));
        int turningOut = at.approach().losses().out(train.track());
        int away = at.dwell() > 0
                ? clock + train.journey.stopLoss() + turningOut
                : Math.max(clock + turningOut, (clock > ready ? clock : cleared) + train.journey.stopLoss());
        boolean slowed = at.dwell() == 0 && lineClear(train) + train.journey.stopLoss() > clock + turningOut;
        if (clock > Math.max(0, ready) || slowed) {
            blame(train, usage.last);
        } else if (usage.last != null
                && usage.last.indexed.leaving(at.link()) >= 0
                && clock - usage.clearBehind < CLOSE) {
            schedule.closeBehind.add(new Precedence(at.link(), usage.last.index, train.index));
        }
        train.departures[train.visit] = clock;
        allocation.free(train);
        usage.promised -= train.committed() ? 1 : 0;
        train.link = at.link();
        train.visit++;
        Traffic.Visit to = train.at();
        train.time = Math.max(
                away + at.running(), to.due() - EARLY - to.approach().losses().in(to.preferred()));
        wakes[train.index] = train.time;
        enter(train, clock);
    }

    /**
     * Records which trains held this one up: the last on its link, and those before that were still on it when it was
     * ready.
     */
    private void blame(PlayoutTrain train, @Nullable PlayoutTrain last) {
        int link = train.at().link();
        // Trains that take the link twice can follow each other in a circle.
        int left = trains.length;
        for (PlayoutTrain other = last; other != null && other != train && left-- > 0; other = other.tookAfter(link)) {
            int visit = other.indexed.leaving(link);
            if (visit < 0 || (other != last && other.arrivals[visit + 1] < train.ready())) {
                return;
            }
            schedule.hindrances.add(new Precedence(link, other.index, train.index));
        }
    }

    private void enter(PlayoutTrain train, int entered) {
        Traffic.Link link = traffic.links().get(train.link);
        Usage usage = links[train.link];
        train.state = Traffic.Start.ON_THE_WAY;
        train.leader = usage.running > 0 ? usage.last : null;
        train.after[train.visit] = usage.last;
        usage.last = train;
        usage.lastOdd = train.journey.oddAfter(train.visit - 1);
        usage.running++;
        usage.clearBehind = Math.max(
                entered + link.headway(), train.time - train.at().approach().trailing());
        int refuge = train.indexed.refuge[train.visit];
        if (link.single() && refuge >= 0 && train.tracks[refuge] == 0) {
            allocation.reserve(train, refuge);
        }
    }
}
