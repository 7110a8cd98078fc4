package io.lintel.wsrp.producer;

import io.lintel.api.identity.User;
import io.lintel.wsrp.protocol.SigningKey;
import org.jspecify.annotations.Nullable;

/**
 * The portal that has sent a request, as far as it has proved who it is.
 *
 * @param registration its id; empty if it named none
 * @param account whose password it has given
 * @param trusted whether it is believed about its users
 * @param approved whether an administrator has approved its registration, or it has an administrator's password
 */
record KnownConsumer(String registration, @Nullable User account, boolean trusted, boolean approved) {

    String accountName() {
        return account == null ? "" : account.name();
    }

    String author() {
        return account == null ? SigningKey.SYSTEM : account.name();
    }

    /** Keeps its windows and sessions apart from other consumers'. */
    String key() {
        return registration + "/" + accountName();
    }
}
