package dc1520.launcher.instructor;

import dc1520.field.Instructor;
import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.CannotRun;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The instructor's routes. Each change answers with the status after it. The server guards the path. */
@RestController
@Needs(Permission.INSTRUCT)
@RequestMapping("/api/v1/simulator")
public final class InstructorController {
    /** What is left out stays as it is. */
    record ClockChange(@Nullable Double speed, @Nullable Boolean paused) {}

    private final Instructor instructor;
    private final Exercises exercises;
    private final RecentRequests requests = new RecentRequests();

    /** For a line without exercises. */
    public InstructorController(Instructor instructor) {
        this(instructor, Optional.empty());
    }

    public InstructorController(Instructor instructor, Path lineFolder) {
        this(instructor, Optional.of(lineFolder));
    }

    private InstructorController(Instructor instructor, Optional<Path> lineFolder) {
        this.instructor = instructor;
        this.exercises = new Exercises(instructor, lineFolder);
    }

    @GetMapping
    Mono<Instructor.Status> status() {
        return offLoop(instructor::status);
    }

    @GetMapping("/fault-kinds")
    Mono<List<Instructor.FaultChoice>> faultKinds() {
        return offLoop(instructor::faultChoices);
    }

    @PutMapping("/clock")
    Mono<Instructor.Status> setClock(@RequestBody ClockChange change) {
        return after(() -> {
            Optional.ofNullable(change.speed()).ifPresent(instructor::setSpeed);
            Optional.ofNullable(change.paused()).ifPresent(instructor::setPaused);
        });
    }

    /** The body has the names and values of one scenario step. */
    @PostMapping("/actions")
    Mono<Instructor.Status> act(
            @RequestParam(name = "id", required = false) @Nullable UUID request,
            @RequestBody Map<String, Object> step) {
        return after(() -> requests.once(request, step, () -> instructor.act(step)));
    }

    /** The body is a scenario file as it was saved, and the name is for messages. */
    @PostMapping("/scenario")
    Mono<Instructor.Status> runScenario(
            @RequestParam(name = "name", defaultValue = "scenario.yaml") String name,
            @RequestParam(name = "id", required = false) @Nullable UUID request,
            @RequestBody byte[] file) {
        return after(() -> requests.once(
                request, UUID.nameUUIDFromBytes(file), () -> instructor.run(instructor.read(name, file))));
    }

    @DeleteMapping("/scenario")
    Mono<Instructor.Status> cancelScenario() {
        return after(instructor::cancelPending);
    }

    @GetMapping("/exercises")
    Mono<List<Exercises.Entry>> exercises() {
        return offLoop(exercises::list);
    }

    @PostMapping("/exercises/{id}")
    Mono<Instructor.Status> runExercise(
            @PathVariable("id") String id, @RequestParam(name = "id", required = false) @Nullable UUID request) {
        Runnable start = () -> instructor.run(exercises
                .find(id)
                .orElseThrow(
                        () -> new ResponseStatusException(HttpStatus.NOT_FOUND, "The line has no such exercise.")));
        return after(() -> requests.once(request, id, start));
    }

    @ExceptionHandler
    ProblemDetail refuse(BadInput bad) {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, bad.getMessage());
        problem.setProperty("problems", bad.problems());
        return problem;
    }

    @ExceptionHandler
    ProblemDetail refuse(CannotRun cannot) {
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, cannot.getMessage());
    }

    private Mono<Instructor.Status> after(Runnable change) {
        return offLoop(() -> {
            change.run();
            return instructor.status();
        });
    }

    /** The field's lock and the exercise files are not for an event loop to wait on. */
    private static <T> Mono<T> offLoop(Callable<T> work) {
        return Mono.fromCallable(work).subscribeOn(Schedulers.boundedElastic());
    }
}
