package dc1520.server.cluster;

/**
 * An HTTP request between servers, as far as it is signed.
 *
 * @param target the path and the query, as they are sent
 */
public record Letter(String method, String target, byte[] body) {}
