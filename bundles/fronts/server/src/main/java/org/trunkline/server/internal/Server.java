package org.trunkline.server.internal;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.LoggerFactory;
import org.trunkline.api.BadInputException;
import org.trunkline.api.RunListener;
import org.trunkline.api.host.Deployment;
import org.trunkline.api.host.Documents;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.host.Settings;
import org.trunkline.api.host.WebViews;
import org.trunkline.api.host.server.PlanningServer;
import org.trunkline.api.host.server.Storage;
import org.trunkline.api.host.server.Store;
import org.trunkline.api.host.server.StoreFullException;
import org.trunkline.api.host.server.WebPage;
import org.trunkline.api.imports.Importer;
import org.trunkline.api.job.Jobs;

/** Puts the server together, and takes it apart in the opposite order. */
@Component(configurationPid = ServerSettings.PID)
@Designate(ocd = ServerSettings.class)
public final class Server implements PlanningServer {
    private final BundleContext context;
    private final Storage storage;
    private final Jobs jobs;
    private final PluginHost host;
    private final Documents documents;
    private final Deployment deployment;
    private final Settings bundleSettings;
    private final WebPage page;
    private final WebViews views;
    private volatile ServerSettings settings;

    /** Absent if the operator has disabled importing. */
    @Reference(policy = ReferencePolicy.DYNAMIC, cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Importer importer;

    @Activate
    public Server(
            BundleContext context,
            ServerSettings settings,
            @Reference Storage storage,
            @Reference Jobs jobs,
            @Reference PluginHost host,
            @Reference Documents documents,
            @Reference Deployment deployment,
            @Reference Settings bundleSettings,
            @Reference WebPage page,
            @Reference WebViews views) {
        this.context = context;
        this.settings = settings;
        this.storage = storage;
        this.jobs = jobs;
        this.host = host;
        this.documents = documents;
        this.deployment = deployment;
        this.bundleSettings = bundleSettings;
        this.page = page;
        this.views = views;
    }

    @Modified
    void configure(ServerSettings changed) {
        settings = changed;
    }

    private record Started(URI signInLink, Path operatorToken, Deque<Runnable> endings) implements Running {
        @Override
        public void close() {
            endings.forEach(Runnable::run);
        }
    }

    @Override
    public Running start(Path data, String address, int port, RunListener listener) {
        Deque<Runnable> endings = new ArrayDeque<>();
        try {
            DataFolder folder = DataFolder.make(data);
            Store store = storage.open(folder.path(), () -> (long) settings.storageMegabytes() << 20);
            endings.push(store::close);
            // Only now is the folder known to be ours alone.
            folder.tidy(Path.of(context.getProperty(Constants.FRAMEWORK_STORAGE)));
            ServerLog.writeTo(folder.log());
            Tokens tokens = Tokens.in(folder);
            Endpoint endpoint = Endpoint.of(address, port, settings, listener);
            PersonalTokens personal = new PersonalTokens(store.people());
            AccessControl access = new AccessControl(tokens, personal, endpoint, () -> settings);
            EventStreams events = new EventStreams(
                    exchange -> access.callerOf(exchange.request()).role() != Role.ANYONE);
            deployment.watch();
            JobQueue queue = new JobQueue(
                    new JobStates(store, events, () -> settings),
                    new JobRunner(jobs, folder),
                    deployment,
                    () -> settings);
            endings.push(queue::close);
            endings.push(host.follow(() -> events.publish(EventStreams.PLUGINS))::close);

            Metrics metrics = new Metrics(store, host, queue);
            RoutingServlet routing = new RoutingServlet(
                    access,
                    routes(store, folder, queue, events, metrics, personal),
                    new PageFiles(page),
                    metrics,
                    () -> settings);
            endings.push(JettyService.start(context, endpoint, settings, routing)::stop);
            endings.push(events::close);
            // Last, so that a start that fails counts against no job.
            queue.start();
            LoggerFactory.getLogger(Server.class).info("Listening on {}", endpoint.root());
            return new Started(
                    endpoint.root().resolve(AccessControl.SIGN_IN + "?token=" + tokens.planner()),
                    tokens.operatorFile(),
                    endings);
        } catch (RuntimeException e) {
            endings.forEach(Runnable::run);
            throw e instanceof StoreFullException
                    ? new BadInputException(
                            data.toString(), "The disk is full.", "Free some space, and start again; nothing is lost.")
                    : e;
        }
    }

    private List<Route> routes(
            Store store,
            DataFolder folder,
            JobQueue queue,
            EventStreams events,
            Metrics metrics,
            PersonalTokens personal) {
        JobOptions options = new JobOptions(jobs);
        Uploads uploads = new Uploads(jobs, options, host, documents, () -> Optional.ofNullable(importer), folder);
        Path examples = Path.of(Objects.requireNonNullElse(context.getProperty("trunkline.home"), "."), "examples");
        List<Route> routes = new ArrayList<>();
        JobRequests requests = new JobRequests(store, options, new JobRunner(jobs, folder));
        Verdicts verdicts = new Verdicts(store, host, documents, views, folder);
        routes.addAll(new UploadRoutes(store, uploads, events).routes());
        routes.addAll(new ScenarioRoutes(store, events, examples).routes());
        routes.addAll(new JobRoutes(store, queue, requests, verdicts, events).routes());
        routes.addAll(new BinRoutes(store, queue, events).routes());
        routes.addAll(new SearchRoutes(store).routes());
        routes.addAll(new TokenRoutes(personal).routes());
        routes.addAll(new OperatorRoutes(deployment, bundleSettings, store, folder, () -> settings).routes());
        routes.addAll(new ServiceRoutes(
                        host,
                        store,
                        queue,
                        options,
                        metrics,
                        new OpenApi(
                                routes,
                                options,
                                context.getBundle().getVersion().toString()))
                .routes());
        return routes;
    }
}
