package dc1520.server.timetable;

import dc1520.railway.Railway;
import dc1520.railway.plan.DayPlanner;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.text.internal.ControlCharacters;
import dc1520.railway.time.RailwayClock;
import dc1520.railway.timetable.Timetable;
import dc1520.railway.timetable.TimetableFile;
import dc1520.server.core.Person;
import dc1520.server.core.Phrase;
import dc1520.server.journal.DayPlans;
import dc1520.server.journal.Timetables;
import dc1520.server.plan.TimetableImport;
import dc1520.server.web.Problems;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Previews a timetable file against the plan, and puts it in force. */
@Component
public final class Importer {
    /** A day's plan is settled this long before the day begins, as its first trains are being made up by then. */
    private static final Duration NOTICE = Duration.ofHours(2);

    private static final int WEEK = 7;

    /** A file as it was saved, and the first service day on which it is to hold. */
    public record Upload(String name, byte[] content, LocalDate from) {}

    private final Railway railway;
    private final RailwayClock clock;
    private final DayPlans plans;
    private final Timetables timetables;

    Importer(Railway railway, RailwayClock clock, DayPlans plans) {
        this.railway = railway;
        this.clock = clock;
        this.plans = plans;
        this.timetables = plans.timetables();
    }

    /** The first service day whose plan may still be changed. */
    public LocalDate earliest() {
        return LocalDate.ofInstant(clock.now().plus(NOTICE), railway.line().timeZone())
                .plusDays(1);
    }

    /** Oldest first. */
    public List<TimetableImport> imports() {
        timetables.refresh();
        return timetables.imports();
    }

    /** Changes nothing. It lists the trains of the given day. */
    public Preview preview(Upload upload, LocalDate day) {
        requireOpen(upload.from());
        long after = imports().size();
        Timetable timetable;
        try {
            timetable = TimetableFile.read(upload.name(), upload.content()).observing(railway.holidays());
        } catch (BadInput unreadable) {
            return new Preview(after, false, unreadable.problems(), List.of(), day, List.of());
        }
        Set<Problem> problems = new LinkedHashSet<>(DayPlanner.check(railway, timetable, upload.from()));
        timetable.outdated(railway.holidays(), upload.from()).ifPresent(problems::add);
        timetable.outdated(railway.holidays(), upload.from().plusDays(WEEK - 1)).ifPresent(problems::add);
        timetable
                .trips()
                .forEach(trip -> ControlCharacters.complaint(trip.number())
                        .ifPresent(complaint ->
                                problems.add(Problem.error(trip.place(), "the train's number " + complaint))));
        Map<LocalDate, List<TrainChange>> changes = new HashMap<>();
        Function<LocalDate, List<TrainChange>> compare = each -> {
            DayPlanner.Draft draft = DayPlanner.draft(railway, timetable, each);
            problems.addAll(draft.problems());
            return TrainChange.between(plans.of(each), draft.plan());
        };
        List<Preview.Day> week = upload.from()
                .datesUntil(upload.from().plusDays(WEEK))
                .map(each -> Preview.Day.of(each, changes.computeIfAbsent(each, compare)))
                .toList();
        List<TrainChange> trains = changes.computeIfAbsent(day, compare);
        if (problems.stream().noneMatch(Problem::isError) && week.stream().noneMatch(Preview.Day::hasTrains)) {
            problems.add(Problem.error(
                    new Place(upload.name(), 0),
                    "none of its trains runs on this line in the week from " + upload.from()));
        }
        List<Problem> errorsFirst = problems.stream()
                .sorted(Comparator.comparing(Problem::severity)
                        .thenComparing(problem -> problem.place().file())
                        .thenComparingInt(problem -> problem.place().line()))
                .toList();
        return new Preview(after, problems.stream().noneMatch(Problem::isError), errorsFirst, week, day, trains);
    }

    /**
     * Stores the file in one statement, or not at all. Each server's areas then take it up from the database.
     *
     * @param after as in the preview that the author saw, if there was one
     * @throws BadInput if the file has an error
     */
    public TimetableImport apply(Upload upload, Optional<Long> after, Person author) {
        return apply(upload, after, author, Optional.empty());
    }

    /** The same for a request with an id. Sent again, it stores nothing and gives the import that it made. */
    public TimetableImport apply(Upload upload, Optional<Long> after, Person author, Optional<UUID> request) {
        Optional<TimetableImport> earlier = madeBy(request, upload, author);
        if (earlier.isPresent()) {
            return earlier.get();
        }
        Preview preview = preview(upload, upload.from());
        if (!preview.importable()) {
            throw new BadInput(
                    preview.problems().stream().filter(Problem::isError).toList());
        }
        requireOpen(upload.from());
        TimetableImport made =
                new TimetableImport(preview.after() + 1, upload.from(), upload.name(), author.login(), clock.now());
        if (after.orElse(preview.after()) != preview.after() || !timetables.add(made, upload.content(), request)) {
            // The import that came between may be this very request's, through another server.
            return madeBy(request, upload, author)
                    .orElseThrow(() -> Problems.refused(Phrase.of("timetable.overtaken")));
        }
        return made;
    }

    private Optional<TimetableImport> madeBy(Optional<UUID> request, Upload upload, Person author) {
        Optional<TimetableImport> made = request.flatMap(timetables::madeBy);
        made.filter(earlier -> !earlier.from().equals(upload.from())
                        || !earlier.author().equals(author.login())
                        || !timetables.holds(earlier, upload.content()))
                .ifPresent(other -> {
                    throw Problems.refused(Phrase.of("timetable.id-used", "file", other.file()));
                });
        return made;
    }

    private void requireOpen(LocalDate from) {
        LocalDate earliest = earliest();
        if (from.isBefore(earliest)) {
            throw Problems.refused(Phrase.of("timetable.too-soon", "earliest", earliest));
        }
    }
}
