package org.mensura.parser.internal;

import org.mensura.api.Unit;
import org.mensura.core.QuantitySpec;
import org.mensura.core.QuantityTensor;
import org.mensura.core.QuantityVector;
import org.mensura.core.internal.number.VectorMath;
import org.mensura.core.internal.reference.TypeIndex;

/** Makes vectors and tensors whose classes are known only at run time. Only a user's own takes reflection. */
public final class ComponentArrays {
    private static final int ROW = 3;

    private ComponentArrays() {}

    /** Returns the specification of a class's components, from a sample that its factory makes. */
    public static QuantitySpec<?> componentSpec(Class<?> type) {
        String name = TypeIndex.nameOf(type);
        Object builtIn = name == null ? null : TypeIndex.get().spec(name.replaceFirst("(Vector|Tensor)$", ""));
        Unit<?> unit = builtIn instanceof QuantitySpec<?> spec ? spec.referenceUnit() : Unit.ONE;
        Object sample = make(type, new double[sizeOf(type)], unit);
        return (sample instanceof QuantityVector<?, ?> vector ? vector.x() : ((QuantityTensor<?, ?>) sample).trace())
                .spec();
    }

    public static int sizeOf(Class<?> type) {
        return QuantityTensor.class.isAssignableFrom(type) ? ROW * ROW : ROW;
    }

    public static <A> A make(Class<A> type, double[] values, Unit<?> unit) {
        String name = TypeIndex.nameOf(type);
        Object builtIn = name == null ? null : TypeIndex.get().array(name, values, unit);
        if (builtIn != null) {
            return type.cast(builtIn);
        }
        try {
            if (values.length == ROW) {
                return type.cast(type.getMethod("of", double.class, double.class, double.class, Unit.class)
                        .invoke(null, values[0], values[1], values[2], unit));
            }
            return type.cast(
                    type.getMethod("of", double[][].class, Unit.class).invoke(null, VectorMath.rows(values), unit));
        } catch (ReflectiveOperationException missing) {
            throw new IllegalArgumentException(
                    type.getName() + " has no public static factory of its components", missing);
        }
    }
}
