package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.line.StationTrack;
import dc1520.railway.plan.RunId;
import dc1520.server.access.Identity;
import dc1520.server.access.Needs;
import dc1520.server.access.Permission;
import dc1520.server.graph.TypeTime;
import dc1520.server.graph.WithdrawTypedTime;
import dc1520.server.runtime.Areas;
import dc1520.server.runtime.internal.RequestStart;
import dc1520.server.train.internal.TypingList;
import dc1520.server.web.Problems;
import dc1520.server.web.internal.RoutedBy;
import io.swagger.v3.oas.annotations.Operation;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Takes the times that people type at stations which report nothing, and lists the trains that are expected there. */
@RestController
@RequestMapping("/api/v1")
class TypedTimeController {

    /** A train that no list has is given by its number in place of its run. */
    record GivenTypedTime(
            @Nullable UUID id,
            @Nullable String run,
            @Nullable String number,
            @Nullable Integer visit,
            @Nullable String event,
            @Nullable String at,
            @Nullable String track,
            @Nullable String onward,
            @Nullable String replaces) {}

    record GivenWithdrawal(
            @Nullable UUID id,
            @Nullable String run,
            @Nullable Integer visit,
            @Nullable String event) {}

    private final Areas areas;
    private final Lookup lookup;
    private final Line line;

    TypedTimeController(Areas areas, Lookup lookup, Railway railway) {
        this.areas = areas;
        this.lookup = lookup;
        this.line = railway.line();
    }

    @GetMapping("/areas/{id}/expected-trains")
    @Needs(Permission.VIEW)
    @RoutedBy(AreaLocators.AreaInPath.class)
    @Operation(summary = "The calls whose times are to be typed, at one of an area's stations or at them all")
    TypingList expected(@PathVariable String id, @RequestParam(required = false) @Nullable String station) {
        Optional<StationId> only =
                Optional.ofNullable(station).map(name -> lookup.station(name).id());
        return areas.read(lookup.area(id), reader -> reader.typingList(only));
    }

    @PostMapping("/stations/{id}/typed-times")
    @Needs(Permission.COMMAND)
    @RoutedBy(AreaLocators.StationInPath.class)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Type or correct an arrival, a departure or a pass at a station that reports nothing")
    void type(
            @PathVariable String id,
            @RequestBody GivenTypedTime given,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        if ((given.run() == null) == (given.number() == null)) {
            throw Problems.badRequest("Give either 'run' or 'number'.");
        }
        TypeTime time = new TypeTime(
                caller.account().person(),
                Optional.ofNullable(given.run()).map(RunId::new),
                Objects.requireNonNullElse(given.number(), "").strip(),
                station.id(),
                visit(given.visit()),
                event(given.event()),
                Lookup.instant(given.at(), "at"),
                Optional.ofNullable(given.track()).map(name -> track(station, name)),
                Optional.ofNullable(given.onward()).map(name -> lineSection(station, name)),
                Lookup.instant(given.replaces(), "replaces"));
        areas.submit(station.area(), IdempotentRequests.once("typed-time", given.id(), time), start)
                .orThrow(Problems::refused);
    }

    @PostMapping("/stations/{id}/typed-times/withdrawals")
    @Needs(Permission.COMMAND)
    @RoutedBy(AreaLocators.StationInPath.class)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Take back a typed time")
    void withdrawTypedTime(
            @PathVariable String id,
            @RequestBody GivenWithdrawal given,
            @AuthenticationPrincipal Identity caller,
            RequestStart start) {
        Station station = lookup.station(id, caller);
        WithdrawTypedTime withdrawal = new WithdrawTypedTime(
                caller.account().person(),
                new RunId(Problems.required(given.run(), "run")),
                station.id(),
                visit(given.visit()).orElse(0),
                event(given.event()));
        areas.submit(station.area(), IdempotentRequests.once("typed-time-withdrawal", given.id(), withdrawal), start)
                .orThrow(Problems::refused);
    }

    private static Optional<Integer> visit(@Nullable Integer given) {
        if (given != null && given < 0) {
            throw Problems.badRequest("'visit' counts from 0.");
        }
        return Optional.ofNullable(given);
    }

    private static TypeTime.Event event(@Nullable String given) {
        return Problems.constant(TypeTime.Event.class, given, "event");
    }

    /** The core refuses a name that is like none of the station's. */
    private static String track(Station station, String name) {
        return station.track(name)
                .or(() -> station.tracks().stream()
                        .filter(track -> LookAlikes.fold(track.name()).equals(LookAlikes.fold(name)))
                        .findFirst())
                .map(StationTrack::name)
                .orElse(name);
    }

    private LineSectionId lineSection(Station station, String name) {
        return line.network().leaving(station.id()).stream()
                .map(way -> way.section().id())
                .filter(section -> section.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> Problems.notFound("No such line section begins at " + station.name() + "."));
    }
}
