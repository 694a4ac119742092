package dc1520.railway.timetable;

import dc1520.railway.problem.BadInput;
import dc1520.railway.problem.Place;
import dc1520.railway.problem.Problem;
import dc1520.railway.table.Archive;
import dc1520.railway.table.Row;
import dc1520.railway.table.Table;
import dc1520.railway.table.TextFile;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a list of holidays: on each line dates, with a name or with a word that makes them working days. */
final class HolidayListReader {
    private static final String DATE = TypedDate.MARKED;
    private static final Pattern ANY_DATE = Pattern.compile(DATE);
    private static final Pattern SPAN =
            Pattern.compile("(" + DATE + ")(?: ?(?:-|\\.{2,3}|…|по|до|to) ?(" + DATE + "))?");
    private static final Pattern BETWEEN_DATES = Pattern.compile("[ ,]*((и|і|та|and|с|з|from) )*");
    private static final Pattern WORKED =
            words("(?<!non-|non |не )(working|work ?days?|work|worked|рабоч(ий|ие|ая|ее)|раб|робоч(ий|і|а))");
    private static final Pattern OFF = words("holidays?|off|non.?working|празд\\p{L}*|выходн\\p{L}*|нерабоч\\p{L}*"
            + "|свят\\p{L}*|вихідн\\p{L}*|неробоч\\p{L}*");
    private static final Pattern ARROW = Pattern.compile("->|=>|→");
    private static final Pattern MOVED = words("перен[ое]с\\p{L}*|вместо|замість|за|moved|transfer\\p{L}*|instead|for");
    private static final Pattern LAST_DAY =
            Pattern.compile("to|until|end( date)?|last day|по|до|конец|окончание|кінець");
    private static final Pattern YES = Pattern.compile("yes|y|true|1|x|\\+|да|так|истина");
    private static final Pattern NO = Pattern.compile("no|n|false|0|нет|ні|ложь");
    private static final Pattern HEADING = words(
            "dates?|дат[аыи]|день|name|название|назва|перен[ое]с\\p{L}*|transfer\\p{L}*|yearly|ежегодн\\p{L}*|щорічн\\p{L}*");
    private static final Pattern YEAR = Pattern.compile("(20\\d\\d) ?(г|год|р|рік)?[.:]?");
    private static final Pattern SHORT_DATE = Pattern.compile("(\\d\\d?)[.,](\\d)\\.?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(\\d\\d?),(\\d\\d)");

    /** A comma separates cells, but not the figures of "1, 2 May" or "May 1, 2026". */
    private static final Pattern COMMA = Pattern.compile("(?<!(?:^|[ ,\"])\\d\\d?),|,(?! ?\\d)");

    private static final int LONGEST_LINE = 2000;

    private final List<Problem> warnings = new ArrayList<>();
    private final HolidayDates days = new HolidayDates();
    private List<String> headings = List.of();
    private int year;
    private boolean begun;

    private HolidayListReader() {}

    static Holidays read(String name, byte[] content) {
        HolidayListReader list = new HolidayListReader();
        Table.encodingNotice(name, content).ifPresent(list.warnings::add);
        FaultCollector.forEach(lines(name, content).entrySet(), line -> list.add(line.getKey(), line.getValue()));
        if (!list.begun) {
            list.warnings.add(Problem.warning(new Place(name, 0), "the list has no dates, so no day is a holiday"));
        }
        return list.days.finish(name, list.warnings);
    }

    private static Map<Place, List<String>> lines(String name, byte[] content) {
        Map<Place, List<String>> lines = new LinkedHashMap<>();
        if (Archive.isZip(content)) {
            for (Iterable<Row> sheet : Table.grids(name, content, cell -> false)) {
                sheet.forEach(row -> lines.put(row.place(), row.cells()));
            }
            return lines;
        }
        List<String> texts = TextFile.decode(name, content).lines().toList();
        for (int i = 0; i < texts.size(); i++) {
            String text = texts.get(i).replaceFirst("(^|\\s)#.*|^\"?sep=.*", "");
            lines.put(
                    new Place(name, i + 1),
                    List.of(text.matches(".*[;\t|].*") ? text.split("[;\t|]") : COMMA.split(text)));
        }
        return lines;
    }

    private void add(Place place, List<String> typed) {
        String shown = TypedText.quoted(String.join(" ", typed));
        List<String> cells = typed.stream()
                .map(cell -> TypedText.plain(cell.replace('"', ' ')).replaceFirst("^[-•*'] |^'", ""))
                .toList();
        String line = String.join(" ", cells).strip();
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        try {
            if (line.length() > LONGEST_LINE) {
                throw new DateTimeException("too long");
            }
            List<String> marked = cells.stream().map(cell -> mark(cell, place)).toList();
            if (marked.stream().noneMatch(ANY_DATE.asPredicate())) {
                heading(cells, line);
            } else {
                begun = true;
                entry(place, marked);
            }
        } catch (AmbiguousText doubt) {
            throw new BadInput(place, shown + " " + doubt.getMessage());
        } catch (DateTimeException wrong) {
            throw new BadInput(
                    place, shown + " is not a date; write 2026-03-09, or 08.03 for every year, and # before a remark");
        }
    }

    /** A spreadsheet takes 08.03 and 01.10 for numbers, and saves them as 8,03 and 1.1. */
    private String mark(String cell, Place place) {
        Matcher brief = SHORT_DATE.matcher(cell);
        if (brief.matches() && brief.group(2).equals("1")) {
            warnings.add(Problem.warning(place, "'" + cell + "' is read as a day of January; write October as 10"));
        }
        Matcher decimal = DECIMAL_COMMA.matcher(cell);
        return TypedDate.mark(
                brief.matches() ? brief.replaceFirst("$1.0$2") : decimal.matches() ? cell.replace(',', '.') : cell);
    }

    /** A title, the headings of columns, or the heading of the lines below, such as "Working days" or "2026". */
    private void heading(List<String> cells, String line) {
        Matcher named = YEAR.matcher(line);
        if (named.matches()) {
            year = Integer.parseInt(named.group(1));
            return;
        }
        boolean known = Stream.of(WORKED, OFF, HEADING)
                .anyMatch(words -> words.matcher(line).find());
        if (line.matches("\\d.*|.*\\d[-./]\\d\\d?(\\D.*)?") || (begun && !known)) {
            throw new DateTimeException(line);
        }
        headings = cells;
    }

    private void entry(Place place, List<String> cells) {
        String line = String.join(" ", cells);
        List<TypedDate> dates = ANY_DATE.matcher(line).results().map(this::date).toList();
        boolean arrow = ARROW.matcher(line).find();
        boolean moved =
                arrow || MOVED.matcher(line + " " + String.join(" ", headings)).find();
        if (moved && dates.size() == 2 && SPAN.matcher(line).results().count() == 2) {
            if (days.transfer(dates, arrow || WORKED.matcher(line).find() ? Optional.empty() : Optional.of(place))) {
                return;
            }
        }
        if (arrow) {
            throw new AmbiguousText(
                    "is not a transfer: that has one Saturday or Sunday and one other day, with the year");
        }
        List<Integer> columns = IntStream.range(0, cells.size())
                .filter(column -> ANY_DATE.matcher(cells.get(column)).find())
                .boxed()
                .toList();
        int first = columns.get(0);
        if (columns.size() > 1 && LAST_DAY.matcher(heading(columns.get(1))).matches()) {
            addAll(cells.get(first) + "-" + cells.get(columns.get(1)), isWorked(cells, first), place);
            return;
        }
        for (int column : columns) {
            // A later cell with words may be the holiday's name, as "8 Марта" is, and then repeats the date.
            boolean name = column > first
                    && (!cells.get(column).startsWith("@") || sameDay(cells.get(first), cells.get(column)));
            if (!name) {
                addAll(cells.get(column), isWorked(cells, column), place);
            }
        }
    }

    private static boolean sameDay(String first, String later) {
        return first.matches(".*@\\d{4}" + later.substring(5, 9) + ".*");
    }

    /** The line's own words decide, then a column of yes and no, then the heading above the date. */
    private boolean isWorked(List<String> cells, int column) {
        String line = String.join(" ", cells);
        if (WORKED.matcher(line).find()) {
            if (cells.stream().anyMatch(cell -> OFF.matcher(cell).matches())) {
                throw new AmbiguousText("calls a day both a working one and a day off");
            }
            return true;
        }
        for (int i = 0; i < cells.size(); i++) {
            if ((saysWorked(heading(i)) && YES.matcher(cells.get(i)).matches())
                    || (OFF.matcher(heading(i)).find()
                            && NO.matcher(cells.get(i)).matches())) {
                return true;
            }
        }
        boolean section =
                headings.stream().filter(heading -> !heading.isEmpty()).count() == 1;
        return saysWorked(section ? String.join("", headings) : heading(column));
    }

    private static boolean saysWorked(String heading) {
        return WORKED.matcher(heading).find() && !OFF.matcher(heading).find();
    }

    private String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    /** The dates that stand together. One that comes after other words belongs to a remark. */
    private void addAll(String cell, boolean working, Place place) {
        Matcher span = SPAN.matcher(cell);
        for (int end = -1;
                span.find()
                        && (end < 0
                                || BETWEEN_DATES
                                        .matcher(cell.substring(end, span.start()))
                                        .matches());
                end = span.end()) {
            TypedDate first = date(span.group(1));
            days.add(first.until(span.group(2) == null ? first : date(span.group(2))), working, place);
        }
    }

    private TypedDate date(MatchResult mark) {
        return date(mark.group());
    }

    private TypedDate date(String mark) {
        TypedDate date = TypedDate.of(mark);
        return date.yearly() ? new TypedDate(year, date.day()) : date;
    }

    private static Pattern words(String words) {
        return Pattern.compile("(?<!\\p{L})(?:" + words + ")(?!\\p{L})");
    }
}
