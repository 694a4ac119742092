package dc1520.server.report;

import dc1520.railway.wire.Json;
import dc1520.server.core.internal.Minutes;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/**
 * Gives the screens' texts in one language, for reports and prints. The build puts them on the class path under texts/.
 */
public enum Vocabulary {
    EN,
    RU,
    UK;

    private static final Map<String, JsonNode> FILES = new ConcurrentHashMap<>();
    private static final DateTimeFormatter DATE_AND_TIME = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm", Locale.ROOT);

    /** The text of a key such as {@code terms:delayCause.TRACK}, or the key's last part if it has none. */
    public String say(String key) {
        return find(key).orElse(key.substring(Math.max(key.indexOf(':'), key.lastIndexOf('.')) + 1));
    }

    Optional<String> find(String key) {
        int colon = key.indexOf(':');
        String namespace = key.substring(0, colon);
        String path =
                "/texts/" + (namespace.equals("terms") ? "" : "features/") + namespace + "/locales/" + code() + ".json";
        JsonNode text = FILES.computeIfAbsent(path, Vocabulary::load)
                .at("/" + key.substring(colon + 1).replace('.', '/'));
        return Optional.of(text).filter(JsonNode::isString).map(JsonNode::asString);
    }

    /** Such as 01.03.2026 18:00 – 02.03.2026 18:00 (Europe/Moscow). */
    public static String period(ReportPeriod period, ZoneId zone) {
        return time(period.from(), zone) + " – " + time(period.to(), zone) + " (" + zone + ")";
    }

    public static String time(Instant at, ZoneId zone) {
        return DATE_AND_TIME.format(Minutes.of(at, zone));
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static JsonNode load(String path) {
        try (InputStream in = Vocabulary.class.getResourceAsStream(path)) {
            return in == null ? MissingNode.getInstance() : Json.MAPPER.readTree(in);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
