/** Compresses what is sent to browsers. */
@NullMarked
package io.lintel.web.encoding;

import org.jspecify.annotations.NullMarked;
