/** Keeps what stays the same from one view of a page to the next. */
@NullMarked
package io.lintel.web.cache;

import org.jspecify.annotations.NullMarked;
