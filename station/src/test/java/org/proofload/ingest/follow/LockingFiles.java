package org.proofload.ingest.follow;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardOpenOption;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The real files as Windows shows them: one that a logger has locked is listed but cannot be opened. It only reads, and
 * knows how many files are open.
 */
final class LockingFiles extends FileSystemProvider {
    final Set<String> locked = new HashSet<>();
    private final List<FileChannel> opened = new ArrayList<>();
    private final FileSystem system = new Owner();

    /** The same path, seen through this. */
    Path through(Path real) {
        return (Path)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Path.class}, new Forward(real));
    }

    long openFiles() {
        return opened.stream().filter(FileChannel::isOpen).count();
    }

    private static Object real(Object given) {
        return given instanceof Path && Proxy.isProxyClass(given.getClass())
                ? ((Forward) Proxy.getInvocationHandler(given)).real
                : given;
    }

    private final class Forward implements InvocationHandler {
        private final Path real;

        Forward(Path real) {
            this.real = real;
        }

        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (method.getName().equals("getFileSystem")) {
                return system;
            }
            try {
                Object result = method.invoke(
                        real,
                        arguments == null
                                ? null
                                : Stream.of(arguments).map(LockingFiles::real).toArray());
                return result instanceof Path path ? through(path) : result;
            } catch (InvocationTargetException e) {
                throw e.getCause();
            }
        }
    }

    @Override
    public FileChannel newFileChannel(Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
            throws IOException {
        if (locked.contains(path.getFileName().toString())) {
            throw new FileSystemException(null, null, "it is being used by another process");
        }
        FileChannel channel = FileChannel.open((Path) real(path), StandardOpenOption.READ);
        opened.add(channel);
        return channel;
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        return newFileChannel(path, options);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        try (Stream<Path> files = Files.list((Path) real(folder))) {
            List<Path> all = files.map(this::through).toList();
            return new DirectoryStream<>() {
                @Override
                public Iterator<Path> iterator() {
                    return all.iterator();
                }

                @Override
                public void close() {}
            };
        }
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path path, Class<A> type, LinkOption... options)
            throws IOException {
        return Files.readAttributes((Path) real(path), type, options);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options) {
        throw unused();
    }

    @Override
    public void checkAccess(Path path, AccessMode... modes) throws IOException {
        readAttributes(path, BasicFileAttributes.class);
    }

    private static UnsupportedOperationException unused() {
        return new UnsupportedOperationException("a source only lists and reads");
    }

    @Override
    public String getScheme() {
        throw unused();
    }

    @Override
    public FileSystem newFileSystem(URI uri, Map<String, ?> settings) {
        throw unused();
    }

    @Override
    public FileSystem getFileSystem(URI uri) {
        throw unused();
    }

    @Override
    public Path getPath(URI uri) {
        throw unused();
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) {
        throw unused();
    }

    @Override
    public void delete(Path path) {
        throw unused();
    }

    @Override
    public void copy(Path from, Path to, CopyOption... options) {
        throw unused();
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) {
        throw unused();
    }

    @Override
    public boolean isSameFile(Path one, Path other) {
        throw unused();
    }

    @Override
    public boolean isHidden(Path path) {
        throw unused();
    }

    @Override
    public FileStore getFileStore(Path path) {
        throw unused();
    }

    @Override
    public <V extends FileAttributeView> V getFileAttributeView(Path path, Class<V> type, LinkOption... options) {
        throw unused();
    }

    @Override
    public void setAttribute(Path path, String name, Object value, LinkOption... options) {
        throw unused();
    }

    private final class Owner extends FileSystem {
        @Override
        public FileSystemProvider provider() {
            return LockingFiles.this;
        }

        @Override
        public void close() {
            throw unused();
        }

        @Override
        public boolean isOpen() {
            throw unused();
        }

        @Override
        public boolean isReadOnly() {
            throw unused();
        }

        @Override
        public String getSeparator() {
            throw unused();
        }

        @Override
        public Iterable<Path> getRootDirectories() {
            throw unused();
        }

        @Override
        public Iterable<FileStore> getFileStores() {
            throw unused();
        }

        @Override
        public Set<String> supportedFileAttributeViews() {
            throw unused();
        }

        @Override
        public Path getPath(String first, String... more) {
            throw unused();
        }

        @Override
        public PathMatcher getPathMatcher(String pattern) {
            throw unused();
        }

        @Override
        public UserPrincipalLookupService getUserPrincipalLookupService() {
            throw unused();
        }

        @Override
        public WatchService newWatchService() {
            throw unused();
        }
    }
}
