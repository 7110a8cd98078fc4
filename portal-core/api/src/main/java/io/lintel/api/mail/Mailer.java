package io.lintel.api.mail;

import io.lintel.api.identity.User;
import java.util.Map;

/**
 * Sends mail through the portal's mail server. A message is stored first and sent in the background, so it survives a
 * restart and an outage of that server. Inside {@code Storage.change} it is sent only if the change is stored.
 * Thread-safe.
 */
public interface Mailer {
    /** Whether the operator has named a mail server. */
    boolean isAvailable();

    /**
     * @throws IllegalArgumentException if an address is malformed, or the message has no recipient, more than 500, or
     *     more than 10 MB of content
     * @throws IllegalStateException if mail is not {@link #isAvailable available}
     */
    void send(Mail mail);

    /**
     * Sends a user a message in the portal's look and the user's language. Its texts are the portal bundle's keys
     * {@code lintel.mail.NAME.subject}, {@code .text} and {@code .action}, in which {@code {key}} stands for a value.
     *
     * @param name letters, digits and hyphens
     * @param values plain text. The value {@code link}, a path from the server's root, becomes the message's button
     * @return false, sending nothing, if mail is not available, or the user is disabled, has no usable address, or has
     *     had 30 notices of this name within an hour
     */
    boolean sendNotice(User user, String name, Map<String, String> values);
}
