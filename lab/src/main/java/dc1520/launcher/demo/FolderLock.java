package dc1520.launcher.demo;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Tries to lock a data folder for this process alone. The operating system frees the lock when the process ends,
 * however it does.
 */
final class FolderLock implements AutoCloseable {
    private final FileChannel channel;
    private final boolean held;

    FolderLock(Path folder) throws IOException {
        channel = FileChannel.open(folder.resolve("demo.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        held = take(channel);
    }

    boolean held() {
        return held;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static boolean take(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException sameProcess) {
            return false;
        }
    }
}
