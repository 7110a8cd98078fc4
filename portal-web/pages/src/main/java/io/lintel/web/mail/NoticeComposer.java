package io.lintel.web.mail;

import io.lintel.api.identity.User;
import io.lintel.api.identity.UserStore;
import io.lintel.api.mail.Mail;
import io.lintel.model.mail.OutgoingMail;
import io.lintel.skin.brand.SiteBrand;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.template.TemplateResolver;
import io.lintel.web.view.ComponentView;
import io.lintel.web.view.TemplateRenderer;
import io.lintel.web.view.VisitView;
import io.lintel.web.view.VisitViewFactory;
import io.lintel.web.visit.SiteVisit;
import io.lintel.web.visit.SiteVisitFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Draws a notice with the default site's templates, in its recipient's language. Thread-safe. */
public final class NoticeComposer {
    static final String LINK = "link";

    private static final String TEMPLATES = "system:/mail/";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private final UserStore users;
    private final SiteVisitFactory visits;
    private final VisitViewFactory views;
    private final TemplateResolver templates;
    private final String publicUrl;

    public NoticeComposer(
            UserStore users,
            SiteVisitFactory visits,
            VisitViewFactory views,
            TemplateResolver templates,
            String publicUrl) {
        this.users = users;
        this.visits = visits;
        this.views = views;
        this.templates = templates;
        this.publicUrl = publicUrl;
    }

    /** Empty if the recipient has been disabled or deleted since, or has another address by now. */
    public Optional<Mail> compose(OutgoingMail.Notice notice) {
        return users.find(notice.account())
                .filter(user -> user.enabled()
                        && (user.email().equals(notice.address())
                                || notice.name().equals(AccountMailer.ADDRESS_REMOVED)))
                .map(user -> compose(user, notice.address(), notice.name(), notice.values()));
    }

    public Mail compose(User user, String address, String name, Map<String, String> values) {
        SiteVisit visit = visits.forMailTo(user);
        VisitView view = views.create(visit, List.of(), urls -> PortalUrls.ROOT);
        Map<String, String> escaped = new HashMap<>(Map.of(
                "user",
                view.escape(user.name()),
                "name",
                view.escape(user.firstName().isBlank() ? user.name() : user.firstName()),
                "site",
                view.getHomeSite().getLabel()));
        values.forEach((key, value) -> escaped.put(key, view.escape(value)));
        UnaryOperator<String> text = part -> fill(view.text("lintel.mail." + name + "." + part), escaped);

        Map<String, @Nullable Object> variables = new HashMap<>(Map.of(
                "subject",
                text.apply("subject"),
                "greeting",
                fill(view.text("lintel.mail.greeting"), escaped),
                "text",
                text.apply("text"),
                "action",
                text.apply("action"),
                "values",
                escaped,
                "publicUrl",
                view.escape(publicUrl)));
        variables.put(
                LINK,
                values.containsKey(LINK) && !publicUrl.isEmpty() ? view.escape(publicUrl + values.get(LINK)) : null);
        variables.put(
                "accent", SiteBrand.accentOnLight(visit.homeSite().properties()).orElse(null));
        TemplateRenderer renderer = view.renderer();
        renderer.draw(
                templates.findOrElse(TEMPLATES + name + ".gtmpl", TEMPLATES + "notice.gtmpl", visit.brand()),
                new ComponentView("UIMail"),
                variables);
        return new Mail(
                "",
                List.of(address),
                List.of(),
                List.of(),
                "",
                MailPlainText.of(text.apply("subject")),
                "",
                renderer.output().toString(),
                List.of());
    }

    /** In one pass, so that braces in a value stay as they are. */
    private static String fill(String text, Map<String, String> values) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group())));
    }
}
