package dc1520.railway.track;

/** The angle of a turnout, which limits the speed over its diverging leg. The sharpest comes first. */
public enum Frog {
    ONE_IN_9(9, 40),
    ONE_IN_11(11, 50),
    ONE_IN_18(18, 80),
    ONE_IN_22(22, 120);

    private final int mark;
    private final int speedKmh;

    Frog(int mark, int speedKmh) {
        this.mark = mark;
        this.speedKmh = speedKmh;
    }

    public String mark() {
        return "1/" + mark;
    }

    public int speedKmh() {
        return speedKmh;
    }
}
