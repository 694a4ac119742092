package dc1520.railway.layout.internal;

/**
 * By how many seconds one train is ahead of another before and after a place that both pass one way. Each is taken where
 * the two are first clearly apart, or else where their common way ends. So rounded and estimated times, and a train that a
 * feed lists twice, do not look like overtaking.
 */
record Lead(double before, double after) {
    private static final double CLEARLY_APART = 180;
    private static final double TOGETHER = 60;

    static Lead of(Spans.Span one, Spans.Span other) {
        return new Lead(along(one, other, -1), along(one, other, 1));
    }

    boolean changes() {
        return before * after < 0 && Math.min(Math.abs(before), Math.abs(after)) >= TOGETHER;
    }

    /** Whether they keep the same times, as the parts of one train do. */
    boolean none() {
        return Math.max(Math.abs(before), Math.abs(after)) < TOGETHER;
    }

    private static double along(Spans.Span one, Spans.Span other, int step) {
        int own = one.call();
        int others = other.call();
        double lead = lead(one.course().calls().get(own), other.course().calls().get(others), step);
        while (Math.min(own, others) + step >= 0
                && own + step <= one.course().last()
                && others + step <= other.course().last()
                && one.course().stop(own + step) == other.course().stop(others + step)
                && (own == one.call() || Math.abs(lead) < CLEARLY_APART)) {
            own += step;
            others += step;
            lead = lead(one.course().calls().get(own), other.course().calls().get(others), -step);
        }
        return lead;
    }

    /** In departing if the step is forward, and otherwise in arriving. The two may belong to different service days. */
    private static double lead(Course.Call one, Course.Call other, int step) {
        return Math.IEEEremainder(
                step > 0 ? other.departure() - one.departure() : other.arrival() - one.arrival(), Spans.DAY);
    }
}
