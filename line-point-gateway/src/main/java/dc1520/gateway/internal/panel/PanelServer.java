package dc1520.gateway.internal.panel;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dc1520.gateway.internal.FailureText;
import dc1520.gateway.internal.storage.AccountFile.Account;
import dc1520.gateway.internal.storage.PanelUser;
import dc1520.railway.id.ObjectId;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.railway.problem.CannotRun;
import dc1520.railway.text.internal.ControlCharacters;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;

/** Serves the reserve panels over HTTP. The page sends its token in a header, so no other site can act for it. */
public final class PanelServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PanelServer.class);
    private static final int LARGEST_BODY = 4096;
    private static final int THREADS = 8;
    private static final String PAGES = "/dc1520/gateway/panel";
    private static final String JSON = "application/json";

    /** Only the page's script sends forms. A browser that sent one itself would put the password in the address. */
    private static final String CONTENT_POLICY =
            "default-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    private static final Map<String, String> FILES = Map.of(
            "/index.html",
            "text/html",
            "/panel.css",
            "text/css",
            "/panel.js",
            "text/javascript",
            "/commissioning.js",
            "text/javascript",
            "/commands.js",
            "text/javascript",
            "/mimic.js",
            "text/javascript",
            "/texts.json",
            JSON);

    record Credentials(String login, String password) {}

    record Command(UUID id, Order order, Optional<String> reason) {}

    record Confirmation(UUID id, String login, String password) {}

    record Abort(UUID id) {}

    record Health(String status, boolean kafka, int stations, long stationsRead) {}

    record Test(ObjectId object, Boolean tested) {}

    private final Map<StationId, ReservePanel> panels;
    private final PanelLogins logins;
    private final HttpServer server;
    private final ExecutorService threads;

    public PanelServer(InetSocketAddress address, Map<StationId, ReservePanel> panels, PanelLogins logins) {
        this.panels = panels;
        this.logins = logins;
        logins.warnOfStationsNotAmong(panels.keySet());
        // Without a limit, a client that never finishes its request would hold a thread for ever.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
        try {
            server = HttpServer.create(address, 0);
        } catch (IOException busy) {
            throw new CannotRun(
                    "cannot serve the panel on %s:%d (%s); choose another address"
                            .formatted(address.getHostString(), address.getPort(), FailureText.root(busy)),
                    busy);
        }
        threads = Executors.newFixedThreadPool(THREADS, work -> new Thread(work, "gateway-panel"));
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    int port() {
        return server.getAddress().getPort();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            String file = path.equals("/") ? "/index.html" : path;
            String type = FILES.get(file);
            if (type != null && exchange.getRequestMethod().equals("GET")) {
                try (InputStream in = Objects.requireNonNull(PanelServer.class.getResourceAsStream(PAGES + file))) {
                    send(exchange, 200, type, in.readAllBytes());
                }
                return;
            }
            if (path.equals("/health")) {
                Health health = health();
                send(exchange, health.status().equals("UP") ? 200 : 503, JSON, Json.MAPPER.writeValueAsBytes(health));
                return;
            }
            int status = 200;
            Object answer;
            try {
                answer = answer(exchange.getRequestMethod() + " " + path, exchange);
            } catch (PanelRefusal refusal) {
                status = refusal.status();
                answer = Map.of("reason", String.valueOf(refusal.getMessage()));
            } catch (IOException | RuntimeException failure) {
                LOG.error("The panel could not serve {}: {}", file, FailureText.root(failure));
                status = 500;
                answer = Map.of("reason", "failure");
            }
            send(exchange, status, JSON, Json.MAPPER.writeValueAsBytes(answer));
        }
    }

    /** Up while Kafka takes the reports and one station at least can be read. */
    private Health health() {
        boolean kafka =
                panels.values().stream().noneMatch(panel -> panel.uplinkDown().getAsBoolean());
        long read = panels.values().stream()
                .filter(panel -> panel.point().reading())
                .count();
        return new Health(kafka && read > 0 ? "UP" : "DOWN", kafka, panels.size(), read);
    }

    private Object answer(String call, HttpExchange exchange) throws IOException, PanelRefusal {
        String from = exchange.getRemoteAddress().getAddress().getHostAddress();
        if (call.equals("POST /session")) {
            Credentials given = body(exchange, Credentials.class);
            Account account = logins.verify(given.login(), given.password(), from);
            PanelLayout layout = panel(account.person()).layout();
            return Map.of("token", logins.open(account), "person", account.person(), "layout", layout);
        }
        String token = String.valueOf(exchange.getRequestHeaders().getFirst("Authorization"))
                .replace("Bearer ", "");
        PanelUser person = logins.person(token);
        ReservePanel panel = panel(person);
        return switch (call) {
            case "GET /session" -> Map.of("person", person, "layout", panel.layout());
            case "GET /state" -> panel.state();
            case "GET /commissioning" -> panel.sheet();
            case "POST /commissioning" -> {
                Test test = body(exchange, Test.class);
                panel.tick(test.object(), test.tested(), person);
                yield Map.of();
            }
            case "POST /commands" -> {
                Command command = body(exchange, Command.class);
                yield panel.command(command.id(), command.order(), command.reason(), person);
            }
            case "POST /confirmation" -> {
                Confirmation given = body(exchange, Confirmation.class);
                yield panel.confirm(
                        given.id(),
                        logins.verify(given.login(), given.password(), from).person());
            }
            case "POST /abort" -> panel.abort(body(exchange, Abort.class).id(), person);
            case "DELETE /session" -> {
                logins.close(token);
                yield Map.of();
            }
            default -> throw new PanelRefusal(404, "not-found");
        };
    }

    private ReservePanel panel(PanelUser person) throws PanelRefusal {
        return Optional.ofNullable(panels.get(person.station()))
                .orElseThrow(() -> new PanelRefusal(403, "other-station"));
    }

    /** Another site's page cannot send this media type without asking first, and it is never told that it may. */
    private static <T> T body(HttpExchange exchange, Class<T> type) throws IOException, PanelRefusal {
        if (!String.valueOf(exchange.getRequestHeaders().getFirst("Content-Type"))
                .startsWith(JSON)) {
            throw new PanelRefusal(415, "bad-request");
        }
        byte[] bytes = exchange.getRequestBody().readNBytes(LARGEST_BODY + 1);
        if (bytes.length > LARGEST_BODY) {
            throw new PanelRefusal(413, "bad-request");
        }
        try {
            if (holdsControlCharacter(Json.MAPPER.readTree(bytes))) {
                throw new PanelRefusal(400, "control-character");
            }
            T body = Json.MAPPER
                    .readerFor(type)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(bytes);
            return Optional.ofNullable(body).orElseThrow(() -> new PanelRefusal(400, "bad-request"));
        } catch (JacksonException malformed) {
            throw new PanelRefusal(400, "bad-request");
        }
    }

    private static boolean holdsControlCharacter(JsonNode json) {
        return json.isString()
                ? ControlCharacters.complaintAboutLine(json.asString()).isPresent()
                : json.valueStream().anyMatch(PanelServer::holdsControlCharacter);
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.getResponseHeaders().set("Content-Security-Policy", CONTENT_POLICY);
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
