package dc1520.server.alarm;

import dc1520.railway.id.ObjectId;
import dc1520.railway.id.SectionId;
import dc1520.railway.indication.Measurement;
import dc1520.railway.indication.Occupancy;
import dc1520.railway.line.Limits;
import dc1520.railway.line.Station;
import dc1520.server.capability.internal.LineChange;
import dc1520.server.core.Desk;
import dc1520.server.indication.Picture;
import dc1520.server.indication.Update;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Keeps the latest analogue values, and raises an alarm when one is outside its pre-failure limits. */
final class TrendCheck implements AlarmCheck {
    private static final Duration LASTING = Duration.ofSeconds(10);

    /** A value must come back inside its limit by this share of it, so that one at the limit does not chatter. */
    private static final double HYSTERESIS = 0.05;

    private record Gauge(ObjectId object, Measurement.Quantity quantity) {}

    /** @param waiting relay voltages that came while their section was occupied */
    record State(List<Reading> readings, List<Measurement> waiting) {}

    private final Desk desk;
    private final Picture picture;
    private final Board board;
    private final Map<Gauge, Reading> readings = new LinkedHashMap<>();
    private final Map<Gauge, Measurement> waiting = new LinkedHashMap<>();

    TrendCheck(Desk desk, Picture picture, Board board) {
        this.desk = desk;
        this.picture = picture;
        this.board = board;
    }

    /** Takes the measurements of any report, a late one too, since they belong on the chart. */
    void record(Update update) {
        if (!desk.owns(update.station())) {
            return;
        }
        for (Measurement measurement : update.measurements()) {
            if (measurement.id().station().equals(update.station())
                    && desk.line().has(measurement.id())
                    && Double.isFinite(measurement.value())) {
                waiting.put(new Gauge(measurement.id(), measurement.quantity()), measurement);
            }
        }
        for (Gauge gauge : List.copyOf(waiting.keySet())) {
            if (gauge.object().station().equals(update.station()) && !shunted(gauge)) {
                double value = Objects.requireNonNull(waiting.remove(gauge)).value();
                Reading before = readings.get(gauge);
                if (before == null || before.value() != value) {
                    put(new Reading(gauge.object(), gauge.quantity(), value, update.at()));
                    judge(gauge);
                }
            }
        }
    }

    /** A train shunts the track relay, so the voltage of an occupied section tells nothing. */
    private boolean shunted(Gauge gauge) {
        return gauge.object() instanceof SectionId section
                && picture.reported().occupancy(section) == Occupancy.OCCUPIED;
    }

    @Override
    public void resumed(Station station) {
        readings.keySet().stream()
                .filter(gauge -> gauge.object().station().equals(station.id()))
                .forEach(this::judge);
    }

    private void judge(Gauge gauge) {
        if (!picture.live(gauge.object().station())) {
            return;
        }
        double value = Objects.requireNonNull(readings.get(gauge)).value();
        Limits.Range range = desk.line().limits().of(gauge.quantity());
        double min = range.min().orElse(Double.NEGATIVE_INFINITY);
        double max = range.max().orElse(Double.POSITIVE_INFINITY);
        AlarmKind kind = kindOf(gauge.quantity());
        if (value < min || value > max) {
            board.present(
                    AlarmCause.of(
                            kind, gauge.object(), "value", figures(value), "limit", figures(value < min ? min : max)),
                    LASTING);
        } else if (value >= min * (1 + HYSTERESIS) && value <= max * (1 - HYSTERESIS)) {
            board.absent(kind, gauge.object());
        } else {
            board.undecided(kind, gauge.object());
        }
    }

    private static AlarmKind kindOf(Measurement.Quantity quantity) {
        return switch (quantity) {
            case RELAY_VOLTAGE -> AlarmKind.RELAY_VOLTAGE;
            case MOVEMENT_TIME -> AlarmKind.MOVEMENT_TIME;
            case MOTOR_CURRENT -> AlarmKind.MOTOR_CURRENT;
            case INSULATION -> AlarmKind.INSULATION;
        };
    }

    private static String figures(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    private void put(Reading reading) {
        readings.put(new Gauge(reading.object(), reading.quantity()), reading);
        desk.show(reading);
    }

    State save() {
        return new State(List.copyOf(readings.values()), List.copyOf(waiting.values()));
    }

    void restore(State state) {
        state.readings().stream()
                .filter(reading -> desk.line().has(reading.object()))
                .forEach(this::put);
        state.waiting()
                .forEach(measurement -> waiting.put(new Gauge(measurement.id(), measurement.quantity()), measurement));
    }

    static State carryOver(LineChange<State> change) {
        return new State(
                change.byObject(State::readings, Reading::object), change.byObject(State::waiting, Measurement::id));
    }
}
