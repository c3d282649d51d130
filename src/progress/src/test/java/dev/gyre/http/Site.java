package dev.gyre.http;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.GZIPOutputStream;

/** A server on the loopback address, with a page for each way that a transfer can go. */
final class Site implements AutoCloseable {
    static final int SIZE = 100_000;
    static final int PART = 40_000;
    static final byte[] BODY = new byte[SIZE];
    static final byte[] GZIPPED;

    static {
        Random random = new Random(1);
        for (int i = 0; i < SIZE; i++) {
            BODY[i] = (byte) ('a' + random.nextInt(4));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(BODY);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        GZIPPED = bytes.toByteArray();
    }

    /** The pages "held" and "broken" send a part of the body, and wait for this. */
    final CompletableFuture<Void> release = new CompletableFuture<>();

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    Site() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    HttpRequest.Builder request(String page) {
        return HttpRequest.newBuilder(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/" + page));
    }

    HttpRequest get(String page) {
        return request(page).build();
    }

    @Override
    public void close() {
        release.complete(null);
        server.stop(0);
        threads.shutdown();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String page = exchange.getRequestURI().getPath().substring(1);
        byte[] received = exchange.getRequestBody().readAllBytes();
        OutputStream out = exchange.getResponseBody();
        switch (page) {
            case "file" -> send(exchange, 200, BODY);
            case "gzip" -> send(exchange, 200, GZIPPED);
            case "count" -> send(exchange, 200, ("" + received.length).getBytes());
            case "missing" -> send(exchange, 404, "no such page".getBytes());
            case "empty" -> exchange.sendResponseHeaders(204, -1);
            case "moved", "moved-count" -> {
                exchange.getResponseHeaders().add("Location", page.equals("moved") ? "/file" : "/count");
                send(exchange, 307, "it has moved".getBytes());
            }
            case "head", "unchanged" -> {
                exchange.getResponseHeaders().add("Content-Length", page.equals("head") ? "" + SIZE : "0");
                exchange.sendResponseHeaders(page.equals("head") ? 200 : 304, -1);
            }
            case "chunked" -> {
                exchange.sendResponseHeaders(200, 0);
                out.write(BODY);
            }
            case "rest" -> {
                exchange.getResponseHeaders().add("Content-Range", "bytes " + PART + "-" + (SIZE - 1) + "/" + SIZE);
                exchange.sendResponseHeaders(206, SIZE - PART);
                out.write(BODY, PART, SIZE - PART);
            }
            case "held", "broken" -> {
                exchange.sendResponseHeaders(200, SIZE);
                out.write(BODY, 0, PART);
                out.flush();
                release.join();
                if (page.equals("broken")) {
                    throw new IOException("the server drops the connection");
                }
                out.write(BODY, PART, SIZE - PART);
            }
            default -> throw new IOException("no answer");
        }
        exchange.close();
    }

    private static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
