/** The picture of the field. Only a report changes it, and whatever cannot be trusted is unknown. */
@NullMarked
package dc1520.server.indication;

import org.jspecify.annotations.NullMarked;
