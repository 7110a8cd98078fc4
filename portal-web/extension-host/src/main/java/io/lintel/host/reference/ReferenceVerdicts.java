package io.lintel.host.reference;

import io.lintel.kernel.problem.NearestName;
import io.lintel.model.descriptor.DescriptorReference;
import io.lintel.model.identity.UserGroup;
import io.lintel.model.locale.TranslationService;
import io.lintel.model.page.PageKey;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Words the references of site descriptors that lead nowhere. For one run of a check. */
public final class ReferenceVerdicts {
    public static final List<String> STOCK_GROUPS =
            List.of(UserGroup.ADMINISTRATORS, UserGroup.USERS, UserGroup.GUESTS);

    /** Each search compares with every known name, which a large broken site would make slow. */
    private static final int MAX_SEARCHES = 200;

    private final String absent;
    private final Map<String, String> hints = new HashMap<>();

    /** @param absent completes "the application is …" */
    public ReferenceVerdicts(String absent) {
        this.absent = absent;
    }

    /** Empty if the reference is sound. */
    public Optional<String> of(DescriptorReference reference, ReferenceTargets targets) {
        if (targets.has(reference)) {
            return Optional.empty();
        }
        String target = reference.target();
        String hint = hint(reference, targets);
        String finding = switch (reference.kind()) {
            case PAGE ->
                "the page reference " + target + " leads nowhere: "
                        + (targets.hasSite(PageKey.parse(target).site())
                                ? "the site has no such page"
                                : "its site is " + absent);
            case PORTLET -> {
                String application = target.substring(0, target.indexOf('/'));
                yield "unknown portlet " + target + ": "
                        + (targets.hasApplication(application)
                                ? application + " has no such portlet"
                                : "the application " + application + " is " + absent);
            }
            case TEMPLATE ->
                "unknown template " + target
                        + (reference.portlet() == null
                                ? ", so a plain container is shown"
                                : ", so the portlet cannot draw it");
            case SKIN -> "unknown skin " + target + ", so the site has the default one";
            case SITE -> "the redirect leads nowhere: the site " + target + " is " + absent;
            case TEXT, NODE_LABEL -> TranslationService.describeMissing(target, List.of());
            case GROUP -> "unknown group " + target;
        };
        // Groups may be made later, or come from a directory, so only a near miss tells.
        return reference.kind() == DescriptorReference.Kind.GROUP && hint.isEmpty()
                ? Optional.empty()
                : Optional.of(finding + hint);
    }

    /** Stricter than for other names: {@code /sales/north} and {@code /team2} are no misspellings of their neighbours. */
    public static Optional<String> nearestGroup(Collection<String> known, String group) {
        return NearestName.among(known, group)
                .filter(nearest -> !nearest.replaceAll("\\d", "").equals(group.replaceAll("\\d", ""))
                        && group.length() - group.lastIndexOf('/') > 4
                        && LevenshteinDistance.getDefaultInstance().apply(nearest, group) <= 2);
    }

    /** Whether a finding names what was probably meant. Where the surroundings are unknown, only those are told. */
    public static boolean isNearMiss(String finding) {
        return finding.endsWith("\"?");
    }

    private String hint(DescriptorReference reference, ReferenceTargets targets) {
        String key = reference.kind() + " " + reference.target();
        if (hints.size() < MAX_SEARCHES) {
            hints.computeIfAbsent(key, unused -> NearestName.hint(targets.nearest(reference)));
        }
        return hints.getOrDefault(key, "");
    }
}
