package io.lintel.host.adapter;

import io.lintel.api.web.PageContributor;
import io.lintel.host.portalapi.PortalRequestAdapter;
import io.lintel.kernel.classpath.ContextClassLoaderScope;
import io.lintel.model.page.Page;
import io.lintel.navigation.view.TreeNode;
import io.lintel.web.visit.ContributedPage;
import io.lintel.web.visit.PageContributors;
import io.lintel.web.visit.SiteVisit;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.servlet.http.HttpServletRequest;
import org.gatein.api.Portal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes each page view known to GateIn's API, and passes it to one deployment's {@link PageContributor}s. One that fails is skipped. */
public final class PageContributorRunner implements PageContributors {
    private static final Logger LOG = LoggerFactory.getLogger(PageContributorRunner.class);

    private final SitesAdapter sites;
    private final Portal portal;
    private final List<PageContributor> contributors;
    private final PreferenceResolver resolver;

    public PageContributorRunner(
            SitesAdapter sites, Portal portal, PageLinkResolver links, List<PageContributor> contributors) {
        this.sites = sites;
        this.portal = portal;
        this.contributors = contributors;
        this.resolver = new PreferenceResolver(links);
    }

    @Override
    public boolean areCacheable() {
        return contributors.stream().allMatch(PageContributor::isCacheable);
    }

    @Override
    public Optional<ContributedPage> contribute(
            SiteVisit visit, HttpServletRequest request, List<TreeNode> trail, Page page, List<String> subpath) {
        new PortalRequestAdapter(portal, visit, trail).begin();
        var adapter = new PageVisitAdapter(sites, resolver, visit, request, trail, page, subpath);
        for (PageContributor contributor : contributors) {
            try {
                ContextClassLoaderScope.run(
                        contributor.getClass().getClassLoader(), () -> contributor.contribute(adapter));
            } catch (RuntimeException | LinkageError e) {
                adapter.expireAt(Instant.now());
                LOG.error(
                        "{} failed on the page {}",
                        contributor.getClass().getName(),
                        adapter.page().url(null),
                        e);
            }
        }
        return adapter.isAccepted() ? Optional.of(adapter) : Optional.empty();
    }
}
