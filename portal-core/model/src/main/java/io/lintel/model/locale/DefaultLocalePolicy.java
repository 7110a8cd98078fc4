package io.lintel.model.locale;

import io.lintel.api.locale.LocalePolicy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes the first supported language among the URL, the profile, the cookie, the browser's list and the site. */
public final class DefaultLocalePolicy implements LocalePolicy {

    @Override
    public Locale choose(Candidates candidates) {
        List<@Nullable Locale> wanted = new ArrayList<>();
        wanted.add(candidates.url());
        wanted.add(candidates.profile());
        wanted.add(candidates.cookie());
        wanted.addAll(candidates.accepted());
        wanted.add(candidates.site());
        for (Locale locale : wanted) {
            Optional<Locale> match = locale == null ? Optional.empty() : match(locale, candidates.supported());
            if (match.isPresent()) {
                return match.get();
            }
        }
        return candidates.supported().get(0);
    }

    /** The locale itself, else its language and country, else its language alone, else in any country. */
    static Optional<Locale> match(Locale wanted, List<Locale> supported) {
        Locale best = null;
        int bestScore = 0;
        for (Locale locale : supported) {
            int score = closeness(wanted, locale);
            if (score > bestScore) {
                best = locale;
                bestScore = score;
            }
        }
        return Optional.ofNullable(best);
    }

    private static int closeness(Locale wanted, Locale offered) {
        if (!wanted.getLanguage().equals(offered.getLanguage())) {
            return 0;
        }
        if (wanted.getCountry().equals(offered.getCountry())) {
            return wanted.getVariant().equals(offered.getVariant()) ? 4 : 3;
        }
        return offered.getCountry().isEmpty() ? 2 : 1;
    }
}
