package io.github.lucenemapper.schema;

import com.ibm.icu.text.Collator;
import com.ibm.icu.text.RuleBasedCollator;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.VersionInfo;
import io.github.lucenemapper.support.Quoted;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;

/** All that touches ICU4J, so that no other class needs it to load. Threads may share it. */
final class IcuCollator {

    private final RuleBasedCollator rules;

    IcuCollator(String language) {
        ULocale locale = ULocale.forLanguageTag(language);
        rules = (RuleBasedCollator) Collator.getInstance(locale);
        rules.setDecomposition(Collator.CANONICAL_DECOMPOSITION);
        if (locale.getUnicodeLocaleType("kn") == null) {
            rules.setNumericCollation(true);
        }
        rules.freeze();
    }

    /** ICU itself would give the neutral order for a mistake such as "cz", without a word. */
    static String canonical(String tag) {
        if (tag.isEmpty()) {
            return tag;
        }
        try {
            Locale locale = new Locale.Builder().setLanguageTag(tag).build();
            String language = locale.getLanguage();
            if (!language.isEmpty() && !List.of(ULocale.getISOLanguages()).contains(language)) {
                throw new IllegalArgumentException("There is no language " + Quoted.of(language));
            }
            // This refuses the options that ICU does not know.
            Collator.getInstance(ULocale.forLanguageTag(tag));
            return locale.equals(Locale.ROOT) ? "" : locale.toLanguageTag();
        } catch (IllformedLocaleException | UnsupportedOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static String version() {
        return VersionInfo.ICU_VERSION.getMajor() + "." + VersionInfo.ICU_VERSION.getMinor();
    }

    byte[] sortKey(String text) {
        return rules.getCollationKey(text).toByteArray();
    }
}
