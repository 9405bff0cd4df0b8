package org.mensura.parser.internal.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.Rational;
import org.mensura.core.internal.number.WorkingNumber;
import org.mensura.core.internal.text.Separators;
import org.mensura.parser.internal.scan.Characters;
import org.mensura.parser.internal.scan.Token;
import org.mensura.parser.internal.tree.Keywords;
import org.mensura.parser.internal.tree.Node;
import org.mensura.parser.internal.tree.WordGuide;

/** Reads one factor: a number, a word, a bracket or a call, with its powers. */
final class Factors {
    private static final int LONGEST_REMARK = 12;
    // The gap in U. K.
    private static final Pattern INITIAL = Pattern.compile("(?<=\\b\\w\\.) (?=\\w\\.)");

    final BareExponents bareExponents;
    private final Grammar grammar;
    private final Cursor cursor;
    private final Numerals numerals;
    private final WordExtents words;

    Factors(Grammar grammar) {
        this.grammar = grammar;
        this.cursor = grammar.cursor;
        this.numerals = grammar.numerals;
        this.words = grammar.words;
        this.bareExponents = new BareExponents(cursor, numerals, words);
    }

    /** Reads a factor. The first word is that of the same group, if it has had one. */
    Node power(boolean leading, Node.@Nullable Word firstWord) {
        Node base = primary(leading, false);
        Node exponent = null;
        Node named = base instanceof Node.Power square ? square.base() : base;
        if (cursor.dialect.hasShortForms() && named instanceof Node.Word word) {
            exponent = bareExponents.after(word, grammar.divided, firstWord);
        } else if (base instanceof Node.Bracket bracket
                && !bracket.square()
                && cursor.touches(0)
                && Shapes.isUnits(bracket)) {
            exponent = bareExponents.afterBracket();
        }
        return withPowers(exponent == null ? base : raised(base, exponent));
    }

    private static Node raised(Node base, Node exponent) {
        return new Node.Power(
                base, exponent, Math.min(base.start(), exponent.start()), Math.max(base.end(), exponent.end()));
    }

    private Node withPowers(Node base) {
        Node node = base;
        for (int levels = 0; ; levels++) {
            Node exponent = exponent();
            if (exponent == null) {
                cursor.leave(Math.max(levels - 1, 0));
                return node;
            }
            if (levels > 0) {
                cursor.enter();
            }
            node = raised(node, exponent);
        }
    }

    private @Nullable Node exponent() {
        int start = cursor.start();
        if (cursor.is(0, Token.Kind.RAISED) && cursor.touches(0)) {
            String digits = Characters.lowered(cursor.text(0));
            cursor.index++;
            if (!Numerals.isSignedDigits(digits)) {
                throw cursor.source.error(
                        ErrorKind.SYNTAX, "a raised exponent is one sign and some digits", start, cursor.end());
            }
            return Node.Numeral.of(
                    Rational.of(new BigInteger(digits), BigInteger.ONE), Node.Style.OTHER, start, cursor.end());
        }
        if (cursor.take('^')) {
            cursor.enter();
            int signs = cursor.start();
            boolean negative = grammar.takeSigns();
            Node exponent = withPowers(primary(true, true));
            cursor.leave(1);
            return negative ? new Node.Negation(exponent, signs, exponent.end()) : exponent;
        }
        int power = cursor.isLetters(0) && cursor.at(0).length() > 4 ? Keywords.powerAfter(cursor.text(0)) : 1;
        cursor.index += power > 1 ? 1 : 0;
        return power > 1 ? Node.Numeral.of(Rational.of(power), Node.Style.OTHER, start, cursor.end()) : null;
    }

    private Node primary(boolean leading, boolean exponent) {
        int start = cursor.start();
        if (numerals.startsAt(0)) {
            return exponent ? numerals.read(true) : number();
        }
        if (cursor.is(0, '(') || cursor.is(0, '[')) {
            return bracket();
        }
        if (cursor.isPrime(0) && !exponent) {
            cursor.index++;
            return new Node.Prime(cursor.is(-1, '"'), start, cursor.end());
        }
        if (cursor.take('√')) {
            Node argument = nested();
            return new Node.Call("sqrt", List.of(argument), start, argument.end());
        }
        if (!cursor.isLetters(0) || cursor.isText(0, "to")) {
            throw cursor.expected("a number or a unit");
        }
        Node other = notUnit();
        return other != null ? other : word(leading);
    }

    private Node nested() {
        cursor.enter();
        Node node = primary(false, false);
        cursor.leave(1);
        return node;
    }

    private Node number() {
        Node.Numeral number = numerals.read(false);
        if (seesMargin()) {
            return withMargin(number);
        }
        return cursor.dialect.hasFieldNotations() ? grammar.powersOfTen.withWords(number) : number;
    }

    private boolean seesMargin() {
        return cursor.is(0, '±') && (numerals.startsAt(1) || numerals.isNotFinite(1));
    }

    private Node withMargin(Node.Numeral number) {
        cursor.index++;
        Node.Numeral margin = numerals.isNotFinite(0) ? numerals.readNotFinite() : numerals.read(false);
        int unit = cursor.is(1, ')') ? 2 : 1;
        boolean percent = cursor.source.at(cursor.start()) == '%';
        if (percent
                && (cursor.at(0).length() > 1
                        || (cursor.isLetters(unit)
                                && !cursor.isText(unit, "to")
                                && !cursor.isText(unit, "per")
                                && !cursor.has(unit, WordGuide.Trait.REMARK)))) {
            throw cursor.source
                    .error(
                            ErrorKind.AMBIGUOUS,
                            "this percentage could be a relative uncertainty or a unit",
                            margin.start(),
                            cursor.start() + 1)
                    .withHint("put the unit first, as in 100 Ω ± 5 %");
        }
        return new Node.PlusMinus(number, margin, number.start(), margin.end());
    }

    private Node bracket() {
        int start = cursor.start();
        boolean square = cursor.is(0, '[');
        Node inner = arguments('\0', square ? ']' : ')').get(0);
        return new Node.Bracket(inner, square, start, cursor.end());
    }

    /** Reads from an opening bracket to its closing one. */
    private List<Node> arguments(char separator, char closing) {
        boolean outer = numerals.commasSeparate;
        numerals.commasSeparate = separator == ',';
        cursor.index++;
        cursor.enter();
        List<Node> arguments = new ArrayList<>(1);
        do {
            arguments.add(grammar.sum());
        } while (separator != '\0' && cursor.take(separator));
        cursor.leave(1);
        if (!cursor.take(closing)) {
            throw cursor.expected("'" + closing + "'");
        }
        numerals.commasSeparate = outer;
        return arguments;
    }

    /** Reads a call, a variable or a word that stands for a number; or returns null. */
    private @Nullable Node notUnit() {
        int start = cursor.start();
        int run = words.afterRun(0);
        String name = cursor.text(0, run);
        char separator =
                cursor.touches(run, '(') && Keywords.LIST_FUNCTIONS.contains(name) ? separatorOf(name, run) : '\0';
        if (separator != '\0' || (cursor.is(run, '(') && Keywords.FUNCTIONS.contains(name))) {
            cursor.index += run;
            List<Node> arguments = arguments(separator, ')');
            return new Node.Call(name, arguments, start, cursor.end());
        }
        if (cursor.guide.has(name, WordGuide.Trait.VARIABLE)) {
            cursor.index += run;
            return new Node.Variable(name, start, cursor.end());
        }
        if (numerals.isNotFinite(0)) {
            Node.Numeral number = numerals.readNotFinite();
            return seesMargin() ? withMargin(number) : number;
        }
        if (Keywords.isPi(run == 1 ? name : cursor.text(0))) {
            cursor.index++;
            return new Node.Numeral(WorkingNumber.of(ExactNumber.PI), null, Node.Style.PI, start, cursor.end());
        }
        if (run == 1 && cursor.isFreeWord(0, "none") && !cursor.has(0, WordGuide.Trait.KNOWN)) {
            cursor.index++;
            return new Node.Implied("", start, cursor.end());
        }
        if (!cursor.dialect.hasFieldNotations()) {
            return null;
        }
        int power = grammar.powersOfTen.wordAt(0);
        if (power == 0 && !(cursor.is(-1, Token.Kind.END) && grammar.isArticle(0))) {
            return null;
        }
        cursor.index++;
        return Node.Numeral.of(Rational.of(10).pow(power), Node.Style.OTHER, start, cursor.end());
    }

    /** Returns what parts the arguments of a function such as min; or NUL where the name is a unit's or a variable's. */
    private char separatorOf(String name, int opening) {
        int depth = 0;
        int commas = 0;
        int amongDigits = 0;
        int offset = opening;
        for (; offset == opening || (depth > 0 && !cursor.is(offset, Token.Kind.END)); offset++) {
            char sign = cursor.at(offset).sign();
            depth += sign == '(' || sign == '[' ? 1 : sign == ')' || sign == ']' ? -1 : 0;
            if (depth == 1 && sign == ';') {
                return ';';
            }
            if (depth == 1 && sign == ',') {
                commas++;
                amongDigits += cursor.isDigits(offset - 1) && cursor.touches(offset) && cursor.touchesDigits(offset + 1)
                        ? 1
                        : 0;
            }
        }
        Separators locale = cursor.dialect.locale();
        boolean decimalComma = (locale != null && locale.decimal() == ',')
                || (Keywords.ROUNDINGS.containsKey(name) && cursor.is(opening + 2, ','));
        if (amongDigits > 0 && (amongDigits < commas || decimalComma)) {
            throw cursor.source
                    .error(
                            ErrorKind.AMBIGUOUS,
                            "a comma here could part two arguments or belong to a number",
                            cursor.start(),
                            cursor.at(offset - 1).end())
                    .withHint("put a space after a comma that parts them, or part them with ';'");
        }
        boolean taken =
                cursor.guide.has(name, WordGuide.Trait.DECLARED) || cursor.guide.has(name, WordGuide.Trait.VARIABLE);
        return commas == 0 && taken ? '\0' : ',';
    }

    private Node word(boolean leading) {
        int start = cursor.start();
        Syntax.Extent extent = words.withStem(words.at(0, leading));
        int power = extent.length() == 1 ? Keywords.powerBefore(extent.spelling()) : 1;
        int side = cursor.touches(1, '.') || (cursor.touches(1, '-') && cursor.dialect.hasShortForms()) ? 2 : 1;
        if (power > 1 && (cursor.isLetters(side) || cursor.is(side, '('))) {
            Node exponent = Node.Numeral.of(
                    Rational.of(power), Node.Style.OTHER, start, cursor.at(0).end());
            cursor.index += side;
            return raised(nested(), exponent);
        }
        cursor.index += extent.length();
        Node word = new Node.Word(extent.spelling(), start, cursor.end());
        if (cursor.dialect.hasShortForms() && cursor.touches(0, '.') && !cursor.touchesLetters(1)) {
            skipFullStop();
        }
        return word;
    }

    // The stop in "5 ft. 3 in."
    private void skipFullStop() {
        if (cursor.touchesDigits(1)) {
            throw cursor.source
                    .error(
                            ErrorKind.AMBIGUOUS,
                            "this stop could end the unit or start a decimal",
                            cursor.start(),
                            cursor.start() + 1)
                    .withHint("put a space before or after it");
        }
        cursor.index++;
    }

    /** Reads words in brackets after a unit, as in gal (UK); or returns null where they are plainly a factor. */
    @Nullable
    Node remarkAfter(Node last) {
        Node base = last instanceof Node.Power power ? power.base() : last;
        int shape = "([{".indexOf(cursor.at(0).sign());
        if (shape < 0 || !cursor.dialect.hasFieldNotations() || base instanceof Node.Bracket || !Shapes.isUnits(base)) {
            return null;
        }
        char close = ")]}".charAt(shape);
        Node temperature = referenceTemperature(base, close);
        if (temperature != null
                || !cursor.isLetters(1)
                || (close == ']' && cursor.has(1, WordGuide.Trait.KNOWN) && !cursor.has(1, WordGuide.Trait.REMARK))) {
            return temperature;
        }
        int closing = 1;
        boolean stops = false;
        boolean digits = false;
        for (; closing < LONGEST_REMARK && !cursor.is(closing, close); closing++) {
            stops |= cursor.is(closing, '.');
            digits |= cursor.isDigits(closing);
            if (!cursor.is(closing, '.') && !cursor.touchesDigits(closing) && !isPlainWord(closing)) {
                return null;
            }
        }
        String remark = INITIAL.matcher(cursor.text(1, closing)).replaceAll("").replace(".", "");
        if (!cursor.is(closing, close)
                || isPower(closing + 1)
                || (digits && !cursor.guide.has(remark, WordGuide.Trait.REMARK))) {
            return null;
        }
        int start = cursor.start();
        int after = cursor.index + closing + 1;
        Node asFactor = stops || digits || close == '}' ? null : bracket();
        cursor.index = after;
        return new Node.Remark(remark, asFactor, start, cursor.end());
    }

    // The (60 °F) of inHg (60 °F), where a unit is declared for that temperature.
    private @Nullable Node referenceTemperature(Node base, char close) {
        int closing = 3;
        while (closing < 6 && !cursor.is(closing, close)) {
            closing++;
        }
        if (!(base instanceof Node.Word word) || !cursor.isDigits(1) || !cursor.is(closing, close)) {
            return null;
        }
        String remark = cursor.text(1, closing)
                .replace(" ", "")
                .replace("°", "")
                .replace("deg", "")
                .replace("39.2F", "39F");
        if (!cursor.guide.has(Characters.withoutSubscripts(word.spelling()) + "_" + remark, WordGuide.Trait.KNOWN)) {
            return null;
        }
        int start = cursor.start();
        cursor.index += closing + 1;
        return new Node.Remark(remark, null, start, cursor.end());
    }

    private boolean isPlainWord(int offset) {
        return cursor.isLetters(offset)
                && (!Keywords.isReserved(cursor.text(offset)) || cursor.has(offset, WordGuide.Trait.REMARK))
                && !cursor.has(offset, WordGuide.Trait.VARIABLE)
                && (grammar.operatorWord(offset) == null || cursor.is(offset + 1, ')'));
    }

    private boolean isPower(int offset) {
        return cursor.is(offset, '^')
                || cursor.is(offset, Token.Kind.RAISED)
                || cursor.touchesDigits(cursor.touches(offset, '-') ? offset + 1 : offset);
    }
}
