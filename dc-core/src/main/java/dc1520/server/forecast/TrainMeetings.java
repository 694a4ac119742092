package dc1520.server.forecast;

import dc1520.railway.id.StationId;
import dc1520.server.core.Phrase;
import dc1520.server.schedule.Precedence;
import dc1520.server.schedule.Schedule;
import dc1520.server.schedule.Traffic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds where pairs of trains cross or overtake under a schedule, and words how two schedules differ in that. */
record TrainMeetings(SchedulingProblem problem) {

    /** The first train crosses the second, or overtakes it. */
    private record Pair(int first, int second) {}

    private record Meeting(StationId station, int time, boolean opposing) {}

    List<Phrase> changes(Schedule before, Schedule after) {
        Map<Pair, Meeting> was = under(before);
        Map<Pair, Meeting> will = under(after);
        NavigableMap<Integer, List<Phrase>> byTime = new TreeMap<>();
        will.forEach((pair, meeting) -> {
            Optional<StationId> old = Optional.ofNullable(was.get(pair)).map(Meeting::station);
            if (!old.equals(Optional.of(meeting.station()))) {
                byTime.computeIfAbsent(meeting.time(), time -> new ArrayList<>())
                        .add(describe(pair, meeting, old));
            }
        });
        was.forEach((pair, meeting) -> {
            if (!will.containsKey(pair)) {
                byTime.computeIfAbsent(meeting.time(), time -> new ArrayList<>())
                        .add(
                                meeting.opposing()
                                        ? Phrase.of(
                                                "proposal.no-crossing",
                                                "train",
                                                number(pair.first()),
                                                "other",
                                                number(pair.second()),
                                                "station",
                                                name(meeting.station()))
                                        : Phrase.of(
                                                "proposal.stay-ahead",
                                                "train",
                                                number(pair.second()),
                                                "other",
                                                number(pair.first()),
                                                "station",
                                                name(meeting.station())));
            }
        });
        return byTime.values().stream().flatMap(List::stream).toList();
    }

    /** The precedences that make two trains meet at a station. */
    List<Precedence> forcing(int first, int second, StationId station) {
        int meeting =
                problem.remainingRuns().get(first).visitsTo(station).findFirst().orElse(-1);
        int theirMeeting = problem.remainingRuns()
                .get(second)
                .visitsTo(station)
                .findFirst()
                .orElse(-1);
        if (meeting < 0 || theirMeeting < 0) {
            return List.of();
        }
        boolean opposing = opposing(new Pair(first, second), meeting, theirMeeting);
        Set<Integer> theirs = problem.traffic().journeys().get(second).visits().stream()
                .map(Traffic.Visit::link)
                .collect(Collectors.toSet());
        List<Traffic.Visit> visits = problem.traffic().journeys().get(first).visits();
        List<Precedence> forced = new ArrayList<>();
        for (int visit = 0; visit + 1 < visits.size(); visit++) {
            if (theirs.contains(visits.get(visit).link())) {
                Precedence firstGoes = new Precedence(visits.get(visit).link(), first, second);
                forced.add(opposing == visit < meeting ? firstGoes : firstGoes.reversed());
            }
        }
        return forced;
    }

    private Phrase describe(Pair pair, Meeting meeting, Optional<StationId> old) {
        Object[] blanks = {
            "train",
            number(pair.first()),
            "other",
            number(pair.second()),
            "station",
            name(meeting.station()),
            "old",
            old.map(this::name).orElse("")
        };
        if (meeting.opposing()) {
            return old.isPresent() ? Phrase.of("proposal.cross-instead", blanks) : Phrase.of("proposal.cross", blanks);
        }
        return old.isPresent()
                ? Phrase.of("proposal.overtake-instead", blanks)
                : Phrase.of("proposal.overtake", blanks);
    }

    private Map<Pair, Meeting> under(Schedule schedule) {
        Map<Pair, Meeting> meetings = new LinkedHashMap<>();
        int trains = problem.remainingRuns().size();
        for (int first = 0; first < trains; first++) {
            for (int second = 0; second < trains; second++) {
                Pair pair = new Pair(first, second);
                if (first != second) {
                    meeting(schedule, pair).ifPresent(meeting -> meetings.put(pair, meeting));
                }
            }
        }
        return meetings;
    }

    /** The first meeting of a pair. A crossing is listed only under the pair that has the earlier train first. */
    private Optional<Meeting> meeting(Schedule schedule, Pair pair) {
        List<Traffic.Visit> visits =
                problem.traffic().journeys().get(pair.first()).visits();
        List<Traffic.Visit> theirVisits =
                problem.traffic().journeys().get(pair.second()).visits();
        for (int mine = 0; mine < visits.size(); mine++) {
            for (int theirs = 0; theirs < theirVisits.size(); theirs++) {
                if (visits.get(mine).station() != theirVisits.get(theirs).station()) {
                    continue;
                }
                int arrives = schedule.arrival(pair.first(), mine);
                int leaves = schedule.departure(pair.first(), mine);
                int theyArrive = schedule.arrival(pair.second(), theirs);
                int theyLeave = schedule.departure(pair.second(), theirs);
                int time = Math.max(arrives, theyArrive);
                boolean together = time <= Math.min(leaves, theyLeave) && Math.min(leaves, theyLeave) < Schedule.NEVER;
                boolean opposing = opposing(pair, mine, theirs);
                boolean meet = opposing
                        ? pair.first() < pair.second() && (single(visits.get(mine)) || single(theirVisits.get(theirs)))
                        : theyArrive < arrives && leaves < theyLeave && theyLeave < Schedule.NEVER;
                if (together && meet) {
                    return Optional.of(new Meeting(
                            problem.remainingRuns().get(pair.first()).call(mine).station(), time, opposing));
                }
            }
        }
        return Optional.empty();
    }

    private boolean single(Traffic.Visit visit) {
        return visit.link() >= 0 && problem.traffic().links().get(visit.link()).single();
    }

    /** Whether two trains come into the station of these visits from opposite sides. */
    private boolean opposing(Pair pair, int mine, int theirs) {
        return problem.traffic().journeys().get(pair.first()).oddAt(mine)
                != problem.traffic().journeys().get(pair.second()).oddAt(theirs);
    }

    private String number(int train) {
        return problem.remainingRuns().get(train).number();
    }

    private String name(StationId station) {
        return problem.network().line().station(station).name();
    }
}
