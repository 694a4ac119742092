package dc1520.server.traindata;

import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Line;
import dc1520.railway.line.Station;
import dc1520.railway.plan.RunId;
import dc1520.server.api.Lookup;
import dc1520.server.core.Person;
import dc1520.server.details.internal.GivenDetails;
import dc1520.server.details.internal.Particulars;
import dc1520.server.graph.TypeTime;
import dc1520.server.inbound.internal.TrainMessage;
import dc1520.server.inbound.internal.TrainName;
import dc1520.server.planchange.internal.PlanEdit;
import dc1520.server.web.Problems;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A message about a train, which is named by {@code run}, {@code index} or {@code number}.
 *
 * @param id its sender's own, which makes a repeat harmless
 * @param kind {@code announce}, {@code withdraw}, {@code consist}, {@code arrival}, {@code departure} or {@code passage}
 * @param sent when it was true, which puts late messages in order; by default the present
 * @param station where an announced train starts, or where a time was taken
 * @param time when an announced train is to leave, or the time that is reported
 */
record MessageRequest(
        @Nullable String id,
        @Nullable String kind,
        @Nullable String sent,
        @Nullable String run,
        @Nullable String index,
        @Nullable String number,
        @Nullable String station,
        @Nullable String track,
        @Nullable String to,
        @Nullable String via,
        @Nullable String time,
        @Nullable DetailsRequest details) {

    private static final int LONGEST_TEXT = 100;

    enum Kind {
        ANNOUNCE,
        WITHDRAW,
        CONSIST,
        ARRIVAL,
        DEPARTURE,
        PASSAGE
    }

    TrainMessage message(Line line, Person sender) {
        String key = required(id, "id");
        Kind what = Problems.constant(Kind.class, kind, "kind");
        TrainName name = name();
        GivenDetails indexed =
                GivenDetails.of(Particulars.UNKNOWN.indexed(name.index().orElse("")));
        GivenDetails given = what == Kind.CONSIST || details != null
                ? indexed.and(Problems.required(details, "details").given())
                : indexed;

        return new TrainMessage(
                key,
                sender,
                switch (what) {
                    case ANNOUNCE -> TrainMessage.Kind.ANNOUNCE;
                    case WITHDRAW -> TrainMessage.Kind.WITHDRAW;
                    case CONSIST -> TrainMessage.Kind.CONSIST;
                    case ARRIVAL, DEPARTURE, PASSAGE -> TrainMessage.Kind.TIME;
                },
                Lookup.instant(sent, "sent"),
                name,
                given,
                what == Kind.ANNOUNCE ? Optional.of(announcement(line)) : Optional.empty(),
                event(what).map(event -> reported(line, event)),
                List.of());
    }

    private TrainName name() {
        TrainName name = new TrainName(
                text(run, "run").map(RunId::new),
                text(index, "index").map(DetailsRequest::index),
                text(number, "number"));
        if (name.run().isEmpty() && name.index().isEmpty() && name.number().isEmpty()) {
            throw Problems.badRequest("Name the train by 'index', 'number' or 'run'.");
        }
        return name;
    }

    private PlanEdit announcement(Line line) {
        Station from = place(line, required(station, "station"));
        return PlanEdit.of(PlanEdit.Action.ANNOUNCE)
                .number(required(number, "number"))
                .station(from.id())
                .track(trackAt(from).orElse(null))
                .to(place(line, required(to, "to")).id())
                .via(text(via, "via").map(name -> place(line, name).id()).orElse(null))
                .time(instant())
                .build();
    }

    private TrainMessage.ReportedTime reported(Line line, TypeTime.Event event) {
        Station at = place(line, required(station, "station"));
        return new TrainMessage.ReportedTime(at.id(), event, instant(), trackAt(at));
    }

    private static Optional<TypeTime.Event> event(Kind kind) {
        return switch (kind) {
            case ARRIVAL -> Optional.of(TypeTime.Event.ARRIVAL);
            case DEPARTURE -> Optional.of(TypeTime.Event.DEPARTURE);
            case PASSAGE -> Optional.of(TypeTime.Event.PASS);
            case ANNOUNCE, WITHDRAW, CONSIST -> Optional.empty();
        };
    }

    Instant instant() {
        return Lookup.instant(required(time, "time"), "time").orElseThrow();
    }

    private Optional<String> trackAt(Station at) {
        return text(track, "track")
                .map(name -> at.track(name)
                        .or(() -> at.tracks().stream()
                                .filter(each -> alike(each.name(), name)
                                        || alike(each.section().name(), name))
                                .findFirst())
                        .orElseThrow(() -> Problems.notFound(at.name() + " has no track '" + name + "'."))
                        .name());
    }

    /** By its id, or else by a name that only it has. */
    private static Station place(Line line, String name) {
        if (line.has(new StationId(name))) {
            return line.station(new StationId(name));
        }
        List<Station> named = line.stations().stream()
                .filter(each -> Stream.concat(Stream.of(each.id().name(), each.name()), each.aliases().stream())
                        .anyMatch(known -> alike(known, name)))
                .toList();
        if (named.size() > 1) {
            throw Problems.badRequest("Several stations are called '" + name + "'; give the id.");
        }
        return named.stream()
                .findFirst()
                .orElseThrow(() -> Problems.notFound("The line has no station '" + name + "'."));
    }

    private static boolean alike(String one, String other) {
        return LookAlikes.fold(one)
                .replace('Ё', 'Е')
                .equals(LookAlikes.fold(other).replace('Ё', 'Е'));
    }

    private static String required(@Nullable String given, String field) {
        return Problems.required(text(given, field).orElse(null), field);
    }

    private static Optional<String> text(@Nullable String given, String field) {
        if (given != null && given.length() > LONGEST_TEXT) {
            throw Problems.badRequest("The field '" + field + "' is longer than " + LONGEST_TEXT + " characters.");
        }
        return Optional.ofNullable(given).map(String::strip).filter(text -> !text.isEmpty());
    }
}
