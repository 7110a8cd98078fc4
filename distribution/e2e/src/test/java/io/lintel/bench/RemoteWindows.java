package io.lintel.bench;

import io.lintel.e2e.api.ApiClient;
import io.lintel.e2e.support.RunningServer;
import io.lintel.e2e.support.TestHome;
import java.io.IOException;

/** The page of the {@link ReferenceWorkload} with its windows on another server, beside the same page with local ones. */
final class RemoteWindows {
    static final String PAGE = "/portal/remote/home";
    static final String OFFERED = "bench/*";

    private RemoteWindows() {}

    static TestHome install(TestHome consumer) throws IOException {
        ReferenceWorkload.site("remote", "wsrp.far/bench.List", ReferenceWorkload.WINDOWS)
                .writeTo(consumer);
        return ReferenceWorkload.install(consumer);
    }

    /** Adds the producer to the consumer, and returns the page on which it shows. */
    static BenchmarkTarget connect(RunningServer consumer, RunningServer producer) {
        ApiClient.signedIn(consumer, "root")
                .post(
                        "producers",
                        "{'name': 'far', 'wsdl': '" + producer.url("/wsrp-producer/v2/MarkupService?wsdl") + "'}")
                .expect(201);
        return BenchmarkTarget.rows(consumer, PAGE, ReferenceWorkload.WINDOWS, true)
                .renderedOn(producer);
    }
}
