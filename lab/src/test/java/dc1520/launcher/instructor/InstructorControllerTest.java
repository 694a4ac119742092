package dc1520.launcher.instructor;

import static org.assertj.core.api.Assertions.assertThat;

import dc1520.field.Field;
import dc1520.field.FieldOptions;
import dc1520.field.LiveField;
import dc1520.railway.Railway;
import dc1520.railway.folder.LineFolder;
import dc1520.railway.plan.DayPlan;
import dc1520.railway.wire.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.codec.json.JacksonJsonEncoder;
import org.springframework.http.converter.json.ProblemDetailJacksonMixin;
import org.springframework.test.web.reactive.server.WebTestClient;

class InstructorControllerTest {
    private static final Path DEMO = Path.of(System.getProperty("project.root"), "examples", "demo");
    private static final Railway RAILWAY = LineFolder.read(DEMO);

    private final LiveField live = LiveField.start(
            Field.create(RAILWAY, Instant.parse("2026-03-02T06:00:00Z"), FieldOptions.UNTROUBLED),
            LiveField.Settings.loopback(1, day -> new DayPlan(day, List.of())));
    private final WebTestClient client = WebTestClient.bindToController(
                    new InstructorController(live.instructor(), DEMO))
            .httpMessageCodecs(codecs -> codecs.defaultCodecs()
                    .jacksonJsonEncoder(new JacksonJsonEncoder(Json.MAPPER
                            .rebuild()
                            .addMixIn(ProblemDetail.class, ProblemDetailJacksonMixin.class)
                            .build())))
            .configureClient()
            .baseUrl("/api/v1/simulator")
            .responseTimeout(Duration.ofMinutes(1))
            .build();

    @AfterEach
    void stop() {
        live.close();
    }

    @Test
    void theClockIsPausedAndSpedUpWithinLimits() {
        client.put()
                .uri("/clock")
                .bodyValue(Map.of("speed", 20, "paused", true))
                .exchange()
                .expectBody()
                .json("{speed: 20, paused: true}");
        client.put()
                .uri("/clock")
                .bodyValue(Map.of("speed", 1e6, "paused", false))
                .exchange()
                .expectStatus()
                .isBadRequest();

        assertThat(live.clock().speed()).isZero();
    }

    @Test
    void aFaultIsChosenInjectedAndRepaired() {
        client.get()
                .uri("/fault-kinds")
                .exchange()
                .expectBody()
                .jsonPath("$[?(@.fault == 'FALSE_OCCUPANCY')].objects[?(@ == 'klyuchi:section:3П')]")
                .exists();
        Map<String, String> step =
                new HashMap<>(Map.of("do", "inject", "fault", "FALSE_OCCUPANCY", "station", "klyuchi", "object", "3П"));

        client.post()
                .uri("/actions")
                .bodyValue(step)
                .exchange()
                .expectBody()
                .json("{faults: [{kind: 'FALSE_OCCUPANCY', object: 'klyuchi:section:3П'}]}");
        step.put("do", "repair");
        client.post().uri("/actions").bodyValue(step).exchange().expectBody().json("{faults: []}");
    }

    @Test
    void aBadScenarioIsAProblemWithLineNumbers() {
        String file = "format: 1\ntitle: t\nsteps:\n- {do: inject, fault: link-loss, station: klyuchi}\n- {do: fly}\n";

        client.post()
                .uri("/scenario?name=mine.yaml")
                .contentType(MediaType.APPLICATION_YAML)
                .bodyValue(file.getBytes(StandardCharsets.UTF_8))
                .exchange()
                .expectStatus()
                .isBadRequest()
                .expectBody()
                .json("{problems: [{place: {file: 'mine.yaml', line: 5}}]}");
        client.get().exchange().expectBody().json("{faults: [], pending: []}");
    }

    @Test
    void anExerciseIsListedRunAndCancelled() {
        client.get()
                .uri("/exercises")
                .exchange()
                .expectBody()
                .jsonPath("$[0].id")
                .isEqualTo("1-false-occupancy");

        client.post()
                .uri("/exercises/1-false-occupancy")
                .exchange()
                .expectBody()
                .json("{pending: [{action: {do: 'inject'}}]}");
        client.delete().uri("/scenario").exchange().expectBody().json("{pending: []}");
        client.post().uri("/exercises/line").exchange().expectStatus().isNotFound();
    }
}
