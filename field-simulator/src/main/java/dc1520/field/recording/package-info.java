/** The field's own record of what it showed and was told, against which a journal can be checked. */
@NullMarked
package dc1520.field.recording;

import org.jspecify.annotations.NullMarked;
