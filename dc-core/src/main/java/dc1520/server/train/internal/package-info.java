/** What the describer gives the server's adapters beyond its views. */
@NullMarked
package dc1520.server.train.internal;

import org.jspecify.annotations.NullMarked;
