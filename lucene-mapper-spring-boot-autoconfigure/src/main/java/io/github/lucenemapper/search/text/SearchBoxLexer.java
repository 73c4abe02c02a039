package io.github.lucenemapper.search.text;

import io.github.lucenemapper.search.text.Lexeme.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Cuts typed text into words, phrases and operators. A character is an operator only where it can be nothing else, so
 * the punctuation of prose stays punctuation. In the result, brackets pair up and every operator has two operands.
 */
final class SearchBoxLexer {

    private static final int LONGEST_PROPERTY = 200;

    private final String text;
    private final Predicate<String> searched;
    private final List<Lexeme> lexemes = new ArrayList<>();
    private final int lastQuote;
    private final boolean negativeNumbers;
    private int at;

    SearchBoxLexer(String text, Set<TextRequest.Option> options, Predicate<String> searched) {
        this.negativeNumbers = options.contains(TextRequest.Option.FORGIVING);
        this.text = text;
        this.searched = searched;
        this.lastQuote = Math.max(text.lastIndexOf('"'), Math.max(text.lastIndexOf('“'), text.lastIndexOf('”')));
    }

    List<Lexeme> lexemes() {
        while (at < text.length()) {
            if (isSpace(charAt(at))) {
                at++;
            } else if (charAt(at) == ')') {
                lexemes.add(new Lexeme(Kind.CLOSE, at, ++at, (char) 0, null));
            } else {
                readOperand();
            }
        }
        return withOperands(withoutProseBrackets());
    }

    private void readOperand() {
        char sign = readSign();
        String property = readProperty();
        int start = at;
        if (charAt(at) == '(') {
            lexemes.add(new Lexeme(Kind.OPEN, start, ++at, sign, property));
        } else if (isQuote(charAt(at)) && at < lastQuote) {
            do {
                at++;
            } while (!isQuote(charAt(at)));
            lexemes.add(new Lexeme(Kind.PHRASE, start + 1, at++, sign, property));
        } else {
            readWord(sign, property);
        }
    }

    private char readSign() {
        char sign = charAt(at);
        boolean afterBreak = at == 0 || isSpace(charAt(at - 1)) || charAt(at - 1) == '(';
        boolean minus = sign == '-' && !(negativeNumbers && Character.isDigit(charAt(at + 1)));
        if ((sign == '+' || minus) && afterBreak && startsOperand(at + 1)) {
            at++;
            return sign;
        }
        boolean afterOperator =
                !lexemes.isEmpty() && lexemes.get(lexemes.size() - 1).isOperator();
        if (afterOperator && text.startsWith("NOT ", at) && startsOperand(at + "NOT ".length())) {
            at += "NOT ".length();
            return '-';
        }
        return 0;
    }

    private @Nullable String readProperty() {
        int colon = at;
        while (colon - at < LONGEST_PROPERTY && charAt(colon) != ':' && !isSpace(charAt(colon))) {
            colon++;
        }
        if (colon == at || charAt(colon) != ':' || !startsOperand(colon + 1)) {
            return null;
        }
        String name = text.substring(at, colon);
        if (!searched.test(name)) {
            return null;
        }
        at = colon + 1;
        return name;
    }

    private void readWord(char sign, @Nullable String property) {
        int start = at;
        int open = 0;
        while (!isSpace(charAt(at)) && (charAt(at) != ')' || open > 0)) {
            open += charAt(at) == '(' ? 1 : charAt(at) == ')' ? -1 : 0;
            at++;
        }
        int end = at;
        while (end > start && charAt(end - 1) == '*') {
            end--;
        }
        // Stars on both sides are emphasis.
        if (end < at && end > start && charAt(start) != '*') {
            lexemes.add(new Lexeme(Kind.PREFIX, start, end, sign, property));
            return;
        }
        Lexeme word = new Lexeme(Kind.WORD, start, at, sign, property);
        String letters = word.isBare() ? text.substring(start, at) : "";
        lexemes.add(letters.equals("AND") ? word.as(Kind.AND) : letters.equals("OR") ? word.as(Kind.OR) : word);
    }

    /** Keeps a pair of brackets only if an operator stands before it, after it or directly inside it. */
    private List<Lexeme> withoutProseBrackets() {
        BitSet kept = new BitSet();
        BitSet meaningful = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < lexemes.size(); i++) {
            Lexeme lexeme = lexemes.get(i);
            if (!open.isEmpty() && (lexeme.isOperator() || lexeme.sign() != 0)) {
                meaningful.set(open.element());
            }
            if (lexeme.kind() == Kind.OPEN) {
                open.push(i);
            } else if (lexeme.kind() != Kind.CLOSE) {
                kept.set(i);
            } else if (!open.isEmpty()) {
                int start = open.pop();
                if (meaningful.get(start)
                        || !lexemes.get(start).isBare()
                        || isOperator(start - 1)
                        || isOperator(i + 1)) {
                    kept.set(start);
                    kept.set(i);
                }
            }
        }
        return kept.stream().mapToObj(lexemes::get).toList();
    }

    private boolean isOperator(int index) {
        return index >= 0 && index < lexemes.size() && lexemes.get(index).isOperator();
    }

    private static List<Lexeme> withOperands(List<Lexeme> all) {
        List<Lexeme> result = new ArrayList<>(all);
        for (int i = 0; i < result.size(); i++) {
            if (result.get(i).isOperator()) {
                boolean left = i > 0
                        && result.get(i - 1).kind() != Kind.OPEN
                        && !result.get(i - 1).isOperator();
                boolean right = i + 1 < result.size() && result.get(i + 1).kind() != Kind.CLOSE;
                if (!left || !right) {
                    result.set(i, result.get(i).as(Kind.STRAY));
                }
            }
        }
        return result;
    }

    private boolean startsOperand(int index) {
        if (index >= text.length()) {
            return false;
        }
        int c = text.codePointAt(index);
        return Character.isLetterOrDigit(c)
                || Character.getType(c) == Character.OTHER_SYMBOL
                || c == '('
                || isQuote(charAt(index));
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : ' ';
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '“' || c == '”' || c == '„';
    }
}
