package io.lintel.skin.css;

import io.lintel.skin.css.Token.Kind;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** Cuts CSS into tokens at the boundaries of CSS Syntax Level 3 that matter for rewriting it. Nothing is left out. */
final class Tokenizer {
    private final String css;
    private int at;

    private Tokenizer(String css) {
        this.css = css.replace("\r\n", "\n").replace('\r', '\n').replace('\f', '\n');
    }

    static List<Token> tokenize(String css) {
        return new Tokenizer(css).all();
    }

    private List<Token> all() {
        List<Token> tokens = new ArrayList<>();
        int line = 1;
        while (at < css.length()) {
            int start = at;
            Kind kind = next();
            tokens.add(new Token(kind, css.substring(start, at), line));
            for (int i = start; i < at; i++) {
                line += css.charAt(i) == '\n' ? 1 : 0;
            }
        }
        return tokens;
    }

    private Kind next() {
        char c = css.charAt(at);
        if (isSpace(c)) {
            skipSpace();
            return Kind.SPACE;
        }
        if (css.startsWith("/*", at)) {
            int end = css.indexOf("*/", at + 2);
            at = end < 0 ? css.length() : end + 2;
            return Kind.COMMENT;
        }
        if (c == '"' || c == '\'') {
            return string();
        }
        if (css.regionMatches(true, at, "url(", 0, 4)) {
            return url();
        }
        if (c == '@' || isName(c) || c == '\\') {
            return word();
        }
        at++;
        return Kind.SIGN;
    }

    private Kind word() {
        at += sees('@') ? 1 : 0;
        while (at < css.length() && (isName(css.charAt(at)) || sees('\\'))) {
            if (sees('\\') && at + 1 == css.length()) {
                at++;
                return Kind.BROKEN;
            }
            advance();
        }
        return Kind.WORD;
    }

    private Kind string() {
        int start = at;
        char quote = css.charAt(at++);
        while (at < css.length() && !sees('\n')) {
            if (sees(quote)) {
                at++;
                return Kind.STRING;
            }
            advance();
        }
        return broken(start);
    }

    private Kind url() {
        int start = at;
        at += "url(".length();
        skipSpace();
        if (sees('"') || sees('\'')) {
            Kind string = string();
            skipSpace();
            if (string == Kind.BROKEN || !sees(')')) {
                // An ordinary function, such as one with modifiers after the address.
                at = start + "url".length();
                return Kind.WORD;
            }
        } else {
            while (at < css.length() && "()'\" \t\n".indexOf(css.charAt(at)) < 0) {
                advance();
            }
            skipSpace();
        }
        if (!sees(')')) {
            return broken(start);
        }
        at++;
        return Kind.URL;
    }

    /** Ends the damage where its declaration most likely ends, so that the rest of a minified line is saved. */
    private Kind broken(int start) {
        at = start + 1;
        while (at < css.length() && ";}\n".indexOf(css.charAt(at)) < 0) {
            at++;
        }
        return Kind.BROKEN;
    }

    /** Steps over one character or one escape; a hexadecimal escape owns the white space that ends it. */
    private void advance() {
        if (css.charAt(at++) != '\\' || at == css.length()) {
            return;
        }
        int digits = at;
        while (at < css.length() && at - digits < 6 && HexFormat.isHexDigit(css.charAt(at))) {
            at++;
        }
        if (at == digits || (at < css.length() && isSpace(css.charAt(at)))) {
            at++;
        }
    }

    private void skipSpace() {
        while (at < css.length() && isSpace(css.charAt(at))) {
            at++;
        }
    }

    private boolean sees(char c) {
        return at < css.length() && css.charAt(at) == c;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t';
    }

    private static boolean isName(char c) {
        return c >= 0x80 || c == '-' || c == '_' || Character.isLetterOrDigit(c);
    }
}
