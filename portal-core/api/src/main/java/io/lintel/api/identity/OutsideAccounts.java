package io.lintel.api.identity;

import java.util.Collection;

/** The portal's copies of outside accounts. Lintel implements it and may add methods to it. */
public interface OutsideAccounts {
    /**
     * Creates and updates these accounts, and disables the source's others until they are listed again.
     *
     * @param everyone the source's complete list; an empty one is taken for a mistake, and changes nothing
     */
    void synchronize(String source, Collection<OutsideAccount> everyone);
}
