package io.lintel.e2e.release;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An HTTP proxy that sends every request to one local port, whatever host it names. Tomcat takes such requests as they are. */
final class LoopbackProxy implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private final ServerSocket listener = new ServerSocket(0, 0, LOOPBACK);
    private final ExecutorService threads = Executors.newCachedThreadPool();

    LoopbackProxy() throws IOException {}

    String javaOptions() {
        return "-Dhttp.proxyHost=%s -Dhttp.proxyPort=%d".formatted(LOOPBACK.getHostAddress(), listener.getLocalPort());
    }

    /** Connections that came earlier have waited. */
    void forwardTo(int port) {
        threads.submit(() -> {
            while (true) {
                Socket caller = listener.accept();
                var target = new Socket(LOOPBACK, port);
                threads.submit(() -> copy(caller, target));
                threads.submit(() -> copy(target, caller));
            }
        });
    }

    private static long copy(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            return from.getInputStream().transferTo(to.getOutputStream());
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdown();
    }
}
