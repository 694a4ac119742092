package dc1520.railway.time;

import java.time.Instant;

/** The wall clock on a real railway. A simulator's clock may run faster, stand still or show another day. */
public interface RailwayClock {
    RailwayClock WALL = Instant::now;

    Instant now();

    /** Railway seconds in one real second. */
    default double speed() {
        return 1;
    }
}
