package io.lintel.host.adapter;

import io.lintel.model.page.PageKey;
import io.lintel.model.page.PageStore;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.tree.FormerPathStore;
import io.lintel.navigation.view.NavigationResolver;
import io.lintel.navigation.view.TreeNode;
import java.util.List;
import java.util.Optional;

/** Says where a stored link to a node leads, now that pages may have been moved, deleted or copied. Thread-safe. */
public final class PageLinkResolver {
    private final NavigationResolver navigator;
    private final PageStore pages;
    private final FormerPathStore formerPaths;

    public PageLinkResolver(NavigationResolver navigator, PageStore pages, FormerPathStore formerPaths) {
        this.navigator = navigator;
        this.pages = pages;
        this.formerPaths = formerPaths;
    }

    /** The path to link to; empty if a visitor would find no page there. */
    Optional<List<String>> target(SiteKey site, List<String> path) {
        if (path.isEmpty()) {
            return Optional.of(path);
        }
        // The names after a node's own are its page's business, as an article's are.
        for (int depth = path.size(); depth > 0; depth--) {
            String start = String.join("/", path.subList(0, depth));
            Optional<TreeNode> node = navigator.resolve(site, start, null);
            if (node.isPresent()) {
                return Optional.of(path).filter(found -> leadsSomewhere(node.get()));
            }
            PageKey moved = formerPaths.of(site).get(start);
            if (moved != null) {
                // Its old address redirects, and only for those who may learn the new one.
                return Optional.of(path).filter(found -> isPublished(moved));
            }
        }
        // A copy or an import of a site has no redirects, but a page keeps the name that its first node had.
        return navigator
                .nodeOf(site, new PageKey(site, path.get(path.size() - 1)))
                .filter(this::leadsSomewhere)
                .map(node -> node.trail().stream().map(TreeNode::name).toList());
    }

    private boolean leadsSomewhere(TreeNode node) {
        PageKey page = node.node().page();
        return page == null
                || pages.find(page)
                        .map(found -> !found.unpublished())
                        .orElseGet(() -> !node.node().children().isEmpty());
    }

    private boolean isPublished(PageKey page) {
        return pages.find(page).filter(found -> !found.unpublished()).isPresent();
    }
}
