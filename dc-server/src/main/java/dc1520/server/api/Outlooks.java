package dc1520.server.api;

import dc1520.railway.id.AreaId;
import dc1520.server.forecast.Outlook;
import dc1520.server.planning.internal.Forecasts;
import org.springframework.stereotype.Component;

/** Gives an area's forecast to the beans that a Java program adds to the server. */
@Component
public final class Outlooks {
    private final Forecasts forecasts;

    Outlooks(Forecasts forecasts) {
        this.forecasts = forecasts;
    }

    public Outlook of(AreaId area) {
        return forecasts.of(area);
    }

    /** An outlook without conflicts or a proposal. */
    public Outlook forecast(AreaId area) {
        return forecasts.forecast(area);
    }
}
