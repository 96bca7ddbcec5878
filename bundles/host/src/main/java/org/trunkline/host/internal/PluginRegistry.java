package org.trunkline.host.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.trunkline.api.Plugin;
import org.trunkline.api.PluginKind;
import org.trunkline.api.Run;
import org.trunkline.api.RunListener;
import org.trunkline.api.host.PluginHost;

/** Follows every service that is registered under a contract interface, whichever bundle brings it. */
@Component(
        reference =
                @Reference(
                        name = "plugins",
                        service = org.osgi.service.component.AnyService.class,
                        target = "(&(objectClass=org.trunkline.api.*)(!(objectClass=org.trunkline.api.host.*)))",
                        cardinality = ReferenceCardinality.MULTIPLE,
                        policy = ReferencePolicy.DYNAMIC,
                        bind = "arrive",
                        unbind = "leave"))
public final class PluginRegistry implements PluginHost {
    private final Map<ServiceReference<?>, List<Installed>> services = new ConcurrentHashMap<>();

    void arrive(Object service, ServiceReference<?> reference) {
        if (service instanceof Plugin plugin) {
            Bundle bundle = reference.getBundle();
            services.put(
                    reference,
                    kindsOf(plugin.getClass())
                            .distinct()
                            .map(kind -> Installed.of(
                                    kind,
                                    plugin,
                                    bundle.getSymbolicName(),
                                    bundle.getVersion().toString()))
                            .toList());
        }
    }

    void leave(ServiceReference<?> reference) {
        services.remove(reference);
    }

    @Override
    public Run open(RunListener listener) {
        return new HostedRun(installed(), listener);
    }

    @Override
    public List<Entry> list() {
        return installed().stream()
                .map(each -> new Entry(each.identity(), each.as(each.kind()).description(), each.unavailable()))
                .toList();
    }

    private List<Installed> installed() {
        return services.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Installed::identity, HostedRun.BY_KIND_AND_ID))
                .toList();
    }

    private static Stream<Class<? extends Plugin>> kindsOf(Class<?> type) {
        if (type.isAnnotationPresent(PluginKind.class)) {
            return Stream.of(type.asSubclass(Plugin.class));
        }
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(PluginRegistry::kindsOf);
    }
}
