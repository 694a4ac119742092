package dc1520.launcher.browser;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dc1520.field.Instructor;
import dc1520.launcher.demo.Demo;
import dc1520.launcher.embedded.PrivateFiles;
import dc1520.railway.id.StationId;
import dc1520.railway.order.Order;
import dc1520.railway.order.Stage;
import dc1520.railway.wire.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;

/**
 * Lets the specs work the rig: {@code POST /SECRET/ACTION} on loopback, one at a time. Its address is in a file that
 * only this user can read. The other end is {@code web-ui/e2e/rig/rig.ts}.
 */
final class RigControl implements AutoCloseable {
    private final Rig rig = new Rig();
    private final Terminal terminal = new Terminal();
    private final String prefix = "/" + UUID.randomUUID() + "/";
    private final Path addressFile;
    private final HttpServer http;

    RigControl(Path addressFile) throws IOException {
        this.addressFile = addressFile;
        InetAddress loopback = InetAddress.getLoopbackAddress();
        http = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
        http.createContext(prefix, this::answer);
        http.start();
        String url =
                "http://" + loopback.getHostAddress() + ":" + http.getAddress().getPort() + prefix;
        Files.createDirectories(addressFile.getParent());
        PrivateFiles.write(addressFile, url.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(addressFile);
        http.stop(0);
        terminal.interrupt();
        rig.close();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            int status = 200;
            String body;
            try {
                String action = exchange.getRequestURI().getPath().substring(prefix.length());
                body = Json.MAPPER.writeValueAsString(perform(action, Json.MAPPER.readTree(exchange.getRequestBody())));
            } catch (IOException | RuntimeException failure) {
                StringWriter trace = new StringWriter();
                failure.printStackTrace(new PrintWriter(trace));
                status = 500;
                body = trace.toString();
            }
            byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(status, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    private Object perform(String action, JsonNode values) throws IOException {
        return switch (action) {
            case "fresh" ->
                rig.fresh(
                        Path.of(System.getProperty("project.root"))
                                .resolve(values.path("line").asString()),
                        LocalDateTime.parse(values.path("at").asString()),
                        Duration.ofMinutes(values.path("historyMinutes").asLong()));
            case "dc" ->
                terminal.run(Json.MAPPER.convertValue(values.path("words"), new TypeReference<List<String>>() {}));
            case "interrupt" -> terminal.interrupt();
            case "free-port" -> Rig.freePort();
            case "restart" -> rig.restart();
            case "serve-panel" -> rig.servePanel(station(values));
            default -> change(rig.demo(), action, values);
        };
    }

    private static Instructor.Status change(Demo demo, String action, JsonNode values) {
        Instructor instructor = demo.field().instructor();
        switch (action) {
            case "status" -> {}
            case "speed" -> {
                double speed = values.path("speed").asDouble();
                if (speed > 0) {
                    instructor.setSpeed(speed);
                }
                instructor.setPaused(speed == 0);
            }
            case "act" -> instructor.act(Json.MAPPER.convertValue(values, new TypeReference<Map<String, Object>>() {}));
            case "prepare" -> {
                Order order = Json.MAPPER.treeToValue(values, Order.class);
                demo.field().inspect(field -> field.signalling().order(order, Stage.PRELIMINARY));
            }
            case "stop-gateway" -> demo.gateways().stop(station(values));
            case "start-gateways" -> demo.gateways().start();
            case "stop-server" -> demo.stopServer();
            case "start-server" -> {
                demo.startServer();
                demo.awaitLive();
            }
            default -> throw new IllegalArgumentException("The rig has no action " + action);
        }
        return instructor.status();
    }

    private static StationId station(JsonNode values) {
        return new StationId(values.path("station").asString());
    }
}
