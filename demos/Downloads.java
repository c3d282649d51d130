import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.gyre.Gyre;
import dev.gyre.figure.Status;
import dev.gyre.http.HttpProgress;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/** Parallel downloads from a slow server on this machine: a row for each, and their sum in the ring. */
public final class Downloads {
    private static final int CHUNK = 64 * 1024;
    private static final List<String> FILES = List.of("app.jar", "maps.db", "runtime.tar", "sounds.zip");

    private Downloads() {}

    /** Downloads four files at once, or those that are named. The files "missing" and "dropped" fail. */
    public static void main(String[] args) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", Downloads::serveSlowly);
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        URI site = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");

        Task all = Gyre.task("Downloading").unit(Unit.BYTES);
        all.perform(task -> download(site, args.length > 0 ? List.of(args) : FILES, task));
        System.exit(all.snapshot().status() == Status.DONE ? 0 : 1);
    }

    private static void download(URI site, List<String> names, Task all) {
        HttpClient client = HttpClient.newHttpClient();
        List<CompletableFuture<?>> downloads = new ArrayList<>();
        all.expectSubtasks(names.size());
        for (String name : names) {
            Task task = all.subtask(name);
            HttpRequest request = HttpRequest.newBuilder(site.resolve(name)).build();
            downloads.add(task.endWith(client.sendAsync(request, HttpProgress.wrap(task, BodyHandlers.discarding()))));
        }
        // Each failure has its own line, and the parent counts them.
        downloads.forEach(download -> download.exceptionally(failure -> null).join());
    }

    private static void serveSlowly(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        try (exchange) {
            if (path.equals("/missing")) {
                exchange.sendResponseHeaders(404, -1);
            } else if (!path.equals("/dropped")) {
                int chunks = 100 + Math.floorMod(path.hashCode(), 150);
                exchange.sendResponseHeaders(200, (long) chunks * CHUNK);
                for (int i = 0; i < chunks; i++) {
                    exchange.getResponseBody().write(new byte[CHUNK]);
                    LockSupport.parkNanos(15_000_000);
                }
            }
        }
    }
}
