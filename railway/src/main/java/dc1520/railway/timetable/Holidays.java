package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A line's public holidays, and the Saturdays and Sundays that are worked in exchange for some of them.
 *
 * @param file the list's name in messages; empty if the line has none
 * @param yearly holidays on the same date of every year
 * @param dated holidays and transferred days off of one year
 * @param worked days that are working ones whatever else they are
 * @param warnings what its reader guessed
 */
public record Holidays(
        Optional<String> file,
        Set<MonthDay> yearly,
        Set<LocalDate> dated,
        Set<LocalDate> worked,
        List<Problem> warnings) {
    /** Of a line without a list, where Monday to Friday are always worked. */
    public static final Holidays NONE = new Holidays(Optional.empty(), Set.of(), Set.of(), Set.of(), List.of());

    /** What the list may be called in a line folder. */
    public static final List<String> NAMES = List.of("holidays.csv", "holidays.txt", "holidays.xlsx");

    private static final int MAX_BYTES = 1 << 20;

    /** Reads a list in text, CSV or XLSX. Every fault is a {@link BadInput}. */
    public static Holidays read(Path file) {
        return read(file.toString(), TextFile.bytes(file, MAX_BYTES));
    }

    /** Reads content that goes by this name in messages. */
    public static Holidays read(String name, byte[] content) {
        return HolidayListReader.read(name, content);
    }

    /** The list of a line folder, or none. */
    public static Holidays inFolder(Path line) {
        return orNone(() -> onlyList(line));
    }

    /** A file of that name may be no list at all, so its faults are warnings and do not keep a line from opening. */
    public static Holidays orNone(Supplier<Holidays> reader) {
        try {
            return reader.get();
        } catch (BadInput unreadable) {
            List<Problem> warnings = unreadable.problems().stream()
                    .map(fault -> Problem.warning(
                            fault.place(), fault.message() + ". Until that is mended, the line has no holidays"))
                    .toList();
            return new Holidays(Optional.empty(), Set.of(), Set.of(), Set.of(), warnings);
        }
    }

    private static Holidays onlyList(Path line) {
        List<String> found =
                NAMES.stream().filter(name -> Files.exists(line.resolve(name))).toList();
        if (found.size() > 1) {
            throw new BadInput(
                    new Place(line.toString(), 0),
                    "a line has one list of holidays, but here are " + String.join(" and ", found));
        }
        return found.isEmpty() ? NONE : read(line.resolve(found.get(0)));
    }

    public boolean isHoliday(LocalDate day) {
        return (dated.contains(day) || yearly.contains(MonthDay.from(day))) && !worked.contains(day);
    }

    public boolean isWorking(LocalDate day) {
        return worked.contains(day) || !(isWeekend(day) || isHoliday(day));
    }

    static boolean isWeekend(LocalDate day) {
        return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }

    /** Whether it is kept year by year, and has nothing for this one. */
    boolean lacks(int year) {
        return !(dated.isEmpty() && worked.isEmpty())
                && Stream.concat(dated.stream(), worked.stream()).noneMatch(day -> day.getYear() == year);
    }
}
