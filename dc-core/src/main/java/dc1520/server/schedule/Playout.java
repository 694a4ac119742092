package dc1520.server.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plays traffic forward: each train goes as soon as the line, the next station and the given precedences let it. */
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
    private final Yards yards;
    private final Runner[] runners;
    private final Usage[] links;
    /** No train moves before its time here. Other trains can only put that time off, unless it is waiting. */
    private final int[] wakes;
    /** The trains that another's move may set free. */
    private final BitSet waiting = new BitSet();

    private int clock;

    private static final class Usage {
        private int running;
        private int promised;
        private @Nullable Runner last;
        private int clearBehind = LONG_AGO;
        private int lastArrival = LONG_AGO;
    }

    private Playout(Traffic traffic, Itinerary[] itineraries) {
        this.traffic = traffic;
        schedule = new Schedule(traffic);
        yards = new Yards(traffic.stations());
        runners = new Runner[itineraries.length];
        Arrays.setAll(runners, index -> new Runner(index, itineraries[index], schedule));
        links = new Usage[traffic.links().size()];
        Arrays.setAll(links, index -> new Usage());
        wakes = new int[runners.length];
    }

    /** A precedence that would lock trains in is passed over, as automatic routing would pass it over. */
    public static Schedule of(Traffic traffic, Collection<Precedence> precedences) {
        return of(traffic, Itinerary.of(traffic), precedences);
    }

    static Schedule of(Traffic traffic, Itinerary[] itineraries, Collection<Precedence> precedences) {
        Playout playout = new Playout(traffic, itineraries);
        precedences.forEach(precedence -> playout.runners[precedence.second()].yields.add(precedence));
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
        List<Runner> coming = new ArrayList<>();
        for (Runner runner : runners) {
            for (int visit = 0; visit < runner.journey.committed(); visit++) {
                links[runner.itinerary.visits[visit].link()].promised++;
            }
            if (runner.standing()) {
                runner.arrivals[0] = runner.time;
                yards.take(runner, runner.at().preferred());
            } else if (runner.state == Traffic.Start.ON_THE_WAY) {
                coming.add(runner);
            }
            wakes[runner.index] = Math.max(0, runner.time);
        }
        coming.sort(Comparator.comparingInt(runner -> runner.time));
        coming.forEach(runner -> enter(runner, LONG_AGO));
    }

    private void play() {
        for (Runner next = soonest(); next != null; next = soonest()) {
            clock = wakes[next.index];
            if (wake(next) > clock) {
                continue;
            }
            waiting.clear(next.index);
            advance(next);
            for (int other = waiting.nextSetBit(0); other >= 0; other = waiting.nextSetBit(other + 1)) {
                wake(runners[other]);
            }
        }
    }

    /** Of two trains that could move at once, the weightier does. */
    private @Nullable Runner soonest() {
        Runner next = null;
        int soonest = Schedule.NEVER;
        for (int index = 0; index < wakes.length; index++) {
            if (wakes[index] < soonest
                    || (wakes[index] == soonest
                            && next != null
                            && runners[index].journey.weight() > next.journey.weight())) {
                next = runners[index];
                soonest = wakes[index];
            }
        }
        return next;
    }

    private int wake(Runner runner) {
        schedule.steps++;
        int time = switch (runner.state) {
            case NOT_YET_THERE -> appearance(runner);
            case ON_THE_WAY -> arrival(runner);
            case STANDING -> runner.at().link() < 0 ? runner.ready() : departure(runner);
        };
        waiting.set(runner.index, time > clock);
        wakes[runner.index] = Math.max(clock, time);
        return wakes[runner.index];
    }

    private int appearance(Runner runner) {
        int time = yards.open(runner.at(), runner.journey.odd()) == 0 ? Schedule.NEVER : runner.time;
        for (Traffic.Forerunner before : runner.journey.forerunners()) {
            Runner other = runners[before.train()];
            int gone = before.starts() ? other.departures[0] + TRACK_CLEARS : other.arrivals[before.visit()];
            time = Math.max(time, Math.min(gone, before.atLatest()));
        }
        return time;
    }

    private int arrival(Runner runner) {
        Runner leader = runner.leader;
        if ((runner.track() == 0 && yards.open(runner.at(), runner.journey.odd()) == 0)
                || (leader != null && !leader.standing() && leader.link == runner.link)) {
            return Schedule.NEVER;
        }
        int headway = Math.max(
                traffic.links().get(runner.link).headway(),
                runner.at().approach().headway());
        return leader == null ? runner.time : Math.max(runner.time, links[runner.link].lastArrival + headway);
    }

    private int departure(Runner runner) {
        Traffic.Visit at = runner.at();
        Traffic.Link link = traffic.links().get(at.link());
        int time = Math.max(runner.ready(), lineClear(runner));
        if (runner.committed() || time == Schedule.NEVER) {
            return time;
        }
        if (links[at.link()].promised > 0 || (link.single() && yards.open(runner.next(), runner.journey.odd()) == 0)) {
            return Schedule.NEVER;
        }
        if (time <= clock && yielding(runner)) {
            time = Math.max(time, Math.max(0, runner.ready()) + PATIENCE);
        }
        for (Traffic.Closure closure : link.closures()) {
            if (Math.max(time, clock) + at.running() > closure.from() && time < closure.until()) {
                time = closure.until();
            }
        }
        return time;
    }

    /** From when the last train on the link lets this one's signal clear. */
    private int lineClear(Runner runner) {
        Usage usage = links[runner.at().link()];
        if (usage.last == null) {
            return LONG_AGO;
        }
        if (traffic.links().get(runner.at().link()).oneTrain() || usage.last.journey.odd() != runner.journey.odd()) {
            return usage.running > 0 ? Schedule.NEVER : usage.lastArrival + TURNAROUND;
        }
        return usage.clearBehind;
    }

    private boolean yielding(Runner runner) {
        int link = runner.at().link();
        for (Precedence precedence : runner.yields) {
            Runner first = runners[precedence.first()];
            if (precedence.link() == link && first.yetToTake(link) && canGetBy(first, runner)) {
                schedule.binding.add(precedence);
                return true;
            }
        }
        return false;
    }

    /** A train does not wait for one that would find no track beside it. */
    private boolean canGetBy(Runner first, Runner runner) {
        boolean odd = first.journey.odd();
        int here = first.itinerary.leaving(runner.at().link()) + (odd == runner.journey.odd() ? 0 : 1);
        return first.tracks[here] != 0 || yards.open(first.itinerary.visits[here], odd) != 0;
    }

    private void advance(Runner runner) {
        if (!runner.standing()) {
            arrive(runner);
        } else if (runner.at().link() >= 0) {
            depart(runner);
        } else {
            yards.free(runner);
            wakes[runner.index] = Schedule.NEVER;
        }
    }

    private void arrive(Runner runner) {
        if (runner.track() == 0) {
            yards.reserve(runner);
        }
        int time = clock;
        if (runner.state == Traffic.Start.ON_THE_WAY) {
            if (clock > runner.time && runner.leader != null && runner.visit > 0) {
                schedule.hindrances.add(new Precedence(runner.link, runner.leader.index, runner.index));
            }
            Runner moved = runner.at().approach().movable() ? yards.improve(runner, clock) : null;
            if (moved != null && moved.standing()) {
                TrackLosses losses = moved.at().approach().losses();
                stand(moved, moved.time + losses.in(moved.track()) - losses.in(runner.track()));
            }
            time += runner.at().approach().losses().in(runner.track());
            links[runner.link].running--;
            links[runner.link].lastArrival = time;
        }
        runner.state = Traffic.Start.STANDING;
        stand(runner, time);
    }

    private void stand(Runner runner, int since) {
        runner.time = since;
        runner.arrivals[runner.visit] = since;
        wakes[runner.index] = Math.max(clock, runner.ready());
    }

    /** A passing train loses nothing if its signal cleared longer ago than a start from rest would cost. */
    private void depart(Runner runner) {
        Traffic.Visit at = runner.at();
        Usage usage = links[at.link()];
        int ready = runner.ready();
        int cleared = runner.committed() ? lineClear(runner) : Math.max(0, lineClear(runner));
        int turningOut = at.approach().losses().out(runner.track());
        int away = at.dwell() > 0
                ? clock + runner.journey.stopLoss() + turningOut
                : Math.max(clock + turningOut, (clock > ready ? clock : cleared) + runner.journey.stopLoss());
        boolean slowed = at.dwell() == 0 && lineClear(runner) + runner.journey.stopLoss() > clock + turningOut;
        if (clock > Math.max(0, ready) || slowed) {
            blame(runner, usage.last);
        } else if (usage.last != null
                && usage.last.itinerary.leaving(at.link()) >= 0
                && clock - usage.clearBehind < CLOSE) {
            schedule.closeBehind.add(new Precedence(at.link(), usage.last.index, runner.index));
        }
        runner.departures[runner.visit] = clock;
        yards.free(runner);
        usage.promised -= runner.committed() ? 1 : 0;
        runner.link = at.link();
        runner.visit++;
        Traffic.Visit to = runner.at();
        runner.time = Math.max(
                away + at.running(), to.due() - EARLY - to.approach().losses().in(to.preferred()));
        wakes[runner.index] = runner.time;
        enter(runner, clock);
    }

    /** A train was held up by the last one on its link, and by those before that were still on it when it was ready. */
    private void blame(Runner runner, @Nullable Runner last) {
        int link = runner.at().link();
        for (Runner other = last; other != null; other = other.tookAfter(link)) {
            int visit = other.itinerary.leaving(link);
            if (visit < 0 || (other != last && other.arrivals[visit + 1] < runner.ready())) {
                return;
            }
            schedule.hindrances.add(new Precedence(link, other.index, runner.index));
        }
    }

    private void enter(Runner runner, int entered) {
        Traffic.Link link = traffic.links().get(runner.link);
        Usage usage = links[runner.link];
        runner.state = Traffic.Start.ON_THE_WAY;
        runner.leader = usage.running > 0 ? usage.last : null;
        runner.after[runner.visit] = usage.last;
        usage.last = runner;
        usage.running++;
        usage.clearBehind = Math.max(
                entered + link.headway(), runner.time - runner.at().approach().trailing());
        if (link.single()) {
            yards.reserve(runner);
        }
    }
}
