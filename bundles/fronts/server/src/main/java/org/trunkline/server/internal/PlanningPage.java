package org.trunkline.server.internal;

import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.trunkline.api.format.ResultFile;
import org.trunkline.api.host.WebViews;
import org.trunkline.api.host.server.WebPage;

/** The page's own files, and beside them the maps, charts and tables of the reports. */
@Component
public final class PlanningPage implements WebPage {
    private final Bundle bundle;
    private final WebViews views;

    @Activate
    public PlanningPage(BundleContext context, @Reference WebViews views) {
        bundle = context.getBundle();
        this.views = views;
    }

    @Override
    public List<ResultFile> files() {
        List<ResultFile> files = new ArrayList<>();
        views.assets().forEach(asset -> files.add(new ResultFile("views/" + asset.name(), asset.content())));
        for (URL entry : Collections.list(bundle.findEntries("page", "*.*", true))) {
            files.add(new ResultFile(entry.getPath().substring("/page/".length()), out -> {
                try (InputStream in = entry.openStream()) {
                    in.transferTo(out);
                }
            }));
        }
        return files;
    }
}
