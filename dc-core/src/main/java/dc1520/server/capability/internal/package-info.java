/** What each capability declares: who may give its inputs, what it stores, and how its state follows a changed line. It is offered to nobody. */
@NullMarked
package dc1520.server.capability.internal;

import org.jspecify.annotations.NullMarked;
