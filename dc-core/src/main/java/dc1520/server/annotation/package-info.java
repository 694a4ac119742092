/** What people enter on the graph: possessions, speed restrictions, notes and the causes of delays. */
@NullMarked
package dc1520.server.annotation;

import org.jspecify.annotations.NullMarked;
