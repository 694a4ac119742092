/** What all HTTP routes share: security, forwarding, error responses, limits, and the browser application's files. */
@NullMarked
package dc1520.server.web;

import org.jspecify.annotations.NullMarked;
