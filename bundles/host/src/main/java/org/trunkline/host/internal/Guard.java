package org.trunkline.host.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.trunkline.api.BadInputException;
import org.trunkline.api.CancelledException;
import org.trunkline.api.PluginException;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.rules.PathGenerator;

/** Stands between a plugin and its callers, so that whatever goes wrong in it comes out under its name. */
final class Guard implements InvocationHandler {
    /** What plugins hand out to do further work for them. */
    private static final Set<Class<?>> WORKERS = Set.of(LpSession.class, PathGenerator.Finder.class);

    private final Object target;
    private final Installed owner;

    private Guard(Object target, Installed owner) {
        this.target = target;
        this.owner = owner;
    }

    static <T> T around(Class<T> type, Object target, Installed owner) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new Guard(target, owner)));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        Object result;
        try {
            result = method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw blame(Objects.requireNonNull(e.getCause()), method);
        }
        if (result == null && method.getReturnType() != void.class) {
            throw owner.failure("returned null from " + method.getName() + ".", null);
        }
        return result != null && WORKERS.contains(method.getReturnType())
                ? around(method.getReturnType(), result, owner)
                : result;
    }

    private Throwable blame(Throwable thrown, Method method) {
        boolean expected = thrown instanceof BadInputException
                || thrown instanceof PluginException
                || thrown instanceof CancelledException
                || thrown instanceof OutOfMemoryError
                || Arrays.stream(method.getExceptionTypes()).anyMatch(declared -> declared.isInstance(thrown));
        return expected ? thrown : owner.failure("failed: " + thrown, thrown);
    }
}
