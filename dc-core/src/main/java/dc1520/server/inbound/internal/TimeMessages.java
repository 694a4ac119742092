package dc1520.server.inbound.internal;

import dc1520.railway.id.StationId;
import dc1520.railway.plan.ActualCall;
import dc1520.railway.plan.Category;
import dc1520.railway.plan.PlannedCall;
import dc1520.railway.plan.PlannedRun;
import dc1520.railway.plan.RunId;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.graph.CorrectTimes;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.graph.TypeTime;
import dc1520.server.inbound.internal.MessageResult.Outcome;
import dc1520.server.routing.Surroundings;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Judges reported times. One is entered only where nothing tracks trains and nobody has typed it; elsewhere it is compared. */
record TimeMessages(Surroundings around, Clashes clashes, MessageReceipts receipts) {
    /** Other systems keep whole minutes, and time a train at other points than its track circuits do. */
    private static final Duration AGREES_WITHIN = Duration.ofMinutes(2);

    /** How long after a reported time the indications may still give theirs. */
    private static final Duration TRACKED_WITHIN = Duration.ofMinutes(5);

    /** The area keeps its rows for a little longer than this. */
    private static final Duration OLDEST = Duration.ofHours(12);

    /** Why no train can have this time. One a little ahead comes of the sender's clock, and is waited for. */
    Optional<Phrase> fault(TrainMessage.ReportedTime time) {
        Instant now = around.desk().now();
        return Phrase.of("graph.in-the-future")
                .when(time.at().isAfter(now.plus(AGREES_WITHIN)))
                .or(() -> Phrase.of("typed.too-old", "hours", OLDEST.toHours())
                        .when(time.at().plus(OLDEST).isBefore(now)));
    }

    Verdict judge(TrainMessage message, RunId run) {
        TrainMessage.ReportedTime time = message.time().orElseThrow();
        int visit = around.describer().visit(run, time.station(), time.at());
        String subject = Subjects.time(run, time, visit);
        if (receipts.overtaken(subject, message.sent().orElseThrow())) {
            return Verdict.outdated();
        }
        Optional<ExecutedCall> row = row(run, time, visit);
        Optional<Instant> present = row.flatMap(known -> timeOf(known, time.event()));
        Optional<String> author = row.flatMap(known -> author(known, time.event()));
        boolean own = author.equals(Optional.of(message.sender().login()));

        if (present.filter(at -> own ? at.equals(time.at()) : agrees(row.orElseThrow(), at, time))
                .isPresent()) {
            return Verdict.UNCHANGED.about(subject).doing(() -> clashes.settle(subject));
        }
        boolean typedHere = around.describer().takesTypedTimes(time.station());
        Instant comparable = typedHere ? time.at() : time.at().plus(TRACKED_WITHIN);
        if (present.isEmpty() && around.desk().now().isBefore(comparable)) {
            return Verdict.of(Outcome.WAITING, Phrase.of("inbound.not-tracked-yet"));
        }
        if (typedHere && (present.isEmpty() || own)) {
            TypeTime typing = typing(message.sender(), run, time, visit, present);
            return around.describer()
                    .against(typing)
                    .map(Verdict::refused)
                    .orElseGet(() -> Verdict.applied(() -> around.describer().accept(typing))
                            .about(subject));
        }
        return clashes.raising(message, run, author, new Clash.OfTime(visit, present, time))
                .about(subject);
    }

    /** Enters the reported time as the dispatcher's own. If it cannot be, the input is refused. */
    void take(Clash clash, Clash.OfTime values, Person person) {
        TrainMessage.ReportedTime time = values.reported();
        Optional<ExecutedCall> row = row(clash.run(), time, values.visit());
        if (around.describer().takesTypedTimes(time.station())) {
            Optional<Instant> present = row.flatMap(known -> timeOf(known, time.event()));
            around.describer().accept(typing(person, clash.run(), time, values.visit(), present));
            return;
        }
        ExecutedCall corrected = row.orElseGet(() -> emptyRow(clash, values));
        CorrectTimes correction = new CorrectTimes(
                person,
                corrected,
                time.event() == TypeTime.Event.DEPARTURE ? corrected.call().arrival() : Optional.of(time.at()),
                time.event() == TypeTime.Event.ARRIVAL ? corrected.call().departure() : Optional.of(time.at()),
                clash.sender().login());
        around.graph().accept(correction);
        around.describer().accept(correction);
    }

    private ExecutedCall emptyRow(Clash clash, Clash.OfTime values) {
        StationId station = values.reported().station();
        Optional<PlannedRun> plan = around.plans().run(clash.run());
        String track = values.reported()
                .track()
                .or(() -> plan.flatMap(run -> run.callAt(station)).map(PlannedCall::track))
                .orElse("");
        return new ExecutedCall(
                new ActualCall(clash.run(), clash.number(), station, track, Optional.empty(), Optional.empty()),
                values.visit(),
                plan.map(PlannedRun::category).orElseGet(() -> Category.ofNumber(clash.number())),
                false,
                false);
    }

    private Optional<ExecutedCall> row(RunId run, TrainMessage.ReportedTime time, int visit) {
        return around.graph().row(run, time.station(), visit).filter(row -> !row.withdrawn());
    }

    /** A passage agrees with any moment of a short stay. */
    private static boolean agrees(ExecutedCall row, Instant present, TrainMessage.ReportedTime time) {
        Instant earliest =
                time.event() == TypeTime.Event.PASS ? row.call().arrival().orElse(present) : present;
        return !time.at().isBefore(earliest.minus(AGREES_WITHIN)) && !time.at().isAfter(present.plus(AGREES_WITHIN));
    }

    private static Optional<Instant> timeOf(ExecutedCall row, TypeTime.Event event) {
        return switch (event) {
            case ARRIVAL -> row.call().arrival();
            case DEPARTURE -> row.call().departure();
            case PASS -> row.call().departure().or(row.call()::arrival);
        };
    }

    private static Optional<String> author(ExecutedCall row, TypeTime.Event event) {
        Optional<ExecutedCall.Typed> typed = switch (event) {
            case ARRIVAL -> row.typedArrival();
            case DEPARTURE -> row.typedDeparture();
            case PASS -> row.typedDeparture().or(row::typedArrival);
        };
        return row.correction().map(ExecutedCall.Correction::author).or(() -> typed.map(ExecutedCall.Typed::author));
    }

    private static TypeTime typing(
            Person person, RunId run, TrainMessage.ReportedTime time, int visit, Optional<Instant> replaces) {
        return new TypeTime(
                person,
                Optional.of(run),
                "",
                time.station(),
                Optional.of(visit),
                time.event(),
                Optional.of(time.at()),
                time.track(),
                Optional.empty(),
                replaces);
    }
}
