package io.lintel.container.dispatch;

import java.io.IOException;
import java.io.InputStream;
import javax.servlet.ReadListener;
import javax.servlet.ServletInputStream;

final class BridgedInput extends ServletInputStream {
    private final InputStream in;
    private boolean finished;

    BridgedInput(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return noteEnd(in.read());
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return noteEnd(in.read(buffer, offset, length));
    }

    private int noteEnd(int result) {
        finished = result < 0;
        return result;
    }

    @Override
    public boolean isFinished() {
        return finished;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        throw new IllegalStateException("the request is not asynchronous");
    }
}
