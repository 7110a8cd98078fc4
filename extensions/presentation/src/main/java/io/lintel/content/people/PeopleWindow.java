package io.lintel.content.people;

import io.lintel.api.identity.User;
import io.lintel.api.site.PortalSite;
import io.lintel.api.site.SitePage;
import io.lintel.content.item.ContentPaths;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A window that lists people. Their profiles lie below its page.
 *
 * @param group whose members it lists; empty for everyone
 */
record PeopleWindow(PortalSite site, SitePage page, SitePage.Window window, String group) {
    static final String DIRECTORY = "PeopleDirectoryPortlet";
    static final String MEMBERS = "TeamMembersPortlet";
    private static final String APPLICATION = "presentation/";

    static Stream<PeopleWindow> on(PortalSite site, SitePage page) {
        return page.windows().stream()
                .filter(window -> window.portlet().startsWith(APPLICATION)
                        && window.preference("listPage").orElse("").isBlank())
                .flatMap(window -> groupOf(
                        window.portlet().substring(APPLICATION.length()),
                        site,
                        window.preference("group").orElse(""))
                        .map(group -> new PeopleWindow(site, page, window, group))
                        .stream());
    }

    /**
     * Whom a portlet lists; nobody if the answer is missing. The members portlet takes no preference, since any
     * manager may place it, and could then look into other groups. Nor does it list a platform group, which
     * would be a whole directory.
     */
    static Optional<String> groupOf(String portlet, PortalSite site, String preference) {
        return switch (portlet) {
            case DIRECTORY ->
                Optional.of(preference.isBlank() ? "" : "/" + preference.strip().replaceFirst("^/", ""));
            case MEMBERS ->
                Optional.of(site.name()).filter(name -> ContentPaths.isGroup(name) && !TeamLinks.isPlatform(name));
            default -> Optional.empty();
        };
    }

    boolean isVisibleTo(@Nullable User user) {
        return user != null && page.isVisibleTo(user) && window.isVisibleTo(user);
    }
}
