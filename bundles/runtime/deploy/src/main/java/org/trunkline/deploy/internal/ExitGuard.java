package org.trunkline.deploy.internal;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.framework.hooks.weaving.WovenClass;
import org.trunkline.api.host.ExitCalls;

/** Keeps added bundles from ending the process, and marks the jar of one that tries. */
final class ExitGuard implements WeavingHook {
    /** Weak, so that a bundle that is replaced can be collected. */
    private final Map<Bundle, ExitMark> marks = Collections.synchronizedMap(new WeakHashMap<>());

    private final Consumer<Bundle> onExit;

    /** {@code onExit} runs on the plugin's thread, perhaps while another waits for its bundle to start. */
    ExitGuard(Consumer<Bundle> onExit) {
        this.onExit = onExit;
    }

    void guard(Bundle bundle, ExitMark mark) {
        marks.put(bundle, mark);
    }

    boolean hasExited(Bundle bundle) {
        return Optional.ofNullable(marks.get(bundle)).flatMap(ExitMark::reason).isPresent();
    }

    @Override
    public void weave(WovenClass loading) {
        if (marks.containsKey(loading.getBundleWiring().getBundle())) {
            ExitRewriter.rewrite(loading.getBytes()).ifPresent(rewritten -> {
                loading.setBytes(rewritten);
                loading.getDynamicImports().add(ExitCalls.class.getPackageName());
            });
        }
    }

    /** The listener for {@link ExitCalls}. It leaves alone a call from another framework in this process. */
    void refuse(String call) {
        for (Class<?> caller : StackWalker.getInstance(
                        Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES))
                .walk(frames ->
                        frames.map(StackWalker.StackFrame::getDeclaringClass).toList())) {
            if (caller.getClassLoader() instanceof BundleReference loader) {
                Bundle bundle = loader.getBundle();
                ExitMark mark = marks.get(bundle);
                if (mark != null) {
                    String reason = "The bundle " + bundle.getSymbolicName() + " " + bundle.getVersion() + " called "
                            + call + ", which a plugin may not do.";
                    mark.set(reason);
                    onExit.accept(bundle);
                    throw new IllegalAccessError(reason);
                }
            }
        }
    }
}
