package org.mensura.api.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where services may be. In OSGi a bundle's class loader sees no other bundle's services, so each bundle that is
 * wired to it is asked as well. The framework is reached by reflection, as no other user should need its classes.
 */
public final class Bundles {
    private static final String REFERENCE = "org.osgi.framework.BundleReference";

    private Bundles() {}

    /** Returns a class loader of the library, and if it is a bundle's, those of the bundles that use that one. */
    public static List<@Nullable ClassLoader> around(@Nullable ClassLoader own) {
        List<@Nullable ClassLoader> loaders = new ArrayList<>();
        loaders.add(own);
        if (own != null && isBundle(own)) {
            ClassLoader framework = own.getClass().getClassLoader();
            try {
                Class<?> reference = Class.forName(REFERENCE, false, framework);
                addUsers(reference.getMethod("getBundle").invoke(own), framework, loaders);
            } catch (ReflectiveOperationException unlike) {
                throw new IllegalStateException("this OSGi framework does not show its wiring", unlike);
            }
        }
        return loaders;
    }

    public static boolean isBundle(@Nullable ClassLoader loader) {
        ClassLoader framework = loader == null ? null : loader.getClass().getClassLoader();
        try {
            return framework != null
                    && Class.forName(REFERENCE, false, framework).isInstance(loader);
        } catch (ClassNotFoundException noFramework) {
            return false;
        }
    }

    private static void addUsers(Object bundle, ClassLoader framework, List<@Nullable ClassLoader> loaders)
            throws ReflectiveOperationException {
        Class<?> wiring = Class.forName("org.osgi.framework.wiring.BundleWiring", false, framework);
        Class<?> wire = Class.forName("org.osgi.framework.wiring.BundleWire", false, framework);
        Object own = Class.forName("org.osgi.framework.Bundle", false, framework)
                .getMethod("adapt", Class.class)
                .invoke(bundle, wiring);
        Object wires = own == null
                ? null
                : wiring.getMethod("getProvidedWires", String.class).invoke(own, (Object) null);
        for (Object each : wires == null ? List.of() : (List<?>) wires) {
            Object user = wire.getMethod("getRequirerWiring").invoke(each);
            ClassLoader loader = user == null
                    ? null
                    : (ClassLoader) wiring.getMethod("getClassLoader").invoke(user);
            if (loader != null && !loaders.contains(loader)) {
                loaders.add(loader);
            }
        }
    }
}
