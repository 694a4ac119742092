package dc1520.server.cluster;

import org.springframework.http.HttpHeaders;

/** Another server's HTTP response. */
public record Answer(int status, HttpHeaders headers, byte[] body) {}
