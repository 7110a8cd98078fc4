/**
 * Tests an extension in a real portal. Start with {@link io.lintel.testing.TestPortal}.
 *
 * <p>What cannot be done, such as following a link that is not there, throws an {@link java.lang.AssertionError} that
 * says what was there instead. The package {@code io.lintel.testing.internal} is not public, and may change.
 */
package io.lintel.testing;
