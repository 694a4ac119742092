/** Serves each station's reserve panel and commissioning sheet over HTTP. */
@NullMarked
package dc1520.gateway.internal.panel;

import org.jspecify.annotations.NullMarked;
