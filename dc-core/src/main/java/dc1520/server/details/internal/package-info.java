/** What each train is: its index, consist, marks, locomotives, crew and numbers. It is offered to nobody. */
@NullMarked
package dc1520.server.details.internal;

import org.jspecify.annotations.NullMarked;
