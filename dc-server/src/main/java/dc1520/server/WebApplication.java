package dc1520.server;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The HTTP side. It finds every controller in this package and those under it. */
@SpringBootApplication(proxyBeanMethods = false)
class WebApplication {}
