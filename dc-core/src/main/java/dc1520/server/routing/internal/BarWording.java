package dc1520.server.routing.internal;

import dc1520.railway.plan.internal.TrackLimits;
import dc1520.server.core.Phrase;

/** Says why a consist keeps a train from a track, as a part of a longer phrase. */
public final class BarWording {

    private BarWording() {}

    public static Phrase of(TrackLimits.Bar bar) {
        return switch (bar) {
            case TOO_SHORT -> Phrase.of("consist.too-long");
            case GRADE -> Phrase.of("consist.heavy");
            case EXPLOSIVES -> Phrase.of("consist.explosives");
            case OUT_OF_GAUGE -> Phrase.of("consist.out-of-gauge");
        };
    }
}
