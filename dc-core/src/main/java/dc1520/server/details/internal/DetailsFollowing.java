package dc1520.server.details.internal;

import dc1520.railway.plan.PlannedRun;
import dc1520.server.core.Desk;
import dc1520.server.core.Note;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.plan.Plans;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.planchange.internal.RevisedRun;
import dc1520.server.planchange.internal.RevisedRuns;
import dc1520.server.train.Consist;
import dc1520.server.train.Describer;
import dc1520.server.train.Train;
import dc1520.server.train.internal.Reidentified;
import dc1520.server.train.internal.TrainNumberFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Keeps a record with its train through new numbers, other runs, borders and stabling. */
record DetailsFollowing(Desk desk, Plans plans, Describer describer, RevisedRuns revised, TrainRecords records) {
    /** The author of what no person or other system gave. */
    private static final String SYSTEM = Person.AUTOMATIC.login();

    private static final List<Detail> LOST_WHEN_STABLED = List.of(Detail.LOCOMOTIVES, Detail.CREW);

    /** Notes the numbers of the area's trains, and tells the areas that they come near. */
    void lookAtTrains() {
        for (Train train : List.copyOf(describer.trains())) {
            if (desk.owns(train.head())) {
                noteNumber(train);
                adoptConsist(train);
                stable(train);
                records.reach(train.run(), Stream.of(train.head().station()));
            }
        }
    }

    /** Gives each added run its number, and each run that continues another what is known of that one. */
    void lookAtPlans() {
        for (RevisedRun run : revised.all()) {
            PlannedRun plan = run.plan();
            if (!run.cancelled() && plan.last().time().isAfter(desk.now())) {
                TrainDetails details = run.continues()
                        .flatMap(former -> records.find(former.run()))
                        .map(former -> inherited(records.of(run.run()), former))
                        .orElseGet(() -> records.of(run.run()));
                boolean named = run.published().isEmpty() && !TrainNumberFormat.madeUp(plan.number());
                records.put(named ? details.carrying(plan.number(), desk.now()) : details);
            }
        }
        records.reachWays();
    }

    /**
     * What people typed of the vehicles goes with them. So does all the rest, unless the former run was a guess or
     * both runs have details of their own, since the former run's train is then another one.
     */
    void move(Reidentified change) {
        TrainDetails former = records.of(change.former());
        TrainDetails present = records.of(change.run());
        boolean planned = plans.run(change.former()).isPresent();
        boolean sameTrain = !planned || (!change.guessed() && present.entries().isEmpty());
        GivenDetails observed = GivenDetails.of(former.particulars())
                .only(detail -> former.origin(detail).orElseThrow().kind() == Origin.Kind.OBSERVED);

        TrainDetails moved = present;
        for (TrainDetails.Entry entry : former.entries()) {
            Detail detail = entry.detail();
            if (observed.details().contains(detail) || (sameTrain && !detail.knownIn(present.particulars()))) {
                moved = moved.entering(new GivenDetails(former.particulars(), List.of(detail)), entry.origin());
            }
        }
        if (sameTrain && former.revision() > 0) {
            moved = moved.following(former);
        } else {
            records.put(former.entering(new GivenDetails(Particulars.UNKNOWN, observed.details()), now()));
        }
        records.put(moved);
        describer.train(change.run()).ifPresent(this::noteNumber);
    }

    private void noteNumber(Train train) {
        TrainDetails details = records.of(train.run());
        boolean real = !train.system() && !train.uncertain();
        if (real && details.numbers().stream().noneMatch(had -> had.number().equals(train.number()))) {
            records.put(details.carrying(train.number(), desk.now()));
        }
    }

    /** A consist that was typed under an earlier release, here or in a neighbouring area, is only in the train's label. */
    private void adoptConsist(Train train) {
        if (!train.consist().equals(Consist.UNKNOWN)
                && records.consist(train.run()).isEmpty()) {
            records.put(records.of(train.run())
                    .entering(
                            GivenDetails.of(Particulars.UNKNOWN.describedAs(train.consist())),
                            new Origin("—", Origin.Kind.OBSERVED, desk.now())));
        }
    }

    /** Its locomotives and crew leave once it stands on its last track. */
    private void stable(Train train) {
        boolean there = revised.find(train.run())
                .filter(run -> toBeStabled(run)
                        && train.call().equals(Optional.of(run.plan().calls().size() - 1))
                        && train.head().station().equals(run.plan().last().station())
                        && desk.line().stationTrack(train.head()).isPresent())
                .isPresent();
        if (there && !records.stabled(train.run())) {
            TrainDetails details = records.of(train.run());
            records.put(details.entering(new GivenDetails(Particulars.UNKNOWN, LOST_WHEN_STABLED), now()), true);
            if (LOST_WHEN_STABLED.stream().anyMatch(detail -> detail.knownIn(details.particulars()))) {
                desk.note(Note.of(desk.now(), Note.Kind.TRAIN, Phrase.of("details.stabled", "train", train.number()))
                        .about(train.head().station()));
            }
        }
    }

    /** A train that is raised takes only the locomotives and crew that it was given after it was stabled. */
    private TrainDetails inherited(TrainDetails details, TrainDetails former) {
        boolean losesThem =
                revised.find(former.run()).filter(DetailsFollowing::toBeStabled).isPresent();
        Predicate<Detail> kept = detail -> !losesThem
                || !LOST_WHEN_STABLED.contains(detail)
                || (records.stabled(former.run())
                        && detail.knownIn(former.particulars())
                        && details.origin(detail).isEmpty());
        return details.takingNewer(former, kept).following(former);
    }

    private static boolean toBeStabled(RevisedRun run) {
        return run.plan().stays()
                && run.changes().stream()
                        .anyMatch(change -> change.outcome() == RevisedRun.Outcome.IN_FORCE
                                && change.edit().action() == PlanEdit.Action.STABLE);
    }

    private Origin now() {
        return new Origin(SYSTEM, Origin.Kind.REPORTED, desk.now());
    }
}
