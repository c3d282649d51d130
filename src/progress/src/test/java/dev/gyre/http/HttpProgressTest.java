package dev.gyre.http;

import static dev.gyre.http.Site.BODY;
import static dev.gyre.http.Site.PART;
import static dev.gyre.http.Site.SIZE;
import static java.net.http.HttpResponse.BodyHandlers.discarding;
import static java.net.http.HttpResponse.BodyHandlers.ofByteArray;
import static java.net.http.HttpResponse.BodyHandlers.ofFile;
import static java.net.http.HttpResponse.BodyHandlers.ofInputStream;
import static java.net.http.HttpResponse.BodyHandlers.ofString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gyre.display.Display;
import dev.gyre.figure.Status;
import dev.gyre.task.Snapshot;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import dev.gyre.testing.VirtualTerminal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A real client and server. Each body arrives as it would without Gyre, and its task tells what happened. */
@Timeout(60)
class HttpProgressTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();

    private final Site site = new Site();
    private final VirtualTerminal terminal = new VirtualTerminal(120, 12);
    private final Display display = terminal.display();
    private final List<Task> tasks = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    HttpProgressTest() throws IOException {}

    @AfterEach
    void stop() {
        site.close();
    }

    @ParameterizedTest
    @CsvSource({
        "file, GET, DONE 100000/100000",
        "chunked, GET, DONE 100000/100000",
        "moved, GET, DONE 100000/100000",
        "rest, GET, DONE 60000/60000",
        "empty, GET, DONE 0/0",
        "unchanged, GET, DONE 0/0",
        "head, HEAD, DONE 0/0",
        "missing, GET, FAILED 0/? HTTP 404"
    })
    void aResponseHasOneTaskThatHasEndedWhenSendReturns(String page, String method, String end) throws Exception {
        HttpRequest request =
                site.request(page).method(method, BodyPublishers.noBody()).build();

        byte[] body = CLIENT.send(request, track(ofByteArray())).body();

        assertThat(states()).containsExactly(end);
        assertThat(body).isEqualTo(CLIENT.send(request, ofByteArray()).body());
    }

    @Test
    void theTotalIsKnownWhileTheBodyComes() throws Exception {
        CompletableFuture<HttpResponse<Path>> response = startHeld("held", track(ofFile(folder.resolve("file"))));
        assertThat(states()).containsExactly("RUNNING 40000/100000");

        site.release.complete(null);

        assertThat(response.get().body()).hasBinaryContent(BODY);
        assertThat(terminal.screen()).startsWith("✔ Get  98 KiB done");
    }

    @Test
    void aGzippedStreamCountsTheBytesThatTravel() throws Exception {
        try (InputStream in = new GZIPInputStream(
                CLIENT.send(site.get("gzip"), track(ofInputStream())).body())) {
            assertThat(in.readAllBytes()).isEqualTo(BODY);
        }

        assertThat(ends()).containsExactly("DONE " + Site.GZIPPED.length + "/" + Site.GZIPPED.length);
    }

    @Test
    void aStreamsTaskOutlivesSendAndStopsIfItIsClosedEarly() throws Exception {
        try (InputStream in =
                CLIENT.send(site.get("held"), track(ofInputStream())).body()) {
            assertThat(in.readNBytes(PART)).hasSize(PART);
            assertThat(tasks.get(0).snapshot().status()).isEqualTo(Status.RUNNING);
        }

        assertThat(ends()).containsExactly("STOPPED 40000/100000");
    }

    @Test
    void anErrorPageThatNobodyReadsLeavesNoTaskOpen() throws Exception {
        CLIENT.send(site.get("missing"), track(HttpResponse.BodyHandlers.ofPublisher()));

        assertThat(states()).containsExactly("FAILED 0/? HTTP 404");
    }

    @Test
    void aCancelledRequestStops() {
        startHeld("held", track(discarding())).cancel(true);

        assertThat(ends()).containsExactly("STOPPED 40000/100000");
    }

    @Test
    void aBodyThatBreaksOffFails() {
        CompletableFuture<?> response = startHeld("broken", track(discarding()));
        site.release.complete(null);

        assertThatThrownBy(response::join).hasCauseInstanceOf(IOException.class);
        assertThat(ends()).containsExactly("FAILED 40000/100000 the response broke off");
    }

    @Test
    void aBodyThatCannotBeStoredFails() {
        Path file = folder.resolve("none/file");

        assertThatThrownBy(() -> CLIENT.send(site.get("file"), track(ofFile(file))))
                .isInstanceOf(IOException.class);
        assertThat(ends()).containsExactly("FAILED 0/100000 no such file: " + file);
    }

    @Test
    void aCompleteBodyThatCannotBeParsedFails() {
        BodyHandler<Object> parser = response -> BodySubscribers.mapping(BodySubscribers.ofByteArray(), bytes -> {
            throw new IllegalStateException("not JSON");
        });

        assertThatThrownBy(() -> CLIENT.send(site.get("file"), track(parser))).hasMessageContaining("not JSON");
        assertThat(ends()).containsExactly("FAILED 100000/100000 not JSON");
    }

    @Test
    void aHandlerThatThrowsFails() {
        BodyHandler<Object> refuser = response -> {
            throw new IllegalStateException("too large");
        };

        assertThatThrownBy(() -> CLIENT.send(site.get("file"), track(refuser))).hasMessageContaining("too large");
        assertThat(ends()).containsExactly("FAILED 0/100000 too large");
    }

    @Test
    void aRedirectThatIsNotFollowedHasNoTick() throws Exception {
        HttpClient.newHttpClient().send(site.get("moved"), track(discarding()));

        assertThat(terminal.screen()).matches("✘ Get  failed.* · HTTP 307, a redirect that was not followed\n");
    }

    @ParameterizedTest
    @CsvSource({
        "missing file, DONE 100000/100000",
        "broken file, DONE 100000/100000",
        "broken chunked, DONE 100000/100000",
        "file file, DONE 100000/100000",
        "broken missing rest, DONE 100000/100000",
        "broken missing, FAILED 40000/100000 HTTP 404",
        "file missing, FAILED 100000/100000 HTTP 404"
    })
    void theLatestAttemptDecides(String pages, String end) throws Exception {
        task("Get", Task.UNKNOWN).perform(task -> {
            for (String page : pages.split(" ")) {
                if (page.equals("broken")) {
                    CompletableFuture<?> response = startHeld(page, HttpProgress.wrap(task, discarding()));
                    site.release.complete(null);
                    assertThatThrownBy(response::join).hasCauseInstanceOf(IOException.class);
                } else {
                    CLIENT.send(site.get(page), HttpProgress.wrap(task, discarding()));
                }
            }
        });

        assertThat(states()).containsExactly(end);
    }

    @Test
    void aResumedDownloadGoesOnFromWhatIsThere() throws Exception {
        task("Get", Task.UNKNOWN)
                .startAt(PART)
                .perform(task -> CLIENT.send(site.get("rest"), HttpProgress.wrap(task, discarding())));

        assertThat(states()).containsExactly("DONE 100000/100000");
        assertThat(tasks.get(0).snapshot().startPercent()).isEqualTo(40);
    }

    @Test
    void anOutcomeThatTheProgramNamesStands() throws Exception {
        task("Get", Task.UNKNOWN).perform(task -> {
            CLIENT.send(site.get("missing"), HttpProgress.wrap(task, discarding()));
            task.skip("optional");
        });

        assertThat(states()).containsExactly("SKIPPED 0/? optional");
    }

    @Test
    void aParentAddsUpItsDownloadsInItsOwnUnit() throws Exception {
        task("All", Task.UNKNOWN).unit(Unit.SI_BYTES).perform(all -> {
            for (String page : List.of("file", "chunked")) {
                CLIENT.send(site.get(page), HttpProgress.track(all, discarding(), page));
            }
        });

        assertThat(terminal.screen()).startsWith("✔ All  200 kB done");
    }

    @ParameterizedTest
    @CsvSource({
        "count, true, DONE 100006/100006",
        "count, false, DONE 100006/100006",
        "moved-count, true, DONE 100006/100006",
        "moved-count, false, DONE 100006/100006",
        "missing, true, FAILED 100000/100000 HTTP 404"
    })
    void anUploadIsCountedOnceAndItsAnswerIsAdded(String page, boolean hasLength, String end) throws Exception {
        BodyPublisher body = hasLength
                ? BodyPublishers.ofByteArray(BODY)
                : BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(BODY));

        String answer = task("Put", Task.UNKNOWN)
                .call(task -> CLIENT.send(
                        site.request(page).PUT(HttpProgress.wrap(task, body)).build(),
                        HttpProgress.wrap(task, ofString())))
                .body();

        assertThat(answer).isEqualTo(page.equals("missing") ? "no such page" : "100000");
        assertThat(states()).containsExactly(end);
    }

    @Test
    void aRequestWithNoAnswerFailsTheWorkThatSentIt() {
        assertThatThrownBy(() -> task("Get", Task.UNKNOWN)
                        .perform(task -> CLIENT.send(site.get("silent"), HttpProgress.wrap(task, discarding()))))
                .isInstanceOf(IOException.class);

        assertThat(terminal.screen()).matches("✘ Get  failed.* · the server closed the connection\n");
    }

    @Test
    void aTaskThatEndsWithItsRequestCancelsThatAndStops() {
        Task task = task("Get", Task.UNKNOWN);
        CompletableFuture<?> response = startHeld("held", HttpProgress.wrap(task, discarding()));

        task.endWith(response).cancel(true);

        assertThatThrownBy(response::join).hasStackTraceContaining("CancellationException");
        assertThat(ends()).containsExactly("STOPPED 40000/100000");
    }

    private Task task(String label, long total) {
        Task task = display.task(label, total);
        tasks.add(task);
        return task;
    }

    private <T> BodyHandler<T> track(BodyHandler<T> handler) {
        return HttpProgress.track(this::task, handler, "Get");
    }

    private <T> CompletableFuture<HttpResponse<T>> startHeld(String page, BodyHandler<T> handler) {
        CompletableFuture<HttpResponse<T>> response = CLIENT.sendAsync(site.get(page), handler);
        await(() -> !tasks.isEmpty() && tasks.get(0).snapshot().count() == PART);
        assertThat(tasks.get(0).snapshot().total()).isEqualTo(SIZE);
        return response;
    }

    private List<String> ends() {
        await(() -> tasks.stream().allMatch(task -> task.snapshot().status().hasEnded()));
        return states();
    }

    private List<String> states() {
        return tasks.stream().map(task -> describe(task.snapshot())).toList();
    }

    private static String describe(Snapshot now) {
        String total = Double.isNaN(now.total()) ? "?" : "" + (long) now.total();
        return (now.status() + " " + now.count() + "/" + total + " " + now.message()).strip();
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertThat(Thread.interrupted()).as("the test's time is over").isFalse();
            LockSupport.parkNanos(1_000_000);
        }
    }
}
