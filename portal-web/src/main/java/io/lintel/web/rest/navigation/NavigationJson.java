package io.lintel.web.rest.navigation;

import io.lintel.model.locale.Bundle;
import io.lintel.model.locale.Language;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.navigation.tree.Navigation;
import io.lintel.navigation.tree.Node;
import io.lintel.web.rest.call.Call;
import io.lintel.web.rest.call.ReadOnly;
import io.lintel.web.rest.call.Required;
import io.lintel.web.rest.document.DocumentJson;
import io.lintel.web.route.PortalUrls;
import io.lintel.web.route.UrlText;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The node tree of a site. */
public record NavigationJson(
        @ReadOnly @Nullable String site,
        @ReadOnly @Nullable Long revision,
        int priority,
        @Required @Nullable List<NodeJson> nodes)
        implements DocumentJson {
    public record NodeJson(
            @ReadOnly @Nullable String displayName,
            @ReadOnly @Nullable String url,
            @ReadOnly @Nullable Boolean broken,
            @Required @Nullable String name,
            @Nullable String label,
            @Nullable Map<String, String> labels,
            @Nullable String icon,
            @Nullable String page,
            @Nullable String visibility,
            @Nullable Instant start,
            @Nullable Instant end,
            @Nullable Map<String, String> properties,
            @Nullable List<NodeJson> children) {}

    static NavigationJson of(Call call, Navigation navigation, long revision) {
        SiteKey site = navigation.site();
        Bundle texts = call.deployment().translations().navigation(site.type().label(), site.name(), call.locale());
        Locale siteLocale = call.store()
                .sites()
                .find(site)
                .map(Site::locale)
                .flatMap(Language::parse)
                .orElse(Locale.ENGLISH);
        var writer = new Nodes(
                node -> node.label()
                        .resolve(call.locale(), siteLocale, texts::find)
                        .orElse(node.name()),
                page -> call.store().pages().find(page).isEmpty());
        return new NavigationJson(
                site.toString(),
                revision,
                navigation.priority(),
                writer.toJson(navigation.nodes(), new PortalUrls(null).path(site, List.of())));
    }

    private record Nodes(Function<Node, String> label, Predicate<PageKey> missing) {
        List<NodeJson> toJson(List<Node> nodes, String parentUrl) {
            return nodes.stream()
                    .map(node -> {
                        String url = parentUrl + "/" + UrlText.encode(node.name());
                        PageKey page = node.page();
                        return new NodeJson(
                                label.apply(node),
                                url,
                                page != null && missing.test(page),
                                node.name(),
                                node.label().text(),
                                node.label().translations(),
                                node.icon(),
                                page == null ? null : page.toString(),
                                node.visibility().name(),
                                node.start(),
                                node.end(),
                                node.properties(),
                                toJson(node.children(), url));
                    })
                    .toList();
        }
    }
}
