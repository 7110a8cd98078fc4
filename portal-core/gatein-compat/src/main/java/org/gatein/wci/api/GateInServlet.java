package org.gatein.wci.api;

import org.gatein.wci.command.CommandServlet;

/**
 * GateIn called into a WAR through this servlet. Lintel does not need it, and as in GateIn it serves nothing to a
 * browser.
 */
public class GateInServlet extends CommandServlet {
    private static final long serialVersionUID = 1L;
}
