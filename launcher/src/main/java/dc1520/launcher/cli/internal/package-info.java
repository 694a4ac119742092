/** What the lab's commands share with the production commands. It is offered to nobody. */
@NullMarked
package dc1520.launcher.cli.internal;

import org.jspecify.annotations.NullMarked;
