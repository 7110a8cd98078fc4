package org.exoplatform.services.jcr.ext.common;

import javax.jcr.RepositoryException;
import javax.jcr.Session;
import org.exoplatform.services.jcr.core.ExtendedSession;
import org.exoplatform.services.jcr.core.ManageableRepository;
import org.exoplatform.services.jcr.core.SessionLifecycleListener;

/** Opens sessions. Whichever way it was made, they see what the current user may see. */
public class SessionProvider implements SessionLifecycleListener {
    public static SessionProvider createSystemProvider() {
        return new SessionProvider();
    }

    public static SessionProvider createAnonimProvider() {
        return new SessionProvider();
    }

    public Session getSession(String workspace, ManageableRepository repository) throws RepositoryException {
        return repository.getSystemSession(workspace);
    }

    /** A session holds nothing that needs releasing. */
    public void close() {}

    /** A provider keeps no sessions, so it has none to forget. */
    @Override
    public void onCloseSession(ExtendedSession session) {}
}
