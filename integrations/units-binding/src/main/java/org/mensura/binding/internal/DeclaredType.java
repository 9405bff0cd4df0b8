package org.mensura.binding.internal;

import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mensura.api.Unit;
import org.mensura.core.AnyQuantity;
import org.mensura.core.Measure;
import org.mensura.core.QuantityArray;
import org.mensura.core.QuantityColumn;
import org.mensura.core.QuantitySpec;
import org.mensura.core.Range;
import org.mensura.core.Typed;
import org.mensura.parser.internal.ComponentArrays;

/** The type of a field or a parameter, whichever framework has described it. */
public record DeclaredType(Class<?> raw, List<DeclaredType> arguments) {
    /** The supertypes of everything that is bound. */
    public static final List<Class<?>> SUPPORTED =
            List.of(AnyQuantity.class, Unit.class, Measure.class, QuantityArray.class);

    private static final DeclaredType UNKNOWN = new DeclaredType(Object.class, List.of());

    /** Takes a framework's own description. No bound type needs its arguments' arguments. */
    public static <T> DeclaredType of(T type, Function<T, Class<?>> raw, Function<T, List<T>> arguments) {
        return new DeclaredType(
                raw.apply(type),
                arguments.apply(type).stream()
                        .map(argument -> new DeclaredType(raw.apply(argument), List.of()))
                        .toList());
    }

    public static DeclaredType of(Type type) {
        return of(
                type,
                DeclaredType::rawClassOf,
                generic -> generic instanceof ParameterizedType given
                        ? List.of(given.getActualTypeArguments())
                        : List.of());
    }

    private static Class<?> rawClassOf(Type type) {
        return type instanceof ParameterizedType generic
                ? rawClassOf(generic.getRawType())
                : type instanceof Class<?> plain ? plain : Object.class;
    }

    public static boolean supports(Class<?> type) {
        return SUPPORTED.stream().anyMatch(known -> known.isAssignableFrom(type));
    }

    public boolean is(Class<?> supertype) {
        return supertype.isAssignableFrom(raw);
    }

    boolean isAbstract() {
        return Modifier.isAbstract(raw.getModifiers());
    }

    public DeclaredType argument(int index) {
        return index < arguments.size() ? arguments.get(index) : UNKNOWN;
    }

    @SuppressWarnings("unchecked") // Checked on the same line.
    @Nullable
    Class<? extends Typed<?>> typedClass() {
        return is(Typed.class) && !isAbstract() ? (Class<? extends Typed<?>>) raw : null;
    }

    /** Returns the specification of a typed class, or null for any other type. */
    public @Nullable QuantitySpec<?> spec() {
        Class<? extends Typed<?>> typed = typedClass();
        return typed == null ? null : QuantitySpec.forClass(typed);
    }

    /** Returns the type that a {@link QuantityHolder} holds, and any other type as it is. */
    DeclaredType held() {
        return is(QuantityHolder.class) ? argument(0) : this;
    }

    /** Returns what a value of this type measures, or null if the declaration leaves that open. */
    public @Nullable QuantitySpec<?> measured() {
        if (is(Measure.class)) {
            return argument(1).spec();
        }
        if (is(Unit.class) || is(QuantityColumn.class) || is(QuantityHolder.class) || is(Range.class)) {
            return argument(0).spec();
        }
        return is(QuantityArray.class) && !isAbstract() ? ComponentArrays.componentSpec(raw) : spec();
    }
}
