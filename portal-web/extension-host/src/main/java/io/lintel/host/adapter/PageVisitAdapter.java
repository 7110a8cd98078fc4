package io.lintel.host.adapter;

import io.lintel.api.site.PortalSite;
import io.lintel.api.site.SitePage;
import io.lintel.api.web.Picture;
import io.lintel.model.page.Page;
import io.lintel.model.site.SiteType;
import io.lintel.navigation.view.TreeNode;
import io.lintel.skin.sheet.StyleText;
import io.lintel.web.visit.ContributedPage;
import io.lintel.web.visit.SiteVisit;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.owasp.encoder.Encode;

/** One page view as extensions see it, and what they have added to it. */
final class PageVisitAdapter extends CallerAdapter implements ContributedPage {
    private final SitesAdapter sites;
    private final PreferenceResolver resolver;
    private final Page source;
    private final SitePage page;
    private final boolean preview;
    private final List<String> subpath;
    private final Map<String, StyleSheet> sheets = new HashMap<>();
    private String head = "";

    private int additions;
    private Instant expiry = Instant.MAX;
    private volatile boolean accepted;
    private volatile @Nullable String title;
    private volatile @Nullable String soleWindow;

    private record StyleSheet(StyleText text, long priority) {}

    PageVisitAdapter(
            SitesAdapter sites,
            PreferenceResolver resolver,
            SiteVisit visit,
            HttpServletRequest request,
            List<TreeNode> trail,
            Page page,
            List<String> subpath) {
        super(visit, request);
        this.sites = sites;
        this.resolver = resolver;
        this.source = page;
        this.preview = request.getAttribute(PREVIEW_ATTRIBUTE) != null;
        this.page = sites.page(visit.site(), trail.stream().map(TreeNode::node).toList(), page);
        this.subpath = subpath;
        this.accepted = subpath.isEmpty();
    }

    /** Whether the URL has no subpath, or a contributor has claimed it. */
    boolean isAccepted() {
        return accepted;
    }

    @Override
    public Optional<String> title() {
        return Optional.ofNullable(title).map(Encode::forHtml);
    }

    @Override
    public synchronized String head() {
        return head;
    }

    @Override
    public synchronized List<StyleText> sheets() {
        if (sheets.isEmpty()) {
            return List.of();
        }
        return sheets.values().stream()
                .sorted(Comparator.comparingLong(StyleSheet::priority).thenComparing(sheet -> sheet.text.id()))
                .map(StyleSheet::text)
                .toList();
    }

    @Override
    public PortalSite site() {
        return sites.find(visit.homeSite().key().name()).orElseGet(() -> sites.of(visit.homeSite()));
    }

    @Override
    public PortalSite ownSite() {
        return visit.site().key().type() == SiteType.GROUP
                ? sites.find(visit.site().key().name()).orElseGet(() -> sites.of(visit.site()))
                : site();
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
    public void showOnly(SitePage.Window window) {
        if (window.isVisibleTo(user())) {
            soleWindow = SitePageAdapter.idOf(window);
        }
    }

    @Override
    public Optional<String> soleWindow() {
        return Optional.ofNullable(soleWindow);
    }

    @Override
    public synchronized void setTitle(String text) {
        additions++;
        title = text;
    }

    @Override
    public synchronized void addToHead(String html) {
        additions++;
        head = head.isEmpty() ? html : head + html;
    }

    @Override
    public synchronized void addStyleSheet(String name, String css, long priority) {
        additions++;
        sheets.putIfAbsent(name, new StyleSheet(new StyleText(name, css), priority));
    }

    @Override
    public synchronized int additions() {
        return additions;
    }

    @Override
    public synchronized void expireAt(Instant time) {
        if (time.isBefore(expiry)) {
            expiry = time;
        }
    }

    @Override
    public synchronized Instant expiry() {
        return expiry;
    }

    @Override
    public boolean isPreview() {
        return preview;
    }

    @Override
    public Optional<String> link(String value) {
        return resolver.link(visit, source, value, preview);
    }

    @Override
    public String html(String value) {
        return resolver.html(visit, source, value, preview);
    }

    @Override
    public Optional<Picture> picture(String value) {
        return resolver.picture(visit, source, value);
    }
}
