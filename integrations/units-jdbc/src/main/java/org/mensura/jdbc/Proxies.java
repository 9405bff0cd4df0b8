package org.mensura.jdbc;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Changes a few methods of an interface whose others differ between the versions of Spring and of JDBC. */
final class Proxies {
    /** A call on its way to the target. Its arguments may be replaced. */
    @SuppressWarnings("ArrayRecordComponent") // The array is the proxy's own, and a call is never compared.
    record Call(Object target, Method method, @Nullable Object[] arguments) {
        boolean is(String name, int count) {
            return method.getName().equals(name) && arguments.length == count;
        }

        @Nullable
        Object proceed() throws Throwable {
            try {
                return method.invoke(target, arguments);
            } catch (InvocationTargetException failure) {
                throw failure.getCause();
            }
        }
    }

    interface Interceptor {
        @Nullable
        Object intercept(Call call) throws Throwable;
    }

    private Proxies() {}

    static <T> T around(Class<T> type, Object target, Interceptor interceptor, Class<?>... more) {
        Class<?>[] types = Arrays.copyOf(more, more.length + 1);
        types[more.length] = type;
        return type.cast(Proxy.newProxyInstance(Proxies.class.getClassLoader(), types, (proxy, method, arguments) -> {
            Call call = new Call(target, method, arguments == null ? new Object[0] : arguments);
            // Spring tells by equality whether a connection is its transaction's.
            return call.is("equals", 1) ? (Object) (proxy == call.arguments()[0]) : interceptor.intercept(call);
        }));
    }
}
