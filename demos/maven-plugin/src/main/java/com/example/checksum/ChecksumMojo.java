package com.example.checksum;

import dev.gyre.Gyre;
import dev.gyre.task.Task;
import dev.gyre.task.Unit;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Logs a checksum of each file in a folder. It uses Gyre as any program would, with or without the extension. */
@Mojo(name = "checksum", requiresProject = false, threadSafe = true)
public final class ChecksumMojo extends AbstractMojo {
    @Parameter(property = "folder")
    private File folder = new File(System.getProperty("java.home"), "lib");

    @Override
    public void execute() throws MojoExecutionException {
        try (Stream<Path> walk = Files.walk(folder.toPath())) {
            List<Path> files = walk.filter(Files::isRegularFile).sorted().toList();
            long size = files.stream().mapToLong(file -> file.toFile().length()).sum();
            try (Task task = Gyre.task("Checksums", size).unit(Unit.BYTES)) {
                for (Path file : files) {
                    task.message(file.getFileName().toString());
                    getLog().info(checksum(file, task) + "  " + folder.toPath().relativize(file));
                }
            }
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new MojoExecutionException("Cannot read " + folder + ": " + e, e);
        }
    }

    private static String checksum(Path file, Task task) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA3-256");
        try (InputStream in = task.wrap(Files.newInputStream(file))) {
            in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
        }
        return HexFormat.of().formatHex(digest.digest(), 0, 8);
    }
}
