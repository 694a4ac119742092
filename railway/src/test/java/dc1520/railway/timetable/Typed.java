package dc1520.railway.timetable;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Typed tables for tests, and their trains as text to compare with. */
final class Typed {
    private Typed() {}

    static Timetable read(String text) {
        return TimetableFile.read("t.csv", text.getBytes(StandardCharsets.UTF_8));
    }

    /** One train from A to B that runs on these days. */
    static Timetable running(String days) {
        return read("train|station|arrival|departure|days\n1|A||8:00|" + days + "\n1|B|8:10|");
    }

    /** The days from 1 to 15 March 2026 on which it has a train. The first is a Sunday. */
    static String march(Timetable timetable) {
        return LocalDate.of(2026, 3, 1)
                .datesUntil(LocalDate.of(2026, 3, 16))
                .filter(day -> !timetable.on(day).isEmpty())
                .map(day -> String.valueOf(day.getDayOfMonth()))
                .collect(Collectors.joining(" "));
    }

    /** A line for each train, such as "6001 A -/08:00 B 08:10/-". */
    static List<String> trains(Timetable timetable) {
        return timetable.trips().stream()
                .map(trip -> trip.stops().stream()
                        .map(stop -> stop.station() + " " + clock(stop.arrival()) + "/" + clock(stop.departure()))
                        .collect(Collectors.joining(" ", trip.number() + " ", "")))
                .toList();
    }

    private static String clock(Optional<Duration> time) {
        return time.map(since -> LocalTime.MIDNIGHT.plus(since) + "+".repeat((int) since.toDays()))
                .orElse("-");
    }

    static String sample(String name) {
        try (InputStream in = Objects.requireNonNull(Typed.class.getResourceAsStream("/timetables/" + name + ".csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The workbook that a spreadsheet makes of text with semicolons: times and numbers become values. */
    static byte[] workbook(String text) {
        return workbook(text, sheet -> {});
    }

    static byte[] workbook(String text, Consumer<Worksheet> finish) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Лист1");
            List<String> lines = text.lines().toList();
            for (int row = 0; row < lines.size(); row++) {
                String[] cells = lines.get(row).split(";", -1);
                for (int column = 0; column < cells.length; column++) {
                    put(sheet, row, column, cells[column]);
                }
            }
            finish.accept(sheet);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    private static void put(Worksheet sheet, int row, int column, String cell) {
        if (cell.matches("\\d+:\\d\\d(,5)?")) {
            String[] parts = cell.replace(',', '.').split(":", -1);
            double units = 60 * Integer.parseInt(parts[0]) + Double.parseDouble(parts[1]);
            sheet.value(row, column, units / (cell.contains(",") ? 86_400 : 1440));
            sheet.style(row, column)
                    .format(cell.contains(",") ? "mm:ss.0" : "h:mm")
                    .set();
        } else if (cell.matches("\\d+(,\\d+)?")) {
            sheet.value(row, column, Double.parseDouble(cell.replace(',', '.')));
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
        }
    }
}
