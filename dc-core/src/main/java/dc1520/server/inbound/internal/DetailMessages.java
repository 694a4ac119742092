package dc1520.server.inbound.internal;

import dc1520.railway.plan.RunId;
import dc1520.server.core.Phrase;
import dc1520.server.details.internal.Detail;
import dc1520.server.details.internal.DetailsEntry;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Origin;
import dc1520.server.details.internal.Particulars;
import dc1520.server.details.internal.TrainDetails;
import dc1520.server.details.internal.TrainRecords;
import java.util.Optional;

/** Judges the details that a message carries. Each counts unless a later message gave it, or another person typed it. */
record DetailMessages(TrainRecords records, DetailsEntry entry, Clashes clashes) {

    Verdict judge(TrainMessage message, RunId run) {
        TrainDetails known = records.of(run);
        Particulars present = known.particulars();
        Optional<Clash> open = clashes.on(Subjects.details(run));
        GivenDetails asked =
                open.flatMap(Clash::details).map(Clash.OfDetails::reported).orElse(GivenDetails.NONE);
        boolean askedLater = open.filter(
                        clash -> clash.sent().isAfter(message.sent().orElseThrow()))
                .isPresent();

        GivenDetails current = message.details()
                .only(detail -> !overtaken(message, known, detail)
                        && !(askedLater && asked.details().contains(detail)));
        GivenDetails entered = taken(message, run).only(current.details()::contains);
        GivenDetails clashing = current.only(
                detail -> typedByAnother(message, known, detail) && detail.differs(present, current.values()));
        GivenDetails stillAsked =
                asked.only(detail -> !current.details().contains(detail)).and(clashing);

        Optional<Phrase> obstacle = entry.indexInUse(run, entered.values().index());
        if (obstacle.isPresent()) {
            return Verdict.refused(obstacle.get());
        }
        Verdict entering = entering(message, run, entered, current);
        if (!clashing.details().isEmpty()) {
            Optional<String> author = known.origin(clashing.details().get(0)).map(Origin::author);
            return entering.and(
                    clashes.raising(message, run, author, new Clash.OfDetails(entered.over(present), stillAsked)));
        }
        return entering.doing(() -> clashes.narrow(run, stillAsked));
    }

    /** Those of a message's details that may replace what stands. */
    GivenDetails taken(TrainMessage message, RunId run) {
        TrainDetails known = records.of(run);
        return message.details()
                .only(detail -> !overtaken(message, known, detail) && !typedByAnother(message, known, detail));
    }

    /** A value that is only confirmed is entered too, so that an older message cannot replace it. */
    private Verdict entering(TrainMessage message, RunId run, GivenDetails entered, GivenDetails current) {
        Particulars present = records.of(run).particulars();
        Runnable enter =
                () -> entry.enter(run, entered, message.sender(), message.sent().orElseThrow());
        if (!entered.over(present).equals(present)) {
            return Verdict.applied(enter);
        }
        boolean lost = !message.details().over(present).equals(current.over(present));
        Verdict verdict = lost ? Verdict.outdated() : Verdict.UNCHANGED;
        return entered.only(detail -> detail != Detail.INDEX).details().isEmpty() ? verdict : verdict.doing(enter);
    }

    private static boolean overtaken(TrainMessage message, TrainDetails known, Detail detail) {
        return !typedByAnother(message, known, detail)
                && known.origin(detail)
                        .filter(origin -> origin.asOf().isAfter(message.sent().orElseThrow()))
                        .isPresent();
    }

    private static boolean typedByAnother(TrainMessage message, TrainDetails known, Detail detail) {
        return known.origin(detail)
                .filter(origin -> origin.typed()
                        && !origin.author().equals(message.sender().login()))
                .isPresent();
    }
}
