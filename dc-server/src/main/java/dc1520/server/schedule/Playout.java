package dc1520.server.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Plays traffic forward: each train goes as soon as the line, the next station and the given precedences let it. */
public final class Playout {
    /** From one train's arrival to the start of the train that was waiting for the link. */
    private static final int TURNAROUND = 25;

    /** Drivers with time in hand slow down so as to be no earlier than this. */
    private static final int EARLY = 30;

    /** A passing train needs its signal this long before it gets there, or it loses time as if it had stopped. */
    private static final int SIGHTING = 60;

    private static final int NOBODY = -1;

    private final Traffic traffic;
    private final Schedule schedule;
    private final Yards yards;
    private final Runner[] runners;
    private final Usage[] links;
    private int clock = Integer.MIN_VALUE;

    private static final class Runner {
        private final int index;
        private final Traffic.Journey journey;
        private final List<Precedence> yields = new ArrayList<>(0);
        private final BitSet linksAhead = new BitSet();
        private Traffic.Start state;
        private int visit;
        private int time;
        private int link;
        private int leader = NOBODY;
        private int blocker = NOBODY;
        private boolean done;

        Runner(int index, Traffic.Journey journey) {
            this.index = index;
            this.journey = journey;
            state = journey.start();
            time = journey.since();
            link = journey.comingBy();
            journey.visits().stream().filter(at -> at.link() >= 0).forEach(at -> linksAhead.set(at.link()));
        }

        Traffic.Visit at() {
            return journey.visits().get(visit);
        }
    }

    private static final class Usage {
        private int running;
        private int promised;
        private int last = NOBODY;
        private int lastEntry = -Schedule.NEVER;
        private int lastArrival = -Schedule.NEVER;
    }

    private Playout(Traffic traffic, Collection<Precedence> precedences) {
        this.traffic = traffic;
        schedule = new Schedule(traffic);
        yards = new Yards(traffic.stations());
        runners = new Runner[traffic.journeys().size()];
        Arrays.setAll(runners, index -> new Runner(index, traffic.journeys().get(index)));
        links = new Usage[traffic.links().size()];
        Arrays.setAll(links, index -> new Usage());
        precedences.forEach(precedence -> runners[precedence.second()].yields.add(precedence));
    }

    /** A precedence that would lock trains in is passed over, as automatic routing would pass it over. */
    public static Schedule of(Traffic traffic, Collection<Precedence> precedences) {
        Playout playout = new Playout(traffic, precedences);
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
            Schedule own = of(
                    new Traffic(
                            traffic.stations(), open, List.of(traffic.journeys().get(train))),
                    List.of());
            all.arrivals[train] = own.arrivals[0];
            all.departures[train] = own.departures[0];
            all.tracks[train] = own.tracks[0];
        }
        return all;
    }

    private void place() {
        List<Runner> inOrder = Stream.of(runners)
                .sorted(Comparator.comparing((Runner runner) -> runner.state != Traffic.Start.STANDING)
                        .thenComparing(runner -> runner.time))
                .toList();
        for (Runner runner : inOrder) {
            for (int visit = 0; visit < runner.journey.committed(); visit++) {
                links[runner.journey.visits().get(visit).link()].promised++;
            }
            if (runner.state == Traffic.Start.STANDING) {
                schedule.arrivals[runner.index][0] = runner.time;
                hold(runner, runner.at().preferred());
            } else if (runner.state == Traffic.Start.ON_THE_WAY) {
                enter(runner, links[runner.link]);
            }
        }
    }

    private void play() {
        while (true) {
            Runner next = null;
            int soonest = Schedule.NEVER;
            for (Runner runner : runners) {
                if (!runner.done && runner.time <= soonest) {
                    schedule.steps++;
                    int time = Math.max(Math.max(clock, 0), nextTime(runner));
                    if (time < soonest
                            || (time == soonest && next != null && runner.journey.weight() > next.journey.weight())) {
                        next = runner;
                        soonest = time;
                    }
                }
            }
            if (next != null) {
                clock = soonest;
                advance(next);
            } else if (!dropPrecedence()) {
                return;
            }
        }
    }

    private int nextTime(Runner runner) {
        if (runner.state == Traffic.Start.STANDING) {
            return runner.at().link() < 0 ? runner.time : departureTime(runner);
        }
        boolean trackReady =
                schedule.tracks[runner.index][runner.visit] != 0 || yards.offer(runner.at(), runner.journey.odd()) != 0;
        if (runner.state == Traffic.Start.NOT_YET_THERE || runner.leader == NOBODY) {
            return trackReady ? runner.time : Schedule.NEVER;
        }
        Runner leader = runners[runner.leader];
        if (!trackReady || (leader.state == Traffic.Start.ON_THE_WAY && leader.link == runner.link)) {
            return Schedule.NEVER;
        }
        return Math.max(
                runner.time,
                links[runner.link].lastArrival
                        + traffic.links().get(runner.link).headway());
    }

    private int departureTime(Runner runner) {
        Traffic.Visit at = runner.at();
        Traffic.Link link = traffic.links().get(at.link());
        Usage usage = links[at.link()];
        boolean committed = runner.visit < runner.journey.committed();
        int time = ready(runner);
        if (!committed && (usage.promised > 0 || yielding(runner, at.link()))) {
            return Schedule.NEVER;
        }
        if (usage.last != NOBODY) {
            boolean whole = link.oneTrain() || runners[usage.last].journey.odd() != runner.journey.odd();
            if (whole && usage.running > 0) {
                return Schedule.NEVER;
            }
            int margin = TURNAROUND + (at.dwell() == 0 ? SIGHTING : 0);
            time = Math.max(time, whole ? usage.lastArrival + margin : usage.lastEntry + link.headway());
        }
        if (link.single()
                && !committed
                && yards.offer(runner.journey.visits().get(runner.visit + 1), runner.journey.odd()) == 0) {
            return Schedule.NEVER;
        }
        for (Traffic.Closure closure : link.closures()) {
            if (!committed && Math.max(time, clock) + at.running() > closure.from() && time < closure.until()) {
                time = closure.until();
            }
        }
        return time;
    }

    private static int ready(Runner runner) {
        return Math.max(runner.time + runner.at().dwell(), runner.at().notBefore());
    }

    private boolean yielding(Runner runner, int link) {
        for (Precedence precedence : runner.yields) {
            if (precedence.link() == link && runners[precedence.first()].linksAhead.get(link)) {
                runner.blocker = precedence.first();
                return true;
            }
        }
        return false;
    }

    private void advance(Runner runner) {
        if (runner.state != Traffic.Start.STANDING) {
            arrive(runner);
        } else if (runner.at().link() >= 0) {
            depart(runner);
        } else {
            yards.free(runner.at().station(), schedule.tracks[runner.index][runner.visit]);
            runner.done = true;
        }
    }

    private void arrive(Runner runner) {
        if (schedule.tracks[runner.index][runner.visit] == 0) {
            hold(runner, yards.offer(runner.at(), runner.journey.odd()));
        }
        if (runner.state == Traffic.Start.ON_THE_WAY) {
            if (clock > runner.time + EARLY && runner.leader != NOBODY && runner.visit > 0) {
                schedule.hindrances.add(new Precedence(runner.link, runner.leader, runner.index));
            }
            links[runner.link].running--;
            links[runner.link].lastArrival = clock;
        }
        schedule.arrivals[runner.index][runner.visit] = clock;
        runner.state = Traffic.Start.STANDING;
        runner.time = clock;
    }

    private void depart(Runner runner) {
        Traffic.Visit at = runner.at();
        Usage usage = links[at.link()];
        if (clock > Math.max(0, ready(runner)) && usage.last != NOBODY) {
            schedule.hindrances.add(new Precedence(at.link(), usage.last, runner.index));
        }
        int loss = at.dwell() == 0 ? Math.min(runner.journey.stopLoss(), 2 * (clock - runner.time)) : 0;
        schedule.departures[runner.index][runner.visit] = clock;
        yards.free(at.station(), schedule.tracks[runner.index][runner.visit]);
        usage.promised -= runner.visit < runner.journey.committed() ? 1 : 0;
        usage.lastEntry = clock;
        runner.linksAhead.clear(at.link());
        runner.link = at.link();
        runner.visit++;
        runner.time = Math.max(clock + at.running() + loss, runner.at().due() - EARLY);
        enter(runner, usage);
    }

    private void enter(Runner runner, Usage usage) {
        runner.state = Traffic.Start.ON_THE_WAY;
        runner.leader = usage.running > 0 ? usage.last : NOBODY;
        usage.last = runner.index;
        usage.running++;
        if (traffic.links().get(runner.link).single()) {
            hold(runner, yards.offer(runner.at(), runner.journey.odd()));
        }
    }

    private void hold(Runner runner, long track) {
        schedule.tracks[runner.index][runner.visit] = track;
        yards.take(runner.at().station(), track, runner.journey.odd());
    }

    /** When nothing can move, the train that has yielded longest stops yielding. */
    private boolean dropPrecedence() {
        Optional<Runner> longest = Stream.of(runners)
                .filter(runner -> !runner.done && runner.state == Traffic.Start.STANDING)
                .filter(runner -> yielding(runner, runner.at().link()))
                .min(Comparator.comparing(Playout::ready));
        longest.ifPresent(
                runner -> runner.yields.remove(new Precedence(runner.at().link(), runner.blocker, runner.index)));
        return longest.isPresent();
    }
}
