package dc1520.railway.track;

/** Where a point lies or should lie: plus is normal, minus is reverse. */
public enum Position {
    PLUS,
    MINUS;

    public Position opposite() {
        return this == PLUS ? MINUS : PLUS;
    }

    public String sign() {
        return this == PLUS ? "+" : "-";
    }
}
