package dc1520.railway.layout.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The times of day for which trains are at one stop or on one link, over all kinds of day. */
final class Spans {
    static final double DAY = 86_400;

    /** A span that begins within this many seconds after midnight is compared with those before midnight too. */
    private static final double EARLY = 7200;

    /**
     * @param way which of the two ways the train runs
     * @param call of its course, at which the span begins
     */
    record Span(double from, double until, boolean way, Course course, int call) {
        Span shifted(double seconds) {
            return new Span(from + seconds, until + seconds, way, course, call);
        }

        BitSet days() {
            return course.days();
        }

        /** Whether the feed itself gives the times of the call so many after its first. */
        boolean timed(int later) {
            return course.calls().get(call + later).timed();
        }
    }

    private final List<Span> spans = new ArrayList<>();
    private int dayTypes;

    void add(Span span) {
        Span ofDay = span.shifted(-DAY * Math.floor(span.from() / DAY));
        spans.add(ofDay);
        if (ofDay.from() < EARLY) {
            spans.add(ofDay.shifted(DAY));
        }
        dayTypes = Math.max(dayTypes, span.days().length());
    }

    /** Gives each two trains of one day, the earlier first, unless the later begins this many seconds after it ends. */
    void pairs(double margin, BiConsumer<Span, Span> each) {
        spans.sort(Comparator.comparingDouble(Span::from));
        for (int i = 0; i < spans.size() && spans.get(i).from() < DAY; i++) {
            Span first = spans.get(i);
            for (int j = i + 1; j < spans.size() && spans.get(j).from() < first.until() + margin; j++) {
                if (first.days().intersects(spans.get(j).days())) {
                    each.accept(first, spans.get(j));
                }
            }
        }
    }

    /** The most of these trains at once on any day, if each stays this many seconds longer. */
    int mostAtOnce(Predicate<Span> counted, double margin) {
        return most(counted, span -> span.until() + margin);
    }

    /** The most of these trains that begin within so many seconds, on any day. */
    int mostWithin(Predicate<Span> counted, double seconds) {
        return most(counted, span -> span.from() + seconds);
    }

    private int most(Predicate<Span> counted, ToDoubleFunction<Span> end) {
        spans.sort(Comparator.comparingDouble(Span::from));
        Queue<Span> present = new PriorityQueue<>(Comparator.comparingDouble(end));
        int[] counts = new int[dayTypes];
        int most = 0;
        for (Span span : spans) {
            if (counted.test(span)) {
                while (!present.isEmpty() && end.applyAsDouble(present.element()) <= span.from()) {
                    count(present.remove().days(), counts, -1);
                }
                present.add(span);
                most = Math.max(most, count(span.days(), counts, 1));
            }
        }
        return most;
    }

    /** Changes the count of each of these days, and gives the highest of them. */
    private static int count(BitSet days, int[] counts, int change) {
        int highest = 0;
        for (int day = days.nextSetBit(0); day >= 0; day = days.nextSetBit(day + 1)) {
            counts[day] += change;
            highest = Math.max(highest, counts[day]);
        }
        return highest;
    }
}
