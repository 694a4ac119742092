package dc1520.server.api;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.line.Station;
import dc1520.railway.plan.RunId;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.annotation.Annotate;
import dc1520.server.annotation.Annotation;
import dc1520.server.annotation.DelayCause;
import dc1520.server.annotation.Mark;
import dc1520.server.annotation.Place;
import dc1520.server.annotation.Subject;
import dc1520.server.core.Input;
import dc1520.server.core.Person;
import dc1520.server.journal.Archive;
import dc1520.server.openapi.internal.CurrentOnConflict;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.AreaLocator;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Lists, enters and withdraws the marks on the train graph. */
@RestController
@RequestMapping("/api/v1/annotations")
class AnnotationController {
    private static final Duration LONGEST_WINDOW = Duration.ofDays(366);

    private enum MarkKind {
        POSSESSION,
        RESTRICTION,
        NOTE,
        DELAY
    }

    record GivenSubject(
            @Nullable String kind,
            @Nullable Integer speedKmh,
            Subject.@Nullable Stretch stretch,
            @Nullable String run,
            @Nullable String number,
            @Nullable String cause,
            @Nullable Integer minutes) {}

    record GivenPlace(
            @Nullable String station,
            @Nullable String toward,
            @Nullable String section,
            @Nullable String track) {}

    /**
     * A mark as the answers give it, in which anything may be missing.
     *
     * @param seen the mark that the person started from, if only what they edited is to change
     */
    record GivenMark(
            @Nullable GivenSubject subject,
            @Nullable GivenPlace place,
            @Nullable String from,
            @Nullable String until,
            @Nullable String text,
            @Nullable GivenMark seen) {}

    private final Areas areas;
    private final Archive archive;
    private final Lookup lookup;

    AnnotationController(Areas areas, Archive archive, Lookup lookup) {
        this.areas = areas;
        this.archive = archive;
        this.lookup = lookup;
    }

    @GetMapping
    @Needs(Permission.VIEW)
    @RoutedBy(AreaLocator.AnyServer.class)
    @Operation(summary = "The possessions, restrictions, notes and delay causes that touch a window")
    List<Annotation> annotations(@RequestParam String from, @RequestParam String to) {
        Instant start = time(from, "from");
        Instant end = time(to, "to");
        TimeWindows.check(start, end, LONGEST_WINDOW);
        return archive.annotations(start, end);
    }

    @PutMapping("/{id}")
    @CurrentOnConflict(Annotation.class)
    @Needs(Permission.COMMAND)
    @RoutedBy(AreaLocators.MarkInBody.class)
    @Operation(summary = "Enter a mark on the graph under an id of your choice, or change the one that has it")
    Annotation put(
            @PathVariable UUID id,
            @RequestBody GivenMark given,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Mark mark = mark(given);
        Station station = lookup.station(mark.place().station().name(), caller);
        Optional<Annotation> old = held(station, id).or(() -> archive.annotation(id));
        if (old.isPresent() && !old.get().withdrawn() && old.get().mark().equals(mark)) {
            return old.get();
        }
        Person person = caller.account().person();
        Optional<Mark> seen = Optional.ofNullable(given.seen()).map(this::mark);
        Input input = old.isPresent()
                ? new Annotate.Amend(person, old.get(), mark, seen)
                : new Annotate.Enter(person, id, mark);
        Supplier<Annotation> current = () -> held(station, id).or(() -> old).orElseThrow();
        areas.submit(station.area(), input, start).orThrow(StaleEdits.refusedWith(current::get));
        return current.get();
    }

    @DeleteMapping("/{id}")
    @CurrentOnConflict(Annotation.class)
    @Needs(Permission.COMMAND)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @RoutedBy(AreaLocators.AnnotationInPath.class)
    @Operation(summary = "Withdraw a mark that was called off or entered by mistake")
    void withdraw(
            @PathVariable UUID id,
            @RequestParam Optional<Integer> revision,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Annotation old = archive.annotation(id)
                .or(() -> areas.status().stream()
                        .flatMap(status -> areas.read(status.area(), reader -> reader.annotation(id)).stream())
                        .findFirst())
                .orElseThrow(() -> Problems.notFound("There is no annotation " + id + "."));
        Station station = lookup.station(old.mark().place().station().name(), caller);
        areas.submit(station.area(), new Annotate.Withdraw(caller.account().person(), old, revision), start)
                .orThrow(StaleEdits.refusedWith(() -> held(station, id).orElse(old)));
    }

    private Mark mark(GivenMark given) {
        GivenPlace place = Problems.required(given.place(), "place");
        Station station = lookup.station(Problems.required(place.station(), "place.station"));
        Instant from = time(given.from(), "from");
        return new Mark(
                subject(Problems.required(given.subject(), "subject")),
                new Place(
                        station.id(),
                        Optional.ofNullable(place.toward())
                                .map(other -> lookup.station(other).id()),
                        Optional.ofNullable(place.track()),
                        Optional.ofNullable(place.section()).map(LineSectionId::new)),
                from,
                Lookup.instant(given.until(), "until").orElse(from),
                Objects.requireNonNullElse(given.text(), "").strip());
    }

    private Optional<Annotation> held(Station station, UUID id) {
        return areas.read(station.area(), reader -> reader.annotation(id));
    }

    private static Subject subject(GivenSubject given) {
        return switch (Problems.constant(MarkKind.class, given.kind(), "subject.kind")) {
            case POSSESSION -> new Subject.Possession();
            case RESTRICTION ->
                new Subject.Restriction(
                        Problems.required(given.speedKmh(), "subject.speedKmh"), Optional.ofNullable(given.stretch()));
            case NOTE -> new Subject.Remark();
            case DELAY ->
                new Subject.Delay(
                        new RunId(Problems.required(given.run(), "subject.run")),
                        Problems.required(given.number(), "subject.number"),
                        Problems.constant(DelayCause.class, given.cause(), "subject.cause"),
                        Problems.required(given.minutes(), "subject.minutes"));
        };
    }

    private static Instant time(@Nullable String text, String field) {
        return Problems.required(Lookup.instant(text, field).orElse(null), field);
    }
}
