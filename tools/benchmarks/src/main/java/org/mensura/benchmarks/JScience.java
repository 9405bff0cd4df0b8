package org.mensura.benchmarks;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Calls JScience in its own class loader, through constant handles that the JIT inlines. */
@State(Scope.Thread)
public class JScience {
    private static final ClassLoader LOADER =
            new URLClassLoader(new URL[] {jar("jscience"), jar("javolution")}, ClassLoader.getPlatformClassLoader());
    private static final MethodHandle READ = reader();
    Object foot = constant("NonSI", "FOOT");
    Object kilometre = constant("SI", "KILOMETRE");

    private static URL jar(String name) {
        try {
            return Path.of("target", "jscience", name + ".jar").toUri().toURL();
        } catch (MalformedURLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Object constant(String system, String name) {
        try {
            return requireNonNull(LOADER.loadClass("javax.measure.unit." + system)
                    .getField(name)
                    .get(null));
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(failure.getMessage(), failure);
        }
    }

    /** Returns {@code (value, from, to) -> Amount.valueOf(value, from).doubleValue(to)}. */
    private static MethodHandle reader() {
        try {
            Class<?> amount = LOADER.loadClass("org.jscience.physics.amount.Amount");
            Class<?> unit = LOADER.loadClass("javax.measure.unit.Unit");
            MethodHandle make = MethodHandles.publicLookup().unreflect(amount.getMethod("valueOf", double.class, unit));
            MethodHandle read = MethodHandles.publicLookup().unreflect(amount.getMethod("doubleValue", unit));
            return MethodHandles.collectArguments(read, 0, make)
                    .asType(MethodType.methodType(double.class, double.class, Object.class, Object.class));
        } catch (ReflectiveOperationException failure) {
            throw new LinkageError(failure.getMessage(), failure);
        }
    }

    double read(double value) throws Throwable {
        return (double) READ.invokeExact(value, foot, kilometre);
    }
}
