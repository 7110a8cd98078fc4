package io.lintel.web.rest.call;

import io.lintel.api.identity.User;
import io.lintel.model.access.AccessControl;
import io.lintel.model.page.Page;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.model.site.SiteType;
import io.lintel.model.store.AuditLog;
import io.lintel.model.store.Authorship;
import io.lintel.model.store.Change;
import io.lintel.model.store.Database;
import io.lintel.model.store.History;
import io.lintel.navigation.transfer.SiteEdit;
import io.lintel.web.deployment.Deployment;
import io.lintel.web.deployment.Store;
import io.lintel.web.route.UrlText;
import io.lintel.web.signin.SignIns;
import io.lintel.web.visit.Exchange;
import io.lintel.web.visit.Visit;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One request to the API, with its caller known. */
public final class Call {
    private final Exchange exchange;
    private final Credentials.Proof proof;
    private final SignIns signIns;
    private final Previews previews;
    private final Visit visit;

    public Call(Exchange exchange, Credentials.Proof proof, SignIns signIns, Previews previews) {
        this.signIns = signIns;
        this.exchange = exchange;
        this.proof = proof;
        this.previews = previews;
        this.visit = exchange.visit(null, exchange.urls(null));
    }

    public Exchange exchange() {
        return exchange;
    }

    public Credentials.Proof proof() {
        return proof;
    }

    public SignIns signIns() {
        return signIns;
    }

    public Previews previews() {
        return previews;
    }

    public Store store() {
        return exchange.store();
    }

    public Database database() {
        return store().revisions().database();
    }

    public History history() {
        return new History(database());
    }

    public SiteEdit edit(Change change, SiteKey site) {
        return new SiteEdit(change, new SiteEdit.Stores(store().sites(), store().pages(), store().navigations()), site);
    }

    public Deployment deployment() {
        return exchange.deployment();
    }

    public AccessControl access() {
        return deployment().access();
    }

    /** @throws Refusal for a visitor */
    public User user() {
        User user = exchange.user();
        if (user == null) {
            throw new Refusal(401, Text.of("sign-in"));
        }
        return user;
    }

    public boolean isAdministrator() {
        return access().isAdministrator(user());
    }

    public boolean managesAnyPortalSite() {
        return isAdministrator() || sites(SiteType.PORTAL).anyMatch(site -> access().canManage(user(), site));
    }

    /** A site that is missing counts as one with no permissions of its own. */
    public boolean managesPagesOf(SiteKey site) {
        return access().canManagePages(user(), store().sites().find(site).orElseGet(() -> Site.blank(site)));
    }

    /** Whether the caller edits the page, or is let into both it and its site. */
    public boolean maySee(Page page) {
        return store().sites()
                .find(page.key().site())
                .filter(site -> access().canManage(user(), page)
                        || (access().canView(user(), site) && access().canView(user(), page)))
                .isPresent();
    }

    public Stream<Site> sites(SiteType... types) {
        return Arrays.stream(types)
                .flatMap(type -> store().sites().keys(type).stream())
                .flatMap(key -> store().sites().find(key).stream());
    }

    /** Other users' own sites are left out: nobody else edits their pages, and there may be a great many. */
    public Stream<Site> sharedSitesAndOwn() {
        return Stream.concat(
                sites(SiteType.PORTAL, SiteType.GROUP), store().sites().find(SiteKey.user(user().name())).stream());
    }

    public void require(boolean permitted) {
        if (!permitted) {
            throw new Refusal(403, Text.of("forbidden"));
        }
    }

    public void require(Endpoint.Access access) {
        if (access != Endpoint.Access.ANYONE) {
            require(isAdministrator() || access != Endpoint.Access.ADMINISTRATOR);
        }
    }

    public Locale locale() {
        return visit.locale();
    }

    /** A title or label in the caller's language, if it is a {@code #{key}}. */
    public String resolve(String label) {
        return visit.texts().resolve(label);
    }

    public <R> R commit(Function<Change, R> work) {
        return store().revisions().commit(Authorship.user(user().name()), work);
    }

    /** Stores a change to anything but documents, which are on record by themselves, with its line in the audit log. */
    public void audited(Text event, Runnable change) {
        database().execute(handle -> {
            change.run();
            audit(event);
        });
    }

    /** From inside the change's own transaction, so that a crash cannot keep one without the other. */
    public void audit(Text event) {
        audit(user().name(), event);
    }

    public void audit(String author, Text event) {
        new AuditLog(database())
                .record(
                        author,
                        event.code(),
                        event.arguments().stream().map(String::valueOf).toList());
    }

    /** @param path below the API's root, not yet encoded */
    public void locate(String... path) {
        exchange.response()
                .setHeader(
                        "Location",
                        Arrays.stream(path).map(UrlText::encode).collect(Collectors.joining("/", "/api/v1/", "")));
    }

    public Versions versions() {
        return new Versions(this);
    }
}
