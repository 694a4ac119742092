package dc1520.server.api;

import dc1520.railway.Railway;
import dc1520.railway.id.AreaId;
import dc1520.railway.id.StationId;
import dc1520.railway.line.Area;
import dc1520.railway.line.Line;
import dc1520.server.journal.Archive;
import dc1520.server.runtime.Areas;
import dc1520.server.web.internal.AreaLocator;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The ways in which the API's routes name the area that they are about. */
final class AreaLocators {
    private AreaLocators() {}

    /** The path's {@code id} is an area's. */
    @Component
    record AreaInPath(Railway railway) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            String name = request.pathVariable("id");
            return railway.line().areas().stream()
                    .map(Area::id)
                    .filter(area -> area.name().equals(name))
                    .findFirst();
        }
    }

    /** The path's {@code id} is a station's. */
    @Component
    record StationInPath(Railway railway) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            return areaOfStation(railway, new StationId(request.pathVariable("id")));
        }
    }

    /** The body is a command. A repeat of one that this server holds is answered here, whatever station it names. */
    @Component
    record CommandInBody(Railway railway, Areas areas) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            if (request.bodyText("/id")
                    .flatMap(AreaLocators::uuid)
                    .flatMap(areas::recentCommand)
                    .isPresent()) {
                return Optional.empty();
            }
            return request.bodyText("/station").flatMap(station -> areaOfStation(railway, new StationId(station)));
        }
    }

    /** The path's {@code id} is a command's. */
    @Component
    record CommandInPath(Railway railway, CommandFinder commands) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            return uuid(request.pathVariable("id"))
                    .flatMap(commands::findInTime)
                    .flatMap(command -> areaOfStation(railway, command.order().station()));
        }
    }

    /** The body is a mark on the graph. */
    @Component
    record MarkInBody(Railway railway) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            return request.bodyText("/place/station")
                    .flatMap(station -> areaOfStation(railway, new StationId(station)));
        }
    }

    /** The path's {@code id} is an annotation's. */
    @Component
    record AnnotationInPath(Railway railway, Archive archive) implements AreaLocator {
        @Override
        public Optional<AreaId> areaOf(Request request) {
            return uuid(request.pathVariable("id"))
                    .flatMap(archive::annotation)
                    .flatMap(annotation ->
                            areaOfStation(railway, annotation.mark().place().station()));
        }
    }

    private static Optional<AreaId> areaOfStation(Railway railway, StationId station) {
        Line line = railway.line();
        return line.has(station) ? Optional.of(line.station(station).area()) : Optional.empty();
    }

    /** Trimmed, as Spring trims the path variable that the controller gets. */
    private static Optional<UUID> uuid(String text) {
        try {
            return Optional.of(UUID.fromString(text.trim()));
        } catch (IllegalArgumentException malformed) {
            return Optional.empty();
        }
    }
}
