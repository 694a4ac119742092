package dc1520.gateway.internal.storage;

import dc1520.railway.id.StationId;

/**
 * A person who may use one station's reserve panel, as the accounts file stores it.
 *
 * @param confirms whether this person may confirm another's responsible command
 */
public record PanelUser(String login, StationId station, boolean confirms) {}
