package dc1520.server;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Configures Spring for the HTTP API. It finds every controller in this package and those under it. */
@SpringBootApplication(proxyBeanMethods = false)
class WebApplication {}
