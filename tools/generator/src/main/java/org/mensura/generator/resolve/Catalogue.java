package org.mensura.generator.resolve;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mensura.api.Dimension;
import org.mensura.api.Prefix;
import org.mensura.api.internal.CurrencyRule;
import org.mensura.generator.table.CommonRow;
import org.mensura.generator.table.Line;
import org.mensura.generator.table.Names;
import org.mensura.generator.table.PrefixRow;
import org.mensura.generator.table.QuantityType;
import org.mensura.generator.table.SystemTable;
import org.mensura.generator.table.Tables;
import org.mensura.generator.table.UnitRow;

/** Every system's rows, evaluated with the API's own arithmetic. A definition may use a unit of any system. */
public final class Catalogue {
    private final Tables tables;
    private final Map<String, Code> references = new HashMap<>();
    private final Map<String, UnitRow> bySymbol = new HashMap<>();
    private final Set<String> declaredSpellings = new HashSet<>();
    private final Map<Prefix, String> prefixCode = new LinkedHashMap<>();
    private final Map<Line, Code> evaluated = new HashMap<>();
    private final Set<Line> inProgress = new HashSet<>();

    /** Resolves every row, so that a mistake stops the build whichever module is being written. */
    public Catalogue(Tables tables) {
        this.tables = tables;
        for (SystemTable system : systems()) {
            system.prefixes.forEach(this::addPrefix);
            system.rows.stream().filter(UnitRow::isNamed).forEach(this::addRow);
        }
        for (SystemTable system : systems()) {
            system.rows.forEach(this::checkDimension);
            system.common.forEach(this::checkCommonUnits);
            system.fieldWords.forEach(word -> evaluate(word.unit(), word.line()));
            system.usages.forEach(
                    usage -> List.of(usage.unit(), usage.within()).forEach(unit -> evaluate(unit, usage.line())));
        }
        LawCheck.check(tables.quantities(), this);
    }

    public Tables tables() {
        return tables;
    }

    private void addRow(UnitRow row) {
        UnitRow earlier = bySymbol.putIfAbsent(row.symbol, row);
        if (earlier != null && !earlier.line.equals(row.line)) {
            throw row.line.error("the symbol " + row.symbol + " is taken by the " + earlier.name);
        }
        row.spellings().forEach(declaredSpellings::add);
    }

    private void addPrefix(PrefixRow row) {
        Prefix prefix = row.line()
                .blamedFor(() -> row.binary()
                        ? Prefix.binary(row.name(), row.symbol(), row.exponent())
                        : Prefix.decimal(row.name(), row.symbol(), row.exponent()));
        row.line()
                .require(
                        prefixCode.keySet().stream()
                                .noneMatch(other -> other.symbol().equals(row.symbol())
                                        || other.name().equals(row.name())),
                        "another prefix has this name or symbol");
        prefixCode.put(
                prefix,
                "Prefix." + (row.binary() ? "binary(" : "decimal(") + Names.quoted(List.of(row.name(), row.symbol()))
                        + ", " + row.exponent() + ")"
                        + (row.aliases().isEmpty() ? "" : ".withAliases(" + Names.quoted(row.aliases()) + ")"));
    }

    public SystemTable system(String id) {
        return requireNonNull(tables.systems().get(id), id);
    }

    public Collection<SystemTable> systems() {
        return tables.systems().values();
    }

    public Map<Prefix, String> prefixes() {
        return prefixCode;
    }

    /** Returns the prefixes whose symbol, put before this row's, spells a declared unit. */
    public List<String> prefixesToSpellOut(UnitRow row) {
        return prefixCode.keySet().stream()
                .filter(prefix ->
                        row.policy().permits(prefix) && declaredSpellings.contains(prefix.symbol() + row.symbol))
                .map(Prefix::name)
                .toList();
    }

    public Code referenceOf(QuantityType type) {
        QuantityType root = type.root();
        return references.computeIfAbsent(root.name(), name -> evaluate(root.unit(), root.line()));
    }

    /** Evaluates a product such as {@code 550 ft lbf / s}. */
    public Code evaluate(String product, Line line) {
        return line.blamedFor(() -> new Products(this, line).evaluate(product));
    }

    /** Returns the unit with this symbol, which may have a prefix. */
    public Code lookUp(String symbol, Line usedAt) {
        UnitRow row = bySymbol.get(symbol);
        if (row != null) {
            return new Code(declare(row).unit(), "«" + symbol + "»", List.of(row));
        }
        for (Prefix prefix : prefixCode.keySet()) {
            UnitRow stem = symbol.startsWith(prefix.symbol())
                    ? bySymbol.get(symbol.substring(prefix.symbol().length()))
                    : null;
            if (stem != null && stem.policy().permits(prefix)) {
                Code code = lookUp(stem.symbol, usedAt);
                return code.then(
                        code.unit().withPrefix(prefix),
                        ".withPrefix(" + Names.constant(prefix.name()) + ")",
                        List.of());
            }
        }
        throw usedAt.error("no unit has the symbol '" + symbol + "'");
    }

    /** Evaluates a row. */
    public Code declare(UnitRow row) {
        Code code = evaluated.get(row.line);
        if (code == null) {
            if (!inProgress.add(row.line)) {
                throw row.line.error("the definition depends on itself");
            }
            code = row.isNamed()
                    ? row.line.blamedFor(new Declarations(this, row)::evaluate)
                    : evaluate(row.line.column(1), row.line);
            evaluated.put(row.line, code);
        }
        return code;
    }

    private void checkDimension(UnitRow row) {
        Dimension found = declare(row).unit().dimension();
        if (row.type != null && !measures(row.type, found)) {
            throw row.line.error(
                    "wrong dimensions: this is " + found + ", but it stands under [" + row.type.name() + "]");
        }
    }

    private void checkCommonUnits(CommonRow row) {
        for (String unit : row.units()) {
            Dimension found = evaluate(unit, row.line()).unit().dimension();
            row.line().require(measures(row.type(), found), "wrong dimensions: " + unit + " is " + found);
        }
    }

    private boolean measures(QuantityType type, Dimension dimension) {
        return referenceOf(type).unit().dimension().exponents().equals(CurrencyRule.inDollars(dimension.exponents()));
    }
}
