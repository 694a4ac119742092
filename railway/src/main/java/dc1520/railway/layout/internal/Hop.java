package dc1520.railway.layout.internal;

/** Two stops, by their indexes and in either order. A hop between neighbours is a link. */
record Hop(int low, int high) {
    static Hop of(int one, int other) {
        return new Hop(Math.min(one, other), Math.max(one, other));
    }
}
