package io.lintel.container.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import javax.servlet.http.Part;
import org.apache.commons.fileupload.FileItem;

record UploadedPart(FileItem item, Path folder) implements Part {
    @Override
    public InputStream getInputStream() throws IOException {
        return item.getInputStream();
    }

    @Override
    public String getContentType() {
        return item.getContentType();
    }

    @Override
    public String getName() {
        return item.getFieldName();
    }

    @Override
    public String getSubmittedFileName() {
        return item.getName();
    }

    @Override
    public long getSize() {
        return item.getSize();
    }

    @Override
    public void write(String fileName) throws IOException {
        try (InputStream in = getInputStream()) {
            Files.copy(in, folder.resolve(fileName), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    @Override
    public void delete() {
        item.delete();
    }

    @Override
    public String getHeader(String name) {
        return item.getHeaders().getHeader(name);
    }

    @Override
    public Collection<String> getHeaders(String name) {
        return list(item.getHeaders().getHeaders(name));
    }

    @Override
    public Collection<String> getHeaderNames() {
        return list(item.getHeaders().getHeaderNames());
    }

    private static List<String> list(Iterator<String> values) {
        List<String> list = new ArrayList<>();
        values.forEachRemaining(list::add);
        return list;
    }
}
