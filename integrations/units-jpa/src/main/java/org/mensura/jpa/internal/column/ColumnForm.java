package org.mensura.jpa.internal.column;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mensura.api.ErrorKind;
import org.mensura.api.ExactNumber;
import org.mensura.api.PointScale;
import org.mensura.api.Rational;
import org.mensura.api.Unit;
import org.mensura.api.UnitException;
import org.mensura.binding.internal.DeclaredType;
import org.mensura.binding.internal.DefaultParser;
import org.mensura.binding.internal.Target;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Correlated;
import org.mensura.core.Measure;
import org.mensura.core.Quantity;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Reading;
import org.mensura.core.Typed;
import org.mensura.core.Uncertain;
import org.mensura.core.internal.check.Descriptions;

/**
 * Takes one attribute's values to its column and back: a number in one unit, or else the stored text. It knows no
 * framework, so that Hibernate and Spring JDBC write the same columns.
 */
public final class ColumnForm {
    private static final int DEFAULT_DECIMALS = 18;

    // Converting a double leaves an error of about this relative size, which is no loss: 0.07 kg is a whole 70 g.
    private static final double NOISE = 1e-12;

    private final String name;
    private final DeclaredType type;
    private final @Nullable Unit<?> unit;
    private final boolean entered;
    private volatile Capacity capacity;

    private ColumnForm(String name, DeclaredType type, @Nullable Unit<?> unit, boolean entered) {
        this.name = name;
        this.type = type;
        this.unit = unit;
        this.entered = entered;
        capacity = isExact() ? Capacity.ofDecimals(isLong() ? 0 : DEFAULT_DECIMALS) : Capacity.ANY;
    }

    /**
     * Returns the form of an attribute.
     *
     * @param arguments the classes of its type arguments
     * @param storedIn the text of the column's unit, or null for the default
     */
    public static ColumnForm of(String name, Class<?> raw, List<Class<?>> arguments, @Nullable String storedIn) {
        DeclaredType type =
                new DeclaredType(raw, arguments.stream().map(DeclaredType::of).toList());
        QuantitySpec<?> spec = type.spec();
        if (storedIn == null) {
            return new ColumnForm(name, type, spec == null ? null : spec.referenceUnit(), false);
        }
        if (spec == null && !isExact(type) && !type.is(Quantity.class)) {
            throw new UnitException(
                    ErrorKind.KIND,
                    Descriptions.withArticle(raw.getSimpleName()) + " of this type is not one number in a unit");
        }
        return new ColumnForm(name, type, new Target(type, DefaultParser.LITERAL).unit(storedIn), false);
    }

    /** Returns the form of a class with no type arguments, in a unit or, if that is null, as text. */
    public static ColumnForm in(String name, Class<?> raw, @Nullable Unit<?> unit) {
        return new ColumnForm(name, DeclaredType.of(raw), unit, false);
    }

    /** Whether values of this class have a column form. */
    public static boolean supports(Class<?> raw) {
        return DeclaredType.supports(raw);
    }

    /** Returns the form of the column by which an {@code Entered} is compared. It is null for another currency. */
    public ColumnForm asEnteredReference() {
        return new ColumnForm(name, type, unit, true);
    }

    /** Returns a form of the same unit that no column narrows, for a value that is only compared. */
    public ColumnForm widened() {
        ColumnForm wide = new ColumnForm(name, type, unit, false);
        wide.capacity = isExact() ? Capacity.ofDecimals(DEFAULT_DECIMALS) : Capacity.ANY;
        return wide;
    }

    /** Returns the form of the same type in the unit by which Java compares it. */
    public ColumnForm inReferenceUnit() {
        QuantitySpec<?> spec = type.measured();
        if (spec != null) {
            return new ColumnForm(name, type, spec.referenceUnit(), false);
        }
        Unit<?> linear = unit instanceof PointScale<?> scale ? scale.base() : unit();
        return new ColumnForm(name, type, linear.times(ExactNumber.ONE.dividedBy(linear.scale())), false);
    }

    /** From now on, refuses a number that a column of this capacity would round. */
    public void limitTo(Capacity found) {
        capacity = found;
    }

    public Capacity capacity() {
        return capacity;
    }

    public String name() {
        return name;
    }

    public Class<?> raw() {
        return type.raw();
    }

    /** Returns the unit of a form that is not text. */
    public Unit<?> unit() {
        return requireNonNull(unit);
    }

    public boolean isText() {
        return unit == null;
    }

    /** Whether SQL would sort this column by its spelling, where Java sorts by the amount. */
    public boolean sortsWrongly() {
        return isText() && !type.is(Unit.class);
    }

    public UnitException cannotBeOrdered() {
        return new UnitException(ErrorKind.KIND, "SQL cannot order or add " + this)
                .withHint("give the attribute @StoredIn, which makes it a number, or do this in Java");
    }

    public boolean isExact() {
        return isExact(type);
    }

    private static boolean isExact(DeclaredType type) {
        return type.is(Measure.class)
                && Stream.of(BigDecimal.class, Long.class, Rational.class).anyMatch(type.argument(0)::is);
    }

    private boolean isLong() {
        return type.argument(0).is(Long.class);
    }

    public boolean isEnteredReference() {
        return entered;
    }

    /** Whether it holds places on a scale, such as temperatures, and not amounts. */
    public boolean isPoint() {
        return unit instanceof PointScale || Reading.class.isAssignableFrom(measuredClass());
    }

    private Class<?> measuredClass() {
        return (type.is(Measure.class) ? type.argument(1) : type).raw();
    }

    /** Whether the same number means the same in both, or both are text. */
    public boolean countsLike(ColumnForm other) {
        return Objects.equals(unit, other.unit);
    }

    /** Whether Java could compare the two declared types. It cannot compare an energy with a torque. */
    public boolean isKindLike(ColumnForm other) {
        if (isText() && type.is(Unit.class) != other.type.is(Unit.class)) {
            return false;
        }
        QuantitySpec<?> mine = type.measured();
        QuantitySpec<?> theirs = other.type.measured();
        return (isText() || isPoint() == other.isPoint())
                && (mine == null || theirs == null || rootOf(mine).equals(rootOf(theirs)));
    }

    private static QuantitySpec<?> rootOf(QuantitySpec<?> spec) {
        return spec.parent().<QuantitySpec<?>>map(ColumnForm::rootOf).orElse(spec);
    }

    /** Whether every text of another column can be read as this one's type. */
    public boolean readsTextOf(ColumnForm other) {
        return type.raw().isAssignableFrom(other.raw())
                && (type.measured() == null || other.type.measured() != null)
                && (!type.is(Measure.class)
                        || type.argument(0).raw() == Object.class
                        || type.argument(0).equals(other.type.argument(0)));
    }

    /**
     * Returns what the column holds for a value: a String, a Double, or a BigDecimal for an exact measure. It is null
     * only for the reference column of an {@code Entered} in another currency.
     *
     * @throws UnitException if the value is of another kind, or the column would round it
     */
    public @Nullable Object write(Object value) {
        try {
            requireKind(value);
            if (unit == null) {
                return StoredUnits.textOf(value);
            }
            if (isExact()) {
                return exactly(value);
            }
            Quantity amount = value instanceof Measure<?, ?> measure ? measure.toQuantity() : toQuantity(value);
            return isForeignMoney(amount) ? null : rounded(amount, value);
        } catch (UnitException refusal) {
            UnitException named = new UnitException(refusal.kind(), name + ": " + refusal.reason());
            throw refusal.hint().map(named::withHint).orElse(named);
        }
    }

    private void requireKind(Object value) {
        QuantitySpec<?> spec = type.measured();
        if (spec == null) {
            return;
        }
        spec.unit(StoredUnits.unitOf(value));
        if (value instanceof Typed<?> typed && !rootOf(typed.spec()).equals(rootOf(spec))) {
            throw new UnitException(ErrorKind.KIND, value + " is " + typed.spec() + ", not " + spec);
        }
    }

    private static Quantity toQuantity(Object value) {
        if (value instanceof AnyQuantity quantity) {
            return quantity.toQuantity();
        }
        throw new UnitException(ErrorKind.KIND, value + " is not one number in a unit");
    }

    // Such a row is opened by its unit alone, so the unit must tell the type.
    private boolean isForeignMoney(Quantity amount) {
        return entered
                && !amount.dimension().equals(unit().dimension())
                && BuiltInClasses.pricedIn(amount.unit())
                        .filter(spec -> spec.equals(type.spec()))
                        .isPresent();
    }

    private Double rounded(Quantity amount, Object value) {
        double number = amount.in(unit());
        Capacity limit = capacity;
        if (limit.equals(Capacity.ANY) || (limit.single() && !Double.isFinite(number))) {
            return number;
        }
        double size = Math.max(Math.abs(number), isPoint() ? Math.abs(amount.value()) : 0);
        BigDecimal held = fit(decimal(number, value), limit, NOISE * size, value);
        return limit.single() ? (double) held.floatValue() : held.doubleValue();
    }

    private BigDecimal exactly(Object value) {
        Object number = value instanceof Measure<?, ?> measure ? measure.value() : null;
        if (!(number instanceof Rational || number instanceof BigDecimal || number instanceof Long)) {
            throw new UnitException(ErrorKind.ARITHMETIC, value + " is not an exact measure");
        }
        Rational given =
                number instanceof Rational fraction ? fraction : Rational.of(new BigDecimal(number.toString()));
        Rational exact = Measure.of(given, StoredUnits.unitOf(value)).as(unit()).value();
        Capacity limit = capacity;
        BigDecimal decimal = new BigDecimal(exact.numerator())
                .divide(
                        new BigDecimal(exact.denominator()),
                        limit.isDecimal() ? limit.decimals() : DEFAULT_DECIMALS,
                        RoundingMode.DOWN);
        if (!Rational.of(decimal).equals(exact)) {
            throw doesNotFit(value, limit);
        }
        return fit(decimal, limit, 0, value);
    }

    /** Returns what {@link #write} gave as a decimal that a SQL type of this capacity holds. */
    public BigDecimal narrowed(Object written, Capacity limit, Object value) {
        if (written instanceof BigDecimal exact) {
            return fit(exact, limit, 0, value);
        }
        double number = (Double) written;
        if (limit.single() && number == (float) number && Double.isFinite(number)) {
            return new BigDecimal(number);
        }
        return fit(decimal(number, value), limit, NOISE * Math.abs(number), value);
    }

    private BigDecimal fit(BigDecimal number, Capacity limit, double tolerance, Object value) {
        BigDecimal held = limit.fit(number, tolerance);
        if (held == null) {
            throw doesNotFit(value, limit);
        }
        return held;
    }

    private BigDecimal decimal(double number, Object value) {
        if (!Double.isFinite(number)) {
            throw doesNotFit(value, "finite numbers");
        }
        return Capacity.shortest(number);
    }

    public UnitException doesNotFit(Object value, Object what) {
        return new UnitException(ErrorKind.ARITHMETIC, value + " does not fit a column of " + what + " in " + unit)
                .withHint("round it first");
    }

    /** Returns the value that a column's number or text stands for. */
    public Object read(Object stored) {
        if (unit == null && stored instanceof String text) {
            return fromText(text);
        }
        if (unit == null || !(stored instanceof Number number)) {
            throw new UnitException(
                    ErrorKind.KIND,
                    this + ", but its column gave the " + stored.getClass().getSimpleName() + " " + stored);
        }
        if (isExact()) {
            return new Target(type, DefaultParser.LITERAL).fromDecimal(new BigDecimal(number.toString()), unit);
        }
        // A float counts as the decimal that it prints as.
        boolean single = number instanceof Float || (capacity.equals(Capacity.SINGLE) && isFloat(number));
        Quantity quantity = Quantity.of(
                single ? Double.parseDouble(Float.toString(number.floatValue())) : number.doubleValue(), unit);
        QuantitySpec<?> spec = type.spec();
        return spec == null ? quantity : quantity.as(spec);
    }

    private static boolean isFloat(Number number) {
        return number.doubleValue() == (double) number.floatValue();
    }

    /** Reads the stored text of a value. */
    public Object fromText(String text) {
        if (!type.is(Measure.class) || !type.argument(0).is(Correlated.class)) {
            return new Target(type, DefaultParser.LITERAL).fromText(text);
        }
        // Text holds no correlations, so the measure comes back as a measurement of its own.
        DeclaredType uncertain =
                new DeclaredType(Measure.class, List.of(DeclaredType.of(Uncertain.class), type.argument(1)));
        Measure<?, ?> read = (Measure<?, ?>) new Target(uncertain, DefaultParser.LITERAL).fromText(text);
        Uncertain number = (Uncertain) read.value();
        Measure<Correlated, ?> measure = Measure.of(Correlated.of(number.value(), number.uncertainty()), read.unit());
        QuantitySpec<?> spec = type.measured();
        return spec == null ? measure : measure.as(spec);
    }

    /** Describes the form for an error, as in {@code Parcel.side (Length in cm)}. */
    @Override
    public String toString() {
        return name + " (" + (type.measured() == null ? raw() : measuredClass()).getSimpleName()
                + (unit == null ? " as text)" : " in " + unit + ")");
    }
}
