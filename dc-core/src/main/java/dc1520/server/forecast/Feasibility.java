package dc1520.server.forecast;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.core.Phrase;
import dc1520.server.routing.Decisions;
import dc1520.server.routing.internal.BarWording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells why the trains cannot do what a decision asks, from their course with it and without it. */
record Feasibility(Course without, Course with) {
    /** A pinned track that opens within this many seconds of its train's coming may be worth waiting for. */
    private static final int LONGEST_WAIT_FOR_TRACK = 600;

    /** The first reason against any of some decisions. */
    Optional<Phrase> against(Decisions decisions) {
        return decisions.keys().stream()
                .flatMap(key -> against(decisions, key).stream())
                .findFirst();
    }

    Optional<Phrase> against(Decisions decisions, String key) {
        return Stream.of(
                        decisions.meetings().stream()
                                .filter(each -> each.key().equals(key))
                                .map(this::against),
                        decisions.holds().stream()
                                .filter(each -> each.key().equals(key))
                                .map(this::against),
                        decisions.pins().stream()
                                .filter(each -> each.key().equals(key))
                                .map(this::against))
                .flatMap(reasons -> reasons.flatMap(Optional::stream))
                .findFirst();
    }

    static Phrase noMeeting(Traffic traffic, RunId first, RunId second, StationId station) {
        return Phrase.of(
                "proposal.no-meeting",
                "train",
                traffic.number(first),
                "other",
                traffic.number(second),
                "station",
                traffic.name(station));
    }

    private Optional<Phrase> against(Decisions.Meeting meeting) {
        Traffic traffic = with.traffic;
        return Stream.of(meeting.first(), meeting.second())
                .filter(run -> traffic.train(run).isEmpty() && !traffic.inputs.times.seen(run))
                .findFirst()
                .map(run -> Phrase.of("proposal.not-appeared", "train", traffic.number(run)))
                .or(() -> notEquipped(meeting.station()))
                .or(() -> meeting.turns().isEmpty()
                        ? Optional.of(noMeeting(traffic, meeting.first(), meeting.second(), meeting.station()))
                        : lateOrNoRoom(meeting));
    }

    private Optional<Phrase> lateOrNoRoom(Decisions.Meeting meeting) {
        return meeting.turns().stream()
                .filter(this::broken)
                .findFirst()
                .map(turn -> leavesStationOf(meeting, turn)
                        ? alreadyLeft(turn.second(), meeting.station())
                        : noMeeting(with.traffic, meeting.first(), meeting.second(), meeting.station()))
                .or(() -> nobodyMayWait(meeting))
                .or(() -> noRoom(meeting.first(), Optional.of(meeting.second()), meeting.station()));
    }

    /** At a crossing one of the two trains must stand in the station, and at an overtaking the one that is passed. */
    private Optional<Phrase> nobodyMayWait(Decisions.Meeting meeting) {
        Optional<Phrase> second = mayNotWait(meeting.second(), meeting.station());
        return switch (meeting.kind()) {
            case CROSS ->
                second.filter(any ->
                                mayNotWait(meeting.first(), meeting.station()).isPresent())
                        .map(any -> Phrase.of(
                                "proposal.neither-waits",
                                "train",
                                with.traffic.number(meeting.first()),
                                "other",
                                with.traffic.number(meeting.second()),
                                "station",
                                with.traffic.name(meeting.station())));
            case OVERTAKE -> second;
            default -> Optional.empty();
        };
    }

    private Optional<Phrase> mayNotWait(RunId run, StationId station) {
        return visit(run, station)
                .flatMap(at -> at.post() ? at.outside() : at.usual().bar().filter(any -> at.runsThrough()))
                .map(bar -> Phrase.of(
                                "proposal.may-not-wait",
                                "train",
                                with.traffic.number(run),
                                "station",
                                with.traffic.name(station))
                        .with("bar", BarWording.of(bar)));
    }

    private boolean leavesStationOf(Decisions.Meeting meeting, Decisions.Turn turn) {
        return with.traffic
                .inputs
                .remaining(turn.second())
                .filter(run ->
                        run.run().calls().get(turn.secondCall()).station().equals(meeting.station()))
                .isPresent();
    }

    /** Whether the train that was to go second is on the line track first, or has its route onto it. */
    private boolean broken(Decisions.Turn turn) {
        Traffic traffic = with.traffic;
        Optional<Passage> first = traffic.passage(turn.first(), turn.firstCall());
        Optional<Passage> second = traffic.passage(turn.second(), turn.secondCall());
        if (first.isEmpty() || !gone(turn.second(), turn.secondCall())) {
            return false;
        }
        List<Passage> order = first.get().sharing();
        return second.map(order::indexOf).orElse(-1) < order.indexOf(first.get());
    }

    private Optional<Phrase> against(Decisions.Hold hold) {
        Optional<Visit> visit = visit(hold.run(), hold.station());
        if (visit.isEmpty()) {
            return notComing(hold.station());
        }
        if (visit.get().ends()) {
            return Optional.of(Phrase.of(
                    "proposal.ends-there",
                    "train",
                    with.traffic.number(hold.run()),
                    "station",
                    with.traffic.name(hold.station())));
        }
        return visit.filter(at -> gone(hold.run(), at.call().index()))
                .map(at -> alreadyLeft(hold.run(), hold.station()))
                .or(() -> notEquipped(hold.station()))
                .or(() -> mayNotWait(hold.run(), hold.station()));
    }

    private Optional<Phrase> against(Decisions.Pin pin) {
        Visit at = visit(pin.run(), pin.station()).orElse(null);
        if (at == null) {
            return notComing(pin.station());
        }
        StationWay way = at.usual().way();
        boolean receivable =
                way.track().equals(pin.track()) && (at.routed() || at.call().index() == 0 || way.tracksEntered() > 0);
        Traffic traffic = with.traffic;
        Object[] blanks = {
            "train", traffic.number(pin.run()), "station", traffic.name(pin.station()), "track", pin.track()
        };
        boolean stands = at.dwell() > 0 || at.ends() || at.heldUntil() > 0;
        Optional<TrackLimits.Bar> bar = traffic.network
                .ways()
                .against(at.call(), pin.track(), stands ? TrackLimits.Use.END : TrackLimits.Use.PASS)
                .filter(any -> !at.routed() && at.call().index() > 0);
        if (bar.isPresent()) {
            return Optional.of(Phrase.of("proposal.track-barred", blanks).with("bar", BarWording.of(bar.get())));
        }
        if (!receivable) {
            return Optional.of(Phrase.of("proposal.bad-track", blanks));
        }
        if (closed(pin.run(), at)) {
            return Optional.of(Phrase.of("proposal.track-closed", blanks));
        }
        return notEquipped(pin.station()).or(() -> noRoom(pin.run(), Optional.empty(), pin.station()));
    }

    private boolean closed(RunId run, Visit visit) {
        int train = with.traffic.train(run).orElseThrow();
        int index = with.traffic.journey(train).visitAt(visit.call().index());
        int comes = with.traffic.trains.get(train).unhindered().arrivals[index];
        return !visit.routed() && visit.usual().entering().firstOpen(comes) - comes > LONGEST_WAIT_FOR_TRACK;
    }

    /** @param partner the train that it meets, if the decision names one */
    private Optional<Phrase> noRoom(RunId run, Optional<RunId> partner, StationId station) {
        List<RunId> locked = with.lockedIn.stream()
                .sorted()
                .map(train -> with.traffic.journey(train).id())
                .toList();
        boolean worse = locked.size() > without.lockedIn.size()
                && (locked.contains(run) || partner.filter(locked::contains).isPresent());
        return partner.or(() ->
                        locked.stream().filter(other -> !other.equals(run)).findFirst())
                .filter(any -> worse)
                .map(other -> Phrase.of(
                        "proposal.no-room",
                        "train",
                        with.traffic.number(run),
                        "other",
                        with.traffic.number(other),
                        "station",
                        with.traffic.name(station)));
    }

    private boolean gone(RunId run, int call) {
        return with.traffic
                .train(run)
                .map(with.traffic::journey)
                .filter(journey -> journey.committed(journey.visitAt(call)))
                .isPresent();
    }

    private Optional<Visit> visit(RunId run, StationId station) {
        return with.traffic.train(run).stream()
                .flatMap(train -> with.traffic.journey(train).visits().stream())
                .filter(visit -> visit.station().equals(station))
                .findFirst();
    }

    /** Routing gives no command there, so it could not keep to a decision. */
    private Optional<Phrase> notEquipped(StationId station) {
        return Optional.of(Phrase.of("proposal.not-equipped", "station", with.traffic.name(station)))
                .filter(any -> !with.traffic.network.line().reports(station));
    }

    private Optional<Phrase> notComing(StationId station) {
        return Optional.of(Phrase.of("proposal.not-coming", "station", with.traffic.name(station)));
    }

    private Phrase alreadyLeft(RunId run, StationId station) {
        return Phrase.of(
                "proposal.already-left", "train", with.traffic.number(run), "station", with.traffic.name(station));
    }
}
