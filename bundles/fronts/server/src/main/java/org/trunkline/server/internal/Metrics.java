package org.trunkline.server.internal;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.trunkline.api.host.PluginHost;
import org.trunkline.api.host.server.Store;

/** The server's figures in Prometheus's text format. Every label is a fixed word or a number, so none needs escaping. */
final class Metrics {
    private final Store store;
    private final PluginHost host;
    private final JobQueue queue;
    private final Map<Integer, Long> responses = new ConcurrentHashMap<>();

    Metrics(Store store, PluginHost host, JobQueue queue) {
        this.queue = queue;
        this.store = store;
        this.host = host;
    }

    void answered(int status) {
        responses.merge(status, 1L, Long::sum);
    }

    String text() {
        Map<String, Long> jobs = new TreeMap<>();
        Arrays.stream(Store.State.values())
                .forEach(state -> jobs.put(label("state", state.word()), store.count(state)));
        Map<String, Long> answers = new TreeMap<>();
        responses.forEach((status, count) -> answers.put(label("status", status.toString()), count));
        Map<String, Long> plugins = new TreeMap<>();
        host.list()
                .forEach(entry ->
                        plugins.merge(label("state", entry.state().name().toLowerCase(Locale.ROOT)), 1L, Long::sum));
        return family("trunkline_jobs", "gauge", "Stored jobs.", jobs)
                + workersAndQueue()
                + family("trunkline_http_responses_total", "counter", "Requests answered.", answers)
                + family("trunkline_plugins", "gauge", "Installed plugins.", plugins)
                + gauge("trunkline_store_bytes", "What scenarios, jobs and results fill.", store.size())
                + gauge(
                        "jvm_heap_used_bytes",
                        "Heap in use.",
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed())
                + gauge(
                        "jvm_threads_current",
                        "Live threads.",
                        ManagementFactory.getThreadMXBean().getThreadCount())
                + gauge(
                        "jvm_classes_currently_loaded",
                        "Loaded classes.",
                        ManagementFactory.getClassLoadingMXBean().getLoadedClassCount())
                + gauge(
                        "process_start_time_seconds",
                        "When the server started, since 1970.",
                        ManagementFactory.getRuntimeMXBean().getStartTime() / 1000);
    }

    private String workersAndQueue() {
        QueueStatus now = queue.status();
        WorkerPool.Status workers = now.workers();
        Map<String, Long> states = new TreeMap<>(Map.of(
                label("state", "busy"),
                (long) workers.busy(),
                label("state", "idle"),
                (long) workers.idle(),
                label("state", "starting"),
                (long) workers.starting()));
        return family("trunkline_workers", "gauge", "Worker processes.", states)
                + family(
                        "trunkline_workers_ended_total",
                        "counter",
                        "Workers that died, or were killed or replaced.",
                        Map.of("", workers.replaced()))
                + gauge("trunkline_workers_failing", "1 while workers do not start.", workers.failing() ? 1 : 0)
                + gauge(
                        "trunkline_queue_longest_wait_seconds",
                        "The age of the oldest queued job.",
                        now.longestWaitSeconds());
    }

    private static String label(String name, String value) {
        return "{" + name + "=\"" + value + "\"}";
    }

    private static String gauge(String name, String help, long value) {
        return family(name, "gauge", help, Map.of("", value));
    }

    private static String family(String name, String type, String help, Map<String, Long> samples) {
        return "# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n"
                + samples.entrySet().stream()
                        .map(sample -> name + sample.getKey() + " " + sample.getValue() + "\n")
                        .collect(Collectors.joining());
    }
}
