package dc1520.server.schedule;

/** One train takes a link before another does. */
public record Precedence(int link, int first, int second) {
    public Precedence reversed() {
        return new Precedence(link, second, first);
    }

    boolean samePair(Precedence other) {
        return (first == other.first && second == other.second) || (first == other.second && second == other.first);
    }
}
