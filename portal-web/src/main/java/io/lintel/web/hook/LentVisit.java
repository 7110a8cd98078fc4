package io.lintel.web.hook;

import io.lintel.api.site.PortalSite;
import io.lintel.api.site.SitePage;
import io.lintel.api.web.PageContributor;
import io.lintel.api.web.PageVisit;
import io.lintel.kernel.classpath.ContextLoader;
import io.lintel.model.page.Page;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.view.TreeNode;
import io.lintel.skin.sheet.StyleText;
import io.lintel.web.lent.Contributions;
import io.lintel.web.visit.Visit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One page view as extensions see it, and what they have added to it. */
public final class LentVisit extends LentCaller implements PageVisit {
    private static final Logger LOG = LoggerFactory.getLogger(LentVisit.class);

    private final Contributions contributions;
    private final SitePage page;
    private final List<String> subpath;
    private final Map<String, Sheet> sheets = new HashMap<>();
    private final StringBuilder head = new StringBuilder();

    private volatile boolean accepted;
    private volatile @Nullable String title;

    private record Sheet(StyleText text, long priority) {}

    public LentVisit(Visit visit, HttpServletRequest request, List<TreeNode> trail, Page page, List<String> subpath) {
        super(visit, request);
        this.contributions = visit.deployment().contributions();
        this.page = contributions
                .sites()
                .page(visit.site(), trail.stream().map(TreeNode::node).toList(), page);
        this.subpath = subpath;
        this.accepted = subpath.isEmpty();
    }

    /**
     * A contributor that fails costs only what it would have added.
     *
     * @return false if the URL has a subpath that none of them knows
     */
    public boolean gather() {
        for (PageContributor contributor : contributions.pageContributors()) {
            try {
                ContextLoader.run(contributor.getClass().getClassLoader(), () -> contributor.contribute(this));
            } catch (RuntimeException | LinkageError e) {
                LOG.error("{} failed on the page {}", contributor.getClass().getName(), page.url(null), e);
            }
        }
        return accepted;
    }

    /** HTML-safe. */
    public Optional<String> title() {
        return Optional.ofNullable(title).map(Encode::forHtml);
    }

    public synchronized String head() {
        return head.toString();
    }

    public synchronized List<StyleText> sheets() {
        if (sheets.isEmpty()) {
            return List.of();
        }
        return sheets.values().stream()
                .sorted(Comparator.comparingLong(Sheet::priority).thenComparing(sheet -> sheet.text.id()))
                .map(Sheet::text)
                .toList();
    }

    @Override
    public PortalSite site() {
        return contributions
                .sites()
                .find(visit.homeSite().key().name())
                .orElseGet(() -> contributions.sites().of(visit.homeSite()));
    }

    @Override
    public boolean isPortalPage() {
        return visit.site().key().type() == SiteType.PORTAL;
    }

    @Override
    public SitePage page() {
        return page;
    }

    @Override
    public @Nullable Locale languageInUrl() {
        return visit.urls().language();
    }

    @Override
    public List<String> subpath() {
        return subpath;
    }

    @Override
    public void acceptSubpath() {
        accepted = true;
    }

    @Override
    public void setTitle(String text) {
        title = text;
    }

    @Override
    public synchronized void addToHead(String html) {
        head.append(html);
    }

    @Override
    public synchronized void addStyleSheet(String name, String css, long priority) {
        sheets.putIfAbsent(name, new Sheet(new StyleText(name, css), priority));
    }
}
