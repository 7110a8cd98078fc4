package io.lintel.container.isolation;

import io.lintel.container.host.WindowStatus;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Why a call gave no result.
 *
 * @param reference finds the cause in the log
 * @param cause what was thrown, or where a call that timed out was
 */
public record CallFailure(
        WindowStatus status, String reference, @Nullable Throwable cause) {
    private static final Logger LOG = LoggerFactory.getLogger(CallFailure.class);

    /** Logs the cause under a new reference. */
    public static CallFailure log(WindowStatus status, String message, @Nullable Throwable cause) {
        String reference =
                HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
        try {
            LOG.error("{} [reference {}]", message, reference, cause);
        } catch (RuntimeException | StackOverflowError e) {
            // Printing an exception runs its code, which belongs to the portlet too.
            LOG.error("{}, with an exception that cannot be printed [reference {}]", message, reference);
        }
        return new CallFailure(status, reference, cause);
    }
}
