package dc1520.server.cluster;

import org.springframework.http.HttpHeaders;

/** What another server answered. */
public record Answer(int status, HttpHeaders headers, byte[] body) {}
