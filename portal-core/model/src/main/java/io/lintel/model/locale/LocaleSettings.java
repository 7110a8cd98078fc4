package io.lintel.model.locale;

import java.util.List;

/**
 * What extensions declare about languages and bundles.
 *
 * @param localesFile the path of {@code locales-config.xml} in the merged view
 * @param sharedBundles the bundles that every portlet sees, strongest first
 * @param mergedPrefixes how the names of portlet bundles start that other extensions may add to
 */
public record LocaleSettings(String localesFile, List<String> sharedBundles, List<String> mergedPrefixes) {
    public static final LocaleSettings DEFAULT = new LocaleSettings(
            "/WEB-INF/conf/common/locales-config.xml",
            List.of(
                    "locale.portal.expression",
                    "locale.portal.services",
                    "locale.portal.webui",
                    "locale.portal.custom"),
            List.of("locale."));

    public LocaleSettings {
        sharedBundles = List.copyOf(sharedBundles);
        mergedPrefixes = List.copyOf(mergedPrefixes);
    }
}
