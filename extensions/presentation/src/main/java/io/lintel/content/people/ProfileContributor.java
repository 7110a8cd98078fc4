package io.lintel.content.people;

import io.lintel.api.web.PageContributor;
import io.lintel.api.web.PageVisit;
import java.util.List;

/** Accepts the URLs of profiles, below a page that lists people. */
public final class ProfileContributor implements PageContributor {
    private final PeopleDirectory people;

    public ProfileContributor(PeopleDirectory people) {
        this.people = people;
    }

    @Override
    public boolean isCacheable() {
        return true;
    }

    @Override
    public void contribute(PageVisit visit) {
        if (visit.subpath().size() != 1) {
            return;
        }
        List<PeopleWindow> windows =
                PeopleWindow.on(visit.ownSite(), visit.page()).toList();
        if (windows.isEmpty()) {
            return;
        }
        if (visit.user() == null) {
            // A visitor is asked to sign in whatever the name, and so does not learn who has an account.
            visit.acceptSubpath();
            return;
        }
        people.find(visit.subpath().get(0))
                .filter(person -> windows.stream()
                        .anyMatch(window -> window.isVisibleTo(visit.user()) && person.isIn(window.group())))
                .ifPresent(person -> {
                    visit.acceptSubpath();
                    visit.setTitle(person.label());
                });
    }
}
