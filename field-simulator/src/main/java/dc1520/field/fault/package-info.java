/** Faults of equipment and links: their kinds, their drawing from a seed, and their repair. */
@NullMarked
package dc1520.field.fault;

import org.jspecify.annotations.NullMarked;
