package io.lintel.web.visit;

import io.lintel.model.page.Page;
import io.lintel.navigation.view.TreeNode;
import java.util.List;
import java.util.Optional;
import javax.servlet.http.HttpServletRequest;

/** The extensions that add titles, links and style sheets to pages, and claim paths below a node's. */
public interface PageContributors {
    /** Empty if the URL has a subpath that none of them knows. */
    Optional<ContributedPage> contribute(
            SiteVisit visit, HttpServletRequest request, List<TreeNode> trail, Page page, List<String> subpath);

    /** Whether a cached page may be sent without asking them. */
    boolean areCacheable();
}
