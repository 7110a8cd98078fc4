package io.lintel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.RunningServer;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** An administrator who saves ten changes a second, in turns to a page and to an account that are not being timed. */
final class SteadyChanges {
    private static final long PERIOD_MILLIS = 100;
    private static final String PAGE = "sites/portal/cached/pages/home";
    private static final String ACCOUNT = "users/colleague";

    private final ApiClient root;
    private final ObjectNode page;
    private final ObjectNode account;
    private final AtomicInteger saved = new AtomicInteger();

    SteadyChanges(RunningServer server) {
        this.root = ApiClient.signedIn(server, "root");
        root.addUser("colleague");
        this.page = (ObjectNode) root.get(PAGE).expect(200).json();
        this.account = (ObjectNode) root.get(ACCOUNT).expect(200).json();
        // Until the server has compiled this path, it cannot keep up under load.
        IntStream.range(0, 300).forEach(unused -> save());
    }

    /** Fails unless the changes kept up. */
    LoadRun during(Callable<LoadRun> load) throws Exception {
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        int before = saved.get();
        long began = System.currentTimeMillis();
        clock.scheduleAtFixedRate(this::save, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
        try {
            LoadRun run = load.call();
            long due = (System.currentTimeMillis() - began) / PERIOD_MILLIS;
            assertThat(saved.get() - before).as("changes saved").isGreaterThan((int) (due * 0.8));
            return run;
        } finally {
            clock.shutdown();
            clock.awaitTermination(1, TimeUnit.MINUTES);
        }
    }

    private void save() {
        int number = saved.get();
        if (number % 2 == 0) {
            root.put(PAGE, page.put("title", "Title " + number)).expect(200);
        } else {
            root.put(ACCOUNT, account.put("lastName", "Name " + number)).expect(200);
        }
        saved.incrementAndGet();
    }
}
