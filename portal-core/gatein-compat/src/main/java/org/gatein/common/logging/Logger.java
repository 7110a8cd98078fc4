package org.gatein.common.logging;

import org.exoplatform.services.log.ServerLog;

/** GateIn's logger, which has the same methods as eXo's. */
public final class Logger extends ServerLog {
    Logger(String name) {
        super(name);
    }
}
