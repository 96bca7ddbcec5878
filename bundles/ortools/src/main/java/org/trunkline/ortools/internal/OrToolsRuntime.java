package org.trunkline.ortools.internal;

import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.trunkline.api.lp.LpSession;
import org.trunkline.api.lp.ortools.OrTools;

/** Offers OR-Tools to the solver bundles. The natives load at first use. */
@Component(immediate = true)
public final class OrToolsRuntime implements OrTools {
    private final Bundle bundle;
    private boolean tried;
    private Optional<String> problem = Optional.empty();

    @Activate
    public OrToolsRuntime(BundleContext context) {
        bundle = context.getBundle();
    }

    @Override
    public synchronized Optional<String> unavailable() {
        if (!tried) {
            Enumeration<URL> files = bundle.findEntries(NativeLibrary.platform(), "*", false);
            problem = new NativeLibrary(
                            bundle.getHeaders().get("OrTools-Version"),
                            files == null ? List.of() : Collections.list(files))
                    .load()
                    .map(reason -> reason + ". The solver commons-math needs no native code.");
            tried = true;
        }
        return problem;
    }

    @Override
    public LpSession open(Backend backend) {
        unavailable().ifPresent(reason -> {
            throw new IllegalStateException(reason);
        });
        return new OrToolsSession(backend);
    }
}
