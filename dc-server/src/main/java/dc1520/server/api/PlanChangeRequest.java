package dc1520.server.api;

import dc1520.railway.id.LineSectionId;
import dc1520.railway.id.SectionId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.LineSection;
import dc1520.railway.line.Section;
import dc1520.railway.plan.RunId;
import dc1520.railway.wire.Json;
import dc1520.server.core.Person;
import dc1520.server.planchange.internal.PlanChange;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.web.Problems;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A dispatcher's change to a train's plan. Each action reads only some of the fields.
 *
 * @param station where it applies; a halt for a stop there
 * @param via a station that a new way must pass
 * @param over a line section that a new way must take
 * @param section the key of an occupied section, for a train that has no run
 * @param revision of the run as the dispatcher saw it
 */
record PlanChangeRequest(
        @Nullable UUID id,
        @Nullable String action,
        @Nullable String run,
        @Nullable String station,
        @Nullable String to,
        @Nullable String via,
        @Nullable String over,
        @Nullable String time,
        @Nullable Integer minutes,
        @Nullable String track,
        @Nullable String number,
        @Nullable String section,
        @Nullable Integer revision,
        @Nullable String reason) {
    private static final int LONGEST_TEXT = 200;

    /** An announcement has a route of its own. */
    private static final Set<PlanEdit.Action> OFFERED = EnumSet.complementOf(EnumSet.of(PlanEdit.Action.ANNOUNCE));

    /** @param decided false for a preview, which needs neither an id nor a reason yet */
    PlanChange change(Line line, Person person, boolean decided) {
        PlanEdit edit = edit(line);
        String why = Objects.requireNonNullElse(text(reason, "reason"), "");
        boolean explainsItself = edit.action() == PlanEdit.Action.RUN_TO || edit.action() == PlanEdit.Action.UNDO;
        if (decided && why.isEmpty() && !explainsItself) {
            throw Problems.badRequest("The field 'reason' is missing.");
        }
        UUID named = id == null && !decided ? UUID.randomUUID() : Problems.required(id, "id");
        return new PlanChange(named, person, runId(), edit, why, Optional.ofNullable(revision), List.of());
    }

    Optional<RunId> runId() {
        return Optional.ofNullable(section == null ? Problems.required(text(run, "run"), "run") : text(run, "run"))
                .map(RunId::new);
    }

    PlanEdit edit(Line line) {
        PlanEdit.Action wanted = wanted();
        boolean toward = wanted == PlanEdit.Action.RUN_TO || wanted == PlanEdit.Action.EXTEND;
        StationId at = place(line, station, "station");
        StationId end = place(line, to, "to");
        switch (wanted) {
            case END_SHORT, START_FURTHER, ADD_STOP, DROP_STOP, TURN_BACK, STABLE -> Problems.required(at, "station");
            case RUN_TO, EXTEND -> Problems.required(end == null ? at : end, "to");
            case RETIME -> Problems.required(time == null ? minutes : time, "minutes");
            case ANNOUNCE, CANCEL, WITHDRAW, DIVERT, RAISE, UNDO -> {}
        }
        return PlanEdit.of(wanted)
                .station(toward ? null : at)
                .to(toward && end == null ? at : end)
                .via(place(line, via, "via"))
                .over(over == null ? null : lineSection(line, over))
                .time(Lookup.instant(time, "time").orElse(null))
                .minutes(minutes)
                .track(text(track, "track"))
                .number(text(number, "number"))
                .section(section == null ? null : section(line, section))
                .build();
    }

    /** In either case, and with a hyphen or an underscore between its words. */
    private PlanEdit.Action wanted() {
        String name = Problems.required(action, "action").strip().replace('-', '_');
        return OFFERED.stream()
                .filter(offered -> offered.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Problems.badRequest("The field 'action' must be one of " + OFFERED + "."));
    }

    static SectionId section(Line line, String key) {
        return line.stations().stream()
                .filter(station -> key.startsWith(station.id().name()))
                .flatMap(station -> station.sections().stream())
                .map(Section::id)
                .filter(id -> id.key().equals(key) || Json.text(id).equals(key))
                .findFirst()
                .orElseThrow(() -> Problems.notFound("The line has no such section."));
    }

    private static LineSectionId lineSection(Line line, String name) {
        return line.network().sections().stream()
                .map(LineSection::id)
                .filter(id -> id.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> Problems.notFound("The line has no such line section."));
    }

    private static @Nullable StationId place(Line line, @Nullable String given, String field) {
        String name = text(given, field);
        return name == null
                ? null
                : line.network()
                        .location(new StationId(name))
                        .orElseThrow(() -> Problems.notFound("The line has no station '" + name + "'."))
                        .id();
    }

    /** Null if it is blank. */
    private static @Nullable String text(@Nullable String given, String field) {
        if (given != null && given.length() > LONGEST_TEXT) {
            throw Problems.badRequest("The field '" + field + "' is longer than " + LONGEST_TEXT + " characters.");
        }
        return given == null || given.isBlank() ? null : given.strip();
    }
}
