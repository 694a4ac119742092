/** What all HTTP routes share: the guard before them, problem answers, limits, and the browser application's files. */
@NullMarked
package dc1520.server.web;

import org.jspecify.annotations.NullMarked;
