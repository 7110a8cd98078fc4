package org.exoplatform.services.jcr.core;

import javax.jcr.Session;

/** eXo's name for a session. */
public interface ExtendedSession extends Session {}
