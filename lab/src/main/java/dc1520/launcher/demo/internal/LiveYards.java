package dc1520.launcher.demo.internal;

import dc1520.field.LiveField;
import dc1520.launcher.simulation.internal.FreightTrain;
import dc1520.railway.plan.DayPlan;
import dc1520.server.details.internal.Particulars;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Announces a demo's freight trains through the inbound API, as a railway's own system would. After a restart it repeats
 * the announcements of those that are still to leave, which does nothing.
 */
public final class LiveYards {

    private static final Logger LOG = LoggerFactory.getLogger(LiveYards.class);
    private static final Duration PERIOD = Duration.ofMillis(250);

    private final LiveField field;
    private final DemoFreight freight;
    private final Function<LocalDate, DayPlan> plans;
    private final CentreClient centre;
    private final Queue<FreightTrain> coming = new ArrayDeque<>();
    private LocalDate nextDay;

    private LiveYards(LiveField field, DemoFreight freight, Function<LocalDate, DayPlan> plans, CentreClient centre) {
        this.field = field;
        this.freight = freight;
        this.plans = plans;
        this.centre = centre;
        // Yesterday's last train may leave after midnight.
        this.nextDay = today().minusDays(1);
    }

    public static RepeatedTask start(
            LiveField field, DemoFreight freight, Function<LocalDate, DayPlan> plans, URI server, String token) {
        LiveYards yards = new LiveYards(field, freight, plans, new CentreClient(List.of(server), token));
        return RepeatedTask.start("yards", PERIOD, yards::announceDue);
    }

    /** A train whose announcement has not got through by its time is not made up. */
    private void announceDue() throws IOException, InterruptedException {
        while (!nextDay.isAfter(today())) {
            coming.addAll(freight.of(plans.apply(nextDay)));
            nextDay = nextDay.plusDays(1);
        }
        while (!coming.isEmpty()
                && !coming.element().announced().isAfter(field.clock().now())) {
            if (coming.element().leaves().isAfter(field.clock().now())) {
                announce(coming.element());
            }
            coming.remove();
        }
    }

    private void announce(FreightTrain train) throws IOException, InterruptedException {
        HttpResponse<String> answer = centre.post("/api/v1/train-messages", message(train));
        if (answer.statusCode() >= 300) {
            LOG.warn(
                    "The centre refused the announcement of train {}: {} {}",
                    train.number(),
                    answer.statusCode(),
                    answer.body());
        }
    }

    private static Map<String, Object> message(FreightTrain train) {
        Particulars particulars = train.particulars();
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("tonnes", particulars.tonnes());
        details.put("wagons", particulars.wagons());
        details.put("axles", particulars.axles());
        details.put("metres", particulars.metres());
        if (!particulars.marks().isEmpty()) {
            details.put("marks", particulars.marks());
        }
        details.put("locomotives", particulars.locomotives());
        details.put("crew", particulars.crew());
        Map<String, Object> message = new LinkedHashMap<>();
        message.put("id", train.messageId());
        message.put("kind", "announce");
        message.put("number", train.number());
        message.put("index", particulars.index());
        message.put("station", train.from().name());
        message.put("track", train.track());
        message.put("to", train.to().name());
        message.put("time", train.leaves().toString());
        message.put("details", details);
        return message;
    }

    private LocalDate today() {
        return LocalDate.ofInstant(field.clock().now(), freight.railway().line().timeZone());
    }
}
