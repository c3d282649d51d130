import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.gyre.Gyre;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;

/** Parallel downloads from a slow server on this machine: a row for each, and their sum in the ring. */
public final class Downloads {
    private static final int CHUNK = 64 * 1024;
    private static final List<String> FILES = List.of("app.jar", "maps.db", "runtime.tar", "sounds.zip");

    private Downloads() {}

    /** Downloads four files at once. */
    public static void main(String[] args) throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", Downloads::serveSlowly);
        server.setExecutor(threads);
        server.start();
        URI site = URI.create("http://127.0.0.1:" + server.getAddress().getPort());

        try (Task all = Gyre.task("Downloading").unit(Unit.BYTES).expectSubtasks(FILES.size())) {
            List<Future<Long>> downloads = new ArrayList<>();
            for (String name : FILES) {
                downloads.add(threads.submit(() -> download(site.resolve("/" + name), all.subtask(name))));
            }
            for (Future<Long> download : downloads) {
                download.get();
            }
        } finally {
            server.stop(0);
            threads.shutdown();
        }
    }

    private static long download(URI file, Task task) throws IOException {
        URLConnection connection = file.toURL().openConnection(Proxy.NO_PROXY);
        try (task;
                InputStream in = task.wrap(connection.getInputStream())) {
            task.total(connection.getContentLengthLong());
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static void serveSlowly(HttpExchange exchange) throws IOException {
        int chunks = 100 + Math.floorMod(exchange.getRequestURI().getPath().hashCode(), 150);
        exchange.sendResponseHeaders(200, (long) chunks * CHUNK);
        try (exchange) {
            for (int i = 0; i < chunks; i++) {
                exchange.getResponseBody().write(new byte[CHUNK]);
                LockSupport.parkNanos(15_000_000);
            }
        }
    }
}
