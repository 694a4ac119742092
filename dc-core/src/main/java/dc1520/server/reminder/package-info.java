/** Reminder locks: a person marks an object as not to be used. They exist at the centre, not in the field. */
@NullMarked
package dc1520.server.reminder;

import org.jspecify.annotations.NullMarked;
