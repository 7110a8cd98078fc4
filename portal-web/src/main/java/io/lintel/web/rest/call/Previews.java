package io.lintel.web.rest.call;

import io.lintel.model.page.Page;
import io.lintel.model.site.Site;
import io.lintel.navigation.view.TreeNode;
import io.lintel.web.visit.Exchange;
import java.io.IOException;
import java.util.List;

/** Renders pages that are not published. */
public interface Previews {
    /**
     * Sends the page as the exchange's user would get it.
     *
     * @param trail the nodes down to the one whose menus are shown; may be empty
     * @param admitted false to send the refusal instead
     */
    void preview(Exchange exchange, Site site, List<TreeNode> trail, Page page, boolean admitted) throws IOException;
}
