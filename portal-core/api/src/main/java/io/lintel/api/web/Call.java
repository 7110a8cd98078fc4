package io.lintel.api.web;

import io.lintel.api.identity.User;
import io.lintel.api.portlet.LocalPortlet;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One request to a {@link Route}. Lintel implements it and may add methods to it. */
public interface Call extends Caller {
    /** What a variable of the route's path matched, decoded. */
    String variable(String name);

    Optional<String> header(String name);

    /** The body, read as the rest of the API reads JSON; what does not fit is refused. */
    <T extends Record> T json(Class<T> type) throws IOException;

    InputStream body() throws IOException;

    void setHeader(String name, String value);

    /** Starts an answer that is not JSON. */
    OutputStream send(int status, String contentType) throws IOException;

    /** What a Groovy template prints. Strings in the bindings must be HTML-safe. */
    String render(String template, Map<String, ?> bindings);

    /**
     * The enabled account whose password this is. Guesses are throttled as on the sign-in page. Nobody is signed in.
     *
     * @throws Refusal after too many guesses, or if the password cannot be checked now
     * @since 0.2
     */
    default Optional<User> checkPassword(String user, String password) {
        throw new UnsupportedOperationException("this implementation was written for Lintel 0.1");
    }

    /**
     * Whether the account has a second factor or must have one, so that a password or another server's word does not
     * prove who its user is.
     *
     * @since 0.2
     */
    default boolean needsSecondFactor(User user) {
        throw new UnsupportedOperationException("this implementation was written for Lintel 0.1");
    }

    /**
     * The portlets of the deployed applications, by id. No permission is checked: the route decides who may run which.
     *
     * @since 0.2
     */
    default List<LocalPortlet> portlets() {
        throw new UnsupportedOperationException("this implementation was written for Lintel 0.1");
    }
}
