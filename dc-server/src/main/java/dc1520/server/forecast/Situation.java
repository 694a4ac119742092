package dc1520.server.forecast;

import dc1520.railway.id.Parity;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.LineTrack;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.routing.Advance;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.Ways;
import dc1520.server.schedule.Schedule;
import dc1520.server.schedule.Traffic;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The areas' knowledge put as a scheduling problem, with the way back from its numbers to trains and times. */
final class Situation {
    /** A run that has not appeared this long after its time is taken not to be running. */
    private static final Duration GIVEN_UP = Duration.ofMinutes(50);

    /** A run that is overdue is expected in as long again, and in no fewer seconds than this. */
    private static final int OVERDUE = 600;

    /** A sure loss now is not taken for the sake of a train that may start late, and even less for one that is overdue. */
    private static final double DUE_COUNTS = 0.6;

    private static final double OVERDUE_COUNTS = 0.05;

    /** A run in the problem, whose first visit is its call number {@code firstCall}. */
    record Member(PlannedRun run, int firstCall, Optional<Advance> advance) {
        PlannedCall call(int visit) {
            return run.calls().get(firstCall + visit);
        }
    }

    private final Network network;
    private final Ways ways;
    private final Instant now;
    private final Decisions decisions;
    private final RunningTimes times;
    private final Impediments impediments;
    private final List<Member> members = new ArrayList<>();
    private final Map<StationId, Map<Parity, Long>> wanted = new HashMap<>();
    private final Traffic traffic;

    Situation(
            Network network,
            Ways ways,
            List<Sight> sights,
            Decisions trial,
            List<PlannedRun> extras,
            Duration horizon) {
        this.network = network;
        this.ways = ways;
        now = sights.stream().map(Sight::now).max(Instant::compareTo).orElseThrow();
        decisions = sights.stream()
                .map(Sight::decisions)
                .reduce(Decisions.NONE, Decisions::then)
                .then(trial);
        Map<RunId, PlannedRun> runs = new LinkedHashMap<>();
        Map<RunId, Advance> advances = new HashMap<>();
        for (Sight sight : sights) {
            sight.runs().forEach(run -> runs.put(run.id(), run));
            sight.advances().forEach(advance -> advances.put(advance.train().run(), advance));
        }
        impediments = new Impediments(network, sights, now);
        extras.forEach(run -> runs.put(run.id(), run));
        times = new RunningTimes(
                runs.values(),
                sights.stream().flatMap(sight -> sight.calls().stream()).toList());
        runs.values()
                .forEach(run -> member(run, Optional.ofNullable(advances.get(run.id())), horizon)
                        .ifPresent(members::add));
        members.forEach(this::noteWantedTracks);
        traffic = new Traffic(
                network.line().stations().size(),
                network.spans().stream()
                        .map(span -> network.describe(span, impediments.closures(span)))
                        .toList(),
                members.stream().map(this::journey).toList());
    }

    Traffic traffic() {
        return traffic;
    }

    Network network() {
        return network;
    }

    Decisions decisions() {
        return decisions;
    }

    List<Member> members() {
        return members;
    }

    Instant instant(int seconds) {
        return now.plusSeconds(seconds);
    }

    int seconds(Instant instant) {
        return (int) Duration.between(now, instant).toSeconds();
    }

    /** A train that stands on no known track is shown on its planned one. */
    String trackName(Schedule schedule, int train, int visit) {
        PlannedCall call = members.get(train).call(visit);
        List<StationTrack> tracks = network.line().station(call.station()).tracks();
        return schedule.track(train, visit) < tracks.size()
                ? tracks.get(schedule.track(train, visit)).name()
                : call.track();
    }

    List<Outlook.Forecast> forecasts(Schedule schedule) {
        List<Outlook.Forecast> forecasts = new ArrayList<>();
        for (int train = 0; train < members.size(); train++) {
            Member member = members.get(train);
            List<PlannedCall> calls = new ArrayList<>();
            for (int visit = 0; visit < member.run().calls().size() - member.firstCall(); visit++) {
                int arrival = schedule.arrival(train, visit);
                int departure = schedule.departure(train, visit);
                boolean starts = member.firstCall() + visit == 0;
                if ((starts ? departure : arrival) < Schedule.NEVER) {
                    calls.add(new PlannedCall(
                            member.call(visit).station(),
                            trackName(schedule, train, visit),
                            starts ? Optional.empty() : Optional.of(instant(arrival)),
                            departure < Schedule.NEVER ? Optional.of(instant(departure)) : Optional.empty(),
                            departure != arrival));
                }
            }
            PlannedRun run = member.run();
            long delay = Math.min(schedule.delay(train), Sight.HORIZON.toSeconds());
            forecasts.add(new Outlook.Forecast(run.id(), run.number(), run.category(), delay, calls));
        }
        return forecasts;
    }

    private Optional<Member> member(PlannedRun run, Optional<Advance> advance, Duration horizon) {
        if (IntStream.range(1, run.calls().size()).anyMatch(call -> link(run, call - 1) < 0)) {
            return Optional.empty();
        }
        if (advance.isEmpty()) {
            Instant start = run.first().time();
            boolean coming =
                    !times.seen(run.id()) && start.isAfter(now.minus(GIVEN_UP)) && start.isBefore(now.plus(horizon));
            return coming ? Optional.of(new Member(run, 0, advance)) : Optional.empty();
        }
        SectionId head = advance.get().train().head();
        Optional<LineTrack> between = network.line().lineTrackOf(head);
        int call = between.isPresent()
                ? between.get()
                        .finish(run.parity())
                        .map(end -> Ways.indexOf(run, end.station()))
                        .filter(index -> index > 0)
                        .orElse(-1)
                : Ways.indexOf(run, head.station());
        call += call >= 0 && advance.get().leaving() ? 1 : 0;
        return call >= 0 && call < run.calls().size() ? Optional.of(new Member(run, call, advance)) : Optional.empty();
    }

    private void noteWantedTracks(Member member) {
        for (PlannedCall call : member.run().calls()) {
            wanted.computeIfAbsent(call.station(), station -> new EnumMap<>(Parity.class))
                    .merge(member.run().parity(), berths(member.run(), call.station()), (one, other) -> one | other);
        }
    }

    private Traffic.Journey journey(Member member) {
        PlannedRun run = member.run();
        int[] running = times.seconds(run);
        List<Traffic.Visit> visits = IntStream.range(
                        member.firstCall(), run.calls().size())
                .mapToObj(call -> visit(member, call, running[call]))
                .toList();
        int stopLoss = run.category().weight() > 1 ? 70 : 150;
        int weight = run.category().weight();
        boolean odd = run.parity() == Parity.ODD;
        if (member.advance().isEmpty()) {
            int ready = seconds(run.first().time().minus(PlannedRun.READY_BEFORE));
            return new Traffic.Journey(
                    weight,
                    ready < -60 ? OVERDUE_COUNTS : DUE_COUNTS,
                    odd,
                    Traffic.Start.NOT_YET_THERE,
                    ready < -60 ? Math.max(OVERDUE, -ready) : ready,
                    -1,
                    0,
                    stopLoss,
                    visits);
        }
        Advance advance = member.advance().get();
        int committed = Math.max(0, Ways.indexOf(run, advance.routedTo()) - member.firstCall());
        if (advance.leaving()
                || network.line().lineTrackOf(advance.train().head()).isPresent()) {
            int before = member.firstCall() - 1;
            int arrival = arrival(run, before, advance.train().head(), running[before]);
            return new Traffic.Journey(
                    weight, 1, odd, Traffic.Start.ON_THE_WAY, arrival, link(run, before), committed, stopLoss, visits);
        }
        int since = times.call(run.id(), member.call(0).station())
                .flatMap(ActualCall::arrival)
                .map(this::seconds)
                .orElse(member.firstCall() == 0 ? -60 : 30);
        return new Traffic.Journey(weight, 1, odd, Traffic.Start.STANDING, since, -1, committed, stopLoss, visits);
    }

    /** The usual running time, corrected by the block that the train is seen in. */
    private int arrival(PlannedRun run, int from, SectionId head, int running) {
        Network.Span span = network.spans().get(link(run, from));
        List<SectionId> blocks = span.track().blocksFor(run.parity());
        int block = blocks.indexOf(head);
        double whole = Math.abs(network.line().station(span.high()).ordinate()
                - network.line().station(span.low()).ordinate());
        double throat = Math.max(0, whole - span.length()) / 2;
        double least = (network.length(blocks.subList(block + 1, blocks.size())) + throat) / whole;
        double most = (network.length(blocks.subList(Math.max(0, block), blocks.size())) + 2 * throat) / whole;
        int byClock = times.call(run.id(), run.calls().get(from).station())
                        .flatMap(ActualCall::departure)
                        .map(this::seconds)
                        .orElse(0)
                + running;
        return (int) Math.max(least * running, Math.min(most * running, byClock));
    }

    private Traffic.Visit visit(Member member, int index, int running) {
        PlannedRun run = member.run();
        PlannedCall call = run.calls().get(index);
        StationId station = call.station();
        Optional<String> fixed = member.advance()
                .filter(advance -> index == member.firstCall() && !advance.leaving())
                .flatMap(Advance::berth)
                .filter(berth -> berth.station().equals(station))
                .flatMap(network.line()::stationTrack)
                .map(StationTrack::name)
                .or(() -> decisions.pinned(run.id(), station));
        long preferred = network.mask(station, track -> track.name().equals(fixed.orElse(call.track())));
        long usable = berths(run, station) & network.mask(station, track -> impediments.usable(track, call.time()));
        long tracks = fixed.isPresent() || usable == 0 ? preferred : usable;
        long spare =
                wanted.getOrDefault(station, Map.of()).getOrDefault(run.parity().opposite(), 0L);
        int link = index + 1 < run.calls().size() ? link(run, index) : -1;

        int booked = call.stop() ? seconds(call.time()) : -Schedule.NEVER;
        return new Traffic.Visit(
                network.number(station),
                tracks,
                preferred,
                spare == tracks && Long.bitCount(spare) == 1 ? 0 : spare,
                Math.max(
                        booked,
                        decisions
                                .heldUntil(run.id(), station)
                                .map(this::seconds)
                                .orElse(booked)),
                call.stop() ? 50 : 0,
                seconds(call.arrival().orElse(call.time())),
                link,
                link < 0 ? 0 : running + impediments.loss(network.spans().get(link), running, call.time()));
    }

    private long berths(PlannedRun run, StationId station) {
        List<SectionId> berths = ways.berths(run, station);
        return network.mask(station, track -> berths.contains(track.section()));
    }

    private int link(PlannedRun run, int from) {
        return network.link(
                run.calls().get(from).station(), run.calls().get(from + 1).station());
    }
}
