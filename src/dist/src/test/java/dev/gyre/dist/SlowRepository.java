package dev.gyre.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A Maven repository on the loopback address. It has one jar of 3 MB, which trickles until a file exists. */
final class SlowRepository implements AutoCloseable {
    private static final int PIECE = 1000;

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final Map<String, byte[]> files = Map.of(
            "/test/big/1/big-1.pom",
            Builds.pom("test", "big", "1", "").getBytes(UTF_8),
            "/test/big/1/big-1.jar",
            jar());
    private final Path hurry;

    SlowRepository(Path hurry) throws IOException {
        this.hurry = hurry;
        server.createContext("/", this::serve);
        server.start();
    }

    String url() {
        return "http://localhost:" + server.getAddress().getPort() + "/";
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            byte[] file = files.get(path.replace(".sha1", ""));
            if (file == null) {
                exchange.sendResponseHeaders(404, -1);
                return;
            }
            byte[] body = path.endsWith(".sha1") ? sha1(file) : file;
            exchange.sendResponseHeaders(200, body.length);
            for (int at = 0; at < body.length; at += PIECE) {
                exchange.getResponseBody().write(body, at, Math.min(PIECE, body.length - at));
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(Files.exists(hurry) ? 0 : 10_000_000);
            }
        }
    }

    private static byte[] jar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry("zeros"));
            zip.write(new byte[3_000_000]);
        }
        return bytes.toByteArray();
    }

    private static byte[] sha1(byte[] file) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-1").digest(file))
                    .getBytes(UTF_8);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError(e);
        }
    }
}
