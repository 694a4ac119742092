/** The executed graph: when each train really arrived, left and passed. */
@NullMarked
package dc1520.server.graph;

import org.jspecify.annotations.NullMarked;
