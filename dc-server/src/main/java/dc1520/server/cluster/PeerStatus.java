package dc1520.server.cluster;

import dc1520.server.runtime.AreaStatus;
import java.util.List;
import java.util.UUID;

/**
 * A server's answer to a status poll: who it is, its clock, and the areas that it controls.
 *
 * @param server an id that is new with each start
 * @param member its name in Kafka's group
 * @param nanos its monotonic clock
 */
record PeerStatus(UUID server, String member, long nanos, List<AreaStatus> areas) {}
