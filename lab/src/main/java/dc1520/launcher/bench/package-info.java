/** Measures the product's figures on this machine. Each measurement gives a record, which is a part of one report. */
@NullMarked
package dc1520.launcher.bench;

import org.jspecify.annotations.NullMarked;
