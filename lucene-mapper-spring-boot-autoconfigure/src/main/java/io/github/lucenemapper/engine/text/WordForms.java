package io.github.lucenemapper.engine.text;

import io.github.lucenemapper.analysis.CompactText;
import io.github.lucenemapper.analysis.NamedAnalyzer;
import io.github.lucenemapper.analysis.WordParts;
import io.github.lucenemapper.analysis.WordParts.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The other forms under which the words of a text are found. A plain word has none, which keeps the field small. All
 * are {@link CompactText}, and this is a storage format.
 *
 * <ul>
 *   <li>A word of several {@link WordParts} whole, each part, and each two neighbours: {@code antman}, {@code 2050}.
 *   <li>A number without its leading zeros or the separators of its groups, and with its minus sign.
 *   <li>What has a decimal point, {@linkplain #withoutPoints without it}.
 *   <li>A run of initials or of groups of digits, joined: {@code jrr}, {@code 2025550143}.
 *   <li>A long number backwards, and a long word where the language joins compounds, so that a prefix query finds its
 *       last part.
 *   <li>Three stop words in a row, which no other field has in order.
 *   <li>A Korean word as the keys that type it, and "and" for an ampersand.
 * </ul>
 */
final class WordForms {

    @FunctionalInterface
    interface Visitor {
        void visit(String form, int start, int end);
    }

    private static final int STOP_RUN = 3;
    static final int SHORTEST_COMPOUND_PART = 4;

    /** What is longer is encoded data rather than a name. */
    static final int LONGEST_WORD = 100;

    private static final int SHORTEST_COMPOUND = 7;
    private static final int LONGEST_RUN = 6;
    private static final Pattern CODE = Pattern.compile("\\p{L}\\d\\d|\\d{6}");

    private final NamedAnalyzer analyzer;
    private final String text;
    private final char[] characters;
    private final Visitor visitor;
    private final List<Part> stopWords = new ArrayList<>();
    private final List<Part> initials = new ArrayList<>();
    private final List<Part> numbers = new ArrayList<>();

    private WordForms(NamedAnalyzer analyzer, String text, Visitor visitor) {
        this.analyzer = analyzer;
        this.text = text;
        this.characters = text.toCharArray();
        this.visitor = visitor;
    }

    static void scan(NamedAnalyzer analyzer, String text, Visitor visitor) {
        new WordForms(analyzer, text, visitor).scan();
    }

    /** Returns the start of the forms of the compounds, or the long numbers, that end with a term. */
    static String compoundEnding(String term) {
        return new StringBuilder(term).append('<').reverse().toString();
    }

    static boolean isEnding(String form) {
        return form.startsWith("<");
    }

    /**
     * Returns the form or key by which {@code usb30} finds "USB 3.0". It is set apart from those of "USB 30", since it is
     * asked for only when nothing has the text as typed.
     */
    static String withoutPoints(String compact) {
        return "." + compact.replace(".", "");
    }

    static boolean isWithoutPoints(String form) {
        return form.startsWith(".");
    }

    /**
     * Tells whether a compact word may have lost a point between its digits: it has none, and is a version such as {@code
     * usb30} or a long number such as a telephone's. A quantity never has, because 25 mg is not 2.5 mg.
     */
    static boolean mayLackPoint(String compact) {
        return !compact.contains(".") && CODE.matcher(compact).find();
    }

    static boolean isDigits(String compact) {
        return !compact.isEmpty() && compact.chars().allMatch(Character::isDigit);
    }

    static boolean isStopRun(String form) {
        return form.startsWith("=");
    }

    private static String stopRun(String text, List<Part> words) {
        return words.stream()
                .map(word -> CompactText.of(text, word.start(), word.end()))
                .collect(Collectors.joining("=", "=", ""));
    }

    static String negative(String number) {
        return "-" + number;
    }

    static String withoutLeadingZeros(String number) {
        int start = 0;
        while (start < number.length() - 1
                && number.charAt(start) == '0'
                && Character.isDigit(number.charAt(start + 1))) {
            start++;
        }
        return number.substring(start);
    }

    private void scan() {
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || partsWords(characters[at])) {
                if (at > start && at - start <= LONGEST_WORD) {
                    word(start, at);
                }
                start = at + 1;
            }
        }
        endRun(initials);
        endRun(numbers);
    }

    /** Chinese and Japanese have no forms, and need no space to end a word of another script. */
    private static boolean partsWords(char c) {
        return WordParts.isSpace(c) || (c >= 0x2E80 && c <= 0x9FFF && !isHangul(c));
    }

    private static boolean isHangul(char c) {
        return c >= 0x1100 && Character.UnicodeScript.of(c) == Character.UnicodeScript.HANGUL;
    }

    /** Tells whether it is ASCII letters alone, with no capital after the first, as most words are. */
    private boolean isPlain(int from, int to) {
        for (int at = from; at < to; at++) {
            char c = text.charAt(at);
            if ((c < 'a' || c > 'z') && (at > from || c < 'A' || c > 'Z')) {
                return false;
            }
        }
        return true;
    }

    private void word(int from, int to) {
        List<Part> parts = isPlain(from, to) ? List.of(new Part(from, to)) : WordParts.of(text, from, to);
        if (parts.isEmpty()) {
            if (text.charAt(from) == '&') {
                visitor.visit("and", from, from + 1);
            }
            return;
        }
        Part first = parts.get(0);
        Part whole = parts.size() == 1
                ? first
                : new Part(first.start(), parts.get(parts.size() - 1).end());
        if (parts.size() > 1) {
            several(parts, whole);
        } else if (isHangul(text.charAt(first.start()))) {
            add(whole);
        }
        boolean digits = true;
        for (Part part : parts) {
            if (Character.isDigit(text.charAt(part.start()))) {
                number(part, from, parts.size() == 1);
            } else {
                digits = false;
                compound(part);
            }
        }
        continueRun(numbers, whole, digits);
        continueRun(initials, whole, !digits && whole.end() - whole.start() == 1);
        stopWord(whole);
    }

    private void several(List<Part> parts, Part whole) {
        add(whole);
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            boolean possessive =
                    i > 0 && part.end() - part.start() == 1 && "'’".indexOf(text.charAt(part.start() - 1)) >= 0;
            if (!possessive) {
                addWithStem(part);
            }
            if (i > 0 && parts.size() > 2) {
                add(new Part(parts.get(i - 1).start(), part.end()));
            }
        }
    }

    private void addWithStem(Part part) {
        String form = add(part);
        // A bean may throw on a part, and only whole values are tried on it before they are logged.
        boolean stemmed = form.length() > 3 && Character.isLetter(form.charAt(0)) && !analyzer.userSupplied();
        String stem = stemmed ? analyzer.termOf(form) : null;
        if (stem != null && !stem.equals(form)) {
            visitor.visit(stem, part.start(), part.end());
        }
    }

    private void number(Part part, int wordStart, boolean alone) {
        String digits = CompactText.of(text, part.start(), part.end());
        boolean separated = digits.length() < part.end() - part.start() || digits.indexOf('.') >= 0;
        if (alone && separated) {
            add(part);
        } else if (alone) {
            addEnding(digits, part);
        }
        if (!separated && digits.startsWith("0")) {
            visitor.visit(withoutLeadingZeros(digits), part.start(), part.end());
        }
        if (part.start() == wordStart + 1 && text.charAt(wordStart) == '-') {
            visitor.visit(negative(digits), wordStart, part.end());
        }
    }

    private void compound(Part part) {
        if (part.end() - part.start() >= SHORTEST_COMPOUND
                && analyzer.orthography().joinsCompounds()) {
            String term = analyzer.termOf(text.substring(part.start(), part.end()));
            if (term != null) {
                visitor.visit(compoundEnding(term), part.start(), part.end());
            }
        }
    }

    private void stopWord(Part word) {
        if (!analyzer.isStopWord(characters, word.start(), word.end())) {
            stopWords.clear();
            return;
        }
        stopWords.add(word);
        if (stopWords.size() == STOP_RUN) {
            visitor.visit(stopRun(text, stopWords), stopWords.remove(0).start(), word.end());
        }
    }

    private void continueRun(List<Part> run, Part word, boolean belongs) {
        if (belongs) {
            run.add(word);
        } else if (!run.isEmpty()) {
            endRun(run);
        }
    }

    /** A long run is a row of a table. A telephone number is also typed without the code of its country. */
    private void endRun(List<Part> run) {
        for (int first = 0; first < Math.min(2, run.size() - 1) && run.size() <= LONGEST_RUN; first++) {
            Part joined =
                    new Part(run.get(first).start(), run.get(run.size() - 1).end());
            if (joined.end() - joined.start() <= LONGEST_WORD) {
                add(joined);
            }
        }
        run.clear();
    }

    private String add(Part part) {
        String form = CompactText.of(text, part.start(), part.end());
        if (!form.isEmpty()) {
            visitor.visit(form, part.start(), part.end());
        }
        if (form.indexOf('.') >= 0) {
            visitor.visit(withoutPoints(form), part.start(), part.end());
        }
        addEnding(form, part);
        return form;
    }

    /** People know a telephone, a card or an order by its last digits. */
    private void addEnding(String form, Part part) {
        if (form.length() >= SHORTEST_COMPOUND && isDigits(form)) {
            visitor.visit(compoundEnding(form), part.start(), part.end());
        }
    }
}
