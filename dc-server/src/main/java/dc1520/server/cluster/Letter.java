package dc1520.server.cluster;

/**
 * The signed parts of an HTTP request between servers.
 *
 * @param target the path and the query, as they are sent
 */
public record Letter(String method, String target, byte[] body) {}
