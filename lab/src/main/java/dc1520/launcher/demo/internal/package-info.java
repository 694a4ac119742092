/** What the demo shares with the other commands of the lab. It is offered to nobody. */
@NullMarked
package dc1520.launcher.demo.internal;

import org.jspecify.annotations.NullMarked;
