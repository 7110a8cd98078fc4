package io.lintel.content.page;

import io.lintel.api.identity.User;
import io.lintel.api.site.SitePage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The content windows of one page. */
public record Viewers(SitePage page, List<Placed<SingleSettings>> singles, List<Placed<ListSettings>> lists) {
    private static final String APPLICATION = "presentation/";

    public record Placed<S>(SitePage.Window window, S settings) {}

    public static Viewers of(SitePage page) {
        var viewers = new Viewers(page, new ArrayList<>(), new ArrayList<>());
        for (SitePage.Window window : page.windows()) {
            String portlet =
                    window.portlet().startsWith(APPLICATION) ? window.portlet().substring(APPLICATION.length()) : "";
            var given = new Preferences(window::preference);
            switch (portlet) {
                case SingleSettings.PORTLET, SingleSettings.DETAIL_PORTLET ->
                    viewers.singles.add(new Placed<>(window, SingleSettings.of(portlet, given)));
                case ListSettings.PORTLET, ListSettings.CONTEXTUAL_PORTLET ->
                    viewers.lists.add(new Placed<>(window, ListSettings.of(portlet, given)));
                default -> {}
            }
        }
        return viewers;
    }

    /** Whether the page can show whichever document its URL names. */
    public boolean showsAnyDocument(@Nullable User user) {
        return singles.stream().anyMatch(single -> single.settings.contextual() && single.window.isVisibleTo(user));
    }

    Stream<ListSettings> listsFor(@Nullable User user) {
        return lists.stream().filter(list -> list.window.isVisibleTo(user)).map(Placed::settings);
    }
}
