package dc1520.server.forecast;

import dc1520.planner.internal.model.Operation;
import dc1520.planner.internal.model.Plan;
import dc1520.railway.plan.RunId;
import dc1520.railway.plan.internal.RunCall;
import dc1520.server.core.Phrase;
import dc1520.server.routing.internal.BarWording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where each train loses time on a course, and for whom. */
final class Waits {
    /** A shorter loss, in seconds, is within the forecast's error. */
    private static final int WORTH_SAYING = 30;

    /** A train that cleared the way longer than this many seconds before another went on was not what held it. */
    private static final int LATELY = 120;

    private record Release(int train, long time) {}

    private record Cause(Phrase text, Optional<RunId> other) {}

    private final Course course;
    private final Traffic traffic;
    private final List<List<Outlook.Wait>> byTrain = new ArrayList<>();
    private final Map<Integer, Plan.Event> present = new HashMap<>();
    private final Map<Integer, Release> released = new HashMap<>();

    Waits(Course course) {
        this.course = course;
        this.traffic = course.traffic;
        traffic.trains.forEach(train -> byTrain.add(new ArrayList<>()));
        course.plan.events().forEach(this::follow);
        for (int train = 0; train < byTrain.size(); train++) {
            if (!present.containsKey(train)) {
                add(
                        train,
                        traffic.trains.get(train).first(),
                        0,
                        new Cause(Phrase.of("forecast.no-way"), Optional.empty()));
            }
        }
    }

    List<Outlook.Wait> of(int train) {
        return byTrain.get(train).stream()
                .filter(wait -> wait.seconds() >= WORTH_SAYING || !present.containsKey(train))
                .toList();
    }

    private void follow(Plan.Event event) {
        int train = event.train();
        Step step = traffic.trains.get(train).steps().get(event.operation());
        Operation operation = traffic.problem.operation(train, event.operation());
        Plan.Event last = present.put(train, event);
        if (last == null) {
            return;
        }
        Operation ended = traffic.problem.operation(train, last.operation());
        long ready = Math.max(ended.end(last.time()), operation.earliest());
        Visit visit = traffic.journey(train).visit(step.visit());
        if (setsOut(step) && visit.heldUntil() >= ready) {
            long unheld = Math.max(ended.end(last.time()), visit.booked());
            add(train, step.visit(), ready - unheld, new Cause(Phrase.of("forecast.waits-hold"), Optional.empty()));
        }
        if (event.time() > ready) {
            cause(event, step, operation, ready)
                    .map(cause -> outside(step, cause))
                    .ifPresent(cause -> add(train, step.visit(), event.time() - ready, cause));
        }
        add(
                train,
                step.visit(),
                operation.calendar().extra(event.time()),
                new Cause(Phrase.of("forecast.slowed"), Optional.empty()));
        ended.uses().forEach(use -> released.put(use.resource(), new Release(train, event.time() + use.release())));
    }

    /** Whether a train takes the line beyond its station with this step. */
    private static boolean setsOut(Step step) {
        return step.kind() == Step.Kind.DEPARTURE
                || (step.kind() == Step.Kind.RECEPTION && step.berth().runsThrough());
    }

    private static Cause outside(Step step, Cause cause) {
        return step.berth()
                .bar()
                .filter(any -> step.kind() == Step.Kind.RECEPTION)
                .map(bar -> new Cause(
                        Phrase.of("forecast.waits-outside")
                                .with("bar", BarWording.of(bar))
                                .with("cause", cause.text()),
                        cause.other()))
                .orElse(cause);
    }

    /** A possession that ends just then; or else the train that was last in its way, first of all on the line. */
    private Optional<Cause> cause(Plan.Event event, Step step, Operation operation, long ready) {
        if (operation.calendar().firstOpen(ready) > ready
                || operation.calendar().firstOpen(event.time() - 1) == event.time()) {
            return Optional.of(new Cause(Phrase.of("forecast.waits-possession"), Optional.empty()));
        }
        for (Resource.Kind kind : Resource.Kind.values()) {
            for (Operation.Use use : operation.uses()) {
                Release release = released.get(use.resource());
                if (release != null
                        && release.train() != event.train()
                        && release.time() > ready
                        && traffic.resources.numbered(use.resource()).kind == kind
                        && release.time() + LATELY > event.time()) {
                    return Optional.of(because(event.train(), step, release.train(), kind));
                }
            }
        }
        return course.rules.waitedFor(event).map(other -> because(event.train(), step, other, Resource.Kind.TRACK));
    }

    private Cause because(int train, Step step, int other, Resource.Kind kind) {
        RunId run = traffic.journey(other).id();
        Object[] blanks = {"other", traffic.number(run)};
        Phrase text = switch (kind) {
            case ROUTES -> Phrase.of("forecast.waits-route", blanks);
            case TRACK -> Phrase.of("forecast.waits-track", blanks);
            case LINE ->
                setsOut(step)
                        ? leaving(train, step.visit(), other, blanks)
                        : Phrase.of("forecast.waits-following", blanks);
        };
        Optional<Phrase> byConsists = traffic.passage(train, step.visit())
                .filter(any -> setsOut(step) && kind != Resource.Kind.ROUTES)
                .flatMap(own -> keptApart(own, other, blanks));
        return new Cause(byConsists.orElse(text), Optional.of(run));
    }

    private Phrase leaving(int train, int visit, int other, Object[] blanks) {
        Journey journey = traffic.journey(train);
        Visit here = journey.visit(visit);
        if (course.decisions.meetings().stream()
                .flatMap(meeting -> meeting.turns().stream())
                .anyMatch(turn -> turn.second().equals(journey.id())
                        && turn.secondCall() == here.call().index()
                        && turn.first().equals(traffic.journey(other).id()))) {
            return Phrase.of("forecast.waits-decision", blanks);
        }
        Passage own = traffic.passage(train, visit).orElse(null);
        if (own == null) {
            return Phrase.of("forecast.waits-following", blanks);
        }

        Optional<Passage> theirs = own.sharing().stream()
                .filter(passage -> passage.train() == other && course.leaves(passage) <= course.leaves(own))
                .max(Comparator.comparingInt(course::leaves));
        if (theirs.filter(own::opposes).isPresent()) {
            return Phrase.of("forecast.waits-crossing", blanks);
        }
        return theirs.filter(passage -> passage.visit() >= 0
                                && course.times(other).arrivals[passage.visit()] > course.times(train).arrivals[visit])
                        .isPresent()
                ? Phrase.of("forecast.waits-overtaken", blanks)
                : Phrase.of("forecast.waits-following", blanks);
    }

    /** Where another train comes the opposite way over the section ahead, and the consists forbid the two to meet. */
    private Optional<Phrase> keptApart(Passage own, int other, Object[] blanks) {
        return IntStream.range(-1, traffic.trains.get(other).last())
                .mapToObj(visit -> traffic.passage(other, visit))
                .flatMap(Optional::stream)
                .filter(theirs -> theirs.sharesSection(own) && theirs.opposes(own))
                .findFirst()
                .flatMap(theirs -> Phrase.of("forecast.waits-gauge", blanks)
                        .when(!own.leg().beside().isEmpty()
                                || !theirs.leg().beside().isEmpty())
                        .or(() -> Phrase.of("forecast.waits-crossing", blanks)
                                .when(own.leg().single()
                                        && own.journey().visit(own.visit() + 1).runsThrough()
                                        && theirs.journey()
                                                .visit(theirs.visit())
                                                .runsThrough())));
    }

    /** Losses at one call for one cause are added up. */
    private void add(int train, int visit, long seconds, Cause cause) {
        if (seconds <= 0 && present.containsKey(train)) {
            return;
        }
        RunCall call = traffic.journey(train).visit(visit).call();
        List<Outlook.Wait> waits = byTrain.get(train);
        int known = 0;
        while (known < waits.size()
                && !(waits.get(known).call() == call.index()
                        && waits.get(known).cause().equals(cause.text()))) {
            known++;
        }
        long earlier = known < waits.size() ? waits.remove(known).seconds() : 0;
        waits.add(
                known, new Outlook.Wait(call.station(), call.index(), earlier + seconds, cause.text(), cause.other()));
    }
}
