package org.mensura.api;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is said about a named unit. A builder fills it in, and a unit keeps a copy that nothing changes. */
final class Declaration {
    String name;
    String plural;
    String symbol;
    List<String> aliases = List.of();
    List<String> otherNames = List.of();
    PrefixPolicy policy = PrefixPolicy.NONE;
    List<String> spelledOutPrefixes = List.of();
    String source = "";

    @Nullable
    String kind;

    boolean difference;
    /** Bit n is set if the symbol needs brackets before the exponent n or −n. */
    byte bracketedPowers;
    /** How many definitions below this one may have no dimension and scale worked out yet. */
    byte unevaluatedDepth;
    /** The unit that this one names, or for a prefixed unit the one without the prefix. */
    @Nullable
    Unit<?> definition;

    @Nullable
    Prefix prefix;
    /** The dimension and scale of a unit with no definition. */
    Dimension dimension = Dimension.NONE;

    ExactNumber scale = ExactNumber.ONE;

    Declaration(String name, String plural, String symbol) {
        this.name = name;
        this.plural = plural;
        this.symbol = symbol;
    }

    Declaration copy() {
        Declaration copy = new Declaration(name, plural, symbol);
        copy.aliases = aliases;
        copy.otherNames = otherNames;
        copy.policy = policy;
        copy.spelledOutPrefixes = spelledOutPrefixes;
        copy.source = source;
        copy.kind = kind;
        copy.difference = difference;
        copy.bracketedPowers = bracketedPowers;
        copy.unevaluatedDepth = unevaluatedDepth;
        copy.definition = definition;
        copy.dimension = dimension;
        copy.scale = scale;
        return copy;
    }

    Declaration prefixed(Prefix added, Unit<?> unit) {
        if (!policy.permits(added) || added.isUnnamed()) {
            throw new UnitException(
                    ErrorKind.UNKNOWN_UNIT, "the " + name + " does not take the prefix " + added.name());
        }
        String longName = added.name() + name;
        String shortName = spelledOutPrefixes.contains(added.name()) ? underscored(longName) : added.symbol() + symbol;
        Declaration result = new Declaration(longName, added.name() + plural, shortName);
        result.source = source;
        result.kind = kind;
        result.difference = difference;
        result.bracketedPowers = bracketedPowers;
        result.unevaluatedDepth = unevaluatedDepth;
        result.definition = unit;
        result.prefix = added;
        return result;
    }

    boolean needsBrackets(Rational exponent) {
        return symbol.indexOf('/') >= 0
                || (exponent.isInteger()
                        && exponent.bitLength() <= 2
                        && (bracketedPowers >> (int) Math.abs(exponent.toDouble()) & 1) == 1);
    }

    static String underscored(String name) {
        return name.replace(' ', '_').replace('-', '_');
    }

    static String checkedSpelling(String spelling, String parameter) {
        if (requireNonNull(spelling, parameter).isEmpty()
                || spelling.charAt(0) <= ' '
                || spelling.charAt(spelling.length() - 1) <= ' '
                || (spelling.charAt(0) >= '0' && spelling.charAt(0) <= '9')) {
            throw new UnitException(
                    ErrorKind.SYNTAX,
                    "'" + spelling + "' cannot be a spelling: it is empty, starts with a digit or has space around it");
        }
        return spelling;
    }

    static List<String> checkedSpellings(String[] spellings) {
        for (String spelling : spellings) {
            checkedSpelling(spelling, "spelling");
        }
        return List.of(spellings);
    }
}
