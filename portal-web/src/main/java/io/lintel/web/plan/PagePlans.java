package io.lintel.web.plan;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.lintel.model.page.Page;
import io.lintel.model.page.PageKey;
import io.lintel.model.site.Site;
import io.lintel.model.site.SiteKey;
import io.lintel.web.branding.Brand;
import io.lintel.web.deployment.Deployment;

/** The plans of one deployment. A plan is used only while its site and page are the current revisions. Thread-safe. */
public final class PagePlans {
    private final Deployment deployment;
    private final Cache<Key, PagePlan> plans =
            Caffeine.newBuilder().maximumSize(20_000).executor(Runnable::run).build();

    private record Key(SiteKey site, PageKey page, Brand brand) {}

    public PagePlans(Deployment deployment) {
        this.deployment = deployment;
    }

    // The stores hand out one instance for each revision, so identity is the cheap way to compare revisions.
    @SuppressWarnings("ReferenceEquality")
    public PagePlan of(Site site, Page page, Brand brand) {
        var key = new Key(site.key(), page.key(), brand);
        PagePlan plan = plans.getIfPresent(key);
        if (plan == null || plan.site() != site || plan.page() != page || deployment.development()) {
            plan = new Planner(deployment, site, page, brand).plan();
            plans.put(key, plan);
        }
        return plan;
    }
}
