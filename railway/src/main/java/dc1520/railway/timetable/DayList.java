package dc1520.railway.timetable;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads a list of days that has no "except" in it. Its items add up, but a period limits the days that stand beside it:
 * "Sat, Sun from 1 May to 30 September".
 */
final class DayList {
    /** What stands between an item and the one before it. */
    enum Joint {
        NOTHING,
        COMMA,
        AND
    }

    /** @param first the word that it begins with */
    record Item(Joint joint, DayWord.Typed first, DayRule rule, boolean period) {
        boolean is(DayWord word) {
            return first.word() == word;
        }

        boolean parity() {
            return is(DayWord.EVEN) || is(DayWord.ODD);
        }
    }

    private static final Set<DayWord> RANGE_ENDS = Set.of(DayWord.TO, DayWord.UNTIL, DayWord.ON_OR_UNTIL);

    private final List<DayWord.Typed> words;
    private final List<Item> items = new ArrayList<>();
    private int next;

    DayList(List<DayWord.Typed> words) {
        this.words = words;
        Joint joint = Joint.NOTHING;
        while (next < words.size()) {
            if (take(DayWord.AND) || take(DayWord.ALSO)) {
                joint = Joint.AND;
            } else if (take(DayWord.COMMA)) {
                joint = joint == Joint.AND ? joint : Joint.COMMA;
            } else if (at(0, DayWord.ON_OR_UNTIL) && !at(1, DayWord.DATE)) {
                next++;
            } else {
                add(item(joint));
                joint = Joint.NOTHING;
            }
        }
    }

    List<Item> items() {
        return items;
    }

    /** Whether a period limits other days. */
    boolean limited() {
        return clauses().stream().anyMatch(runs -> runs.size() > 1);
    }

    DayRule rule() {
        List<DayRule> all = new ArrayList<>();
        for (List<List<Item>> runs : clauses()) {
            if (runs.size() == 1) {
                all.add(any(runs.get(0)));
            } else if (runs.size() % 2 == 1) {
                throw new AmbiguousText(
                        "does not tell which days each period limits; give the train once for each period");
            }
            for (int i = 1; i < runs.size(); i += 2) {
                all.add(new DayRule.Both(any(runs.get(i - 1)), any(runs.get(i))));
            }
        }
        return all.size() == 1 ? all.get(0) : new DayRule.AnyOf(all);
    }

    /** Periods and other days in alternating runs. An "and" between two runs begins a new clause. */
    private List<List<List<Item>>> clauses() {
        List<List<List<Item>>> clauses = new ArrayList<>();
        List<List<Item>> runs = new ArrayList<>();
        List<Item> run = new ArrayList<>();
        for (Item item : items) {
            if (run.isEmpty() || run.get(0).period() != item.period()) {
                if (run.isEmpty() || item.joint() == Joint.AND) {
                    runs = new ArrayList<>();
                    clauses.add(runs);
                }
                run = new ArrayList<>();
                runs.add(run);
            }
            run.add(item);
        }
        // Among nothing but dates, a period is one more of them.
        boolean dates = items.stream().allMatch(item -> item.period() || item.is(DayWord.DATE));
        return dates ? List.of(List.of(items)) : clauses;
    }

    private static DayRule any(List<Item> items) {
        return new DayRule.AnyOf(items.stream().map(Item::rule).toList());
    }

    private void add(Item item) {
        if (items.isEmpty()) {
            items.add(item);
            return;
        }
        Item before = items.get(items.size() - 1);
        if (before.first().text().matches("\\d") && item.is(DayWord.DATE) && !item.period()) {
            throw new AmbiguousText(
                    "may name weekdays or dates by its figures; give each date its month, or name the weekdays");
        }
        boolean ofDays =
                before.first().word().namesDays() && item.first().word().namesDays();
        if (before.parity() && item.joint() == Joint.NOTHING && (item.is(DayWord.WORKING) || item.is(DayWord.OFF))) {
            DayRule both = new DayRule.Both(before.rule(), item.rule());
            items.set(items.size() - 1, new Item(before.joint(), before.first(), both, false));
            return;
        }
        if (ofDays && item.joint() != Joint.AND && before.parity() != item.parity() && !before.is(DayWord.EVERY)) {
            throw new AmbiguousText(
                    "may mean days that are both, or either; join them with 'and' for either," + " or use 'except'");
        }
        if (item.joint() == Joint.NOTHING
                && (before.is(DayWord.WORKING) || before.is(DayWord.OFF))
                && item.first().word().isWeekday()) {
            items.set(items.size() - 1, narrowed(before, item));
        } else if (before.is(DayWord.EVERY) && !item.period()) {
            // "Daily, Mon-Fri" is every day from Monday to Friday.
            if (!item.first().word().namesDays() || item.joint() == Joint.AND) {
                throw new AmbiguousText("adds days to every day; use 'except' to take days away");
            }
            items.set(items.size() - 1, item);
        } else {
            items.add(item);
        }
    }

    /** "Working Saturdays", or "working days (Mon-Fri)", whose second half only explains the first. */
    private Item narrowed(Item kind, Item weekdays) {
        if (kind.first().text().matches("working|р[ао]боч.*")
                && weekdays.first().text().matches("субб?от(ам|ы|и|ах)|saturdays")) {
            return new Item(kind.joint(), weekdays.first(), new DayRule.Both(kind.rule(), weekdays.rule()), false);
        }
        boolean explains = kind.is(DayWord.WORKING)
                ? weekdays.rule().equals(week(DayOfWeek.MONDAY, DayOfWeek.FRIDAY))
                : weekdays.is(DayWord.SATURDAY);
        if (!explains) {
            throw new AmbiguousText("may mean days that are both, or either; put a comma between them for either");
        }
        if (kind.is(DayWord.OFF)) {
            int joint = at(0, DayWord.COMMA) || at(0, DayWord.AND) ? 1 : 0;
            next += at(joint, DayWord.SUNDAY) ? joint + 1 : 0;
        }
        return kind;
    }

    private Item item(Joint joint) {
        boolean from = take(DayWord.FROM);
        boolean until = !from && (take(DayWord.UNTIL) || take(DayWord.ON_OR_UNTIL));
        DayWord.Typed first = word();
        if (first.word() == DayWord.DATE) {
            return dates(joint, first, from, until);
        }
        if (!until
                && first.word().isWeekday()
                && endsRange(from)
                && words.get(next + 1).word().isWeekday()) {
            next++;
            return new Item(
                    joint, first, week(first.word().weekday(), word().word().weekday()), false);
        }
        if (from || until || !first.word().namesDays()) {
            throw new DateTimeException(first.text());
        }
        return new Item(joint, first, first.word().rule(), false);
    }

    private Item dates(Joint joint, DayWord.Typed first, boolean from, boolean until) {
        TypedDate date = TypedDate.of(first.text());
        Optional<TypedDate> last = Optional.empty();
        // A whole month is a range already, so "June to August" has four dates.
        while (!until && (endsRange(true) || (at(0, DayWord.AND) && between())) && at(1, DayWord.DATE)) {
            next++;
            last = Optional.of(TypedDate.of(word().text()));
        }
        if (last.isPresent() || !(from || until)) {
            return new Item(joint, first, date.until(last.orElse(date)), last.isPresent());
        }
        if (date.yearly()) {
            throw new AmbiguousText("has a period with one end and no year; add the year or the other end");
        }
        DayRule open = from
                ? new DayRule.Dates(date.date(), ServiceDays.DAILY.until())
                : new DayRule.Dates(ServiceDays.DAILY.from(), date.date());
        return new Item(joint, first, open, true);
    }

    private boolean between() {
        return next >= 2 && words.get(next - 2).text().equals("between");
    }

    private boolean endsRange(boolean begun) {
        return next + 1 < words.size()
                && RANGE_ENDS.contains(words.get(next).word())
                && (begun || !at(0, DayWord.ON_OR_UNTIL));
    }

    private static DayRule week(DayOfWeek first, DayOfWeek last) {
        List<DayRule> days = new ArrayList<>();
        for (DayOfWeek day = first; day != last; day = day.plus(1)) {
            days.add(new DayRule.Weekday(day));
        }
        days.add(new DayRule.Weekday(last));
        return new DayRule.AnyOf(days);
    }

    private DayWord.Typed word() {
        if (next == words.size()) {
            throw new DateTimeException("the text ends too soon");
        }
        return words.get(next++);
    }

    private boolean at(int ahead, DayWord word) {
        return next + ahead < words.size() && words.get(next + ahead).word() == word;
    }

    private boolean take(DayWord word) {
        boolean here = at(0, word);
        next += here ? 1 : 0;
        return here;
    }
}
