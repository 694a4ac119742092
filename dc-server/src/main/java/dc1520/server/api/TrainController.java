package dc1520.server.api;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.SectionId;
import dc1520.railway.line.Section;
import dc1520.railway.line.Station;
import dc1520.railway.plan.RunId;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.graph.CorrectTimes;
import dc1520.server.graph.CorrectTimes.Times;
import dc1520.server.graph.ExecutedCall;
import dc1520.server.journal.Archive;
import dc1520.server.openapi.internal.CurrentOnConflict;
import dc1520.server.planning.internal.TrainNumberCheck;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.train.CheckedEdit;
import dc1520.server.train.Consist;
import dc1520.server.train.Train;
import dc1520.server.train.TrainEdit;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.annotation.JsonDeserialize;

/** Takes people's corrections to the numbers of the trains at a station, and to the times of their calls there. */
@RestController
@RequestMapping("/api/v1/stations/{id}")
@RoutedBy(AreaLocators.StationInPath.class)
class TrainController {
    private static final int LONGEST_REASON = 200;

    private enum Action {
        ASSIGN,
        RENUMBER,
        SWAP,
        REMOVE,
        DESCRIBE
    }

    record GivenConsist(
            @Nullable String locomotive,
            @Nullable Integer weight,
            @Nullable Integer length,
            @Nullable List<@Nullable String> marks) {}

    /** The train as the person saw it. */
    record SeenTrain(
            @Nullable String number,
            @Nullable GivenConsist consist,
            @Nullable String at) {}

    record GivenEdit(
            @Nullable UUID id,
            @Nullable String action,
            @Nullable String section,
            @Nullable String run,
            @Nullable String other,
            @Nullable String number,
            @Nullable GivenConsist consist,
            @Nullable String reason,
            @Nullable SeenTrain seen,
            @Nullable Boolean unusedNumber) {}

    record SeenTimes(@Nullable String arrival, @Nullable String departure) {}

    /** A time that is left out stays as it is, and one that is null or empty is erased. */
    record GivenTimes(
            @Nullable String run,
            @Nullable Integer visit,

            @JsonDeserialize(using = NullAsEmptyText.class) @Nullable
            String arrival,

            @JsonDeserialize(using = NullAsEmptyText.class) @Nullable
            String departure,

            @Nullable String reason,
            @Nullable SeenTimes seen) {}

    /** @param train empty for a section that has none */
    record PresentTrain(Optional<Train> train) {}

    private final Areas areas;
    private final Archive archive;
    private final Lookup lookup;
    private final TrainNumberCheck numbers;

    TrainController(Areas areas, Archive archive, Lookup lookup, TrainNumberCheck numbers) {
        this.areas = areas;
        this.archive = archive;
        this.lookup = lookup;
        this.numbers = numbers;
    }

    @PostMapping("/train-edits")
    @CurrentOnConflict(PresentTrain.class)
    @Needs(Permission.COMMAND)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Assign, change, swap or remove a train's number, or set its consist")
    void edit(
            @PathVariable String id,
            @RequestBody GivenEdit given,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        Person person = caller.account().person();
        String reason = reason(given.reason());
        Supplier<RunId> run = () -> run(station, Problems.required(given.run(), "run"), caller);
        Supplier<String> number =
                () -> Problems.required(given.number(), "number").strip();
        Action action = Problems.constant(Action.class, given.action(), "action");
        Optional<SeenTrain> seen = Optional.ofNullable(given.seen());
        Optional<Consist> base = seen.map(SeenTrain::consist).map(old -> consist(old, Consist.UNKNOWN));
        TrainEdit edit = switch (action) {
            case ASSIGN ->
                new TrainEdit.Assign(
                        person, section(station, Problems.required(given.section(), "section")), number.get(), reason);
            case RENUMBER -> new TrainEdit.Renumber(person, run.get(), number.get(), reason);
            case SWAP ->
                new TrainEdit.Swap(
                        person, run.get(), run(station, Problems.required(given.other(), "other"), caller), reason);
            case REMOVE -> new TrainEdit.Remove(person, run.get(), reason);
            case DESCRIBE ->
                new TrainEdit.Describe(
                        person,
                        run.get(),
                        consist(Problems.required(given.consist(), "consist"), base.orElse(Consist.UNKNOWN)),
                        reason);
        };
        if (edit instanceof TrainEdit.Renumber renumber) {
            numbers.requireFree(
                    station.area(), renumber.run(), renumber.number(), Boolean.TRUE.equals(given.unusedNumber()));
        }
        Supplier<Object> current = () -> new PresentTrain(
                edit instanceof TrainEdit.Assign assign
                        ? areas.read(station.area(), reader -> reader.trainIn(assign.section()))
                        : train(station, run.get()));
        CheckedEdit checked = new CheckedEdit(
                edit, seen.map(SeenTrain::number), base, seen.flatMap(old -> Lookup.instant(old.at(), "seen.at")));
        areas.submit(station.area(), IdempotentRequests.once("train-edit", given.id(), checked), start)
                .orThrow(StaleEdits.refusedWith(current));
    }

    @PostMapping("/corrections")
    @CurrentOnConflict(ExecutedCall.class)
    @Needs(Permission.COMMAND)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Correct the times of a train's call at a station")
    void correct(
            @PathVariable String id,
            @RequestBody GivenTimes given,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        int visit = Objects.requireNonNullElse(given.visit(), 0);
        RunId run = new RunId(Problems.required(given.run(), "run"));
        List<ExecutedCall> stored = archive.calls(run);
        Supplier<ExecutedCall> current =
                () -> areas.read(station.area(), reader -> reader.executedCall(run, station.id(), visit))
                        .or(() -> stored.stream()
                                .filter(each -> each.call().station().equals(station.id()) && each.visit() == visit)
                                .findFirst())
                        .orElseThrow(() -> Problems.notFound("That run has no such call at " + station.name() + "."));
        ExecutedCall row = current.get();
        if (given.arrival() == null && given.departure() == null) {
            throw Problems.refused(Phrase.of("graph.no-time"));
        }
        Times seen = Optional.ofNullable(given.seen())
                .map(old -> new Times(
                        Lookup.instant(old.arrival(), "seen.arrival"),
                        Lookup.instant(old.departure(), "seen.departure")))
                .orElseGet(() -> Times.of(row));
        CorrectTimes correction = new CorrectTimes(
                caller.account().person(),
                row,
                given.arrival() == null ? seen.arrival() : Lookup.instant(given.arrival(), "arrival"),
                given.departure() == null ? seen.departure() : Lookup.instant(given.departure(), "departure"),
                reason(given.reason()),
                Optional.of(seen),
                stored);
        areas.submit(station.area(), correction, start).orThrow(StaleEdits.refusedWith(current::get));
    }

    private Optional<Train> train(Station station, RunId run) {
        return areas.read(station.area(), reader -> reader.train(run));
    }

    /** The caller must work the station where the train is now, whichever one the address names. */
    private RunId run(Station station, String text, Identity caller) {
        RunId run = new RunId(text);
        Train train = train(station, run).orElseThrow(() -> Problems.refused(Phrase.of("train.no-such-train")));
        lookup.station(train.head().station().name(), caller);
        return run;
    }

    private static SectionId section(Station station, String name) {
        List<SectionId> sections = station.sections().stream().map(Section::id).toList();
        return sections.stream()
                .filter(section -> section.key().equals(name))
                .findFirst()
                .or(() -> LookAlikes.find(name, sections))
                .orElseThrow(() -> Problems.notFound("Station " + station.id() + " has no such section."));
    }

    /** A field that is left out is as in the base. */
    private static Consist consist(GivenConsist given, Consist base) {
        return new Consist(
                Objects.requireNonNullElse(given.locomotive(), base.locomotive())
                        .strip(),
                Objects.requireNonNullElse(given.weight(), base.weight()),
                Objects.requireNonNullElse(given.length(), base.length()),
                Optional.ofNullable(given.marks())
                        .map(marks -> marks.stream()
                                .map(mark -> Problems.constant(Consist.Mark.class, mark, "consist.marks"))
                                .toList())
                        .orElse(base.marks()));
    }

    private static String reason(@Nullable String given) {
        String reason = Objects.requireNonNullElse(given, "").strip();
        if (reason.length() > LONGEST_REASON) {
            throw Problems.badRequest("The reason is longer than " + LONGEST_REASON + " characters.");
        }
        return reason;
    }
}
