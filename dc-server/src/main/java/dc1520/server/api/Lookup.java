package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.LookAlikes;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.ObjectKind;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Station;
import dc1520.railway.order.CommandType;
import dc1520.railway.order.Order;
import dc1520.railway.route.Route;
import dc1520.railway.wire.Json;
import dc1520.server.access.Identity;
import dc1520.server.web.Problems;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds what a request names, or fails with the problem to answer. */
@Component
public final class Lookup {
    private static final int LAST_YEAR = 8999;

    private final Railway railway;

    Lookup(Railway railway) {
        this.railway = railway;
    }

    public Station station(String id) {
        StationId station = new StationId(id);
        if (!railway.line().has(station)) {
            throw Problems.notFound("The line has no station '" + brief(id) + "'.");
        }
        return railway.line().station(station);
    }

    /** A station at which the caller means to act. */
    public Station station(String id, Identity caller) {
        Station station = station(id);
        if (!caller.account().actsAt(station)) {
            throw Problems.forbidden("Your account does not work station " + station.id() + ".");
        }
        return station;
    }

    public AreaId area(String id) {
        return railway.line().areas().stream()
                .map(Area::id)
                .filter(area -> area.name().equals(id))
                .findFirst()
                .orElseThrow(() -> Problems.notFound("The line has no area '" + brief(id) + "'."));
    }

    /** The order for the object with this key or this name on the plan, look-alike letters included. */
    public Order order(Station station, CommandType type, @Nullable String object) {
        if (type.objectKind() == ObjectKind.STATION) {
            if (object != null
                    && !object.isBlank()
                    && !List.of(station.id().name(), station.id().key(), station.name())
                            .contains(object)) {
                throw Problems.badRequest(type + " applies to the station itself, so it takes no other object.");
            }
            return new Order(type, station.id());
        }
        String name = Problems.required(object, "object");
        List<ObjectId> candidates =
                objects(station).filter(id -> id.kind() == type.objectKind()).toList();
        String kind = type.objectKind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return candidates.stream()
                .filter(id -> id.key().equals(name))
                .findFirst()
                .or(() -> LookAlikes.find(name, candidates))
                .map(id -> new Order(type, id))
                .orElseThrow(() ->
                        Problems.notFound("Station " + station.id() + " has no " + kind + " '" + brief(name) + "'."));
    }

    /** The station's object with this key. */
    public ObjectId object(Station station, String key) {
        return objects(station)
                .filter(id -> id.key().equals(key) || Json.text(id).equals(key))
                .findFirst()
                .orElseThrow(
                        () -> Problems.notFound("Station " + station.id() + " has no object '" + brief(key) + "'."));
    }

    /** A time in a query, where the plus of an offset arrives as a space unless it was escaped. */
    public static Optional<Instant> instant(@Nullable String text, String parameter) {
        if (text == null || text.isEmpty()) {
            return Optional.empty();
        }
        try {
            OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', '+'));
            if (time.getYear() < 1 || time.getYear() > LAST_YEAR) {
                throw Problems.badRequest("The year of '" + parameter + "' is out of range.");
            }
            return Optional.of(time.toInstant());
        } catch (DateTimeParseException malformed) {
            throw Problems.badRequest(
                    "'" + parameter + "' must be a time with an offset, such as 2026-03-01T18:00:00+03:00.");
        }
    }

    private Stream<ObjectId> objects(Station station) {
        return Stream.concat(
                station.objects().stream(),
                railway.routes().at(station.id()).stream().map(Route::id));
    }

    private static String brief(String text) {
        return text.length() > 80 ? text.substring(0, 80) + "…" : text;
    }
}
